using System.Collections;

namespace Lorax.Arguments;

/// <summary>Writes as the npm package dargs does, losses included.</summary>
internal sealed class DargsWriter(IDictionary options, CliArgsSettings settings) : CliArgsWriter(options, settings)
{
    // dargs drops these.
    protected override bool TryWriteWhole(string key, object? value, bool included) =>
        value is IDictionary or double.NaN;

    protected override bool Ignores(object value, bool inList) => !inList && base.Ignores(value, inList);

    protected override void WriteOption(string key, object value, bool inList)
    {
        string? alias = AliasOf(key);
        string negation = value is false && !inList ? "no-" : "";
        string name = negation + (alias ?? Declared(key)?.Full ?? key);
        string dashes = name.Length == 1 && !Settings.NoShortFlag ? "-" : "--";
        string option = alias is null ? dashes + Hyphenate(name) : "-" + name;

        // dargs writes a list's item only if JavaScript counts it as true.
        bool hasText = inList ? FuzWriter.IsTruthy(value) : value is not bool;
        string text = hasText ? ValueText.Of(value) : "";
        if (text.Length == 0)
        {
            Written.Add(option);
        }
        else
        {
            Written.AddRange(alias is not null || Settings.NoEquals ? [option, text] : [option + "=" + text]);
        }
    }

    protected override IEnumerable<string> Arrange() =>
        (Settings.PositionalFirst ? Positionals.Concat(Written) : Written.Concat(Positionals)).Concat(DashesAndRest());

    private string Hyphenate(string name) => Settings.AllowCamelCase
        ? name
        : string.Concat(name.Select(c => c is >= 'A' and <= 'Z' ? "-" + c : c.ToString())).ToLowerInvariant();
}

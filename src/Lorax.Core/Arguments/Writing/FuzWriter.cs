using System.Collections;

namespace Lorax.Arguments;

/// <summary>
/// Writes as fuz's <c>args_serialize</c> does: positionals first, the shortest names, and nothing for false.
/// </summary>
internal sealed class FuzWriter(IDictionary options, CliArgsSettings settings) : CliArgsWriter(options, settings)
{
    /// <summary>Whether JavaScript counts the value as true.</summary>
    public static bool IsTruthy(object? value) => value is not (null or false or "" or 0 or 0L or 0.0 or double.NaN);

    // fuz drops no-x when x is on.
    protected override bool TryWriteWhole(string key, object? value, bool included) =>
        key.StartsWith("no-", StringComparison.Ordinal) && IsTruthy(Plain(key, Options[key.Substring(3)]));

    protected override void WriteOption(string key, object value, bool inList)
    {
        if (value is false)
        {
            return;
        }

        string name = ShortestName(key);
        string dashes = name.Length == 1 && !Settings.NoShortFlag ? "-" : "--";
        Written.Add(AliasOf(key) is { } alias ? "-" + alias : dashes + name);
        if (value is not true)
        {
            Written.Add(ValueText.Of(value));
        }
    }

    protected override IEnumerable<string> Arrange() => Positionals.Concat(Written).Concat(DashesAndRest());

    private string ShortestName(string key) => Scope?.Find(key) is { } declared && declared.Name == key
        ? declared.TypedNames().Prepend(key).OrderBy(name => name.Length).First()
        : key;
}

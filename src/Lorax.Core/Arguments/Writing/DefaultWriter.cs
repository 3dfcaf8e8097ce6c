using System.Collections;

namespace Lorax.Arguments;

/// <summary>Writes what GNU programs accept, and what reads back as the same options.</summary>
internal sealed class DefaultWriter(IDictionary options, CliArgsSettings settings) : CliArgsWriter(options, settings)
{
    // A larger count is written as a number, and not as that many flags.
    private const int MostRepeats = 16;

    private readonly StyleTable? _styles = settings.Styles is null ? null : new(settings.Styles);
    private readonly TypedValues? _typed = options is ArgvResult { Line: { } line } ? new(line) : null;

    // The key of the last argument written, if that is an option without a value.
    private string? _open;

    protected override bool TryWriteWhole(string key, object? value, bool included)
    {
        ArgvOption? option = Declared(key);
        if (NeedsNoWord(option, value))
        {
            return true;
        }

        if (WholeValues(key, value, option, included) is not { } values)
        {
            return false;
        }

        foreach (object item in values)
        {
            Put(key, item, inList: false);
        }

        return true;
    }

    protected override void WriteOption(string key, object value, bool inList)
    {
        OptionSpelling spelling = Spell(key);
        ArgvOption? option = Declared(key);

        // To a declared option that takes a value, true and false are values like any other.
        bool isFlag = value is bool isOn
            && (option is null or { Flag: true } || (isOn ? option.Implied is true : option.IsNegatable));
        _open = isFlag && value is true ? key : null;
        if (isFlag)
        {
            Written.Add(value is true ? spelling.Alone : Negated(key, spelling.Name));
            return;
        }

        CliArgsStyle style = StyleOf(key, option);
        if ((style & StyleTable.Joins) == 0 && option is { RequireEquals: true } or { Count: true })
        {
            style |= option.Count || value is "" ? CliArgsStyle.Equals : CliArgsStyle.Attached;
        }

        Written.AddRange(spelling.With(ValueText.Of(value), style, Settings.NoEquals));
    }

    protected override IEnumerable<string> Arrange()
    {
        // From the first positional that would be read as an option or a command, they all go after --.
        bool startsWithCommand = Positionals.Count > 0 && PassesForCommand(Positionals[0]);
        List<string> plain = startsWithCommand ? [] : [.. Positionals.TakeWhile(word => word is not ['-', _, ..])];
        List<string> guarded = [.. Positionals.Skip(plain.Count), .. AfterDashes];

        bool positionalsFirst = Settings.PositionalFirst || (plain.Count > 0 && WouldSwallow(plain[0]));
        IEnumerable<string> line = positionalsFirst ? plain.Concat(Written) : Written.Concat(plain);
        return guarded.Count > 0 ? line.Append("--").Concat(guarded) : line;
    }

    // NODE_ENV, and the PATH of env.PATH, are data and not PowerShell's way to spell a name.
    private static string Hyphenate(string part, int depth) =>
        !part.Any(char.IsLower) && (depth > 0 || part.Contains("_")) ? part : Names.Kebab(part);

    // A declared flag that is off anyway needs no word. Of x and no-x, only the one that is on does.
    private bool NeedsNoWord(ArgvOption? option, object? value)
    {
        if (option is { Count: true } && value is 0)
        {
            return option is { Default: null or 0, Env: null };
        }

        if (option is not { Flag: true } || value is not false)
        {
            return value == Booleans.Absent && Known is not null;
        }

        return Scope!.Opposite(option) is { } opposite
            ? Options.Contains(opposite.Name)
            : option is { Default: not true, Env: null, Required: false };
    }

    // The values to write for a key whose value is not simply flattened; null for any other key.
    private IEnumerable<object>? WholeValues(string key, object? value, ArgvOption? option, bool included)
    {
        CliArgsStyle style = StyleOf(key, option);
        bool isCollection = value is (IEnumerable and not string) or Enum;
        bool hasPairs = style.HasFlag(CliArgsStyle.Pairs) || option is { IsMap: true };
        bool hasJoinedList = value is not IDictionary
            && (style.HasFlag(CliArgsStyle.Comma) || option?.Separator is not null);
        if (isCollection && (hasPairs || hasJoinedList))
        {
            return Joined(key, value, option, style, included);
        }

        if (option is { Count: true } && value is int count)
        {
            bool repeats = option.Default is null or 0 && count is > 0 and <= MostRepeats;
            return repeats ? Enumerable.Repeat<object>(true, count) : null;
        }

        bool wasJson = _typed is not null && _typed.WasJson(key);
        if (wasJson && included && _typed!.IfUnchanged(key, value, Result!.Scope!.Find(key)) is { } typed)
        {
            return typed;
        }

        bool takesJson = option is null ? wasJson : option is { Flag: false, Type: null };
        return takesJson && value is IEnumerable and not string ? AsJson(key, value, option, included) : null;
    }

    private List<string> Joined(string key, object? value, ArgvOption? option, CliArgsStyle style, bool included)
    {
        List<string> texts = new JoinedValues(Filter, Plain, TextOf).Texts(key, value, included);
        if ((option?.Separator ?? (style.HasFlag(CliArgsStyle.Comma) ? "," : null)) is not { } separator)
        {
            return texts;
        }

        // An empty list is written only to take the place of a default.
        JoinedValues.CheckSeparator(key, texts, separator);
        return texts.Count > 0 || (included && option?.Default is not null) ? [string.Join(separator, texts)] : [];
    }

    // An option without a type reads each of its values as JSON.
    private IEnumerable<object> AsJson(string key, object value, ArgvOption? option, bool included)
    {
        IEnumerable items = option is { List: true } ? Entries.Items(value) : new[] { value };
        foreach (object? item in included ? items : Array.Empty<object>())
        {
            if (Plain(key, item) is { } plain)
            {
                yield return plain is IEnumerable and not string
                    ? JsonWriter.Write(plain, inner => Plain(key, inner))
                    : plain;
            }
        }
    }

    private CliArgsStyle StyleOf(string key, ArgvOption? option) =>
        _styles?.Of([key, AliasOf(key) ?? key, .. option?.TypedNames() ?? Known?.NamesOf(key) ?? []])
        ?? CliArgsStyle.None;

    private OptionSpelling Spell(string key)
    {
        // An alias, or a key that brings its own dashes such as -name, is spelt as it stands.
        // A result's keys have no dashes of their own.
        string? alias = AliasOf(key);
        if (alias is ['-', '-', ..])
        {
            return new(CheckName(key, alias.Substring(2)), alias, takesValueApart: false);
        }

        int dashes = Result is null ? Math.Min(key.Length - key.TrimStart('-').Length, 2) : 0;
        string name = CheckName(key, dashes > 0 ? key.Substring(dashes) : NameOf(key));
        if (alias is not null)
        {
            return new(name, alias[0] == '-' ? CheckAlias(key, alias) : "-" + alias, takesValueApart: true);
        }

        if (dashes > 0)
        {
            return new(name, key, takesValueApart: dashes == 1);
        }

        // -1 is how programs spell such a flag, but a result's own reader takes it for a number unless it is declared.
        bool isLetter = !Settings.NoShortFlag && Names.IsLetter(name);
        bool isDigit = char.IsDigit(name[0]);
        bool hasOneDash = isLetter && (!isDigit || Result is null || KindOf(name) != OptionKind.Unknown);
        return new(name, (hasOneDash ? "-" : "--") + name, takesValueApart: isLetter && !isDigit);
    }

    private static string CheckName(string key, string name) =>
        name.Length == 0 || name.IndexOf('=', 1) > 0 ? throw Refusals.InvalidName(key) : name;

    private static string CheckAlias(string key, string dashed) => "-" + CheckName(key, dashed.Substring(1));

    // A result's options are written as they were typed.
    private string NameOf(string key)
    {
        if (Declared(key) is { } option)
        {
            return option.Full;
        }

        return Settings.AllowCamelCase || Result is not null
            ? Known?.AsTyped(key) ?? key
            : string.Join(".", key.Split('.').Select(Hyphenate));
    }

    private bool PassesForCommand(string first) =>
        Scope is { Commands.Count: > 0 } && (Scope.Places.Count == 0 || Scope.Commands.ContainsKey(first));

    // NoCache = $false is --cache, except where no-cache is a name that the reader knows only as a whole.
    private string Negated(string key, string name)
    {
        bool isNegative = name.Length > 3 && name.StartsWith("no-", StringComparison.Ordinal);
        bool hasPositive = Declared(key) is null && (Result is null || Known?.KindOf(key) == OptionKind.Boolean);
        return isNegative && hasPositive ? "--" + name.Substring(3) : "--no-" + name;
    }

    // Whether the last option would take the positional as its value. Only a result, or a parser, says how the line
    // will be read.
    private bool WouldSwallow(string positional)
    {
        bool isReaderKnown = Known is not null || Scope is not null;
        if (_open is null || !isReaderKnown || KindOf(_open) is OptionKind.Count or OptionKind.Attached)
        {
            return false;
        }

        bool isBoolean = KindOf(_open) == OptionKind.Boolean || (Known is { AllBoolean: true } && _open.Length > 1);
        return !isBoolean || (Scope is not { IsWrapper: true } && Booleans.IsLiteral(positional, anyCase: true));
    }

    private OptionKind KindOf(string key) =>
        Scope?.KindOf(Declared(key)?.Name ?? key) ?? Known?.KindOf(key) ?? OptionKind.Unknown;
}

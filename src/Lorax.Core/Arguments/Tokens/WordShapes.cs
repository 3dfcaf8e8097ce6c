namespace Lorax.Arguments;

/// <summary>The tokenizer's questions about one word, which the dialects answer differently.</summary>
internal static class WordShapes
{
    /// <summary>What ends an option's name and starts its value, in GNU's spelling and in PowerShell's.</summary>
    public static readonly char[] ValueSigns = ['=', ':'];

    /// <summary>Whether a word such as <c>-5</c> is a number. A program may declare <c>-1</c>, as ls does.</summary>
    public static bool IsNegativeNumber(string word, Dialect dialect, IOptionKinds kinds) =>
        dialect.Lossless
        && word[1] is (>= '0' and <= '9') or '.'
        && Numbers.IsDecimal(word, anyCase: true)
        && kinds.KindOf(word.Substring(1, 1)) == OptionKind.Unknown;

    /// <summary>Whether a word can be the value of the option before it.</summary>
    public static bool CanBeValue(string word, bool afterShort, Dialect dialect, IOptionKinds kinds)
    {
        if (word.Length == 0)
        {
            return !afterShort || dialect.EmptyAfterShort;
        }

        if (word[0] != '-')
        {
            return true;
        }

        if (word.Length == 1 || word.StartsWith("---", StringComparison.Ordinal))
        {
            return afterShort ? dialect.DashAfterShort : dialect.DashAfterLong;
        }

        return IsNegativeNumber(word, dialect, kinds) || (dialect.Lossless && IsProse(word));
    }

    /// <summary>
    /// The declared name in PowerShell's spelling of an option: <c>-DryRun</c>, <c>-Name=x</c> or <c>-Name:x</c>.
    /// Null for any other word with one dash. A cluster of declared letters stays a cluster.
    /// </summary>
    public static string? LongNameAfterOneDash(string word, IOptionKinds kinds)
    {
        int end = word.IndexOfAny(ValueSigns);
        string name = end < 0 ? word.Substring(1) : word.Substring(1, end - 1);
        if (name.Length < 2 || !kinds.IsLongName(name))
        {
            return null;
        }

        foreach (char letter in name)
        {
            if (kinds.KindOf(letter.ToString()) == OptionKind.Unknown)
            {
                return name;
            }
        }

        return null;
    }

    /// <summary>The index of the colon in <c>--force:$false</c>, or -1 if the word is not of that form.</summary>
    public static int SwitchColon(string word, Dialect dialect, IOptionKinds kinds)
    {
        int colon = word.IndexOf(':');
        return colon > 2 && SetsSwitch(word, colon, kinds.KindOf(word.Substring(2, colon - 2)), dialect) ? colon : -1;
    }

    /// <summary>Whether a letter of a cluster is followed by a sign that assigns to it.</summary>
    public static bool AssignsToLetter(string word, int letter, int rest, OptionKind kind, Dialect dialect) =>
        word[rest] switch
        {
            '=' => dialect.EqualsAfterAnything || IsAsciiLetter(word[letter]),
            ':' => SetsSwitch(word, rest, kind, dialect),
            _ => false,
        };

    /// <summary>Whether the rest of a cluster is a letter's value, as opposed to more letters.</summary>
    public static bool HoldsValue(
        string word, int letter, int rest, OptionKind kind, Dialect dialect, IOptionKinds kinds)
    {
        if (kind is OptionKind.Boolean or OptionKind.Count)
        {
            return false;
        }

        if (dialect.Lossless && (kind.WantsValue() || kind == OptionKind.Attached))
        {
            return true;
        }

        if (dialect.Lossless && kinds.KindOf(word.Substring(rest, 1)) != OptionKind.Unknown)
        {
            return false;
        }

        // Nothing that was declared decides it, so the look of the rest does.
        return (dialect.AttachedNumbers && IsAsciiLetter(word[letter]) && EndsInNumber(word))
            || (dialect.AttachedPunctuation && StartsWithPunctuation(word, rest, dialect));
    }

    // PowerShell's own way to turn a switch off is -f:$false.
    private static bool SetsSwitch(string word, int colon, OptionKind kind, Dialect dialect) =>
        dialect.Lossless
        && kind is OptionKind.Boolean or OptionKind.Count
        && word.Length - colon <= ":$false".Length
        && Booleans.Read(word.Substring(colon + 1)) is bool;

    // A point may follow the number's last digit.
    private static bool EndsInNumber(string word)
    {
        int last = word.Length - (word[word.Length - 1] == '.' ? 2 : 1);
        return word[last] is >= '0' and <= '9';
    }

    private static bool StartsWithPunctuation(string word, int start, Dialect dialect)
    {
        char first = word[start];
        if (IsAsciiLetter(first) || first is (>= '0' and <= '9') or '_')
        {
            return false;
        }

        // The packages take any character outside ASCII for punctuation, and a last mark other than - for a letter.
        return dialect.Lossless ? first <= 127 : first == '-' || start + 1 < word.Length;
    }

    // No option's name starts with a space, so '- fix it' and '-- a comment' are text.
    private static bool IsProse(string word) => char.IsWhiteSpace(word[word[1] == '-' && word.Length > 2 ? 2 : 1]);

    private static bool IsAsciiLetter(char c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');
}

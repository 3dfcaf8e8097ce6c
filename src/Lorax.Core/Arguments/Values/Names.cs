using System.Globalization;
using System.Text;

namespace Lorax.Arguments;

/// <summary>How option names are spelt, and how a user's text is shown in a message.</summary>
internal static class Names
{
    private const int LongestQuote = 120;

    public static bool IsLetter(string name) =>
        name.Length == 1 ? name != "-" : name.Length == 2 && char.IsSurrogatePair(name, 0);

    public static string Dashed(string name) => (IsLetter(name) ? "-" : "--") + name;

    /// <summary>
    /// <c>DryRun</c> as <c>dry-run</c> and <c>HTTPProxy</c> as <c>http-proxy</c>. One letter keeps its case.
    /// </summary>
    public static string Kebab(string name)
    {
        if (name.Length == 1 || IsKebab(name))
        {
            return name;
        }

        var kebab = new StringBuilder(name.Length + 4);
        for (int i = 0; i < name.Length; i++)
        {
            if (i > 0 && StartsWord(name, i))
            {
                kebab.Append('-');
            }

            kebab.Append(char.ToLowerInvariant(name[i]));
        }

        return kebab.ToString();
    }

    /// <summary>The text in quotes, cut short if it is long.</summary>
    public static string Quote(string text)
    {
        if (text.Length > LongestQuote)
        {
            int cut = char.IsLowSurrogate(text[LongestQuote]) ? LongestQuote - 1 : LongestQuote;
            text = text.Substring(0, cut) + "...";
        }

        return "'" + Printable(text, keepLines: false) + "'";
    }

    /// <summary>The text with its control characters spelt out, so that it cannot drive a terminal.</summary>
    public static string Printable(string text, bool keepLines)
    {
        var printable = new StringBuilder(text.Length);
        foreach (char c in keepLines ? text.Replace("\r\n", "\n") : text)
        {
            if (char.IsControl(c) && !(keepLines && c is '\n' or '\t'))
            {
                printable.Append("\\x").Append(((int)c).ToString("x2", CultureInfo.InvariantCulture));
            }
            else
            {
                printable.Append(c);
            }
        }

        return printable.ToString();
    }

    private static bool IsKebab(string name)
    {
        foreach (char c in name)
        {
            if (c is not ((>= 'a' and <= 'z') or '-'))
            {
                return false;
            }
        }

        return true;
    }

    private static bool StartsWord(string name, int index)
    {
        char previous = name[index - 1];
        if (!char.IsUpper(name[index]) || !char.IsLetterOrDigit(previous))
        {
            return false;
        }

        // One small letter after capitals is a suffix and not a word: IPv6, URLs.
        bool twoSmallFollow = index + 2 < name.Length && char.IsLower(name[index + 1]) && char.IsLower(name[index + 2]);
        return !char.IsUpper(previous) || twoSmallFollow;
    }
}

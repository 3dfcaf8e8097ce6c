using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>
/// Takes a summary apart for the rules of notes, which run for every commit and so use no regular expressions.
/// </summary>
internal static class SummaryWords
{
    private static readonly char[] Separators = [' ', '\t', ',', ':', ';', '(', ')', '[', ']', '`', '\'', '"', '!'];

    // One rule after another asks about the same summary.
    [ThreadStatic]
    private static (string Summary, string[] Words) _last;

    /// <summary>The words in lower case, without the punctuation around them. The array must not be changed.</summary>
    public static string[] Of(string summary)
    {
        if (!ReferenceEquals(summary, _last.Summary))
        {
            string text = summary.TrimEnd('.').ToLowerInvariant();
            _last = (summary, text.Split(Separators, StringSplitOptions.RemoveEmptyEntries));
        }

        return _last.Words;
    }

    /// <summary>The same for summaries that differ only in capitals, spaces, quotes and a last full stop.</summary>
    public static string KeyOf(string summary) => string.Join(" ", Of(summary));

    public static HashSet<string> Set(string words) => [.. words.Split(' ')];

    /// <summary>
    /// Whether a word is a version with a dot, such as <c>1.2</c>, <c>v1.2.0-rc.1</c> or <c>pkg@1.2.0</c>.
    /// </summary>
    public static bool IsVersion(string word)
    {
        int start = word.LastIndexOfAny(['@', '/']) + 1;
        int prefix = word.IndexOf("-v", start, StringComparison.Ordinal);
        return StartsWithVersion(word, start) || (prefix > 0 && StartsWithVersion(word, prefix + 1));
    }

    private static bool StartsWithVersion(string word, int start)
    {
        int digits = word.At(start) == 'v' ? start + 1 : start;
        int dot = word.SkipDigits(digits);
        return dot > digits && word.At(dot) == '.' && (Ascii.IsDigit(word.At(dot + 1)) || word.At(dot + 1) == 'x');
    }
}

using System.Text.RegularExpressions;
using Lorax.Rendering;

namespace Lorax.Updating;

/// <summary>The words that say what a change is about, and that a rewording is likely to keep.</summary>
internal static class KeyWords
{
    private static readonly Regex Word = new(@"[\p{L}\d]+(?:\.\d+)*[+#]*", RegexOptions.CultureInvariant);
    private static readonly Regex Ending = new("(?<=...)(?:ing|ed|es|e|s)$", RegexOptions.CultureInvariant);

    private static readonly HashSet<string> Common =
    [
        .. ("a an and are as at be by can for from in is it its longer new no not now of on or that the to when with "
            + "you your "
            + "add allow fix make prevent stop support update use breaking").Split(' ').Select(Stem),
    ];

    public static HashSet<string> Of(string markdown)
    {
        IEnumerable<Match> words = Word.Matches(new VisibleText(markdown).Text.ToLowerInvariant()).Cast<Match>();
        return [.. words.Select(word => Stem(word.Value)).Where(word => !Common.Contains(word))];
    }

    /// <summary>
    /// The share of a summary's key words that another text has; 0 if the two are about different things.
    /// </summary>
    public static double ShareKept(HashSet<string> summary, HashSet<string> other)
    {
        int kept = summary.Count(other.Contains);

        // "Export reports as CSV" and "Export reports as JSON" differ in just the word that matters.
        bool swapsOneWord = summary.Count == kept + 1 && other.Count == kept + 1;
        return kept < 2 || swapsOneWord ? 0 : (double)kept / summary.Count;
    }

    private static string Stem(string word) => Ending.Replace(Verb.Plain(word), "");
}

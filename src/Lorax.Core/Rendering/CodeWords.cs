using System.Text.RegularExpressions;

namespace Lorax.Rendering;

/// <summary>
/// Puts backticks around the words of a title that can only be code. Markdown would need escapes in most of them,
/// and a maintainer would write <c>`Option&lt;T&gt;`</c> or <c>`__init__`</c>.
/// </summary>
internal static class CodeWords
{
    private const string Name = @"[A-Za-z_][A-Za-z0-9_]*(?:(?:::|[.\-/])[A-Za-z0-9_]+)*";
    private const string TypeArguments = @"<(?:[A-Za-z0-9_&':\[\]]|, ?|(?<open><)|(?<-open>>))+(?(open)(?!))>";

    // The first two alternatives pass over the author's own code spans, and over all after one that never closes.
    private const string Word = @"(?<ticks>`+)(?!`).*?(?<!`)\k<ticks>(?!`)|`.*"
        + @"|(?<=^|[ (])(?<word>--[a-z][a-z0-9-]*[a-z0-9](?:=[A-Za-z0-9_-]+)?"
        + $@"|\$?{Name}(?:(?:::)?{TypeArguments}(?:(?:::|\.){Name})?)?(?:\([^()`\s]*\))?)(?=[.,;:)]*(?: |$))";

    private const int MaxLength = 500;

    private static readonly char[] Signs = ['<', '$'];

    /// <param name="names">The further names that the file sets as code.</param>
    public static string Marked(string title, CodeNames? names = null)
    {
        string Mark(Match match) =>
            match.Groups["word"].Value is [_, ..] word && (IsCode(word) || names?.Has(word) == true)
                ? $"`{word}`"
                : match.Value;

        return title.Length <= MaxLength && (names is not null || HasSignOfCode(title))
            ? Regex.Replace(title, Word, Mark)
            : title;
    }

    private static bool HasSignOfCode(string text) =>
        text.IndexOfAny(Signs) >= 0 || text.Contains("::") || text.Contains("--")
        || text.Contains(" _") || text.Contains("._") || text.Contains("__")
        || text.StartsWith("_", StringComparison.Ordinal);

    // "_this_" is emphasis, where "_private" and "__init__" are names.
    private static bool IsCode(string word) => HasSignOfCode(word) && word is not ['_', not '_', .., '_'];
}

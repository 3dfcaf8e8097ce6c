using Lorax.Changelogs;
using Lorax.Text;

namespace Lorax.Learning;

/// <summary>Recognises a line that has its change's own title, as Lorax would write it in any style.</summary>
internal static class Verbatim
{
    public static bool Is(ListedLine line, Change change)
    {
        List<string> words = Significant(WithoutTag(line.Text));
        return Says(words, change, change.Summary, change.Scope)
            || change.Entries.Exists(entry => Says(words, change, entry.Summary, entry.Scope));
    }

    private static bool Says(List<string> words, Change change, string summary, string? scope)
    {
        if (!Significant(summary).TrueForAll(words.Contains))
        {
            return false;
        }

        // A style may credit the authors, and a break's note follows its line.
        string authors = string.Join(" ", change.Entries.Select(entry => entry.Commit.AuthorName).Distinct());
        HashSet<string> own = [.. Significant($"{scope} {summary}"), .. Significant(authors)];
        return change.IsBreaking || words.TrueForAll(own.Contains);
    }

    // Such as "[BUGFIX]".
    private static string WithoutTag(string text) =>
        text.At(0) == '[' && text.SkipLetters(1) is var end && text.StartsAt("] ", end)
            ? text.Substring(end + 2)
            : text;

    // Citations and the small words around them are the style's.
    private static List<string> Significant(string text) => Words.Of(text)
        .FindAll(word => word is not ("closes" or "pr") && !Words.IsFiller(word) && !word.Any(char.IsDigit));
}

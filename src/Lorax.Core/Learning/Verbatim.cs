using Lorax.Changelogs;
using Lorax.Configuration;
using Lorax.Rendering;
using Lorax.Text;
using Lorax.Updating;

namespace Lorax.Learning;

/// <summary>Recognises a line that has its change's own title, as Lorax would write it in any style.</summary>
internal static class Verbatim
{
    public static bool Is(ListedLine line, Change change)
    {
        List<string> words = Significant(WithoutKind(line.Text));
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

        // A file's wording may put "Fix" before a fault, and "Added" before "support".
        own.UnionWith(change.Kind == ChangeKind.Fixed ? ["fix"] : []);
        own.UnionWith(own.Contains("support") ? ["add"] : []);

        return change.IsBreaking || words.TrueForAll(own.Contains);
    }

    // A style may start each line with its kind, as in "[BUGFIX] ", "**New**: " or "fix(api): ".
    private static string WithoutKind(string text)
    {
        if (text.At(0) == '[')
        {
            int close = text.SkipLetters(1);
            return text.StartsAt("] ", close) ? text.Substring(close + 2) : text;
        }

        text = text.TrimStart('*');
        int end = text.SkipLetters(0);
        string word = text.Substring(0, end);
        bool isPrefix = text.At(end) is ':' or '(' or '!' or '*'
            && (TypeCatalog.WellKnown(word) is not null || GroupNames.MeaningOf(word).Kind is not null);
        return isPrefix ? text.Substring(end) : text;
    }

    // Citations, the small words around them and the forms of verbs are the style's.
    private static List<string> Significant(string text) => Words.Of(text)
        .FindAll(word => word is not ("closes" or "pr") && !Words.IsFiller(word) && !word.Any(char.IsDigit))
        .ConvertAll(Verb.Plain);
}

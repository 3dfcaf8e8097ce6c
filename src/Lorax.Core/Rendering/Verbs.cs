using System.Text.RegularExpressions;
using Lorax.Changelogs;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>Finds the verbs of a title, and puts them into the form that a file uses.</summary>
internal static class Verbs
{
    private const int LongestTitle = 500;

    // After one of these, the first word is a noun: "Support for JSON", "Fixes in the parser", "Upgrade fails".
    private static readonly HashSet<string> AfterNoun =
        SummaryWords.Set("for of in is are was were fails failed does should can now - – —");

    // These pairs are things, whatever their first word looks like.
    private static readonly HashSet<string> Compounds =
    [
        .. ("fixed point,fixed size,fixed width,drop down,use case,use after,change log,change detection,switch case,"
            + "switch statement,switch expression,changes to,fixes to,updates to,upgrade guide").Split(','),
    ];

    // With one of these, a title is a statement: "Update check no longer blocks", "Dropped connections are retried".
    private static readonly HashSet<string> OfStatement = SummaryWords.Set(
        "is are was were has have does doesn't don't didn't should can can't cannot will won't now longer works fails");

    private static readonly HashSet<string> BeforeClause = SummaryWords.Set(
        "when whenever if where that which so while unless because why how whether since as until after before");

    // These start no statement, whatever follows: "Ensure files are closed".
    private static readonly HashSet<string> OnlyOrders = SummaryWords.Set("add allow avoid ensure fix make prevent");

    // "Drag and drop" and its like are things.
    private static readonly HashSet<string> BeforeAnd = SummaryWords.Set("drag backup save find search install insert");

    private static readonly Regex Joint = new(",? (?:and|but) |[,;] ", RegexOptions.CultureInvariant);
    private static readonly Regex Infinitive = new(@" to [a-z]+\b(?![.\d])", RegexOptions.CultureInvariant);

    /// <summary>Null unless the text starts with a known verb.</summary>
    public static VerbForm? FormOf(string text) => VerbAt(text, 0, out string word)?.FormOf(word);

    /// <summary>Whether the title's main clause says how things are, and not what was done.</summary>
    public static bool IsStatement(string title) =>
        SummaryWords.Of(title).TakeWhile(word => !BeforeClause.Contains(word)).Any(OfStatement.Contains);

    /// <summary>The title with its verbs in that form, or as it is if some cannot be told from nouns.</summary>
    public static string InForm(string title, VerbForm form)
    {
        if (title.Length > LongestTitle || VerbAt(title, 0, out string word) is not { } first || first.In(form) == word)
        {
            return title;
        }

        // "Deprecated flags warn twice" starts with an adjective.
        bool mayBeAdjective = word == first.In(VerbForm.Past)
            && (!first.IsMostlyVerb || word is "deprecated" or "disabled" or "enabled" or "included");
        if (mayBeAdjective || (!OnlyOrders.Contains(word) && IsStatement(title)))
        {
            return title;
        }

        // A title with one verb changed and another left would be worse than either.
        if (WithFurtherVerbs(title, word, first.FormOf(word), form) is not { } whole)
        {
            return title;
        }

        // "Supported JSON" would say that it no longer is.
        return word == "support" && form == VerbForm.Past
            ? (char.IsUpper(title[0]) ? "Added" : "added") + " support for" + whole.Substring(word.Length)
            : Replaced(whole, 0, word, first.In(form));
    }

    // Null where a word after "and", "but" or a comma may or may not be a verb like the first.
    private static string? WithFurtherVerbs(string title, string first, VerbForm formOfFirst, VerbForm form)
    {
        // From the end, so that the earlier places stay as they are.
        foreach (Match joint in Joint.Matches(title).Cast<Match>().Reverse())
        {
            string start = title.Substring(0, joint.Index);
            int at = joint.Index + joint.Length;
            Verb? verb = VerbAt(title, at, out string word);
            if (start.Length == first.Length && (verb is null || first == "support"))
            {
                return null;
            }

            if (verb is null || verb.FormOf(word) != formOfFirst || IsApartFromFirst(start, title, at + word.Length))
            {
                continue;
            }

            // In "Allow users to tag and remove files", the second verb may go with "to".
            if (!verb.IsMostlyVerb || Infinitive.IsMatch(start))
            {
                return null;
            }

            title = Replaced(title, at, word, verb.In(form));
        }

        return title;
    }

    // The verb is quoted, a part of "drag and drop", or closes an issue as in ", fixes #4".
    private static bool IsApartFromFirst(string start, string title, int end) =>
        start.Count(c => c is '`' or '"') % 2 == 1
        || BeforeAnd.Contains(start.Split(' ').Last().ToLowerInvariant())
        || title.StartsAt(" #", end);

    private static string Replaced(string title, int at, string word, string other) =>
        title.Substring(0, at + 1) + other.Substring(1) + title.Substring(at + word.Length);

    private static Verb? VerbAt(string text, int at, out string word)
    {
        int end = text.SkipWhile(at + 1, char.IsLower);
        word = at < text.Length ? text.Substring(at, end - at).ToLowerInvariant() : "";
        if (text.At(end) != ' ' || Verb.Find(word) is not { } verb)
        {
            return null;
        }

        string next = text.Substring(end + 1, text.SkipWhile(end + 1, c => c != ' ') - end - 1).ToLowerInvariant();
        return AfterNoun.Contains(next) || Compounds.Contains($"{word} {next.Split('-')[0]}") ? null : verb;
    }
}

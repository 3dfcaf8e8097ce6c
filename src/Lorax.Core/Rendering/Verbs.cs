using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>The form of the verb that starts a line: "Add", "Added" or "Adds".</summary>
internal enum VerbForm
{
    Imperative,
    Past,
    ThirdPerson,
}

/// <summary>Puts a title's verbs into the form that a file uses. It knows a closed list of English verbs.</summary>
internal static class Verbs
{
    // None of these is usual as a noun, so each is a verb after "and" too.
    private const string AlwaysVerbs =
        "add adjust allow apply avoid bump clarify convert create deprecate disable drop/dropped enable enhance ensure "
        + "expand expose extend fix implement improve include introduce make/made migrate optimize prevent reduce "
        + "refactor relax remove rename replace resolve restore revert rewrite/rewrote simplify update upgrade";

    // These start a title as verbs, though they are nouns elsewhere.
    private const string FirstWordVerbs =
        "accept change correct delete document downgrade emit/emitted enforce handle ignore increase move preserve "
        + "provide raise reject require respect rework skip/skipped stop/stopped support switch use validate";

    // After one of these, the first word is a noun: "Support for JSON", "Fixes in the parser", "Upgrade fails".
    private static readonly HashSet<string> AfterNoun =
        [.. "for of in is are was were fails failed does doesn't should can can't cannot now no - – —".Split(' ')];

    // These pairs are things, whatever their first word looks like.
    private static readonly HashSet<string> Compounds =
    [
        .. ("fixed point,fixed size,fixed width,drop down,use case,use after,change log,change detection,switch case,"
            + "switch statement,switch expression,changes to,fixes to,updates to,upgrade guide").Split(','),
    ];

    private static readonly Dictionary<string, Verb> ByWord = Index();

    /// <summary>Null unless the text starts with a known verb.</summary>
    public static VerbForm? FormOf(string text) =>
        VerbAt(text, 0, out string word) is { } verb ? (VerbForm)Array.IndexOf(verb.Forms, word) : null;

    /// <summary>The imperative of a known verb in lower case, and any other word as it is.</summary>
    public static string Plain(string word) =>
        ByWord.TryGetValue(word, out Verb? verb) ? verb.In(VerbForm.Imperative) : word;

    /// <summary>The title with its first verb in that form, and a second one after "and" too.</summary>
    public static string InForm(string title, VerbForm form)
    {
        if (VerbAt(title, 0, out string word) is not { } first || first.In(form) == word)
        {
            return title;
        }

        // "Deprecated flags warn twice" and "Ignored files are copied" may start with an adjective.
        bool mayBeAdjective = word == first.In(VerbForm.Past)
            && (!first.IsAlwaysVerb || word is "deprecated" or "disabled" or "enabled" or "included");
        if (mayBeAdjective)
        {
            return title;
        }

        const string And = " and ";
        int second = title.IndexOf(And, StringComparison.Ordinal) + And.Length;
        bool isInProse = second >= And.Length && title.IndexOfAny(['`', '"'], 0, second) < 0;
        if (isInProse && VerbAt(title, second, out string other) is { IsAlwaysVerb: true } verb)
        {
            // In "Allow users to rename and remove tags", the second verb goes with "to".
            bool isAlike = Array.IndexOf(verb.Forms, other) == Array.IndexOf(first.Forms, word);
            bool followsTo = title.LastIndexOf(" to ", second, StringComparison.Ordinal) >= 0;
            title = isAlike && !followsTo ? Replaced(title, second, other, verb.In(form)) : title;
        }

        // "Supported JSON" would say that it no longer is.
        return word == "support" && form == VerbForm.Past
            ? (char.IsUpper(title[0]) ? "Added" : "added") + " support for" + title.Substring(word.Length)
            : Replaced(title, 0, word, first.In(form));
    }

    private static string Replaced(string title, int at, string word, string other) =>
        title.Substring(0, at + 1) + other.Substring(1) + title.Substring(at + word.Length);

    private static Verb? VerbAt(string text, int at, out string word)
    {
        int end = text.SkipWhile(at + 1, char.IsLower);
        word = at < text.Length ? text.Substring(at, end - at).ToLowerInvariant() : "";
        if (text.At(end) != ' ' || !ByWord.TryGetValue(word, out Verb? verb))
        {
            return null;
        }

        string next = text.Substring(end + 1, text.SkipWhile(end + 1, c => c != ' ') - end - 1).ToLowerInvariant();
        return AfterNoun.Contains(next) || Compounds.Contains($"{word} {next.Split('-')[0]}") ? null : verb;
    }

    private static Dictionary<string, Verb> Index()
    {
        IEnumerable<Verb> verbs = AlwaysVerbs.Split(' ').Select(listed => Verb.Of(listed, isAlwaysVerb: true))
            .Concat(FirstWordVerbs.Split(' ').Select(listed => Verb.Of(listed, isAlwaysVerb: false)));
        return verbs.SelectMany(verb => verb.Forms, (verb, word) => (verb, word))
            .ToDictionary(each => each.word, each => each.verb);
    }

    /// <param name="Forms">In the order of <see cref="VerbForm"/>.</param>
    private sealed record Verb(string[] Forms, bool IsAlwaysVerb)
    {
        /// <param name="listed">The imperative, and after a slash the past where that is not regular.</param>
        public static Verb Of(string listed, bool isAlwaysVerb)
        {
            string[] given = listed.Split('/');
            string plain = given[0];
            (string past, string thirdPerson) = plain switch
            {
                [.., 'y'] => (plain.TrimEnd('y') + "ied", plain.TrimEnd('y') + "ies"),
                [.., 'e'] => (plain + "d", plain + "s"),
                [.., 'x' or 'h'] => (plain + "ed", plain + "es"),
                _ => (plain + "ed", plain + "s"),
            };
            return new([plain, given.Length > 1 ? given[1] : past, thirdPerson], isAlwaysVerb);
        }

        public string In(VerbForm form) => Forms[(int)form];
    }
}

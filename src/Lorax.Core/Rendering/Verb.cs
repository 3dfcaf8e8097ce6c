namespace Lorax.Rendering;

/// <summary>The form of the verb that starts a line: "Add", "Added" or "Adds".</summary>
internal enum VerbForm
{
    Imperative,
    Past,
    ThirdPerson,
}

/// <summary>One of the English verbs that titles start with.</summary>
/// <param name="Forms">In the order of <see cref="VerbForm"/>.</param>
internal sealed record Verb(string[] Forms, bool IsMostlyVerb)
{
    // These are mostly verbs after "and" too.
    private const string MostlyVerbs =
        "add adjust allow apply avoid bump clarify convert create deprecate disable drop/dropped enable enhance ensure "
        + "expand expose extend fix implement improve include introduce make/made migrate optimize prevent reduce "
        + "refactor relax remove rename replace resolve restore revert rewrite/rewrote simplify update upgrade";

    // These start a title as verbs, though they are nouns elsewhere.
    private const string FirstWordVerbs =
        "accept change correct delete document downgrade emit/emitted enforce handle ignore increase move preserve "
        + "provide raise reject require respect rework skip/skipped stop/stopped support switch use validate";

    private static readonly Dictionary<string, Verb> ByWord = Index();

    /// <param name="word">Any of its forms, in lower case.</param>
    public static Verb? Find(string word) => ByWord.TryGetValue(word, out Verb? verb) ? verb : null;

    /// <summary>The imperative of a known verb in lower case, and any other word as it is.</summary>
    public static string Plain(string word) => Find(word)?.In(VerbForm.Imperative) ?? word;

    public string In(VerbForm form) => Forms[(int)form];

    public VerbForm FormOf(string word) => (VerbForm)Array.IndexOf(Forms, word);

    private static Dictionary<string, Verb> Index()
    {
        IEnumerable<Verb> verbs = MostlyVerbs.Split(' ').Select(listed => Of(listed, isMostlyVerb: true))
            .Concat(FirstWordVerbs.Split(' ').Select(listed => Of(listed, isMostlyVerb: false)));
        return verbs.SelectMany(verb => verb.Forms, (verb, word) => (verb, word))
            .ToDictionary(each => each.word, each => each.verb);
    }

    /// <param name="listed">The imperative, and after a slash the past where that is not regular.</param>
    private static Verb Of(string listed, bool isMostlyVerb)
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
        return new([plain, given.Length > 1 ? given[1] : past, thirdPerson], isMostlyVerb);
    }
}

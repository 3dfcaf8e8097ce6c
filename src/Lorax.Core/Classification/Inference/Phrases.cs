namespace Lorax.Classification.Inference;

/// <summary>Finds the phrases of the original lorax's default rules in a subject, as whole words.</summary>
internal static class Phrases
{
    private static readonly WordTable Words = new WordTable(stemmed: true)
        .Add((int)Key.Feature, "feature augment")
        .Add((int)Key.Fix, "fix bugfix hotfix")
        .Add((int)Key.Refactor, "refactor refactorization redesign")
        .Add((int)Key.Doc, "doc documentation readme")
        .Add((int)Key.Test, "test")
        .Add((int)Key.Lint, "lint linter eslint")
        .Add((int)Key.Add, "add")
        .Add((int)Key.Implement, "implement")
        .Add((int)Key.Bump, "bump")
        .Add((int)Key.Update, "update")
        .Add((int)Key.Regenerate, "regenerate")
        .Add((int)Key.Merge, "merge");

    private enum Key
    {
        None, Feature, Fix, Refactor, Doc, Test, Lint, Add, Implement, Bump, Update, Regenerate, Merge,
    }

    /// <summary>The types whose phrases the subject holds.</summary>
    public static int In(Sentence subject)
    {
        int types = ChangeTypes.None;
        for (int i = subject.Lead; i < subject.Count; i++)
        {
            types |= At(subject, i);
        }

        return types;
    }

    /// <summary>The type, as a set, of the phrase that turns on this word.</summary>
    public static int At(Sentence subject, int i)
    {
        if (subject.IsPartOfName(i))
        {
            return ChangeTypes.None;
        }

        var key = (Key)Words[subject.Words[i].Stem];
        return key switch
        {
            Key.Feature => ChangeTypes.Feature,
            Key.Add when subject.Is(i + 1, "support") => ChangeTypes.Feature,
            Key.Implement when IsPassive(subject, i) => ChangeTypes.Feature,
            Key.Fix when subject.SenseAt(i - 1) != Sense.Lint && !IsAdjective(subject, i) => ChangeTypes.Fix,
            Key.Refactor => ChangeTypes.Refactor,
            Key.Doc => ChangeTypes.Doc,
            Key.Test => ChangeTypes.Test,
            _ when IsChore(key, subject, i) => ChangeTypes.Chore,
            _ => ChangeTypes.None,
        };
    }

    private static bool IsChore(Key key, Sentence subject, int i) => key switch
    {
        Key.Lint => true,
        Key.Bump => subject.Is(i + 1, "build") && (subject.Is(i + 2, "version") || subject.Is(i + 2, "revision")),
        Key.Update => subject.Is(i + 1, "npm") && subject.Is(i + 2, "packages"),
        Key.Regenerate => subject.Find("files", i) > 0,
        Key.Merge => i == subject.Lead && (subject.Is(i + 1, "tag") || subject.Find("branch", i) > 0),
        _ => false,
    };

    private static bool IsPassive(Sentence subject, int i) =>
        subject.Is(i - 1, "is") || subject.Is(i - 1, "was") || subject.Is(i - 1, "been");

    // "Use a fixed width".
    private static bool IsAdjective(Sentence subject, int i) =>
        i > subject.Lead
        && i + 1 < subject.Count
        && subject.EndsWith(i, 'd')
        && subject.Words[i].Start - subject.Words[i - 1].End == 1;
}

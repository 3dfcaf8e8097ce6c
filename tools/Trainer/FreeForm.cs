namespace Lorax.Trainer;

/// <summary>Rewrites a conventional commit as an author who uses no prefixes would have written it.</summary>
internal static class FreeForm
{
    // How often a verb is put before a subject that has none, and "Fix" before one that has another.
    private const double WithoutVerb = 0.3, WithOtherVerb = 0.02;

    // How often a topic is put after a subject that has none.
    private const double WithoutTopic = 0.7;

    /// <summary>"fix: crash on start" leans on its prefix for a verb. Without one, it would be "Fix crash on start".</summary>
    public static Example WithVerb(Example example, Dice dice)
    {
        var subject = new Sentence(example.Subject, Clue.MaxWords);
        Sense lead = subject.SenseAt(subject.Lead);
        string? verb = example.Type switch
        {
            ChangeType.Fix when lead != Sense.Fix && dice.Chance(lead.IsVerb() ? WithOtherVerb : WithoutVerb) => Pick(dice, "Fix", "Fix", "Fix", "Fixed", "Fixes", "Fix for", "Fixing", "Fix bug:", "Bugfix"),
            _ when lead.IsVerb() || !dice.Chance(WithoutVerb) => null,
            ChangeType.Feature => Pick(dice, "Add", "Add", "Added", "Implement", "Support", "Add support for"),
            ChangeType.Perf => Pick(dice, "Optimize", "Speed up", "Improve performance of"),
            ChangeType.Refactor => Pick(dice, "Refactor", "Refactored", "Clean up", "Simplify"),
            ChangeType.Doc => Pick(dice, "Document", "Update docs for", "Add documentation for"),
            ChangeType.Test => Pick(dice, "Test", "Add test for", "Add tests for"),
            _ => null,
        };
        return verb is null ? example : example with { Subject = verb + " " + example.Subject };
    }

    /// <summary>"docs: add dark mode" leans on its prefix for a topic. Without one, it would often be "Add dark mode to the docs".</summary>
    public static Example WithTopic(Example example, Dice dice)
    {
        var subject = new Sentence(example.Subject, Clue.MaxWords);
        bool hasTopic = subject.Words.Take(subject.Count).Any(word => word.Sense is Sense.Doc or Sense.Explain or Sense.Wording or Sense.Test or Sense.Build or Sense.Lint or Sense.Dependency or Sense.Bump);
        string? topic = hasTopic || !dice.Chance(WithoutTopic) ? null : example.Type switch
        {
            ChangeType.Doc => Pick(dice, "docs", "to the docs", "in documentation", "in README", "to README"),
            ChangeType.Test => Pick(dice, "test", "tests", "in tests"),
            ChangeType.Chore when PathSummary.Of(example.Paths)?.Only(PathSummary.Ci) == true => Pick(dice, "in CI", "workflow"),
            _ => null,
        };
        return topic is null ? example : example with { Subject = example.Subject + " " + topic };
    }

    /// <summary>"fix(ci): ..." is a fix to its author, but not to the changelog's reader. The files have the last word.</summary>
    public static Example WithTypeOfFiles(Example example)
    {
        Clues clues = example.Read();
        Shortlist shortlist = Shortlist.Of(clues);
        if (shortlist.EvidenceKind != EvidenceKind.Files || example.Type.IsIn(shortlist.Types))
        {
            return example;
        }

        bool upkeep = clues.Files!.HasAny(PathSummary.Build | PathSummary.Ci | PathSummary.Manifest | PathSummary.Tool);
        return example with { Type = shortlist.Types == ChangeTypes.Test ? ChangeType.Test : ChangeType.Doc.IsIn(shortlist.Types) && !upkeep ? ChangeType.Doc : ChangeType.Chore };
    }

    private static string Pick(Dice dice, params string[] words) => words[dice.Below(words.Length)];
}

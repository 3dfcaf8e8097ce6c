namespace Lorax.Trainer;

/// <summary>Rewrites a conventional commit as an author who uses no prefixes would have written it.</summary>
internal sealed class Rewording(SeededRandom random)
{
    // How often a verb is put before a subject that has none, and "Fix" before one that has another.
    private const double WithoutVerb = 0.3;
    private const double WithOtherVerb = 0.02;

    // How often a topic is put after a subject that has none.
    private const double WithoutTopic = 0.7;

    // Free-form authors seldom give a scope.
    private const double ScopeKept = 0.3;

    /// <summary>
    /// "fix(ci): ..." is a fix to its author, but not to a changelog's reader. The files have the last word.
    /// </summary>
    public static Example WithTypeOfFiles(Example example)
    {
        const int Upkeep = PathSummary.Build | PathSummary.Ci | PathSummary.Manifest | PathSummary.Tool;
        Clues clues = example.ReadClues();
        Shortlist shortlist = Shortlist.Of(clues);
        if (shortlist.EvidenceKind != EvidenceKind.Files || example.Type.IsIn(shortlist.Types))
        {
            return example;
        }

        if (shortlist.Types == ChangeTypes.Test)
        {
            return example with { Type = ChangeType.Test };
        }

        bool isDoc = ChangeType.Doc.IsIn(shortlist.Types) && !clues.Files!.HasAny(Upkeep);
        return example with { Type = isDoc ? ChangeType.Doc : ChangeType.Chore };
    }

    /// <summary>The example once with its paths and once without.</summary>
    public IEnumerable<Example> Variants(Example example)
    {
        yield return WithScopeAtTimes(WithVerb(example));
        yield return WithScopeAtTimes(WithTopic(WithVerb(example))) with { Paths = null };
    }

    private static bool IsTopic(Sense sense) =>
        sense is Sense.Doc or Sense.Explain or Sense.Wording
            or Sense.Test or Sense.Build or Sense.Lint or Sense.Dependency or Sense.Bump;

    private Example WithScopeAtTimes(Example example) =>
        random.Chance(ScopeKept) ? example : example with { Scope = null };

    // "fix: crash on start" leans on its prefix for a verb. Without one, it would be "Fix crash on start".
    private Example WithVerb(Example example)
    {
        var subject = new Sentence(example.Subject, Clue.MaxWords);
        Sense lead = subject.SenseAt(subject.Lead);
        double chanceOfFix = lead.IsVerb() ? WithOtherVerb : WithoutVerb;
        string? verb = example.Type switch
        {
            ChangeType.Fix when lead != Sense.Fix && random.Chance(chanceOfFix) =>
                random.Pick("Fix", "Fix", "Fix", "Fixed", "Fixes", "Fix for", "Fixing", "Fix bug:", "Bugfix"),
            _ when lead.IsVerb() || !random.Chance(WithoutVerb) => null,
            ChangeType.Feature => random.Pick("Add", "Add", "Added", "Implement", "Support", "Add support for"),
            ChangeType.Perf => random.Pick("Optimize", "Speed up", "Improve performance of"),
            ChangeType.Refactor => random.Pick("Refactor", "Refactored", "Clean up", "Simplify"),
            ChangeType.Doc => random.Pick("Document", "Update docs for", "Add documentation for"),
            ChangeType.Test => random.Pick("Test", "Add test for", "Add tests for"),
            _ => null,
        };
        return verb is null ? example : example with { Subject = verb + " " + example.Subject };
    }

    // "docs: add dark mode" leans on its prefix for a topic. Without one, it would often be "Add dark mode to
    // the docs".
    private Example WithTopic(Example example)
    {
        var subject = new Sentence(example.Subject, Clue.MaxWords);
        if (subject.Words.Take(subject.Count).Any(word => IsTopic(word.Sense)) || !random.Chance(WithoutTopic))
        {
            return example;
        }

        bool changesOnlyCi = PathSummary.Of(example.Paths)?.Only(PathSummary.Ci) == true;
        string? topic = example.Type switch
        {
            ChangeType.Doc => random.Pick("docs", "to the docs", "in documentation", "in README", "to README"),
            ChangeType.Test => random.Pick("test", "tests", "in tests"),
            ChangeType.Chore when changesOnlyCi => random.Pick("in CI", "workflow"),
            _ => null,
        };
        return topic is null ? example : example with { Subject = example.Subject + " " + topic };
    }
}

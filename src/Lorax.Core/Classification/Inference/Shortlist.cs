namespace Lorax.Classification.Inference;

/// <summary>The types that the model may choose from, once the files and the well-known phrases have had their say.</summary>
/// <param name="ofVerb">The type that the leading verb suggests, as a set, where the model is free to differ.</param>
internal readonly struct Shortlist(int types, EvidenceKind evidence, int ofVerb = 0)
{
    public readonly int Types = types;
    public readonly EvidenceKind EvidenceKind = evidence;

    public EvidenceKind EvidenceFor(ChangeType guess) => guess.IsIn(ofVerb) ? EvidenceKind.Verb : EvidenceKind;

    /// <summary>Whether a guess stands by default: the rules left no choice, or the author's own word backs it.</summary>
    public bool Backs(ChangeType guess) => (Types & (Types - 1)) == 0 || EvidenceFor(guess) is EvidenceKind.Phrase or EvidenceKind.Verb;

    public static Shortlist Of(Clues clues)
    {
        if (MaintenancePatterns.IsRelease(clues.Subject, clues.Files) && clues.Files?.Only(PathSummary.Test) != true)
        {
            return new(ChangeTypes.Chore, EvidenceKind.Routine);
        }

        if (clues.Files is { } files && !files.HasAny(PathSummary.Source))
        {
            return SeenByUsers(files, clues.Subject) is not 0 and var seen ? new(seen, EvidenceKind.Phrase) : new(AllowedBy(files, clues.Subject), EvidenceKind.Files);
        }

        if (MaintenancePatterns.IsTranslationSync(clues.Subject))
        {
            return new(ChangeTypes.Chore, EvidenceKind.Routine);
        }

        if (MaintenancePatterns.Repair(clues.Subject) is { } repair && (repair != ChangeType.Test || clues.Files is null || clues.Files.HasAny(PathSummary.Test)))
        {
            return new(1 << (int)repair, EvidenceKind.Routine);
        }

        return ByWords(clues);
    }

    private static Shortlist ByWords(Clues clues)
    {
        Sentence subject = clues.Subject;
        int named = Phrases.In(subject), readings = Readings(subject, atLead: true) | Readings(clues.Scope, atLead: false);
        if (AddsCapability(subject))
        {
            (named, readings) = (named & ~ChangeTypes.Test, readings & ~ChangeTypes.Test);
        }

        // With the product changed too, "docs" and "tests" may be the lesser half of the commit, or its topic.
        if ((named & (clues.Files is null ? ChangeTypes.All : ~(ChangeTypes.Doc | ChangeTypes.Test))) != 0)
        {
            return new(named | readings, EvidenceKind.Phrase);
        }

        // The model doubts even "Speed up", for want of examples, and "Support", which many authors put after "fix:".
        Sense verb = subject.SenseAt(subject.Lead);
        if (verb == Sense.Speed || subject.Is(subject.Lead, "support") || AddsCapability(subject))
        {
            return new(readings, EvidenceKind.Phrase);
        }

        int ofVerb = verb switch
        {
            Sense.Add => ChangeTypes.Feature,
            Sense.Fix => ChangeTypes.Fix,
            Sense.Refactor or Sense.Tidy => ChangeTypes.Refactor,
            Sense.Remove when subject.SenseAt(subject.Lead + 1) == Sense.Tidy => ChangeTypes.Refactor,
            _ => 0,
        };
        return new(ChangeTypes.All, clues.Files is null ? EvidenceKind.Message : EvidenceKind.MessageAndFiles, ofVerb);
    }

    // "Add an option to skip tests" adds no test.
    private static bool AddsCapability(Sentence subject)
    {
        int link = subject.Lead;
        while (link < subject.Count && subject.SenseAt(link) is not (Sense.Link or Sense.Test))
        {
            link++;
        }

        return subject.SenseAt(subject.Lead) == Sense.Add && subject.SenseAt(link) == Sense.Link && subject.SenseAt(link - 1) == Sense.Capability;
    }

    // The types of a commit that changes none of the product's own files.
    private static int AllowedBy(PathSummary files, Sentence subject)
    {
        if (files.Only(PathSummary.Doc) || files.Only(PathSummary.Test))
        {
            return files.HasAny(PathSummary.Doc) ? ChangeTypes.Doc : ChangeTypes.Test;
        }

        if (files.Kinds == PathSummary.News)
        {
            return (Readings(subject, atLead: true) & ChangeTypes.Doc) != 0 ? ChangeTypes.Doc : ChangeTypes.Chore;
        }

        return ChangeTypes.Chore
            | (files.HasAny(PathSummary.Doc | PathSummary.Example) ? ChangeTypes.Doc : 0)
            | (files.HasAny(PathSummary.Test | PathSummary.Tool) ? ChangeTypes.Test : 0);
    }

    // Users do see a new platform, an option of the build or a mended hole, though only build or package files change.
    private static int SeenByUsers(PathSummary files, Sentence subject)
    {
        if (!files.HasAny(PathSummary.Build | PathSummary.Manifest) || files.HasAny(PathSummary.Example))
        {
            return 0;
        }

        if (files.HasAny(PathSummary.Manifest) && (subject.Find("cve") >= 0 || subject.Find("vulnerability") >= 0 || subject.Text.Contains("CVE-")))
        {
            return ChangeTypes.Fix;
        }

        bool offers = subject.SenseAt(subject.Lead) is Sense.Add or Sense.Allow
            && (subject.Find("support") >= 0 || subject.Find("option") >= 0 || subject.Is(subject.Find("default") - 1, "by"));
        for (int i = 0; offers && i < subject.Count; i++)
        {
            offers = subject.SenseAt(i) is not (Sense.Test or Sense.Lint or Sense.Doc) && !subject.Is(i, "ci");
        }

        return offers ? ChangeTypes.Feature : 0;
    }

    // The readings of a subject, by its verb and its topics: "Fix a typo" may be a fix or documentation.
    private static int Readings(Sentence words, bool atLead)
    {
        int types = !atLead ? 0 : words.SenseAt(words.Lead) switch
        {
            Sense.Fix or Sense.Guard => ChangeTypes.Fix,
            Sense.Add or Sense.Allow => ChangeTypes.Feature,
            Sense.Refactor => ChangeTypes.Refactor,
            Sense.Tidy or Sense.Remove => ChangeTypes.Refactor | ChangeTypes.Chore,
            Sense.Bump => ChangeTypes.Chore,
            Sense.Explain => ChangeTypes.Doc,
            _ => 0,
        };
        for (int i = 0; i < words.Count; i++)
        {
            types |= words.SenseAt(i) switch
            {
                Sense.Fault => ChangeTypes.Fix,
                Sense.Speed or Sense.Performance => ChangeTypes.Perf,
                Sense.Doc or Sense.Wording => ChangeTypes.Doc,
                Sense.Test => ChangeTypes.Test,
                Sense.Build or Sense.Lint or Sense.Dependency => ChangeTypes.Chore,
                _ => 0,
            };
        }

        return types;
    }
}

namespace Lorax.Classification.Inference;

/// <summary>
/// The types that the model may choose from, once the files and the well-known phrases have had their say.
/// </summary>
/// <param name="ofVerb">The type that the leading verb suggests, as a set, where the model is free to differ.</param>
internal readonly struct Shortlist(int types, EvidenceKind evidence, int ofVerb = ChangeTypes.None)
{
    public readonly int Types = types;
    public readonly EvidenceKind EvidenceKind = evidence;

    private bool LeavesNoChoice => (Types & (Types - 1)) == 0;

    public static Shortlist Of(Clues clues)
    {
        Sentence subject = clues.Subject;
        PathSummary? files = clues.Files;
        if (MaintenancePatterns.IsRelease(subject, files) && files?.Only(PathSummary.Test) != true)
        {
            return new(ChangeTypes.Chore, EvidenceKind.Routine);
        }

        if (files is not null && !files.HasAny(PathSummary.Source))
        {
            int seen = SeenByUsers(files, subject);
            return seen == ChangeTypes.None
                ? new(AllowedBy(files, subject), EvidenceKind.Files)
                : new(seen, EvidenceKind.Phrase);
        }

        if (MaintenancePatterns.IsTranslationSync(subject))
        {
            return new(ChangeTypes.Chore, EvidenceKind.Routine);
        }

        bool mayChangeTests = files is null || files.HasAny(PathSummary.Test);
        if (MaintenancePatterns.Repair(subject) is { } repair && (repair != ChangeType.Test || mayChangeTests))
        {
            return new(repair.Alone(), EvidenceKind.Routine);
        }

        return ByWords(clues);
    }

    public EvidenceKind EvidenceFor(ChangeType guess) => guess.IsIn(ofVerb) ? EvidenceKind.Verb : EvidenceKind;

    /// <summary>
    /// Whether a guess stands by default: the rules left no choice, or the author's own word backs it.
    /// </summary>
    public bool Backs(ChangeType guess) =>
        LeavesNoChoice || EvidenceFor(guess) is EvidenceKind.Phrase or EvidenceKind.Verb;

    private static Shortlist ByWords(Clues clues)
    {
        Sentence subject = clues.Subject;
        int named = Phrases.In(subject);
        int suggested = SuggestedByVerb(subject) | SuggestedByTopics(subject) | SuggestedByTopics(clues.Scope);
        bool addsCapability = AddsCapability(subject);
        if (addsCapability)
        {
            named &= ~ChangeTypes.Test;
            suggested &= ~ChangeTypes.Test;
        }

        // With the product changed too, "docs" and "tests" may be the lesser half of the commit, or its topic.
        int deciding = clues.Files is null ? named : named & ~(ChangeTypes.Doc | ChangeTypes.Test);
        if (deciding != ChangeTypes.None)
        {
            return new(named | suggested, EvidenceKind.Phrase);
        }

        // The model doubts even "Speed up", for want of examples, and "Support", which many authors put after "fix:".
        Sense verb = subject.SenseAt(subject.Lead);
        if (verb == Sense.Speed || subject.Is(subject.Lead, "support") || addsCapability)
        {
            return new(suggested, EvidenceKind.Phrase);
        }

        int ofVerb = verb switch
        {
            Sense.Add => ChangeTypes.Feature,
            Sense.Fix => ChangeTypes.Fix,
            Sense.Refactor or Sense.Tidy => ChangeTypes.Refactor,
            Sense.Remove when subject.SenseAt(subject.Lead + 1) == Sense.Tidy => ChangeTypes.Refactor,
            _ => ChangeTypes.None,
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

        return subject.SenseAt(subject.Lead) == Sense.Add
            && subject.SenseAt(link) == Sense.Link
            && subject.SenseAt(link - 1) == Sense.Capability;
    }

    // The types of a commit that changes none of the product's own files.
    private static int AllowedBy(PathSummary files, Sentence subject)
    {
        if (files.Only(PathSummary.Doc))
        {
            return ChangeTypes.Doc;
        }

        if (files.Only(PathSummary.Test))
        {
            return ChangeTypes.Test;
        }

        if (files.Kinds == PathSummary.News)
        {
            bool speaksOfDocs = ChangeType.Doc.IsIn(SuggestedByVerb(subject) | SuggestedByTopics(subject));
            return speaksOfDocs ? ChangeTypes.Doc : ChangeTypes.Chore;
        }

        return ChangeTypes.Chore
            | (files.HasAny(PathSummary.Doc | PathSummary.Example) ? ChangeTypes.Doc : ChangeTypes.None)
            | (files.HasAny(PathSummary.Test | PathSummary.Tool) ? ChangeTypes.Test : ChangeTypes.None);
    }

    // Users do see a new platform, an option of the build or a mended hole, though only build or package files change.
    private static int SeenByUsers(PathSummary files, Sentence subject)
    {
        if (!files.HasAny(PathSummary.Build | PathSummary.Manifest) || files.HasAny(PathSummary.Example))
        {
            return ChangeTypes.None;
        }

        bool namesAFlaw = subject.Has("cve") || subject.Has("vulnerability") || subject.Text.Contains("CVE-");
        if (namesAFlaw && files.HasAny(PathSummary.Manifest))
        {
            return ChangeTypes.Fix;
        }

        bool offersSomething = subject.SenseAt(subject.Lead) is Sense.Add or Sense.Allow
            && (subject.Has("support") || subject.Has("option") || subject.Is(subject.Find("default") - 1, "by"));
        return offersSomething && !IsForDevelopers(subject) ? ChangeTypes.Feature : ChangeTypes.None;
    }

    private static bool IsForDevelopers(Sentence subject)
    {
        for (int i = 0; i < subject.Count; i++)
        {
            if (subject.SenseAt(i) is Sense.Test or Sense.Lint or Sense.Doc)
            {
                return true;
            }
        }

        return subject.Has("ci");
    }

    private static int SuggestedByVerb(Sentence subject) => subject.SenseAt(subject.Lead) switch
    {
        Sense.Fix or Sense.Guard => ChangeTypes.Fix,
        Sense.Add or Sense.Allow => ChangeTypes.Feature,
        Sense.Refactor => ChangeTypes.Refactor,
        Sense.Tidy or Sense.Remove => ChangeTypes.Refactor | ChangeTypes.Chore,
        Sense.Bump => ChangeTypes.Chore,
        Sense.Explain => ChangeTypes.Doc,
        _ => ChangeTypes.None,
    };

    // By its verb, "Fix a typo" is a fix. By its topic, it is documentation.
    private static int SuggestedByTopics(Sentence words)
    {
        int types = ChangeTypes.None;
        for (int i = 0; i < words.Count; i++)
        {
            types |= words.SenseAt(i) switch
            {
                Sense.Fault => ChangeTypes.Fix,
                Sense.Speed or Sense.Performance => ChangeTypes.Perf,
                Sense.Doc or Sense.Wording => ChangeTypes.Doc,
                Sense.Test => ChangeTypes.Test,
                Sense.Build or Sense.Lint or Sense.Dependency => ChangeTypes.Chore,
                _ => ChangeTypes.None,
            };
        }

        return types;
    }
}

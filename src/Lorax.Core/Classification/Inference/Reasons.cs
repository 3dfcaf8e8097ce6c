namespace Lorax.Classification.Inference;

/// <summary>Puts the strongest evidence for a guess into words.</summary>
internal static class Reasons
{
    private static readonly string[] KindNames = ["source", "documentation", "test", "CI", "build", "package", "example", "tooling", "changelog"];

    /// <summary>The rule behind a guess, or null when it is the model's own.</summary>
    public static string? OfRule(Clues clues, EvidenceKind evidence, ChangeType type) => evidence switch
    {
        EvidenceKind.Files => OfFiles(clues.Files!),
        EvidenceKind.Routine => MaintenancePatterns.IsRelease(clues.Subject, clues.Files) ? "the subject only names a version"
            : MaintenancePatterns.IsTranslationSync(clues.Subject) ? "the subject names a translation service"
            : type == ChangeType.Test ? "the subject says that it repairs a test" : "the subject says that it repairs the build or its checks",
        EvidenceKind.Phrase when clues.Files?.HasAny(PathSummary.Source) == false =>
            OfFiles(clues.Files) + (type == ChangeType.Fix ? ", but the subject names a vulnerability" : ", but the subject offers users something new"),
        EvidenceKind.Phrase => OfPhrase(clues.Subject, type),
        EvidenceKind.Verb => "the subject says " + clues.Subject.Quote(clues.Subject.Lead),
        _ => null,
    };

    /// <param name="support">What <see cref="Model.Support"/> gives.</param>
    public static string OfModel(Clues clues, long[] support)
    {
        int first = StrongestWord(clues.Subject, support, -1), second = StrongestWord(clues.Subject, support, first);
        long words = first < 0 ? 0 : support[first];
        string? subject = first < 0 ? null
            : second < 0 || support[second] * 2 < words ? "the subject says " + clues.Subject.Quote(first)
            : Math.Abs(first - second) == 1 ? "the subject says " + clues.Subject.Quote(Math.Min(first, second), 2)
            : "the subject says " + clues.Subject.Quote(Math.Min(first, second)) + " and " + clues.Subject.Quote(Math.Max(first, second));

        int other = support[Clue.FromFiles] >= support[Clue.FromBody] ? Clue.FromFiles : Clue.FromBody;
        other = support[Clue.FromScope] > support[other] ? Clue.FromScope : other;
        string? rest = support[other] <= words / 2 ? null
            : other == Clue.FromFiles ? OfFiles(clues.Files!)
            : other == Clue.FromScope ? "the scope is " + clues.Scope.Quote(0, clues.Scope.Count)
            : "the body reads like one of this type";
        return subject is not null && rest is not null ? subject + ", and " + rest : subject ?? rest ?? "the message gives no clear sign";
    }

    private static string? OfPhrase(Sentence subject, ChangeType type)
    {
        for (int i = subject.Lead; i < subject.Count; i++)
        {
            if (type.IsIn(Phrases.At(subject, i)))
            {
                return "the subject says " + subject.Quote(i, subject.Is(i + 1, "support") ? 2 : 1);
            }
        }

        return null;
    }

    private static string OfFiles(PathSummary files)
    {
        int kinds = files.Kinds == PathSummary.News ? files.Kinds : files.Kinds & ~PathSummary.News;
        string names = "";
        for (int kind = 0; kinds != 0; kind++, kinds >>= 1)
        {
            if ((kinds & 1) != 0)
            {
                names += (names.Length == 0 ? "" : kinds == 1 ? " and " : ", ") + KindNames[kind];
            }
        }

        return files.HasAny(PathSummary.Source) ? names + " files changed"
            : "only " + names + " files changed" + (files.HasAny(PathSummary.News) && files.Kinds != PathSummary.News ? ", besides the changelog" : "");
    }

    // A word of the lexicon counts twice: "Improve" explains more to a reader than "groups", though both weigh the same.
    private static int StrongestWord(Sentence subject, long[] support, int except)
    {
        int best = -1;
        long most = 0;
        for (int i = 0; i < subject.Count; i++)
        {
            long weight = subject.SenseAt(i) switch { Sense.Filler or Sense.Link => 0, Sense.None => support[i], _ => 2 * support[i] };
            if (i != except && weight > most)
            {
                (best, most) = (i, weight);
            }
        }

        return best;
    }
}

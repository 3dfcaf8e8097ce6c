namespace Lorax.Classification.Inference;

/// <summary>Puts the strongest evidence for a guess into words.</summary>
internal static class Reasons
{
    private const string SubjectSays = "the subject says ";

    // In the order of PathKind.
    private static readonly string[] KindNames =
        ["source", "documentation", "test", "CI", "build", "package", "example", "tooling", "changelog"];

    /// <summary>The rule behind a guess, or null when it is the model's own.</summary>
    public static string? OfRule(Clues clues, EvidenceKind evidence, ChangeType type) => evidence switch
    {
        EvidenceKind.Files => OfFiles(clues.Files!),
        EvidenceKind.Routine => OfRoutine(clues, type),
        EvidenceKind.Phrase when clues.Files?.HasAny(PathSummary.Source) == false => DespiteFiles(clues.Files, type),
        EvidenceKind.Phrase => OfPhrase(clues.Subject, type),
        EvidenceKind.Verb => SubjectSays + clues.Subject.Quote(clues.Subject.Lead),
        _ => null,
    };

    /// <param name="support">What <see cref="Model.Support"/> gives.</param>
    public static string OfModel(Clues clues, long[] support)
    {
        int word = StrongestWord(clues.Subject, support, except: -1);
        int other = StrongestBesidesSubject(support);
        if (word < 0)
        {
            return support[other] > 0 ? OfOrigin(clues, other) : "the message gives no clear sign";
        }

        string subject = SubjectSays + QuoteWithRunnerUp(clues.Subject, support, word);
        return support[other] > support[word] / 2 ? $"{subject}, and {OfOrigin(clues, other)}" : subject;
    }

    private static string OfRoutine(Clues clues, ChangeType type)
    {
        if (MaintenancePatterns.IsRelease(clues.Subject, clues.Files))
        {
            return "the subject only names a version";
        }

        if (MaintenancePatterns.IsTranslationSync(clues.Subject))
        {
            return "the subject names a translation service";
        }

        return type == ChangeType.Test
            ? "the subject says that it repairs a test"
            : "the subject says that it repairs the build or its checks";
    }

    private static string DespiteFiles(PathSummary files, ChangeType type) => type == ChangeType.Fix
        ? OfFiles(files) + ", but the subject names a vulnerability"
        : OfFiles(files) + ", but the subject offers users something new";

    private static string? OfPhrase(Sentence subject, ChangeType type)
    {
        for (int i = subject.Lead; i < subject.Count; i++)
        {
            if (type.IsIn(Phrases.At(subject, i)))
            {
                return SubjectSays + subject.Quote(i, subject.Is(i + 1, "support") ? 2 : 1);
            }
        }

        return null;
    }

    private static string OfOrigin(Clues clues, int origin) => origin switch
    {
        Clue.FromFiles => OfFiles(clues.Files!),
        Clue.FromScope => "the scope is " + clues.Scope.Quote(0, clues.Scope.Count),
        Clue.FromInnerCommits => "its commits read like those of this type",
        _ => "the body reads like one of this type",
    };

    private static string OfFiles(PathSummary files)
    {
        if (files.Kinds == PathSummary.News)
        {
            return "only changelog files changed";
        }

        string changed = ListOfKinds(files.Kinds & ~PathSummary.News) + " files changed";
        if (files.HasAny(PathSummary.Source))
        {
            return changed;
        }

        return files.HasAny(PathSummary.News) ? $"only {changed}, besides the changelog" : $"only {changed}";
    }

    // "CI, build and package".
    private static string ListOfKinds(int kinds)
    {
        string names = "";
        for (int kind = 0; kinds != 0; kind++, kinds >>= 1)
        {
            if ((kinds & 1) != 0)
            {
                string separator = kinds == 1 ? " and " : ", ";
                names = names.Length == 0 ? KindNames[kind] : names + separator + KindNames[kind];
            }
        }

        return names;
    }

    // The second strongest word is named too, when it weighs at least half as much.
    private static string QuoteWithRunnerUp(Sentence subject, long[] support, int strongest)
    {
        int second = StrongestWord(subject, support, except: strongest);
        if (second < 0 || support[second] * 2 < support[strongest])
        {
            return subject.Quote(strongest);
        }

        int left = Math.Min(strongest, second);
        int right = Math.Max(strongest, second);
        return right == left + 1 ? subject.Quote(left, 2) : $"{subject.Quote(left)} and {subject.Quote(right)}";
    }

    private static int StrongestBesidesSubject(long[] support)
    {
        int best = Clue.FromFiles;
        for (int origin = Clue.FromInnerCommits; origin >= Clue.FromScope; origin--)
        {
            if (support[origin] > support[best])
            {
                best = origin;
            }
        }

        return best;
    }

    private static int StrongestWord(Sentence subject, long[] support, int except)
    {
        int best = -1;
        long most = 0;
        for (int i = 0; i < subject.Count; i++)
        {
            // A word of the lexicon counts twice: "Improve" explains more to a reader than "groups" of the same weight.
            long weight = subject.SenseAt(i) switch
            {
                Sense.Filler or Sense.Link => 0,
                Sense.None => support[i],
                _ => 2 * support[i],
            };
            if (i != except && weight > most)
            {
                best = i;
                most = weight;
            }
        }

        return best;
    }
}

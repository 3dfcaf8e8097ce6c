namespace Lorax.Classification.Inference;

/// <summary>What a change can be to a reader, in the order of the model's outputs.</summary>
internal enum ReaderClass
{
    Feature,
    Fix,
    Changed,
    Housekeeping,
}

/// <summary>Judges what a change is to a reader of release notes, as maintainers do in their own changelogs.</summary>
internal static class ReaderModel
{
    public const int Classes = (int)ReaderClass.Housekeeping + 1;

    /// <summary>The odds of housekeeping, at least, where a rule leaves no doubt.</summary>
    private const double OddsByRule = 0.8;

    public static Model ReadModel(byte[] file) => new(file, Classes, curves: 0);

    /// <param name="lead">The entry of a commit or of a pull request. Its prefix, if it has one, is not heeded.</param>
    /// <param name="inner">The entries of the commits inside that pull request. Often there are none.</param>
    public static ReaderOdds Judge(Entry lead, IReadOnlyList<Entry> inner) =>
        Judge(new ReaderClues(lead, inner, ProductPaths.Of(lead.Commit)), Trained.Model);

    public static ReaderOdds Judge(ReaderClues clues, Model model)
    {
        Scores scores = model.Score(clues.List);
        double[] odds = Odds(scores, leastForHousekeeping: IsHousekeepingByRule(clues) ? OddsByRule : 0);
        var judged = new ReaderOdds(odds[0], odds[1], odds[2], odds[3], Reason: "");
        return judged with { Reason = Reason(clues, model, scores, judged.Class) };
    }

    // Some maintainers list even a typo in the README under "Fixed". That is a habit, for a project's own past to teach.
    private static bool IsHousekeepingByRule(ReaderClues clues) =>
        clues.Shortlist.EvidenceKind == EvidenceKind.Routine
        || clues.Clues.Files?.HasAny(PathSummary.Source | PathSummary.Build | PathSummary.Manifest) == false;

    private static double[] Odds(Scores scores, double leastForHousekeeping)
    {
        // The extra thousandth keeps each class possible, so that other evidence can still outweigh the model.
        double[] odds = new double[Classes];
        for (int index = 0; index < Classes; index++)
        {
            odds[index] = scores.Probability(index) + 1;
        }

        const int Housekeeping = (int)ReaderClass.Housekeeping;
        double seen = odds.Sum() - odds[Housekeeping];
        odds[Housekeeping] = Math.Max(odds[Housekeeping] / odds.Sum(), leastForHousekeeping);
        for (int index = 0; index < Housekeeping; index++)
        {
            odds[index] *= (1 - odds[Housekeeping]) / seen;
        }

        return odds;
    }

    private static string Reason(ReaderClues clues, Model model, Scores scores, ReaderClass judged)
    {
        bool typeAgrees = ClassOf(clues.Type) == judged;
        if (typeAgrees && Reasons.OfRule(clues.Clues, clues.Shortlist.EvidenceFor(clues.Type), clues.Type) is { } rule)
        {
            return rule;
        }

        // Where the type agrees, it is the strongest clue, so what spoke for the type is the reason.
        long[] support = typeAgrees
            ? TypeInference.Model.Support(clues.Clues.List, clues.TypeScores, (int)clues.Type)
            : model.Support(clues.List, scores, (int)judged);
        return Reasons.OfModel(clues.Clues, support);
    }

    private static ReaderClass ClassOf(ChangeType type) => type switch
    {
        ChangeType.Feature => ReaderClass.Feature,
        ChangeType.Fix => ReaderClass.Fix,
        ChangeType.Perf => ReaderClass.Changed,
        _ => ReaderClass.Housekeeping,
    };

    // Loaded at the first judgement: a list of commits never pays for it.
    private static class Trained
    {
        public static readonly Model Model = ReadModel(Model.EmbeddedFile("reader-weights.bin"));
    }
}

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

    /// <summary>In thousandths, as <see cref="Scores.Probability"/> has it.</summary>
    private const int EvenOdds = 500;

    public static Model ReadModel(byte[] file) => new(file, Classes, curves: 0);

    /// <param name="lead">The entry of a commit or of a pull request. Its prefix, if it has one, is not heeded.</param>
    /// <param name="inner">The entries of the commits inside that pull request. Often there are none.</param>
    public static ReaderOdds Judge(Entry lead, IReadOnlyList<Entry> inner) =>
        Judge(new ReaderClues(lead, inner, ProductPaths.Of(lead.Commit)), Trained.Model);

    public static ReaderOdds Judge(ReaderClues clues, Model model)
    {
        Scores scores = model.Score(clues.List);
        ReaderOdds odds = Odds(scores);

        // Handing over half of a class's odds is enough to put Changed ahead of it.
        bool isRework = IsRework(clues);
        if (isRework)
        {
            odds = odds with { Fix = odds.Fix / 2, Changed = odds.Changed + (odds.Fix / 2) };
        }

        if (isRework || StartsWithVerbOfChange(clues.Clues.Subject))
        {
            odds = odds with { Feature = odds.Feature / 2, Changed = odds.Changed + (odds.Feature / 2) };
        }

        if (odds.Housekeeping < OddsByRule && IsHousekeepingByRule(clues))
        {
            odds = TowardsHousekeeping(odds);
        }

        return odds with { Reason = Reason(clues, model, scores, odds.Class) };
    }

    private static ReaderOdds Odds(Scores scores)
    {
        // The extra thousandth keeps each class possible, so that other evidence can still outweigh the model.
        double feature = scores.Probability((int)ReaderClass.Feature) + 1;
        double fix = scores.Probability((int)ReaderClass.Fix) + 1;
        double changed = scores.Probability((int)ReaderClass.Changed) + 1;
        double housekeeping = scores.Probability((int)ReaderClass.Housekeeping) + 1;
        double total = feature + fix + changed + housekeeping;
        return new(feature / total, fix / total, changed / total, housekeeping / total, Reason: "");
    }

    // Many changelogs have only "Enhancements" and "Fixes" for a speed-up or a rewrite, which is neither.
    private static bool IsRework(ReaderClues clues) =>
        clues.Type is ChangeType.Perf or ChangeType.Refactor
        && (clues.Shortlist.Backs(clues.Type) || clues.TypeScores.Probability((int)clues.Type) >= EvenOdds);

    // "Update the runner to quote its arguments" may mend something, but reads wrong under "Added".
    private static bool StartsWithVerbOfChange(Sentence subject) =>
        subject.SenseAt(subject.Lead) is Sense.Refactor or Sense.Tidy or Sense.Remove or Sense.Bump or Sense.Update;

    // Some maintainers list even a typo in the README under "Fixed". That is a habit, for their own past to teach.
    private static bool IsHousekeepingByRule(ReaderClues clues) =>
        clues.Shortlist.EvidenceKind == EvidenceKind.Routine
        || clues.Clues.Files?.HasAny(PathSummary.Source | PathSummary.Build | PathSummary.Manifest) == false
        || clues.Clues.Files?.Paths.All(IsOfEditor) == true;

    private static bool IsOfEditor(string? path) =>
        path?.Split('/')[0] is ".vscode" or ".idea" or ".devcontainer" or ".editorconfig" or ".gitignore";

    private static ReaderOdds TowardsHousekeeping(ReaderOdds odds)
    {
        double scale = (1 - OddsByRule) / (1 - odds.Housekeeping);
        return new(odds.Feature * scale, odds.Fix * scale, odds.Changed * scale, OddsByRule, odds.Reason);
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

namespace Lorax.Trainer;

/// <summary>
/// Measures the reader's model against maintainers' verdicts on pull requests, beside the seven types.
/// </summary>
internal static class ReaderScoring
{
    // A project with fewer pull requests for a measure is left out of its mean.
    private const int FewestForRight = 50;
    private const int FewestOfOneSide = 30;

    public static void Print(List<LabelledChange> changes, Func<LabelledChange, ReaderOdds> judge)
    {
        List<Judged> judged = changes.FindAll(change => change.IsPullRequest)
            .ConvertAll(change => new Judged(change, judge(change)));
        int projects = judged.DistinctBy(item => item.Change.Repository).Count();
        Console.WriteLine($"{judged.Count} pull requests from {projects} projects. In brackets: those in each mean.");
        Console.WriteLine($"{"",-24}{"right",12}{"listed kept",12}{"rest folded",12}{"changed",12}");
        PrintRow("the seven types", judged, item => OfType(item.Change.Lead.Type));
        PrintRow("the likeliest class", judged, item => Likeliest(item.Odds));
        PrintRow("as notes have it", judged, item => item.Odds.Class);
    }

    /// <summary>Judges each third of the projects by a model that was trained on the other two.</summary>
    public static void CrossValidate(List<LabelledChange> changes)
    {
        const int Folds = 3;
        Dictionary<string, int> foldOf = changes.Select(change => change.Repository)
            .Distinct()
            .Index()
            .ToDictionary(project => project.Item, project => project.Index % Folds);
        Model TrainedWithout(int fold) =>
            ReaderModel.ReadModel(ReaderTraining.Run(changes.FindAll(change => foldOf[change.Repository] != fold)));

        Model[] models = [.. Enumerable.Range(0, Folds).Select(TrainedWithout)];
        ReaderOdds Judge(LabelledChange change) =>
            ReaderModel.Judge(change.ReadClues(withPaths: true), models[foldOf[change.Repository]]);

        Print(changes, Judge);
    }

    private static ReaderClass OfType(string type) => type switch
    {
        "feature" => ReaderClass.Feature,
        "fix" => ReaderClass.Fix,
        "refactor" or "doc" or "test" or "chore" => ReaderClass.Housekeeping,
        _ => ReaderClass.Changed,
    };

    private static ReaderClass Likeliest(ReaderOdds odds)
    {
        double[] all = [odds.Feature, odds.Fix, odds.Changed, odds.Housekeeping];
        return (ReaderClass)Array.IndexOf(all, all.Max());
    }

    private static void PrintRow(string name, List<Judged> judged, Func<Judged, ReaderClass> guess)
    {
        bool IsRight(Judged item) => (ReaderLabel)guess(item) == item.Change.Label;
        bool IsKept(Judged item) => guess(item) != ReaderClass.Housekeeping;
        IEnumerable<Judged> Where(Func<LabelledChange, bool> counts) => judged.Where(item => counts(item.Change));

        string right = Mean(Where(HasAnyClass), IsRight, FewestForRight);
        string kept = Mean(Where(change => change.Label != ReaderLabel.Housekeeping), IsKept, FewestOfOneSide);
        string folded = Mean(Where(change => change.Label == ReaderLabel.Housekeeping), IsRight, FewestOfOneSide);
        string changed = Mean(Where(change => change.Label == ReaderLabel.Changed), IsRight, FewestOfOneSide);
        Console.WriteLine($"{name,-24}{right,12}{kept,12}{folded,12}{changed,12}");
    }

    private static bool HasAnyClass(LabelledChange change) =>
        change.IsInSortedRelease && change.Label != ReaderLabel.Listed;

    // The mean over projects of each one's percentage.
    private static string Mean(IEnumerable<Judged> judged, Func<Judged, bool> isHit, int fewest)
    {
        List<double> shares =
        [
            .. judged.GroupBy(item => item.Change.Repository)
                .Where(project => project.Count() >= fewest)
                .Select(project => 100.0 * project.Count(isHit) / project.Count()),
        ];
        return shares.Count == 0 ? "-" : $"{shares.Average():F1} ({shares.Count})";
    }

    private sealed record Judged(LabelledChange Change, ReaderOdds Odds);
}

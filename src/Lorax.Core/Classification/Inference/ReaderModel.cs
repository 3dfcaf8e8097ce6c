namespace Lorax.Classification.Inference;

/// <summary>Judges what a change is to a reader of release notes.</summary>
internal static class ReaderModel
{
    /// <param name="lead">The entry of a commit or of a pull request, whose author wrote no prefix.</param>
    /// <param name="inner">The entries of the commits inside that pull request. Often there are none.</param>
    public static ReaderOdds Judge(Entry lead, IReadOnlyList<Entry> inner)
    {
        IReadOnlyList<string>? paths = lead.Commit.ChangedPaths ?? inner.FirstOrDefault()?.Commit.ChangedPaths;
        Guess guess = TypeInference.Infer(lead.Summary, lead.Scope, lead.Body, paths);
        double sure = guess.Confidence, rest = (1 - sure) / 3;
        return guess.Type switch
        {
            "feature" => new(sure, rest, rest, rest, guess.Reason),
            "fix" => new(rest, sure, rest, rest, guess.Reason),
            "perf" => new(rest, rest, sure, rest, guess.Reason),
            _ => new(rest, rest, rest, sure, guess.Reason),
        };
    }
}

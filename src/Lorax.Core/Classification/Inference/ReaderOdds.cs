namespace Lorax.Classification.Inference;

/// <summary>What a change is to a reader of release notes, as four probabilities that add up to 1.</summary>
/// <param name="Changed">Users see it, and it is neither a feature nor a fix: a changed default, a removal.</param>
/// <param name="Housekeeping">Users do not see it: build, CI, tests, refactoring, dependencies, documentation.</param>
/// <param name="Reason">The strongest evidence, in words for a person.</param>
internal sealed record ReaderOdds(double Feature, double Fix, double Changed, double Housekeeping, string Reason)
{
    /// <summary>Two to one, because a hidden fix is worse than a shown chore.</summary>
    public const double OddsToFold = 0.67;

    public bool IsHousekeeping => Housekeeping >= OddsToFold;

    /// <summary>Housekeeping where the odds are enough to fold it, and else the likeliest of the rest.</summary>
    public ReaderClass Class => this switch
    {
        { IsHousekeeping: true } => ReaderClass.Housekeeping,
        _ when Fix > Feature && Fix > Changed => ReaderClass.Fix,
        _ when Feature > Changed => ReaderClass.Feature,
        _ => ReaderClass.Changed,
    };
}

using Lorax.Versions;

namespace Lorax.Releasing;

/// <summary>Decides the next tag. It reads nothing and says nothing: the same facts always give the same tag.</summary>
internal static class VersionRule
{
    /// <param name="called">The largest bump that a change since the last stable release calls for.</param>
    /// <param name="hasNews">Whether a change that no pre-release has calls for a bump.</param>
    /// <param name="label">The name of a pre-release series; null for a stable version.</param>
    public static VersionDecision Decide(VersionFacts facts, Bump called, bool hasNews, string? label)
    {
        VersionDecision decision = FromChanges(facts, called);
        decision = RaiseToPrerelease(decision, facts);
        if (decision.Bump == Bump.None || (!hasNews && RepeatsLatest(facts, decision.Number, label)))
        {
            return new(Bump.None, decision.Number) { Tag = facts.LatestTag };
        }

        decision = RaiseToProjectVersion(decision, facts);
        decision = PassShippedNumbers(decision, facts);
        return decision with { Tag = TagSpelling.Write(facts, decision.Number, label) };
    }

    /// <summary>
    /// Whether a release with this number and label would be one more of the latest pre-release's series.
    /// </summary>
    public static bool RepeatsLatest(VersionFacts facts, VersionNumber number, string? label) =>
        label is not null && facts.OpenPrerelease is { } latest && latest.Number == number
        && PrereleaseLabel.IsSeriesOf(label, latest);

    private static VersionDecision FromChanges(VersionFacts facts, Bump called)
    {
        bool isLowered = called == Bump.Major && (facts.OpenPrerelease ?? facts.Stable)?.Major is null or 0;
        Bump bump = isLowered ? Bump.Minor : called;
        Bump largest = facts.Line switch
        {
            null => Bump.Major,
            var line when line.Contains('.') => Bump.Patch,
            _ => Bump.Minor,
        };
        return bump > largest
            ? new(largest, facts.StableNumber.Raise(largest))
            : new(bump, facts.StableNumber.Raise(bump)) { IsLoweredBeforeOne = isLowered };
    }

    // A pre-release already stands for a bump. It can end, or change its label, without any new commit.
    private static VersionDecision RaiseToPrerelease(VersionDecision decision, VersionFacts facts)
    {
        if (facts.OpenPrerelease?.Number is not { } announced || decision.Number.IsAbove(announced))
        {
            return decision;
        }

        Bump bump = announced.StepFrom(facts.StableNumber);
        return decision with { Number = announced, Bump = bump, FollowsPrerelease = true };
    }

    private static VersionDecision RaiseToProjectVersion(VersionDecision decision, VersionFacts facts) =>
        facts is { Latest: null, ProjectVersion: { } text } && TagVersion.Parse(text) is { } own
        && own.Number.IsAbove(decision.Number)
            ? decision with { Number = own.Number, FollowsProjectVersion = true }
            : decision;

    // A release that does not count, such as one after the range's end, may still have used the number.
    private static VersionDecision PassShippedNumbers(VersionDecision decision, VersionFacts facts)
    {
        while (facts.ShippedAs(decision.Number) is { } taken)
        {
            decision = decision with
            {
                Number = decision.Number.Raise(decision.Bump),
                TakenTags = [.. decision.TakenTags, taken],
                FollowsPrerelease = false,
            };
        }

        return decision;
    }
}

using Lorax.Changelogs;
using Lorax.Versions;

namespace Lorax.Releasing;

/// <summary>Puts the version rule's decision into words.</summary>
internal static class VersionReason
{
    /// <param name="deciding">The change that called for the bump, if one did.</param>
    public static string Explain(VersionDecision decision, VersionFacts facts, Change? deciding) =>
        string.Join(" ", Sentences(decision, facts, deciding));

    private static IEnumerable<string> Sentences(VersionDecision decision, VersionFacts facts, Change? deciding)
    {
        if (decision.FollowsPrerelease)
        {
            yield return $"{facts.LatestTag} is a pre-release of it.";
        }

        if (deciding is not null)
        {
            string inferred = deciding.Lead.Source == EntrySource.Inferred ? ", inferred" : "";
            string lowered = decision.IsLoweredBeforeOne ? ", which before 1.0 is a minor bump" : "";
            yield return $"{deciding.Lead.Commit} has the type {deciding.Lead.Type}{inferred}{lowered}.";
        }
        else if (!decision.FollowsPrerelease)
        {
            string when = facts.LatestTag is null ? "so far" : "since " + facts.LatestTag;
            yield return $"Nothing {when} is a breaking change, a feature, a fix or a gain in performance.";
        }

        if (decision.FollowsProjectVersion)
        {
            yield return $"There is no tag yet, and the project's own version is {facts.ProjectVersion}.";
        }

        foreach (string taken in decision.TakenTags)
        {
            yield return $"{taken} is taken.";
        }

        if (decision.Bump != Bump.None && VersionFacts.Parse(decision.Tag)!.CompareTo(facts.Latest) < 0)
        {
            yield return $"As a version, {decision.Tag} sorts before {facts.LatestTag}.";
        }
    }
}

using Lorax.Changelogs;
using Lorax.Versions;
using NuGet.Versioning;

namespace Lorax.Releasing;

/// <summary>Puts the version rule's decision into words.</summary>
internal static class VersionReason
{
    /// <param name="deciding">The change that called for the bump, if one did.</param>
    public static IEnumerable<string> Grounds(VersionDecision decision, VersionFacts facts, Change? deciding)
    {
        if (decision.Bump == Bump.None)
        {
            string when = facts.LatestTag is null ? "so far" : "since " + facts.LatestTag;
            yield return $"Nothing {when} is a breaking change, a feature, a fix or a gain in performance.";
            yield break;
        }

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

        if (facts.Line is not null)
        {
            yield return $"This branch maintains {facts.Line}.x.";
        }

        if (decision.FollowsProjectVersion)
        {
            yield return $"There is no tag yet, and the project's own version is {facts.ProjectVersion}.";
        }

        foreach (string taken in decision.TakenTags)
        {
            yield return $"{taken} is taken.";
        }

        if (decision.Number.IsCalendar)
        {
            yield return "The number is counted, not taken from the calendar; a Release-As footer can name another.";
        }
    }

    /// <summary>What the changes ask for and the branch's line has no room for; null when all is well.</summary>
    public static string? MaintenanceWarning(VersionDecision decision, VersionFacts facts, Change? deciding)
    {
        if (facts.Line is null || decision.Bump == Bump.None || ChangeWeight.Of(deciding) < Bump.Minor)
        {
            return null;
        }

        string kind = deciding!.Is("feature") ? "a feature" : "a deprecation";
        string what = deciding.Is("breaking") ? "a breaking change" : kind;
        return $"{deciding.Lead.Commit} is {what} on a maintenance branch. "
            + $"{decision.Tag} stays on the {facts.Line}.x line.";
    }

    /// <summary>What a user should know of the tag before making it.</summary>
    public static IEnumerable<string> Warnings(VersionDecision decision, VersionFacts facts)
    {
        if (decision is not { Bump: not Bump.None, Tag: { } tag } || facts.Pattern.VersionOf(tag) is not { } version)
        {
            yield break;
        }

        if (facts.HasGoneBack)
        {
            yield return $"{facts.StableTag} is higher than the releases that came after it, so {tag} is above it.";
        }

        if (!facts.Pattern.Matches(tag))
        {
            yield return $"The pattern '{facts.Pattern.Text}' does not match {tag}, so it would be no release.";
        }

        if (facts.IsPowerShellModule && version.Label.Contains('.'))
        {
            yield return $"The PowerShell Gallery refuses the dot in {version.Label}; it takes a label such as rc0001.";
        }

        IEnumerable<VersionTag> sameNumber = facts.Tags.Where(other => other.Version.Number == version.Number);
        if (sameNumber.FirstOrDefault(other => SortsBefore(version, other.Version)) is { } later)
        {
            yield return $"As a version, {tag} sorts before {later.Name}.";
        }
    }

    // Lorax reads rc10 as a name and a count. SemVer reads it as text, which comes before rc9.
    private static bool SortsBefore(TagVersion version, TagVersion other) =>
        version.CompareTo(other) < 0
        || (AsSemVer(version) is { } strict && AsSemVer(other) is { } otherStrict && strict < otherStrict);

    private static SemanticVersion? AsSemVer(TagVersion version) =>
        version.IsPrerelease && TagSpelling.IsSemVer(version) ? SemanticVersion.Parse("0.0.0-" + version.Label) : null;
}

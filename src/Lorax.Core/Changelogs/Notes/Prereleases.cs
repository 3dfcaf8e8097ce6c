using Lorax.Versions;

namespace Lorax.Changelogs;

/// <summary>
/// Gathers pre-releases into the stable release that they led to, since its readers have mostly seen none of them.
/// </summary>
internal static class Prereleases
{
    /// <summary>The releases, with each pre-release's entries after those of its stable release.</summary>
    /// <param name="releases">Each release's entries, newest release first.</param>
    /// <param name="upcoming">The name of the unreleased work, if it has one.</param>
    public static List<List<Entry>> Gather(IEnumerable<List<Entry>> releases, string? upcoming)
    {
        List<List<Entry>> gathered = [];
        (TagVersion Version, List<Entry> Entries)? stable = null;
        foreach (List<Entry> release in releases)
        {
            TagVersion? version = Parse(release[0].Commit.Release ?? upcoming);
            if (stable is { } target && LeadsTo(version, target.Version))
            {
                target.Entries.AddRange(release);
                continue;
            }

            gathered.Add(release);
            if (version is { IsPrerelease: false })
            {
                stable = (version, release);
            }
        }

        return gathered;
    }

    /// <summary>
    /// The commits of the pre-releases that lie before the input and lead to its oldest stable release.
    /// </summary>
    /// <param name="releases">What <see cref="Gather"/> gave.</param>
    public static List<Commit> Before(List<List<Entry>> releases, string? upcoming, RepositoryProbe repository)
    {
        List<Entry> oldest = releases[releases.Count - 1];
        TagVersion? stable = Parse(oldest[0].Commit.Release ?? upcoming);
        string? previous = oldest[oldest.Count - 1].Commit.PreviousRelease;
        if (stable is not { IsPrerelease: false } || !LeadsTo(Parse(previous), stable))
        {
            return [];
        }

        // A pre-release may have no commit that passes the filters, so the start is found by version.
        TagVersion start = Parse(previous)!;
        return
        [
            .. repository.Selected()
                .GroupAdjacent()
                .SkipWhile(release => Parse(release[0].Release) is not { } version || version.CompareTo(start) > 0)
                .TakeWhile(release => LeadsTo(Parse(release[0].Release), stable))
                .SelectMany(release => release),
        ];
    }

    private static TagVersion? Parse(string? name) => name is null ? null : TagVersion.Parse(name);

    private static bool LeadsTo(TagVersion? prerelease, TagVersion stable) =>
        prerelease is { IsPrerelease: true } && ReleaseName.Compare(prerelease, stable) < 0;

    // The commits of one release after another, read no further than they are asked for.
    private static IEnumerable<List<Commit>> GroupAdjacent(this IEnumerable<Commit> commits)
    {
        List<Commit> release = [];
        foreach (Commit commit in commits)
        {
            if (release.Count > 0 && release[0].Release != commit.Release)
            {
                yield return release;
                release = [];
            }

            release.Add(commit);
        }

        if (release.Count > 0)
        {
            yield return release;
        }
    }
}

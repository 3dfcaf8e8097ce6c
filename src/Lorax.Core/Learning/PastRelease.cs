using Lorax.Changelogs;

namespace Lorax.Learning;

/// <summary>A change of an earlier release, as notes would have it with no learning.</summary>
/// <param name="Line">What the changelog has for it; null when it has nothing.</param>
internal sealed record PastChange(Change Change, ListedLine? Line);

/// <summary>An earlier release, beside what the changelog says of it.</summary>
/// <param name="Section">Null when the changelog lacks the release.</param>
/// <param name="Changes">Oldest first.</param>
internal sealed record PastRelease(Release Release, ListedRelease? Section, List<PastChange> Changes)
{
    /// <summary>The releases of these commits, oldest first.</summary>
    /// <param name="commits">Newest first.</param>
    public static List<PastRelease> Of(List<Commit> commits, Listing listing, Projects projects)
    {
        // Each commit's paths are read ahead of the one before, so they are asked for in that order.
        List<Entry> entries = [.. commits.SelectMany(commit => projects.Classify(commit))];
        bool listsPrereleases = commits.Select(commit => commit.Release).Distinct()
            .Any(tag => tag is not null && listing.Find(tag)?.Version is { IsPrerelease: true });
        var builder = new ChangelogBuilder(projects) { Notes = true, KeepsPrereleases = listsPrereleases };
        return [.. builder.Build(entries).Releases.Where(release => release.IsTagged).Select(release => Of(release, listing)).Reverse()];
    }

    private static PastRelease Of(Release release, Listing listing)
    {
        List<Change> changes =
        [
            .. release.Sections.SelectMany(section => section.Changes).Concat(release.Folded).OrderBy(change => change.Lead.Commit.Date),
        ];
        ListedRelease? section = listing.Find(release.Name!);
        ListedLine?[] lines = section is null ? new ListedLine?[changes.Count] : listing.Match(section, changes.ConvertAll(KeysOf));
        return new(release, section, [.. changes.Select((change, index) => new PastChange(change, lines[index]))]);
    }

    private static ChangeKeys KeysOf(Change change) =>
        new(change.Summary, [.. change.PullRequests], [.. change.Commits.Select(commit => commit.Hash)], [.. change.Issues]);
}

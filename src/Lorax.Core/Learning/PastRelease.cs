using Lorax.Changelogs;

namespace Lorax.Learning;

/// <summary>A change of an earlier release, as notes would have it with no learning.</summary>
/// <param name="Line">What its release's section has for it; null when it has nothing.</param>
/// <param name="IsListedLater">Only a later release's section has a line for it.</param>
internal sealed record PastChange(Change Change, ListedLine? Line, bool IsListedLater);

/// <summary>An earlier release, beside what the changelog says of it.</summary>
/// <param name="Section">Null when the changelog lacks the release.</param>
/// <param name="Changes">Oldest first.</param>
internal sealed record PastRelease(string Tag, ListedRelease? Section, List<PastChange> Changes)
{
    /// <summary>The releases of these commits, oldest first.</summary>
    /// <param name="commits">Newest first.</param>
    public static List<PastRelease> Of(List<Commit> commits, Listing listing, Projects projects)
    {
        List<Entry> entries = [.. commits.SelectMany(commit => projects.Classify(commit))];
        bool listsPrereleases = commits.Select(commit => commit.Release).Distinct()
            .Any(tag => tag is not null && listing.Find(tag)?.Version is { IsPrerelease: true });
        var builder = new ChangelogBuilder(projects) { Notes = true, KeepsPrereleases = listsPrereleases };
        IEnumerable<Release> releases = builder.Build(entries).Releases.Where(release => release.IsTagged);
        return [.. releases.Select(release => Of(release, listing)).Reverse()];
    }

    private static PastRelease Of(Release release, Listing listing)
    {
        IEnumerable<Change> shown = release.Sections.SelectMany(section => section.Changes);
        List<Change> changes = [.. shown.Concat(release.Folded).OrderBy(change => change.Lead.Commit.Date)];
        if (listing.Find(release.Name!) is not { } section)
        {
            return new(release.Name!, null, changes.ConvertAll(change => new PastChange(change, null, false)));
        }

        ListedLine?[] lines = listing.Match(section, changes.ConvertAll(ChangeKeys.Of));
        HashSet<ListedLine?> own = [.. section.Lines];
        List<ListedRelease> laterSections = listing.Releases.FindAll(other => section.IsBefore(other.Version));
        HashSet<ListedLine?> later = [.. laterSections.SelectMany(other => other.Lines)];
        IEnumerable<PastChange> past = changes.Select((change, index) =>
            new PastChange(change, own.Contains(lines[index]) ? lines[index] : null, later.Contains(lines[index])));
        return new(release.Name!, section, [.. past]);
    }
}

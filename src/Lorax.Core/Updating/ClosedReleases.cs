using Lorax.Changelogs;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>The sections of past releases, and the commits that they already account for.</summary>
internal sealed class ClosedReleases
{
    private readonly List<ReleaseSection> _sections;
    private readonly bool _isForOnePackage;
    private readonly GeneratedText _generated;
    private readonly FileHistory _history;
    private readonly Reporter _reporter;
    private readonly Lazy<ILookup<string, Link>> _linksByStart;
    private readonly Lazy<ILookup<string, ReleaseSection>> _sectionsByNumber;
    private readonly Lazy<HashSet<ReleaseSection>> _untagged;

    /// <param name="sections">Newest first.</param>
    /// <param name="tags">The repository's tags.</param>
    /// <param name="isForOnePackage">The input was read for some paths or some tags only.</param>
    public ClosedReleases(
        List<ReleaseSection> sections,
        IEnumerable<string> tags,
        bool isForOnePackage,
        GeneratedText generated,
        FileHistory history,
        Reporter reporter)
    {
        _sections = sections;
        _isForOnePackage = isForOnePackage;
        _generated = generated;
        _history = history;
        _reporter = reporter;
        _linksByStart = new(() => sections.SelectMany(LinksIn).ToLookup(link => StartOf(link.Hash)));
        _sectionsByNumber = new(() => sections
            .SelectMany(
                section => section.Bullets.SelectMany(generated.NumbersOf), (section, number) => (section, number))
            .ToLookup(cited => cited.number, cited => cited.section));
        _untagged = new(() => WithoutTag(sections, tags));
    }

    /// <summary>
    /// The hashes of the release's commits that a closed section lists, and that are not to be listed again.
    /// </summary>
    public List<string> AlreadyListed(Release release)
    {
        if (_sections.Count == 0)
        {
            return [];
        }

        List<Change> changes = [.. release.Sections.SelectMany(section => section.Changes).Concat(release.Folded)];
        List<Link> links =
        [
            .. changes.SelectMany(change => change.Commits).Distinct().SelectMany(LinksTo),
            .. NumbersInLaterReleases(release, changes),
            .. BulletsAheadOfTheirTags(release, changes),
        ];
        HashSet<ReleaseSection> rivals = [.. links
            .Select(link => link.Section)
            .Distinct()
            .Where(section => !MayRepeat(release, section))];
        List<Link> accounted = links.FindAll(link => rivals.Contains(link.Section) && Accounts(link, release));
        WarnOfUntagged(release, accounted);
        return accounted.ConvertAll(link => link.Hash);
    }

    private static IEnumerable<Link> LinksIn(ReleaseSection section) =>
        from line in section.Lines
        let hashes = Citations.LinkedHashes(line).ToList()
        from hash in hashes
        select new Link(hash, section, IsShared: hashes.Count > 1);

    private static HashSet<ReleaseSection> WithoutTag(List<ReleaseSection> sections, IEnumerable<string> tags)
    {
        var index = new ReleaseIndex<string>();
        foreach (string tag in tags)
        {
            index.Add(tag, tag);
        }

        return [.. sections.Where(section => section.Heading.Spellings.All(name => index.Find(name) is null))];
    }

    private static string StartOf(string hash) => hash.Substring(0, Math.Min(hash.Length, HashIndex<Link>.MinLength));

    private static TagVersion? VersionOf(string? name) => name is null ? null : TagVersion.Parse(name);

    private static bool IsLater(ReleaseSection section, Release release) =>
        release.IsTagged && ReleaseName.Compare(section.Heading.Version, VersionOf(release.Name)) > 0;

    // The section is for another package's tag, or for a tag that is no version.
    private static bool IsOutsideSeries(ReleaseSection section, Release release) =>
        (VersionOf(release.Name) ?? VersionOf(release.Previous)) is { } series
        && section.Heading.Version?.Package is var package and not ""
        && !series.Package.Equals(package, StringComparison.OrdinalIgnoreCase);

    private IEnumerable<Link> LinksTo(Commit commit) =>
        _linksByStart.Value[StartOf(commit.Hash)].Where(link => commit.Hash.StartsAt(link.Hash));

    // Where entries have no hash, a later release may have taken in an old one's pull requests.
    private IEnumerable<Link> NumbersInLaterReleases(Release release, List<Change> changes) =>
        from entry in IsLater(_sections[0], release) ? changes.SelectMany(change => change.Entries) : []
        where entry.PullRequest is not null
        from section in _sectionsByNumber.Value[_generated.PullRequestOf(entry)]
        where IsLater(section, release)
        select new Link(entry.Commit.Hash, section, IsShared: false);

    // The newest sections may have been written ahead of tags that were never made, with entries that have no hash.
    private List<Link> BulletsAheadOfTheirTags(Release release, List<Change> changes)
    {
        List<ReleaseSection> ahead = [.. _sections
            .TakeWhile(_untagged.Value.Contains)
            .Where(section => !IsLater(section, release) && section.Bullets.Any(bullet => bullet.Hashes.Count == 0))];
        if (ahead.Count == 0)
        {
            return [];
        }

        var unlinked = new UnlinkedBullets([release], _generated, includeBody: false);
        List<Link> links = [];
        foreach (ReleaseSection section in ahead)
        {
            Dictionary<Bullet, List<Commit>> commitsOf = section.Bullets
                .Where(bullet => bullet.Hashes.Count == 0)
                .ToDictionary(bullet => bullet, unlinked.CommitsOf);
            IEnumerable<Commit> listed = commitsOf.Values.SelectMany(commits => commits);

            // Contributors write their notes into the top section.
            if (section == _sections[0])
            {
                var notes = new OwnNotes(commitsOf.Keys.Where(bullet => commitsOf[bullet].Count == 0), _history);
                IEnumerable<Change> noted = changes.Where(change => notes.Of(change).Count > 0);
                listed = listed.Concat(noted.Select(change => change.Lead.Commit));
            }

            links.AddRange(listed.Select(commit => new Link(commit.Hash, section, IsShared: false)));
        }

        return links;
    }

    // Another package's release may rightly share a commit, and a stable release repeats those of its own pre-releases.
    private bool MayRepeat(Release release, ReleaseSection section) =>
        (_isForOnePackage && section.Heading.Version is not null && IsOutsideSeries(section, release))
        || LeadsUpTo(section.Heading.Version, VersionOf(release.Name));

    // Whether the first is a pre-release of the second, with no stable release between them.
    private bool LeadsUpTo(TagVersion? prerelease, TagVersion? stable)
    {
        bool IsBetween(TagVersion? other) =>
            other is { IsPrerelease: false }
                && ReleaseName.Compare(other, prerelease) > 0
                && ReleaseName.Compare(other, stable) < 0;

        return stable is { IsPrerelease: false }
            && prerelease is { IsPrerelease: true }
            && ReleaseName.Compare(prerelease, stable) < 0
            && !_sections.Exists(section => IsBetween(section.Heading.Version));
    }

    // An earlier release whose tag lacks the commit lists it by mistake, unless it has a copy of it.
    private bool Accounts(Link link, Release release) =>
        link.IsShared
        || IsLater(link.Section, release)
        || IsOutsideSeries(link.Section, release)
        || _untagged.Value.Contains(link.Section);

    private void WarnOfUntagged(Release release, List<Link> links)
    {
        List<string> untagged = [.. links
            .Select(link => link.Section)
            .Distinct()
            .Where(section => _untagged.Value.Contains(section))
            .Select(section => section.Heading.Name)
            .OfType<string>()];

        // One release ahead of its tag, with further work under Unreleased, is the usual
        // state between an update and a push.
        int usual = release.Name is null ? 1 : 0;
        if (untagged.Count > usual && !release.IsTagged)
        {
            _reporter.Warn(PlainText.Line(
                $"The changelog lists some of these commits under {untagged[0]}, which has no tag, "
                + "so they are not repeated. "
                + "If that release was made, make or fetch its tag. "
                + $"If not, rename its heading to {Release.Unreleased} and run again."));
        }
    }

    /// <summary>A closed section's mention of a commit.</summary>
    /// <param name="IsShared">Its line links another commit too, as that of a cherry-pick does.</param>
    private sealed record Link(string Hash, ReleaseSection Section, bool IsShared);
}

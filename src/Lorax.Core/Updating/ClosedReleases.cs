using Lorax.Changelogs;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>The sections that an update leaves alone, and the commits that they already account for.</summary>
internal sealed class ClosedReleases
{
    private readonly List<ReleaseSection> _sections;
    private readonly Reporter _reporter;
    private readonly Lazy<ILookup<string, Link>> _linksByStart;
    private readonly Lazy<HashSet<ReleaseSection>> _untagged;

    public ClosedReleases(List<ReleaseSection> sections, Changelog changelog, IReadOnlyList<Entry> input, Reporter reporter)
    {
        _sections = sections;
        _reporter = reporter;
        _linksByStart = new(() => sections.SelectMany(LinksIn).ToLookup(link => StartOf(link.Hash)));
        _untagged = new(() => WithoutTag(sections, changelog, input));
    }

    public ReleaseSection? Find(string tag) => _sections.Find(section => section.Heading.Names(tag));

    /// <summary>The hashes of the release's commits that a closed section lists, and that are not to be listed again.</summary>
    public List<string> AlreadyListed(Release release)
    {
        List<Link> links = [.. release.Sections
            .SelectMany(section => section.Changes)
            .SelectMany(change => change.Commits)
            .Distinct()
            .SelectMany(LinksTo)];
        HashSet<ReleaseSection> rivals = [.. links.Select(link => link.Section).Distinct().Where(section => !MayRepeat(release, section))];
        List<Link> accounted = links.FindAll(link => rivals.Contains(link.Section) && Accounts(link, release));
        WarnOfUntagged(release, accounted);
        return accounted.ConvertAll(link => link.Hash);
    }

    private static IEnumerable<Link> LinksIn(ReleaseSection section) =>
        from line in section.Lines
        let hashes = Citations.LinkedHashes(line).ToList()
        from hash in hashes
        select new Link(hash, section, IsShared: hashes.Count > 1);

    private static HashSet<ReleaseSection> WithoutTag(List<ReleaseSection> sections, Changelog changelog, IReadOnlyList<Entry> input)
    {
        // Commits that came from another process bring no list of tags, only their releases' names.
        List<string> tags =
        [
            .. changelog.Releases.Where(release => release.IsTagged).Select(release => release.Name!),
            .. changelog.Releases.Select(release => release.Previous).OfType<string>(),
            .. input[0].Commit.Repository?.Tags ?? [],
        ];
        return [.. sections.Where(section => !tags.Exists(section.Heading.Names))];
    }

    private static string StartOf(string hash) => hash.Substring(0, Math.Min(hash.Length, HashIndex<Link>.MinLength));

    private static TagVersion? VersionOf(string? name) => name is null ? null : TagVersion.Parse(name);

    private IEnumerable<Link> LinksTo(Commit commit) =>
        _linksByStart.Value[StartOf(commit.Hash)].Where(link => commit.Hash.StartsAt(link.Hash));

    // Another package's release may rightly share a commit, and a stable release repeats those of its own pre-releases.
    private bool MayRepeat(Release release, ReleaseSection section)
    {
        TagVersion? ours = VersionOf(release.Name);
        TagVersion? series = ours ?? VersionOf(release.Previous);
        TagVersion? theirs = section.Heading.Version;
        bool isOtherPackage = theirs is not null && series is not null && ReleaseName.Compare(theirs, series) is null;
        return isOtherPackage || LeadsUpTo(theirs, ours);
    }

    // Whether the first is a pre-release of the second, with no stable release between them.
    private bool LeadsUpTo(TagVersion? prerelease, TagVersion? stable)
    {
        bool IsBetween(TagVersion? other) =>
            other is { IsPrerelease: false } && ReleaseName.Compare(other, prerelease) > 0 && ReleaseName.Compare(other, stable) < 0;

        return stable is { IsPrerelease: false }
            && prerelease is { IsPrerelease: true }
            && ReleaseName.Compare(prerelease, stable) < 0
            && !_sections.Exists(section => IsBetween(section.Heading.Version));
    }

    // An earlier release whose tag lacks the commit lists it by mistake, unless it has a copy of it.
    private bool Accounts(Link link, Release release) =>
        link.IsShared
        || (release.IsTagged && ReleaseName.Compare(link.Section.Heading.Version, VersionOf(release.Name)) > 0)
        || _untagged.Value.Contains(link.Section);

    private void WarnOfUntagged(Release release, List<Link> links)
    {
        List<string> untagged = [.. links
            .Select(link => link.Section)
            .Distinct()
            .Where(section => _untagged.Value.Contains(section))
            .Select(section => section.Heading.Name)
            .OfType<string>()];

        // One release ahead of its tag, with further work under Unreleased, is the usual state between an update and a push.
        int usual = release.Name is null ? 1 : 0;
        if (untagged.Count > usual && !release.IsTagged)
        {
            _reporter.Warn(PlainText.Line(
                $"The changelog lists some of these commits under {untagged[0]}, which has no tag, so they are not repeated. "
                + "If that release was made, make or fetch its tag. "
                + $"If not, rename its heading to {Release.Unreleased} and run again."));
        }
    }

    /// <param name="IsShared">Its line links another commit too, as that of a cherry-pick does.</param>
    private sealed record Link(string Hash, ReleaseSection Section, bool IsShared);
}

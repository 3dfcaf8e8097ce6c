using Lorax.Changelogs;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>The sections that an update leaves alone, and what they mean for the commits that it writes.</summary>
internal sealed class ClosedReleases(List<Part> parts, Changelog changelog, IReadOnlyList<Entry> input, Reporter reporter)
{
    private static readonly string[] UserFacing = ["breaking", "feature", "fix", "perf", "security"];

    /// <param name="IsShared">Its line links another commit too, as that of a cherry-pick does.</param>
    private sealed record Link(string Hash, Part Part, bool IsShared);

    private ILookup<string, Link> Links => field ??= (
        from part in parts
        from line in part.AllLines
        let hashes = Item.LinkedHashes(line).ToList()
        from hash in hashes
        select new Link(hash, part, hashes.Count > 1)).ToLookup(link => Start(link.Hash));

    // Commits that came from another process bring no list of tags, only their releases' names.
    private List<string> Tags => field ??= [.. changelog.Releases.SelectMany(release => new[] { release.IsTagged ? release.Name : null, release.Previous }).OfType<string>()
        .Concat(input[0].Commit.Repository?.Tags ?? [])];

    private HashSet<Part> Untagged => field ??= [.. parts.Where(part => !Tags.Exists(part.Heading!.Names))];

    public Part? Named(string tag) => parts.Find(part => part.Heading!.Names(tag));

    /// <summary>The hashes of the release's commits that a closed section accounts for, and that are not to be listed again.</summary>
    public List<string> AlreadyListed(Release release)
    {
        TagVersion? version = release.Name is null ? null : TagVersion.Parse(release.Name);
        TagVersion? series = version ?? (release.Previous is null ? null : TagVersion.Parse(release.Previous));
        Dictionary<Part, bool> gathered = [];
        List<Link> found = [.. Commits(release.Sections.SelectMany(section => section.Changes)).SelectMany(LinksTo).Where(Accounts)];
        List<string> untagged = [.. found.Select(link => link.Part).Distinct().Where(part => Untagged.Contains(part)).Select(part => part.Heading!.Name).OfType<string>()];
        // One release ahead of its tag, with further work under Unreleased, is the usual state between an update and a push.
        if (untagged.Count > (release.Name is null ? 1 : 0) && !release.IsTagged)
        {
            reporter.Warn(PlainText.Line($"The changelog lists some of these commits under {untagged[0]}, which has no tag, so they are not repeated. "
                + $"If that release was made, make or fetch its tag. If not, rename its heading to {Release.Unreleased} and run again."));
        }

        return found.ConvertAll(link => link.Hash);

        bool Accounts(Link link)
        {
            TagVersion? theirs = link.Part.Heading!.Version;
            if (theirs is not null && series is not null && ReleaseName.Compare(theirs, series) is null)
            {
                // Another package's release may rightly share a commit.
                return false;
            }

            if (gathered.TryGetValue(link.Part, out bool repeats) ? repeats : gathered[link.Part] = Gathers(version, theirs))
            {
                return false;
            }

            // An earlier release whose tag lacks the commit lists it by mistake, unless it has a copy of it.
            return link.IsShared || (release.IsTagged && ReleaseName.Compare(theirs, version) > 0) || Untagged.Contains(link.Part);
        }
    }

    /// <summary>Names the changes that were committed between the last update of the newest release and its tag.</summary>
    public void WarnOfLateCommits(Part? newest, Part? unreleased, string fileName)
    {
        if (newest is null || changelog.Releases.FirstOrDefault(release => release.IsTagged && newest.Heading!.Names(release)) is not { } tagged)
        {
            return;
        }

        List<Line> lines = [.. newest.AllLines, .. unreleased?.AllLines ?? []];
        var listed = new HashIndex<string>(lines.SelectMany(Item.HashCandidates), hash => hash);
        HashSet<string> cited = [.. lines.SelectMany(Item.Numbers)];
        List<Entry> entries = [.. input.Where(entry => entry.Commit.Release == tagged.Name)];
        // What came before the file's own last commit was left out on purpose.
        HashSet<Commit> later = [.. entries.Take(entries.FindIndex(entry => listed.Find(entry.Commit.Hash) is not null))
            .TakeWhile(entry => entry.Commit.ChangedPaths?.Any(path => path.Substring(path.LastIndexOf('/') + 1) == fileName) != true)
            .Where(entry => entry.PullRequest is not { } number || !cited.Contains(tagged.Links.PullRequestLabel(number))).Select(entry => entry.Commit)];
        List<Commit> late = [.. Commits(tagged.Sections.SelectMany(section => section.Changes)
            .Where(change => !change.IsReverted && Array.Exists(UserFacing, change.Is) && change.Commits.All(later.Contains)))];
        if (late.Count > 0)
        {
            reporter.Warn(PlainText.Line($"{tagged.Name} was tagged after its section was written, and the section lacks {string.Join(", ", late.Select(commit => commit.ShortHash))}. "
                + "It is left alone: add the entries, put the hashes in a comment, or delete the section to have it written again."));
        }
    }

    private static string Start(string hash) => hash.Substring(0, Math.Min(hash.Length, HashIndex<Link>.MinLength));

    private static IEnumerable<Commit> Commits(IEnumerable<Change> changes) => changes.SelectMany(change => change.Commits).Distinct();

    private IEnumerable<Link> LinksTo(Commit commit) => Links[Start(commit.Hash)].Where(link => commit.Hash.StartsAt(link.Hash));

    // A stable release repeats the commits of its own pre-releases, when the input folds those in.
    private bool Gathers(TagVersion? stable, TagVersion? prerelease) =>
        stable is { IsPrerelease: false } && prerelease is { IsPrerelease: true } && ReleaseName.Compare(prerelease, stable) < 0
        && !parts.Exists(part => part.Heading!.Version is { IsPrerelease: false } between && ReleaseName.Compare(between, prerelease) > 0 && ReleaseName.Compare(between, stable) < 0);
}

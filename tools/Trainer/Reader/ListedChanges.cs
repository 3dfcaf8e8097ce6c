using System.Text.RegularExpressions;
using Lorax.Changelogs;
using Lorax.Classification;
using Lorax.Configuration;
using Lorax.Learning;

namespace Lorax.Trainer;

/// <summary>Labels a project's changes by what its maintainers wrote of them in its changelog.</summary>
internal sealed partial class ListedChanges(Source source, Clones clones)
{
    private const int FewestListed = 3;

    /// <summary>
    /// A bullet that is tied to no change may be about one that seems absent. Only so many, for each, may be.
    /// </summary>
    private const double UntiedPerAbsent = 0.25;

    /// <summary>Where a release lists fewer of its changes, its notes are only highlights.</summary>
    private const double HardlyAny = 0.1;

    /// <summary>
    /// Where more of a release's changes are listed, a line shows nothing but that the change was made.
    /// </summary>
    private const double NearlyAll = 0.8;

    private readonly Listing _listing = Listing.Parse(clones.Changelog(source), source.Changelog!);

    /// <summary>The changes that notes make, newest first, but for those of bots and those with a prefix.</summary>
    public IEnumerable<LabelledChange> Read()
    {
        var projects = new Projects(_ => Settings.Default);
        List<Entry> entries = [.. Commits().SelectMany(commit => projects.Classify(commit))];
        List<ReleaseCommitList> releases = ReleaseCommitList.Of(ReleaseOrder.Of(entries), relate: true);

        // Drafts are grouped, but not yet judged, so the weights of today have no say in those of tomorrow.
        var drafts = new ChangeDrafts([.. releases.SelectMany(release => release.Nodes)], projects);
        return from release in releases
               let kept = drafts.Of(release).Where(draft => draft.Omission is null).ToList()
               where kept.Count > 0
               from labelled in Label(release.Tag!, kept)
               select labelled;
    }

    private static ChangeKeys Keys(ChangeDraft change) => new(
        change.Lead.Summary,
        change.PullRequests,
        [.. change.Entries.Select(entry => entry.Commit.Hash)],
        [.. change.Entries.SelectMany(entry => entry.Issues)]);

    // A commit belongs to the oldest release that has it. Children come first, so that is the last one met.
    private IEnumerable<Commit> Commits()
    {
        List<string?> releases = [null];
        Dictionary<string, int> releaseOf = [];
        List<(Commit Commit, int Release)> commits = [];
        foreach (GraphCommit commit in clones.History(source))
        {
            int release = releaseOf.GetValueOrDefault(commit.Hash);
            if (ReleaseTag(commit) is { } tag)
            {
                release = releases.Count;
                releases.Add(tag);
            }

            foreach (string parent in commit.Parents)
            {
                releaseOf[parent] = Math.Max(releaseOf.GetValueOrDefault(parent), release);
            }

            commits.Add((ToCommit(commit, releases[release]), release));
        }

        return commits.Where(item => item.Release > 0).OrderBy(item => item.Release).Select(item => item.Commit);
    }

    // A pre-release with no section is a part of the release that follows it. A stable one with no section is not.
    private string? ReleaseTag(GraphCommit commit) =>
        Array.Find(commit.Tags, tag => _listing.Find(tag) is not null)
        ?? Array.Find(commit.Tags, StableVersion().IsMatch);

    [GeneratedRegex(@"^v?\d+(\.\d+)+$")]
    private static partial Regex StableVersion();

    // Core knows the usual names of a changelog, and heeds no edit to one. This file's name may be unusual.
    private Commit ToCommit(GraphCommit commit, string? release) => new(commit.Message)
    {
        Hash = commit.Hash,
        Parents = commit.Parents,
        IsMerge = commit.Parents.Length > 1,
        AuthorName = commit.Author,
        AuthorEmail = commit.Email,
        ChangedPaths = Array.ConvertAll(commit.Paths, path => path == source.Changelog ? "CHANGELOG.md" : path),
        Release = release,
    };

    private IEnumerable<LabelledChange> Label(string tag, List<ChangeDraft> changes)
    {
        if (_listing.Find(tag) is not { } listed)
        {
            yield break;
        }

        ListedLine?[] lines = _listing.Match(listed, changes.ConvertAll(Keys));
        int[] byPeople = [.. Enumerable.Range(0, changes.Count).Where(i => !Bots.IsAuthorOf(changes[i].Lead.Commit))];

        List<ListedLine> bullets = listed.Lines.FindAll(line => line.IsBullet);
        int tied = bullets.Intersect(lines).Count();
        bool absenceCounts = AbsenceCounts(lines, tied, untied: bullets.Count - tied);
        bool listsAll = byPeople.Count(i => lines[i] is not null) > NearlyAll * byPeople.Length;
        bool isSorted = 2 * lines.Count(line => line is not null && Headings.Label(line) != ReaderLabel.Listed) > tied;
        foreach (int i in byPeople.Where(i => !ChangeJudge.IsDecided(changes[i].Lead)))
        {
            ChangeDraft change = changes[i];
            ReaderLabel? label = lines[i] is { } line ? OfLine(line, listsAll) : OfAbsence(change, absenceCounts);
            if (label is not null)
            {
                yield return new(source.Repository, change.Lead, change.Inner, label.Value)
                {
                    IsPullRequest = change.PullRequests.Count > 0,
                    IsInSortedRelease = isSorted && absenceCounts,
                };
            }
        }
    }

    private static bool AbsenceCounts(ListedLine?[] lines, int tied, int untied)
    {
        int absent = lines.Count(line => line is null);
        return tied >= FewestListed
            && tied >= HardlyAny * lines.Length
            && untied <= Math.Max(UntiedPerAbsent * Math.Min(absent, 2 * tied), 1);
    }

    private static ReaderLabel? OfLine(ListedLine line, bool listsAll)
    {
        ReaderLabel? label = Headings.Label(line);
        return label == ReaderLabel.Listed && listsAll ? null : label;
    }

    private static ReaderLabel? OfAbsence(ChangeDraft change, bool absenceCounts)
    {
        // A change that edits the changelog probably has a line there, in other words and with no number.
        bool editsChangelog = change.Lead.Commit.ChangedPaths!.Any(path => PathKinds.Of(path) == PathKind.News);

        // Outside pull requests, one line often stands for several commits, and cites at most one.
        bool mayShareALine = change.PullRequests.Count == 0 && change.Lead.Type is "feature" or "fix" or "perf";
        return absenceCounts && !editsChangelog && !mayShareALine ? ReaderLabel.Housekeeping : null;
    }
}

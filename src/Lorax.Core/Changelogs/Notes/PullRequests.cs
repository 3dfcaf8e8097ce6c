using Lorax.Classification;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>Knows which commits belong to which pull request. A merge with a title of its own counts as one.</summary>
internal sealed class PullRequests
{
    private readonly Projects _projects;
    private readonly Branches _branches;
    private readonly Dictionary<string, CommitEntries> _byHash = [];
    private readonly Dictionary<string, CommitEntries?> _enclosing = [];
    private readonly Dictionary<string, bool> _skipped = [];
    private readonly Dictionary<CommitEntries, List<CommitEntries>> _contents = [];
    private readonly Dictionary<CommitEntries, CommitEntries> _owners = [];
    private readonly Dictionary<CommitEntries, int> _inheritedNumbers = [];
    private readonly Dictionary<CommitEntries, string> _opened = [];

    public PullRequests(List<CommitEntries> nodes, Projects projects)
    {
        _projects = projects;
        _branches = new([.. nodes.Select(node => node.Commit)]);
        foreach (CommitEntries merge in nodes.Where(node => node.Commit.IsMerge))
        {
            _byHash[merge.Commit.Hash] = merge;
        }

        foreach (CommitEntries node in nodes)
        {
            if (Enclosing(node.Commit.Hash) is { } merge && MayBelongTo(node, merge))
            {
                (_contents.TryGetValue(merge, out List<CommitEntries>? inside) ? inside : _contents[merge] = [])
                    .Add(node);
            }
        }

        foreach (KeyValuePair<CommitEntries, List<CommitEntries>> merge in _contents)
        {
            Assign(merge.Key, merge.Value);
        }
    }

    /// <summary>The pull request whose line stands for the commit. Null when the commit speaks for itself.</summary>
    public CommitEntries? OwnerOf(CommitEntries node) =>
        _owners.TryGetValue(node, out CommitEntries? owner) ? owner : null;

    /// <summary>The commit's own pull request, or the one with no title that brought it in.</summary>
    public int? NumberOf(CommitEntries node) =>
        node.Entries[0].PullRequest ?? (_inheritedNumbers.TryGetValue(node, out int number) ? number : null);

    /// <summary>The commits on the pull request's branch, other pull requests among them.</summary>
    public IReadOnlyList<CommitEntries> Contents(CommitEntries merge) =>
        _contents.TryGetValue(merge, out List<CommitEntries>? inside) ? inside : [];

    /// <summary>Why a merge's commits have lines in its place. Null when it has a line itself.</summary>
    public string? WhyOpened(CommitEntries merge) => _opened.TryGetValue(merge, out string? reason) ? reason : null;

    /// <summary>
    /// Whether the commit's pull request was skipped, or it is a pull request whose commits all were.
    /// </summary>
    public bool IsSkipped(CommitEntries node)
    {
        if (_branches.MergeOf(node.Commit.Hash) is { } merge && IsSkipped(merge, node.Commit))
        {
            return node.Entries[0].PullRequest is null;
        }

        if (!node.Commit.IsMerge || Contents(node).Count > 0)
        {
            return false;
        }

        List<CommitOutline> branch = [.. _branches.BranchOf(node.Commit.Hash)];
        return branch.Count > 0 && branch.TrueForAll(commit => IsSkipped(commit, node.Commit));
    }

    private static bool IsPullRequest(CommitEntries node) =>
        node.Entries[0].PullRequest is not null || (node.Commit.IsMerge && !PullRequestTitles.IsUntitled(node.Commit));

    // A fork numbers its own pull requests from 1, so #2 inside #2306 is none of this repository's.
    private bool IsOfFork(CommitEntries node, CommitEntries merge) =>
        merge.Entries[0].PullRequest is >= 100 and int outer
        && node.Entries[0].PullRequest < outer / 20
        && PullRequestTitles.OwnerOfFork(merge.Commit, _projects.Links(merge.Commit)) is not null;

    // A skipped commit has no entry, so its message is read again here.
    private bool IsSkipped(CommitOutline outline, Commit neighbour)
    {
        if (_byHash.ContainsKey(outline.Hash))
        {
            return false;
        }

        if (!_skipped.TryGetValue(outline.Hash, out bool isSkipped))
        {
            Project project = _projects.Of(neighbour);
            bool mayBeSkipped = project.Settings.OverrideFor(outline.Hash) is not null
                || outline.Message.ContainsIgnoreCase("skip");
            var commit = new Commit(outline.Message) { Hash = outline.Hash, IsMerge = outline.Parents.Count > 1 };
            _skipped[outline.Hash] = isSkipped = mayBeSkipped && project.Classifier.Classify(commit).Count == 0;
        }

        return isSkipped;
    }

    // The nearest pull request around the commit. Merges that are none, or that the input lacks, are looked through.
    private CommitEntries? Enclosing(string hash)
    {
        List<string> passed = [];
        CommitEntries? found = null;
        while (_branches.MergeOf(hash) is { } merge && !_enclosing.TryGetValue(merge.Hash, out found))
        {
            passed.Add(hash = merge.Hash);
            if (_byHash.TryGetValue(hash, out CommitEntries? node) && IsPullRequest(node))
            {
                found = node;
                break;
            }
        }

        passed.ForEach(merge => _enclosing[merge] = found);
        return found;
    }

    private bool MayBelongTo(CommitEntries node, CommitEntries merge)
    {
        if (node.Release != merge.Release)
        {
            return false;
        }

        if (_branches.IsWhole || node.Commit.IsMerge)
        {
            return true;
        }

        // The graph may have gaps, and then a commit of the main line can look like the branch's.
        // A path filter makes such gaps, and without one the commit's files tell the two apart.
        if (merge.Commit.Repository?.Settings is { HasPathFilter: true })
        {
            return merge.Commit.Parents.Contains(node.Commit.Hash);
        }

        return node.Commit.ChangedPaths is not { Count: > 0 } changed
            || merge.Commit.ChangedPaths is not { Count: > 0 } merged
            || changed.Intersect(merged).Any();
    }

    private void Assign(CommitEntries merge, List<CommitEntries> inside)
    {
        Entry title = merge.Entries[0];
        List<CommitEntries> own = inside.FindAll(node => !HasOwnLine(node, merge, inside));
        List<CommitEntries> work =
            own.FindAll(node => !PullRequestTitles.IsUntitled(node.Commit) && !ReleaseCommits.Is(node.Entries[0]));
        bool carriesOthers = own.Count < inside.Count;
        bool isCorrected = _projects.Of(merge.Commit).Settings.OverrideFor(merge.Commit.Hash) is not null;
        if (isCorrected || title.IsBreaking)
        {
            own.ForEach(node => _owners[node] = merge);
        }
        else if (ReleaseCommits.Is(title) || PullRequestTitles.IsSync(title))
        {
            _opened[merge] = "it only carries other changes, which have their own lines";
        }
        else if (work.Count == 0 && carriesOthers)
        {
            _opened[merge] = "it only carries other pull requests, which have their own lines";
        }
        else if (PullRequestTitles.IsUntitled(merge.Commit)
            || (work.Count == 1 && PullRequestTitles.IsBranchName(title))
            || (work.Count > 1 && Backports.IsOnlyMark(title.Summary)))
        {
            _opened[merge] = "it has no title of its own, so its commits have the lines";
            foreach (CommitEntries node in title.PullRequest is null ? [] : own)
            {
                _inheritedNumbers[node] = title.PullRequest!.Value;
            }
        }
        else
        {
            own.ForEach(node => _owners[node] = merge);
        }
    }

    private bool HasOwnLine(CommitEntries node, CommitEntries merge, List<CommitEntries> inside)
    {
        if (_projects.Of(node.Commit).Settings.OverrideFor(node.Commit.Hash) is not null)
        {
            return true;
        }

        if (IsOfFork(node, merge))
        {
            return false;
        }

        if (node.Commit.IsMerge || node.Entries[0].PullRequest is not { } number)
        {
            return IsPullRequest(node);
        }

        // "Fix a crash (#12)" is a squashed pull request, or else cites the issue that the enclosing one is about.
        Entry title = merge.Entries[0];
        bool citesTheIssue = number == title.PullRequest
            || title.Issues.Contains(number)
            || title.Summary.Contains(FormattableString.Invariant($"#{number})"))
            || SummaryWords.KeyOf(title.Summary) == SummaryWords.KeyOf(node.Entries[0].Summary)
            || MergedBranch.In(merge.Commit.Subject)?.IsNamedFor(number) == true
            || (inside.Count == 1 && !ReleaseCommits.Is(title) && !PullRequestTitles.IsSync(title));
        return !citesTheIssue;
    }
}

using Lorax.Classification;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>Groups commits into the changes that a reader sees as one. Every commit ends up in exactly one.</summary>
internal sealed class ChangeDrafts
{
    // No real chain of pull requests, reverts and picks is this long. Only a circle is.
    private const int MaxSteps = 32;

    private readonly Projects _projects;
    private readonly PullRequests _pullRequests;
    private readonly ILookup<CommitEntries, CommitEntries> _followers;
    private readonly HashSet<CommitEntries> _following;
    private readonly HashSet<CommitEntries> _skipped;

    public ChangeDrafts(List<CommitEntries> nodes, Projects projects)
    {
        _projects = projects;
        _pullRequests = new(nodes, projects);
        _following = [.. nodes.Where(node => LeaderOf(node) != node)];
        _followers = nodes.Where(_following.Contains).ToLookup(LeaderOf);
        _skipped = [.. nodes.Where(node => !_following.Contains(node) && _pullRequests.IsSkipped(node))];
    }

    /// <summary>One release's drafts, in the order of the commits that lead them. Any thread may ask.</summary>
    public IEnumerable<ChangeDraft> Of(ReleaseCommitList release) => release.Nodes
        .Where(node => !_following.Contains(node))
        .SelectMany(leader => Drafts(leader, [.. _followers[leader]]));

    private static bool Counts(CommitEntries node) =>
        !node.IsUndone && node.ListedWith is null && !PullRequestTitles.IsUntitled(node.Commit);

    private CommitEntries LeaderOf(CommitEntries node)
    {
        CommitEntries leader = node;
        for (int step = 0; step < MaxSteps; step++)
        {
            if (Above(leader) is not { } above)
            {
                return leader;
            }

            leader = above;
        }

        return node;
    }

    // The commit whose line stands for this one too.
    private CommitEntries? Above(CommitEntries node)
    {
        if (node.ListedWith is { } target && _pullRequests.OwnerOf(target) != node)
        {
            return target;
        }

        if (_pullRequests.OwnerOf(node) is { } owner)
        {
            return owner;
        }

        // A pull request that only reverts or picks commits from elsewhere goes where they go.
        List<CommitEntries> work = node.Commit.IsMerge
            ? [.. _pullRequests.Contents(node).Where(inner => !inner.Commit.IsMerge)]
            : [];
        bool onlyFollows = work.Count > 0
            && work.TrueForAll(inner => inner.ListedWith is { } other && other != node && _pullRequests.OwnerOf(other) != node);
        return onlyFollows ? work[0].ListedWith : null;
    }

    private List<ChangeDraft> Drafts(CommitEntries leader, List<CommitEntries> followers)
    {
        List<ChangeDraft> drafts = Unsplit(leader);
        ChangeDraft first = drafts[0];
        foreach (CommitEntries follower in followers)
        {
            bool isInner = _pullRequests.OwnerOf(follower) == leader;
            (isInner && Counts(follower) ? first.Inner : first.Others).AddRange(follower.Entries);
            if (!isInner
                && !follower.IsUndone
                && follower.Release == leader.Release
                && follower.Entries[0].PullRequest is { } number)
            {
                first.PullRequests.Add(number);
            }
        }

        bool lostCommits = followers.Exists(inner => inner.IsUndone && _pullRequests.OwnerOf(inner) == leader);
        bool isReverted = leader.IsUndone || (lostCommits && first.Inner.Count == 0);
        foreach (ChangeDraft draft in drafts)
        {
            if (_pullRequests.NumberOf(leader) is { } own)
            {
                draft.PullRequests.Insert(0, own);
            }

            draft.Lead = ReadersTitle.Of(draft, _projects.Of(leader.Commit));
            draft.IsReverted = isReverted;
            draft.Omission = isReverted ? "it was reverted within the release" : Omission(leader, draft);
        }

        return drafts;
    }

    private string? Omission(CommitEntries leader, ChangeDraft draft)
    {
        if (_skipped.Contains(leader))
        {
            return "its pull request is skipped";
        }

        if (_pullRequests.WhyOpened(leader) is { } opened)
        {
            return opened;
        }

        if (draft.Lead.IsBreaking
            || draft.Inner.Exists(inner => inner.IsBreaking)
            || MergeTitles.IsOfAdvisory(leader.Commit.Message))
        {
            return null;
        }

        if (PullRequestTitles.IsUntitled(leader.Commit))
        {
            return "it is a merge with no title of its own";
        }

        bool isEmptyMerge = leader.Commit.IsMerge && _pullRequests.Contents(leader).Count == 0;
        if (isEmptyMerge && PullRequestTitles.IsSync(leader.Entries[0]))
        {
            return "it only brings one branch into another";
        }

        // A squashed release may list real work, which then has nowhere else to be seen.
        bool holdsWork =
            draft.Inner.Exists(inner => !ChangeKinds.Of(inner).IsHousekeeping() && !ReleaseCommits.Is(inner));
        if (!holdsWork && ReleaseCommits.Is(draft.Lead))
        {
            return "it only makes a release";
        }

        return ChangelogEdits.Is(draft.Lead) ? "it only edits the changelog" : null;
    }

    // A list of commits has an entry for each message in a squash's body. Notes have one line, with the squash's title.
    private List<ChangeDraft> Unsplit(CommitEntries node)
    {
        if (!IsSplit(node) || Title(node) is not { } title)
        {
            return node.Entries.ConvertAll(entry => new ChangeDraft(entry));
        }

        var draft = new ChangeDraft(title) { HasUnlistedWork = node.Entries.Contains(title) };
        draft.Inner.AddRange(node.Entries.Where(entry => entry != title));
        return [draft];
    }

    private static bool IsSplit(CommitEntries node) => node.Entries switch
    {
        [{ DeclaredType: not null, Commit.IsMerge: false } only] =>
            !node.Commit.Subject.Contains(only.Summary) && node.Commit.Body.Contains($": {only.Summary}"),
        [_] => false,
        _ => true,
    };

    // Null where the title names no change, so that the listed messages are all there is.
    private Entry? Title(CommitEntries node)
    {
        Commit commit = node.Commit;
        if (commit.Subject.StartsAt("Squashed commit of the following"))
        {
            return null;
        }

        string title = TitledMessage.Parse(commit.Message, _projects.Links(commit).Host).Title;
        if ((node.Entries.Count == 1 && WrappedTitle.IsStandIn(title))
            || _projects.Of(commit).Classifier.ClassifyTitle(title, commit) is not [var read]
            || ReleaseCommits.Is(read)
            || PullRequestTitles.IsSync(read))
        {
            return null;
        }

        Entry? kept = node.Entries.Find(
            entry => entry.DeclaredType == read.DeclaredType && entry.Summary == read.Summary);
        return kept ?? new Entry(commit)
        {
            Type = read.Type,
            Scope = read.Scope,
            Summary = read.Summary,
            PullRequest = node.Entries[0].PullRequest,
            Source = read.Source,
            Confidence = read.Confidence,
            Reason = read.Reason,
        };
    }
}

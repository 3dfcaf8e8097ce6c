using Lorax.Classification;

namespace Lorax.Changelogs;

/// <summary>Finds the commits that each revert undoes, and which of them stay undone.</summary>
/// <param name="nodes">Every commit, release by release, newest first.</param>
internal sealed class RevertRelations(List<CommitEntries> nodes, Func<string, CommitEntries?> findByHash)
{
    // Newest first, one pass settles every chain. Each further pass settles one more link in input sorted otherwise.
    private const int Passes = 8;

    private ILookup<int?, CommitEntries> ByPullRequest => field ??= nodes
        .Where(node => node.Entries[0].PullRequest is not null)
        .ToLookup(node => node.Entries[0].PullRequest);

    public void Connect()
    {
        foreach (CommitEntries node in nodes)
        {
            if (RevertClaim.Of(node.Entries[0]) is { } claim)
            {
                Connect(node, Targets(node, claim));
            }
        }

        List<CommitEntries> reverted = nodes.FindAll(node => node.Reverts is not null);
        for (int pass = 0; pass < Passes; pass++)
        {
            reverted.ForEach(node => node.IsUndone = node.Reverts!.Exists(revert => !revert.IsUndone));
        }
    }

    // By hash, else by number, else by title. A null stands for a commit that the input lacks.
    private List<CommitEntries?> Targets(CommitEntries revert, RevertClaim claim)
    {
        List<CommitEntries?> byHash = [.. claim.Hashes.Select(findByHash)];
        if (byHash.Exists(target => target is not null))
        {
            return byHash;
        }

        List<CommitEntries?> byNumber = [.. claim.PullRequests.SelectMany(number => FindByNumber(revert, number))];
        if (byNumber.Exists(target => target is not null))
        {
            return byNumber;
        }

        return byHash.Count > 1 ? byHash : [FindByTitle(revert, claim)];
    }

    private void Connect(CommitEntries revert, List<CommitEntries?> targets)
    {
        bool undoesOnlyOwnRelease = true;
        foreach (CommitEntries? target in targets)
        {
            target?.WasEverReverted = true;
            if (target is null || target.Release != revert.Release || target.Listed == revert)
            {
                undoesOnlyOwnRelease = false;
                continue;
            }

            IEnumerable<CommitEntries> branch = Branch(target).Where(node => Overlap(node.Commit, revert.Commit));
            foreach (CommitEntries undone in branch.Prepend(target))
            {
                (undone.Reverts ??= []).Add(revert);
                undone.WasEverReverted = true;
            }
        }

        // One that also undoes released work keeps a line of its own.
        revert.ListedWith = undoesOnlyOwnRelease ? targets[0] : null;
    }

    // A rebased pull request has several commits. A backport may bring its number to another release.
    private List<CommitEntries?> FindByNumber(CommitEntries revert, int number)
    {
        List<CommitEntries> earlier = [.. ByPullRequest[number].Where(node => node.Position > revert.Position)];
        List<CommitEntries?> inRelease = [.. earlier.Where(node => node.Release == revert.Release)];
        return inRelease.Count > 0 ? inRelease : [earlier.FirstOrDefault()];
    }

    private CommitEntries? FindByTitle(CommitEntries revert, RevertClaim claim)
    {
        if (claim.Title is not { } quoted)
        {
            return null;
        }

        // A squash or a rebase leaves the named hash behind. A title alone could then be another commit's.
        bool needsSameFiles = claim.Hashes.Count > 0;
        TitledMessage wanted = TitledMessage.Parse(quoted);
        for (int i = revert.Position + 1; i < nodes.Count && nodes[i].Release == revert.Release; i++)
        {
            Commit commit = nodes[i].Commit;
            if (!commit.Message.Contains(wanted.Title))
            {
                continue;
            }

            TitledMessage candidate = TitledMessage.Parse(commit.Message);
            if (candidate.Title != wanted.Title && commit.Subject != quoted)
            {
                continue;
            }

            bool isTarget = wanted.PullRequest is null
                ? !needsSameFiles || SameFiles(commit, revert.Commit)
                : candidate.PullRequest == wanted.PullRequest;
            if (isTarget)
            {
                return nodes[i];
            }
        }

        return null;
    }

    private static bool SameFiles(Commit commit, Commit revert) =>
        commit.ChangedPaths is { Count: > 0 } changed && changed.SequenceEqual(revert.ChangedPaths ?? []);

    // Where a filter left a gap in the main line, the commits below it look like the branch's. Their files differ.
    private static bool Overlap(Commit commit, Commit revert) =>
        commit.ChangedPaths is not { Count: > 0 } changed
        || revert.ChangedPaths is not { } undone
        || changed.Intersect(undone).Any();

    // The commits that a merge brought in, as far as its release has them.
    private List<CommitEntries> Branch(CommitEntries merge)
    {
        if (merge.Commit.Parents.Count < 2)
        {
            return [];
        }

        HashSet<CommitEntries> seen = [];
        Reach([merge.Commit.Parents[0]], seen, merge.Release);
        return Reach(merge.Commit.Parents.Skip(1), seen, merge.Release);
    }

    private List<CommitEntries> Reach(IEnumerable<string> tips, HashSet<CommitEntries> seen, int release)
    {
        List<CommitEntries> reached = [];
        var waiting = new Stack<string>(tips);
        while (waiting.Count > 0)
        {
            if (findByHash(waiting.Pop()) is { } node && node.Release == release && seen.Add(node))
            {
                reached.Add(node);
                foreach (string parent in node.Commit.Parents)
                {
                    waiting.Push(parent);
                }
            }
        }

        return reached;
    }
}

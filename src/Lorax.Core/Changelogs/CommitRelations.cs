using Lorax.Classification;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>Ties reverts to what they undo, and cherry-picks to their sources.</summary>
internal sealed class CommitRelations(List<CommitEntries> nodes)
{
    private const string RevertsCommit = "This reverts commit";
    private const string PickedFrom = "(cherry picked from commit";

    private HashIndex<CommitEntries> ByHash => field ??= new(nodes, node => node.Commit.Hash);

    public void Connect()
    {
        foreach (CommitEntries node in nodes.Where(IsRevert))
        {
            ConnectRevert(node);
        }

        // Newest first, one pass settles every chain. Each further pass settles one more link in input that was sorted otherwise.
        List<CommitEntries> targets = nodes.FindAll(node => node.Reverts is not null);
        for (int pass = 0; pass < 8; pass++)
        {
            targets.ForEach(node => node.IsUndone = node.Reverts!.Exists(revert => !revert.IsUndone));
        }

        foreach (CommitEntries node in nodes.Where(node => node.Commit.Message.Contains(PickedFrom)))
        {
            ConnectCherryPick(node);
        }
    }

    private static bool IsRevert(CommitEntries node) =>
        node.Entries[0].Type == "revert" || node.Commit.Message.StartsAt("Revert ") || node.Commit.Message.StartsAt("Reapply ")
        || (node.Commit.Message.Contains(RevertsCommit) && (node.Commit.Body.StartsAt(RevertsCommit) || node.Commit.Subject.ContainsIgnoreCase("revert"))
            && !node.Commit.Subject.ContainsIgnoreCase("partial") && !Bots.QuotesAnotherProject(node.Commit));

    private void ConnectRevert(CommitEntries revert)
    {
        List<CommitEntries?> targets = [.. revert.HashesAfter(RevertsCommit).Select(ByHash.Find)];
        if (targets is [] or [null])
        {
            targets = [FindByTitle(revert, namesAHash: targets.Count > 0)];
        }

        bool wholly = true;
        foreach (CommitEntries? target in targets)
        {
            target?.WasEverReverted = true;
            if (target is null || target.Release != revert.Release || Listed(target) == revert)
            {
                wholly = false;
                continue;
            }

            foreach (CommitEntries undone in Branch(target).Where(node => Overlap(node.Commit, revert.Commit)).Prepend(target))
            {
                (undone.Reverts ??= []).Add(revert);
                undone.WasEverReverted = true;
            }
        }

        // One that also undoes released work keeps a line of its own.
        revert.ListedWith = wholly ? targets[0] : null;
    }

    // A squash or a rebase leaves the named hash behind. A title alone could be another commit's, so then it takes a number or the same files too.
    private CommitEntries? FindByTitle(CommitEntries revert, bool namesAHash)
    {
        TitledMessage message = TitledMessage.Parse(revert.Commit.Message);
        string? quoted = RevertTitle.Undone(message.Title) ?? (message.Title.StartsAtIgnoreCase("revert: ") ? message.Title.Substring("revert: ".Length) : null);
        TitledMessage? wanted = quoted is null ? null : TitledMessage.Parse(quoted);
        if (wanted is null)
        {
            return null;
        }

        for (int i = revert.Position + 1; i < nodes.Count && nodes[i].Release == revert.Release; i++)
        {
            if (nodes[i].Commit.Message.Contains(wanted.Title) && TitledMessage.Parse(nodes[i].Commit.Message) is var candidate
                && candidate.Title == wanted.Title && (wanted.PullRequest is null ? !namesAHash || SameFiles(nodes[i].Commit, revert.Commit) : candidate.PullRequest == wanted.PullRequest))
            {
                return nodes[i];
            }
        }

        return null;
    }

    private static bool SameFiles(Commit commit, Commit revert) => commit.ChangedPaths is { Count: > 0 } changed && changed.SequenceEqual(revert.ChangedPaths ?? []);

    // The commits that a merge brought in, as far as its release has them.
    private List<CommitEntries> Branch(CommitEntries merge)
    {
        if (merge.Commit.Parents.Count < 2)
        {
            return [];
        }

        HashSet<CommitEntries> mainLine = [];
        Reach([merge.Commit.Parents[0]], mainLine, merge.Release);
        return Reach(merge.Commit.Parents.Skip(1), mainLine, merge.Release);
    }

    // Where a filter left a gap in the main line, the commits below the gap look like the branch's. Their files tell them apart.
    private static bool Overlap(Commit commit, Commit revert) =>
        commit.ChangedPaths is not { Count: > 0 } changed || revert.ChangedPaths is not { } undone || changed.Intersect(undone).Any();

    private List<CommitEntries> Reach(IEnumerable<string> tips, HashSet<CommitEntries> seen, int release)
    {
        List<CommitEntries> reached = [];
        var waiting = new Stack<string>(tips);
        while (waiting.Count > 0)
        {
            if (ByHash.Find(waiting.Pop()) is { } node && node.Release == release && seen.Add(node))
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

    private void ConnectCherryPick(CommitEntries pick)
    {
        List<string> sources = pick.HashesAfter(PickedFrom);
        foreach (CommitEntries source in sources.Select(ByHash.Find).OfType<CommitEntries>())
        {
            // A squash of several picks is more than any one of them, and a pick after a revert brings the change back.
            (CommitEntries first, CommitEntries second) = (Listed(source), Listed(pick));
            if (first == second || first.WasEverReverted || second.WasEverReverted || (sources.Count > 1 && source.Commit.Subject != pick.Commit.Subject))
            {
                continue;
            }

            // The change is listed where users first got it.
            (CommitEntries kept, CommitEntries copy) = second.Release > first.Release ? (second, first) : (first, second);
            copy.ListedWith = kept;
            (kept.Copies ??= []).Add(copy);
        }
    }

    private static CommitEntries Listed(CommitEntries node)
    {
        while (node.ListedWith is { } other)
        {
            node = other;
        }

        return node;
    }
}

namespace Lorax.History;

/// <summary>Puts the commits that a walk has read in changelog order, and gives each its release.</summary>
internal sealed class ReleaseOrder
{
    private readonly RangeWalk _walk;

    public ReleaseOrder(RangeWalk walk, CommitRange range)
    {
        _walk = walk;
        HashSet<CommitNode> future = range.IgnoresFuture ? DescendantsOfEnd() : [];
        List<CommitNode> tips = [walk.End];
        foreach (CommitNode node in walk.Nodes)
        {
            node.IsCounted = node.IsInStableRelease = false;
            if (node.Tag?.Version is null || node.IsReached)
            {
                continue;
            }

            if (future.Contains(node))
            {
                Future.Add(node.Tag);
            }
            else
            {
                tips.Add(node);
            }
        }

        int counted = CountChildren(tips);
        Sort(tips);
        if (Commits.Count < counted)
        {
            throw new InvalidDataException("a commit is its own ancestor");
        }

        for (int i = Commits.Count - 1; i >= 0; i--)
        {
            Commits[i].Previous = LatestBefore(Commits[i]);
        }
    }

    /// <summary>All that the end or a release contains: newest release first, children before parents.</summary>
    public List<CommitNode> Commits { get; } = [];

    /// <summary>The tagged commits among them.</summary>
    public List<CommitNode> Releases { get; } = [];

    /// <summary>The releases that grew from the range's end, when those do not count.</summary>
    public HashSet<ReleaseTag> Future { get; } = [];

    private HashSet<CommitNode> DescendantsOfEnd()
    {
        ILookup<CommitNode, CommitNode> children = _walk.Nodes.Where(node => !node.IsReached)
            .SelectMany(child => child.Parents ?? [], (child, parent) => new[] { parent, child })
            .ToLookup(pair => pair[0], pair => pair[1]);
        HashSet<CommitNode> descendants = [];
        var waiting = new Stack<CommitNode>([_walk.End]);
        while (waiting.Count > 0)
        {
            foreach (CommitNode child in children[waiting.Pop()].Where(descendants.Add))
            {
                waiting.Push(child);
            }
        }

        return descendants;
    }

    /// <summary>
    /// Tells each commit that the tips contain how many children it has there. Returns how many they are.
    /// </summary>
    private static int CountChildren(List<CommitNode> tips)
    {
        int counted = 0;
        var waiting = new Stack<CommitNode>(tips);
        while (waiting.Count > 0)
        {
            CommitNode node = waiting.Pop();
            if (node.IsCounted)
            {
                continue;
            }

            node.IsCounted = true;
            counted++;
            foreach (CommitNode parent in node.Parents ?? [])
            {
                parent.WaitingChildren++;
                waiting.Push(parent);
            }
        }

        return counted;
    }

    /// <summary>
    /// A topological sort that takes a tagged commit only when no other is ready. Whatever follows a tag was therefore
    /// waiting for that tag and waits for no older one, which makes the last tag taken its earliest release.
    /// </summary>
    private void Sort(List<CommitNode> tips)
    {
        var ready = new CommitQueue(ComesBefore);
        foreach (CommitNode tip in tips.Where(tip => tip.WaitingChildren == 0))
        {
            ready.Add(tip);
        }

        for (CommitNode? release = null; ready.Count > 0;)
        {
            CommitNode node = ready.Take();
            if (node.Tag is not null)
            {
                release = node;
                Releases.Add(node);
                node.IsInStableRelease |= !node.Tag.IsPrerelease;
            }

            node.Release = release;
            node.Position = Commits.Count;
            Commits.Add(node);
            foreach (CommitNode parent in node.Parents ?? [])
            {
                parent.IsInStableRelease |= node.IsInStableRelease;
                if (--parent.WaitingChildren == 0)
                {
                    ready.Add(parent);
                }
            }
        }
    }

    /// <summary>Untagged commits come first, the newest of them first; then the highest release.</summary>
    private static bool ComesBefore(CommitNode a, CommitNode b)
    {
        if (a.Tag is not null)
        {
            return b.Tag is not null && a.Tag.IsHigherThan(b.Tag);
        }

        return b.Tag is not null || (a.Time != b.Time ? a.Time > b.Time : a.Arrival > b.Arrival);
    }

    /// <summary>The latest release among a commit's ancestors, or on a side branch that shipped one of them.</summary>
    private static CommitNode? LatestBefore(CommitNode node)
    {
        CommitNode? latest = null;
        foreach (CommitNode parent in node.Parents ?? [])
        {
            latest = Later(latest, parent.Tag is null ? parent.Previous : parent);
            if (parent.Release != node.Release && parent.Release is { IsReached: false })
            {
                latest = Later(latest, parent.Release);
            }
        }

        return latest;
    }

    private static CommitNode? Later(CommitNode? a, CommitNode? b) =>
        a is null || (b is not null && b.Position < a.Position) ? b : a;
}

namespace Lorax.History;

/// <summary>A range's commits in changelog order, each with the earliest release that contains it.</summary>
internal sealed class ReleaseHistory
{
    private readonly RangeWalk _walk;

    public ReleaseHistory(Func<string, CommitRecord> read, IEnumerable<ReleaseTag> tags, CommitRange range)
    {
        _walk = new RangeWalk(read, ReleaseTag.ByCommit(tags), range);
        Arrange();

        // A hotfix in the range can build on a release that lies far behind the range's start.
        if (Commits.Exists(node => node.Tag is not null && node.Previous is null) && _walk.FindRemainingTags())
        {
            Arrange();
        }
    }

    /// <summary>Newest release first, each release in one run, children before parents.</summary>
    public List<CommitNode> Commits { get; } = [];

    public ReleaseTag? Latest { get; private set; }

    public ReleaseTag? LatestStable { get; private set; }

    /// <summary>True when a shallow clone lacks commits that are, or that could decide what is, in the range.</summary>
    public bool TouchesShallowCut()
    {
        long oldest = long.MaxValue;
        foreach (CommitNode node in Commits)
        {
            oldest = Math.Min(oldest, node.Time);
        }

        foreach (CommitNode node in _walk.Nodes)
        {
            if (node.Record.IsCutOff && (node.InRange || node.Time > oldest))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The name of a release that has commits on both sides of the range's start.</summary>
    public string? CutRelease() =>
        Commits.SelectMany(node => node.Parents ?? []).FirstOrDefault(parent => parent is { InRange: false, Release.InRange: true })?.Release!.Tag!.Name;

    /// <summary>The commits that the filters on the graph's shape keep.</summary>
    /// <param name="firstParent">Only those made on, or merged into, the branch itself.</param>
    /// <param name="leftOut">Hears of each other commit, with the reason.</param>
    public List<CommitNode> Choose(bool firstParent, bool noMerges, Action<CommitRecord, string> leftOut)
    {
        var line = new HashSet<CommitNode>();
        for (CommitNode? node = _walk.End; firstParent && node is { InRange: true }; node = node.Parents is [var first, ..] ? first : null)
        {
            line.Add(node);
        }

        return Commits.FindAll(node =>
        {
            string? reason = firstParent && !line.Contains(node) ? "it is not on the first-parent line (FirstParent)"
                : noMerges && node.Record.IsMerge ? "it is a merge (NoMerges)"
                : null;
            if (reason is not null)
            {
                leftOut(node.Record, reason);
            }

            return reason is null;
        });
    }

    public string? PreviousRelease(CommitNode node) => node.Release is null ? Latest?.Name : node.Release.Previous?.Tag!.Name;

    /// <summary>
    /// A topological sort that takes a tagged commit only when no other is ready. Whatever follows a tag was therefore
    /// waiting for that tag and waits for no older one, which makes the last tag taken its earliest release.
    /// </summary>
    private void Arrange()
    {
        int reached = CountChildren();
        var order = new List<CommitNode>(reached);
        var ready = new CommitQueue(ComesBefore);
        foreach (CommitNode node in _walk.Nodes)
        {
            // The sort starts at the ends that no other end contains.
            if ((node.Marks & Marks.Reached) != 0 && node.WaitingChildren == 0)
            {
                ready.Add(node);
            }
        }

        Commits.Clear();
        Latest = LatestStable = null;
        for (CommitNode? release = null; ready.Count > 0;)
        {
            CommitNode node = ready.Take();
            if (node.Tag is not null)
            {
                release = node;
                Latest ??= node.Tag;
                LatestStable ??= node.Tag.IsPrerelease ? null : node.Tag;
            }

            node.Release = release;
            node.Position = order.Count;
            order.Add(node);
            if (node.InRange)
            {
                Commits.Add(node);
            }

            foreach (CommitNode parent in node.Parents ?? [])
            {
                if (--parent.WaitingChildren == 0)
                {
                    ready.Add(parent);
                }
            }
        }

        if (order.Count < reached)
        {
            throw new InvalidDataException("a commit is its own ancestor");
        }

        for (int i = order.Count - 1; i >= 0; i--)
        {
            order[i].Previous = LatestAmongAncestors(order[i]);
        }
    }

    private int CountChildren()
    {
        int reached = 0;
        foreach (CommitNode node in _walk.Nodes)
        {
            if ((node.Marks & Marks.Reached) != 0)
            {
                reached++;
                foreach (CommitNode parent in node.Parents ?? [])
                {
                    parent.WaitingChildren++;
                }
            }
        }

        return reached;
    }

    private static CommitNode? LatestAmongAncestors(CommitNode node)
    {
        CommitNode? latest = null;
        foreach (CommitNode parent in node.Parents ?? [])
        {
            CommitNode? candidate = parent.Tag is null ? parent.Previous : parent;
            if (candidate is not null && (latest is null || candidate.Position < latest.Position))
            {
                latest = candidate;
            }
        }

        return latest;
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
}

namespace Lorax.History;

/// <summary>A range's commits in changelog order, each with the earliest release that contains it.</summary>
internal sealed class ReleaseHistory
{
    private readonly RangeWalk _walk;
    private readonly CommitRange _range;
    private ReleaseOrder _order;

    public ReleaseHistory(Func<string, CommitRecord> read, IEnumerable<ReleaseTag> tags, CommitRange range)
    {
        List<ReleaseTag> all = [.. tags];
        _range = range;
        _walk = new RangeWalk(read, ReleaseTag.ByCommit(all), range);
        _order = new(_walk, range);

        // A hotfix in the range can build on a release that lies far behind the range's start.
        bool lacksPrevious = _order.Commits.Exists(node => node is { InRange: true, Release.Previous: null });
        if (lacksPrevious && _walk.FindRemainingTags())
        {
            _order = new(_walk, range);
        }

        var finder = new StandingFinder(_order, all, _walk.End, range, read);
        if (finder.TimeToReadBackTo() is { } time)
        {
            _walk.ReadBackTo(time);
            _order = new(_walk, range);
            finder = new(_order, all, _walk.End, range, read);
        }

        Standing = finder.Find();
        bool keepsStable = range.Released != ReleasedCommits.LeftOutWhenStable;
        Commits = _order.Commits.FindAll(node => node.InRange && (keepsStable || !node.IsInStableRelease));
    }

    /// <summary>Newest release first, each release in one run, children before parents.</summary>
    public List<CommitNode> Commits { get; }

    public CommitRecord End => _walk.End.Record;

    public Standing Standing { get; }

    public ReleaseTag? Latest => Standing.Latest;

    public ReleaseTag? LatestStable => Standing.LatestStable;

    /// <summary>
    /// Whether a release was not counted because it grew from the range's end, which is no release itself.
    /// </summary>
    public bool PrecedesRelease => _walk.End.Tag is null && _order.Future.Count > 0;

    /// <summary>True when a shallow clone lacks commits that are, or that could decide what is, in the range.</summary>
    public bool TouchesShallowCut()
    {
        long oldest = Commits.Count == 0 ? long.MaxValue : Commits.Min(node => node.Time);
        return _walk.Nodes.Any(node => node.Record.IsCutOff && (node.InRange || node.Time > oldest));
    }

    /// <summary>The name of a release that has commits on both sides of the range's start.</summary>
    public string? CutRelease()
    {
        HashSet<CommitNode?> listed = [.. Commits.Select(node => node.Release)];
        return Commits.SelectMany(node => node.Parents ?? [])
            .Where(parent => parent is { InRange: false, Release: not null })
            .FirstOrDefault(parent => listed.Contains(parent.Release))?.Release!.Tag!.Name;
    }

    /// <summary>The commits that the filters on the graph's shape keep.</summary>
    /// <param name="firstParent">Only those made on, or merged into, the branch itself.</param>
    /// <param name="leftOut">Hears of each other commit, with the reason.</param>
    public List<CommitNode> Choose(bool firstParent, bool noMerges, Action<CommitRecord, string> leftOut)
    {
        HashSet<CommitNode>? line = firstParent ? FirstParentLines() : null;
        List<CommitNode> chosen = new(Commits.Count);
        foreach (CommitNode node in Commits)
        {
            if (line is not null && !line.Contains(node))
            {
                leftOut(node.Record, "it is not on the first-parent line (FirstParent)");
            }
            else if (noMerges && node.Record.IsMerge)
            {
                leftOut(node.Record, "it is a merge (NoMerges)");
            }
            else
            {
                chosen.Add(node);
            }
        }

        return chosen;
    }

    public string? PreviousRelease(CommitNode node) =>
        node.Release is null ? Latest?.Name : node.Release.Previous?.Tag!.Name;

    private HashSet<CommitNode> FirstParentLines()
    {
        List<CommitNode> otherEnds = _range.EndsAtEveryRelease ? _order.Releases.FindAll(node => !node.IsReached) : [];
        HashSet<CommitNode> lines = [];
        foreach (CommitNode end in otherEnds.Prepend(_walk.End))
        {
            CommitNode? node = end;
            while (node is { InRange: true } && lines.Add(node))
            {
                node = node.FirstParent;
            }
        }

        return lines;
    }
}

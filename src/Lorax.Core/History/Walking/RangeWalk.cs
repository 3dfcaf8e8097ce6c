namespace Lorax.History;

/// <summary>
/// Reads a range of commits, and as little around it as tells which releases contain it or came before.
/// </summary>
internal sealed class RangeWalk
{
    /// <summary>
    /// How many commits are read after the dates say that the range is complete, in case they are wrong.
    /// </summary>
    public const int ClockMargin = 1000;

    /// <summary>The same, along the releases that seem to have nothing to do with the range.</summary>
    private const int SideMargin = 100;

    private readonly MarkedGraph _graph;
    private readonly UnreadReleases _unread;
    private readonly CommitNode? _start;

    /// <param name="read">Gives the commit with a hash.</param>
    /// <param name="tags">The release tags by commit, on any branch.</param>
    public RangeWalk(Func<string, CommitRecord> read, Dictionary<string, ReleaseTag> tags, CommitRange range)
    {
        _graph = new(read, tags, range);
        End = _graph.Find(range.End);
        _graph.Mark(End, Marks.Reached | Marks.Wanted);
        if (range.Start is not null)
        {
            _start = _graph.Find(range.Start);
            _graph.Mark(_start, Marks.Excluded);
        }

        _unread = new(tags.Values.Where(tag => MayBearOn(tag, range)), read);
        StartFromReleasesSince(range.IsWhole || range.EndsAtEveryRelease ? long.MinValue : long.MaxValue);
        while (_graph.HasOpenQuestion || (range.IsWhole && _graph.Frontier.Count > 0))
        {
            ReadNewest();
        }

        ConfirmRange();
    }

    public CommitNode End { get; }

    /// <summary>Every commit read so far.</summary>
    public Dictionary<string, CommitNode>.ValueCollection Nodes => _graph.Nodes;

    /// <summary>
    /// Reads on until every tag is found or the history ends. False when there was nothing to look for.
    /// </summary>
    public bool FindRemainingTags()
    {
        bool searched = false;
        for (; _graph.Frontier.Count > 0 && _graph.HasUnreachedTags; searched = true)
        {
            ReadNewest();
        }

        return searched;
    }

    /// <summary>Reads every commit of the range's history, and of the releases, that is no older than a time.</summary>
    public void ReadBackTo(long time)
    {
        StartFromReleasesSince(time);
        while (_graph.Frontier.Count > 0 && _graph.Frontier.First.Time >= time)
        {
            _graph.ReadParents(_graph.Frontier.Take());
        }
    }

    /// <summary>Whether a tag has to be followed even if the range's end does not contain it.</summary>
    private bool MayBearOn(ReleaseTag tag, CommitRange range)
    {
        // A name that is no version may be anybody's bookmark.
        if (tag.Version is null)
        {
            return false;
        }

        // All commits of a tagged end are in that release, or in a lower one. This keeps an old range cheap.
        bool looksBack = range.IgnoresFuture
            || (End.Tag is { IsPrerelease: false } && !range.Branch.IsMainLine && !range.EndsAtEveryRelease);
        return End.Tag is null || !looksBack || End.Tag.IsHigherThan(tag);
    }

    private void StartFromReleasesSince(long time)
    {
        while (_unread.TakeSince(time) is { } commit)
        {
            _graph.Find(commit);
        }
    }

    private void ReadNewest()
    {
        StartFromReleasesSince(_graph.Frontier.First.Time);
        _graph.ReadParents(_graph.Frontier.Take());
    }

    /// <summary>
    /// A commit that seems to be in the range may yet be an ancestor of one whose parents are unread.
    /// </summary>
    private void ConfirmRange()
    {
        long oldest = long.MaxValue;
        int size = 0;
        foreach (CommitNode node in Nodes)
        {
            if (node.InRange)
            {
                oldest = Math.Min(oldest, node.Time);
                size++;
            }
        }

        if (size == 0)
        {
            return;
        }

        ReadBackTo(oldest);
        List<CommitNode> lines = [.. _graph.Frontier.Waiting];
        ReadAlong(lines.Where(IsOnOwnLine), ClockMargin + size);
        ReadAlong(lines, SideMargin);
    }

    private bool IsOnOwnLine(CommitNode node) =>
        node.IsReached || (_start is not null && (node.Marks & Marks.Excluded) != 0);

    // Breadth first, so that a line whose clock was years behind gets its turn.
    private void ReadAlong(IEnumerable<CommitNode> starts, int margin)
    {
        var lines = new Queue<CommitNode>(starts);
        while (lines.Count > 0 && margin > 0)
        {
            CommitNode node = lines.Dequeue();
            if (node.Parents is null)
            {
                margin--;
                foreach (CommitNode parent in _graph.ReadParents(node))
                {
                    lines.Enqueue(parent);
                }
            }
        }
    }
}

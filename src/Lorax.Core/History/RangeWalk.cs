namespace Lorax.History;

/// <summary>Reads a range of commits, and as little of the history behind it as tells which releases came before.</summary>
internal sealed class RangeWalk
{
    /// <summary>How many commits are read after the dates say that the range is complete, in case the dates are wrong.</summary>
    public const int ClockMargin = 1000;

    private readonly Dictionary<string, CommitNode> _nodes = [];
    private readonly CommitQueue _frontier = new((a, b) => a.Time != b.Time ? a.Time > b.Time : a.Arrival < b.Arrival);
    private readonly Stack<CommitNode> _marked = new();
    private readonly Func<string, CommitRecord> _read;
    private readonly Dictionary<string, ReleaseTag> _tags;
    private readonly bool _sinceLastRelease;
    private readonly bool _anyStable;

    // Of the reached commits whose parents are unread: those in the range, and those that a release may lie behind.
    private int _inRange;
    private int _mayHideRelease;
    private int _tagsToFind;

    /// <param name="read">Gives the commit with a hash.</param>
    /// <param name="tags">The release tags by commit, reachable or not.</param>
    public RangeWalk(Func<string, CommitRecord> read, Dictionary<string, ReleaseTag> tags, CommitRange range)
    {
        _read = read;
        _tags = tags;
        _tagsToFind = tags.Count;
        _sinceLastRelease = range.SinceLastRelease;
        foreach (ReleaseTag tag in tags.Values)
        {
            _anyStable |= !tag.IsPrerelease;
        }

        End = Find(range.End);
        Mark(End, Marks.Reached);
        foreach (string hash in range.OtherEnds)
        {
            Mark(Find(hash), Marks.Reached);
        }

        if (range.Start is not null)
        {
            Mark(Find(range.Start), Marks.Excluded);
        }

        while (_inRange > 0 || (_mayHideRelease > 0 && _tagsToFind > 0))
        {
            ReadParents(_frontier.Take());
        }

        ConfirmRange();
    }

    public CommitNode End { get; }

    /// <summary>Every commit read so far.</summary>
    public Dictionary<string, CommitNode>.ValueCollection Nodes => _nodes.Values;

    /// <summary>Reads on until every tag is found or the history ends. False when there was nothing to look for.</summary>
    public bool FindRemainingTags()
    {
        bool searched = false;
        for (; _frontier.Count > 0 && _tagsToFind > 0; searched = true)
        {
            ReadParents(_frontier.Take());
        }

        return searched;
    }

    /// <summary>A commit that seems to be in the range may yet be an ancestor of an excluded one whose parents are unread.</summary>
    private void ConfirmRange()
    {
        long oldest = long.MaxValue;
        int margin = ClockMargin;
        foreach (CommitNode node in _nodes.Values)
        {
            if (node.InRange)
            {
                oldest = Math.Min(oldest, node.Time);
                margin++;
            }
        }

        if (oldest == long.MaxValue)
        {
            return;
        }

        while (_frontier.Count > 0 && _frontier.First.Time >= oldest)
        {
            ReadParents(_frontier.Take());
        }

        // Breadth first, so that a line whose clock was years behind gets its turn.
        var lines = new Queue<CommitNode>(_frontier.Waiting);
        while (lines.Count > 0 && margin > 0)
        {
            CommitNode node = lines.Dequeue();
            if (node.Parents is null)
            {
                margin--;
                foreach (CommitNode parent in ReadParents(node))
                {
                    lines.Enqueue(parent);
                }
            }
        }
    }

    private CommitNode Find(string hash)
    {
        if (!_nodes.TryGetValue(hash, out CommitNode? node))
        {
            _tags.TryGetValue(hash, out ReleaseTag? tag);
            node = new CommitNode(_read(hash), tag);
            _nodes.Add(hash, node);
            _frontier.Add(node);
        }

        return node;
    }

    private CommitNode[] ReadParents(CommitNode node)
    {
        if (node.Parents is not null)
        {
            return node.Parents;
        }

        string[] hashes = node.Record.Parents;
        var parents = new CommitNode[hashes.Length];
        for (int i = 0; i < parents.Length; i++)
        {
            parents[i] = Find(hashes[i]);
            hashes[i] = parents[i].Record.Hash;
        }

        Tally(node, -1);
        node.Parents = parents;
        foreach (CommitNode parent in parents)
        {
            Mark(parent, node.Marks);
        }

        return parents;
    }

    /// <summary>Marks a commit and the ancestors already read. A commit gains each mark once, so the total is linear.</summary>
    private void Mark(CommitNode start, Marks marks)
    {
        AddMarks(start, marks);
        while (_marked.Count > 0)
        {
            CommitNode node = _marked.Pop();
            foreach (CommitNode parent in node.Parents!)
            {
                AddMarks(parent, node.Marks);
            }
        }
    }

    private void AddMarks(CommitNode node, Marks marks)
    {
        marks |= node.Marks;
        if (marks == node.Marks)
        {
            return;
        }

        if (node.Tag is not null && (marks & Marks.Reached) != 0)
        {
            _tagsToFind -= (node.Marks & Marks.Reached) == 0 ? 1 : 0;
            marks |= _sinceLastRelease ? Marks.Excluded : Marks.None;

            // The walk goes on behind a pre-release, because the next version builds on the last stable one.
            marks |= (marks & Marks.Excluded) != 0 && !(_anyStable && node.Tag.IsPrerelease) ? Marks.Superseded : Marks.None;
        }

        if (node.Parents is null)
        {
            Tally(node, -1);
            node.Marks = marks;
            Tally(node, 1);
        }
        else
        {
            node.Marks = marks;
            _marked.Push(node);
        }
    }

    private void Tally(CommitNode node, int step)
    {
        _inRange += node.InRange ? step : 0;
        _mayHideRelease += (node.Marks & (Marks.Reached | Marks.Superseded)) == Marks.Reached ? step : 0;
    }
}

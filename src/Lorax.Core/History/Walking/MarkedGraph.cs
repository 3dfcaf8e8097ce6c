namespace Lorax.History;

/// <summary>The commits that a walk has read, with marks that spread from each to its ancestors.</summary>
internal sealed class MarkedGraph
{
    private readonly Dictionary<string, CommitNode> _nodes = [];
    private readonly Stack<CommitNode> _newlyMarked = new();
    private readonly Func<string, CommitRecord> _read;
    private readonly Dictionary<string, ReleaseTag> _tags;
    private readonly CommitRange _range;
    private readonly bool _hasStableRelease;

    // Of the commits whose parents are unread: those in the range, and those that a release may lie behind.
    private int _inRange;
    private int _mayHideRelease;

    private int _unreachedTags;

    /// <param name="read">Gives the commit with a hash.</param>
    /// <param name="tags">The release tags by commit, on any branch.</param>
    public MarkedGraph(Func<string, CommitRecord> read, Dictionary<string, ReleaseTag> tags, CommitRange range)
    {
        (_read, _tags, _range) = (read, tags, range);
        _unreachedTags = tags.Count;
        _hasStableRelease = tags.Values.Any(tag => !tag.IsPrerelease);
    }

    public Dictionary<string, CommitNode>.ValueCollection Nodes => _nodes.Values;

    /// <summary>The commits whose parents are still to be read, newest first.</summary>
    public CommitQueue Frontier { get; } = new((a, b) => a.Time != b.Time ? a.Time > b.Time : a.Arrival < b.Arrival);

    /// <summary>Whether there are releases that the range's end is not known to contain.</summary>
    public bool HasUnreachedTags => _unreachedTags > 0;

    /// <summary>Whether the range, or the search for the releases before it, goes on behind the frontier.</summary>
    public bool HasOpenQuestion => _inRange > 0 || (_mayHideRelease > 0 && HasUnreachedTags);

    /// <summary>The commit with a hash, which is read if it is new.</summary>
    public CommitNode Find(string hash)
    {
        if (!_nodes.TryGetValue(hash, out CommitNode? node))
        {
            _tags.TryGetValue(hash, out ReleaseTag? tag);
            node = new CommitNode(_read(hash), tag);
            _nodes.Add(hash, node);
            Frontier.Add(node);
            if (tag?.Version is not null)
            {
                AddMarks(node, MarksOnAnyBranch(tag));
            }
        }

        return node;
    }

    public CommitNode[] ReadParents(CommitNode node)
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

            // One copy of each hash is enough.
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

    /// <summary>
    /// Marks a commit and the ancestors already read. A commit gains each mark once, so the total is linear.
    /// </summary>
    public void Mark(CommitNode start, Marks marks)
    {
        AddMarks(start, marks);
        while (_newlyMarked.Count > 0)
        {
            CommitNode node = _newlyMarked.Pop();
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
            _unreachedTags -= node.IsReached ? 0 : 1;
            marks |= MarksWhenReached(node.Tag, marks);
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
            _newlyMarked.Push(node);
        }
    }

    /// <summary>The marks that a release gives, whether or not the range's end contains it.</summary>
    private Marks MarksOnAnyBranch(ReleaseTag tag)
    {
        Marks marks = _range.EndsAtEveryRelease ? Marks.Wanted : Marks.None;

        // Whether the release lies in the future is known only after the walk.
        if (_range.IgnoresFuture || !LeavesOut(tag))
        {
            return marks;
        }

        // Any other branch has to find its own latest release, which tells whether it maintains an older version.
        bool endsSearch = _range.Branch.IsMainLine && !tag.IsPrerelease;
        return marks | Marks.Excluded | (endsSearch ? Marks.Superseded : Marks.None);
    }

    /// <summary>The further marks that a release gives once the range's end is known to contain it.</summary>
    private Marks MarksWhenReached(ReleaseTag tag, Marks marks)
    {
        if (!LeavesOut(tag) && (marks & Marks.Excluded) == 0)
        {
            return Marks.None;
        }

        // The search goes on behind a pre-release, because the next version builds on the last stable one.
        return tag.IsPrerelease && _hasStableRelease ? Marks.Excluded : Marks.Excluded | Marks.Superseded;
    }

    private bool LeavesOut(ReleaseTag tag) =>
        _range.Released == ReleasedCommits.LeftOut
        || (_range.Released == ReleasedCommits.LeftOutWhenStable && !tag.IsPrerelease);

    private void Tally(CommitNode node, int step)
    {
        _inRange += node.InRange ? step : 0;
        _mayHideRelease += (node.Marks & (Marks.Reached | Marks.Superseded)) == Marks.Reached ? step : 0;
    }
}

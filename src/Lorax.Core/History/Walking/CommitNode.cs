namespace Lorax.History;

/// <summary>What a walk has found out about a commit. Each mark holds for the commit's ancestors too.</summary>
[Flags]
internal enum Marks
{
    None = 0,

    /// <summary>The range's own end, which is the branch or revision that was asked for, contains the commit.</summary>
    Reached = 1,

    /// <summary>One of the range's ends contains the commit.</summary>
    Wanted = 2,

    /// <summary>The range's start contains the commit, or a release whose commits are left out does.</summary>
    Excluded = 4,

    /// <summary>A release from before the range contains the commit, so no later release can lie behind it.</summary>
    Superseded = 8,
}

/// <summary>A commit's place in the graph. These are fields because the walks touch them millions of times.</summary>
internal sealed class CommitNode(CommitRecord record, ReleaseTag? tag)
{
    public readonly CommitRecord Record = record;

    /// <summary>The release made at this very commit.</summary>
    public readonly ReleaseTag? Tag = tag;

    /// <summary>Steers walks and breaks ties; it never decides a release.</summary>
    public readonly long Time = record.CommitDate?.UtcTicks ?? 0;

    /// <summary>Null until the parents have been read.</summary>
    public CommitNode[]? Parents;

    public Marks Marks;

    /// <summary>When the commit last entered a queue.</summary>
    public int Arrival;

    public int WaitingChildren;

    /// <summary>The range's end, or a release that counts, contains the commit.</summary>
    public bool IsCounted;

    /// <summary>A stable release that counts contains the commit.</summary>
    public bool IsInStableRelease;

    /// <summary>The place in the history's order, newest first.</summary>
    public int Position;

    /// <summary>The tagged commit of the earliest release that contains this one.</summary>
    public CommitNode? Release;

    /// <summary>The tagged commit of the latest release that this one builds on.</summary>
    public CommitNode? Previous;

    public bool IsReached => (Marks & Marks.Reached) != 0;

    public bool InRange => (Marks & (Marks.Wanted | Marks.Excluded)) == Marks.Wanted;

    /// <summary>Null for a root, and until the parents have been read.</summary>
    public CommitNode? FirstParent => Parents is [var first, ..] ? first : null;

    /// <summary>Whether another commit is this one or its ancestor, as far as the graph has been read.</summary>
    public bool Contains(CommitNode other)
    {
        HashSet<CommitNode> seen = [this];
        var waiting = new Stack<CommitNode>(seen);
        while (waiting.Count > 0 && !seen.Contains(other))
        {
            foreach (CommitNode parent in (waiting.Pop().Parents ?? []).Where(seen.Add))
            {
                waiting.Push(parent);
            }
        }

        return seen.Contains(other);
    }
}

namespace Lorax.Changelogs;

/// <summary>One commit's entries, and how other commits bear on them.</summary>
internal sealed class CommitEntries(Commit commit, int release, int position)
{
    public Commit Commit { get; } = commit;

    /// <summary>The place of its release in the changelog: a higher number is an earlier release.</summary>
    public int Release { get; } = release;

    /// <summary>Its place in the input, which is newest first.</summary>
    public int Position { get; } = position;

    public List<Entry> Entries { get; } = [];

    /// <summary>The commits of the same release that undo this one.</summary>
    public List<CommitEntries>? Reverts { get; set; }

    /// <summary>The cherry-picks and fixups that are listed with it, or the commit that it picks or rewords.</summary>
    public List<CommitEntries>? Copies { get; set; }

    /// <summary>The commit that it is listed with, when it has no line of its own.</summary>
    public CommitEntries? ListedWith { get; set; }

    /// <summary>A revert in some release names it.</summary>
    public bool WasEverReverted { get; set; }

    public bool IsUndone { get; set; }

    /// <summary>The commit whose line shows this one: itself, unless it is listed with another.</summary>
    public CommitEntries Listed
    {
        get
        {
            CommitEntries node = this;
            while (node.ListedWith is { } other)
            {
                node = other;
            }

            return node;
        }
    }

    /// <summary>Lists another commit on this one's line.</summary>
    public void AddCopy(CommitEntries copy)
    {
        copy.ListedWith = this;
        (Copies ??= []).Add(copy);
    }
}

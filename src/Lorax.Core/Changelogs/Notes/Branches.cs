using Lorax.History;

namespace Lorax.Changelogs;

/// <summary>Knows which merge brought each commit in. It takes time in proportion to the number of commits.</summary>
internal sealed class Branches
{
    private readonly Dictionary<string, Node> _nodes;

    /// <param name="commits">Children first.</param>
    public Branches(IReadOnlyList<Commit> commits)
    {
        // A filter leaves gaps in the main line, and the commits below a gap would look like a branch's.
        // So the graph comes from the whole range, where that is known.
        List<RepositoryContext?> repositories = [.. commits.Select(commit => commit.Repository).Distinct()];
        IsWhole = repositories.TrueForAll(repository => repository?.Range is not null);
        List<CommitOutline> outlines =
        [
            .. repositories.SelectMany(repository => repository?.Range?.Invoke() ?? []),
            .. IsWhole ? [] : commits.Select(commit => new CommitOutline(commit.Hash, commit.Parents, commit.Message)),
        ];
        bool hasMerges = outlines.Exists(outline => outline.Parents.Count > 1);
        _nodes = new(hasMerges ? outlines.Count : 0);
        if (!hasMerges)
        {
            return;
        }

        foreach (CommitOutline outline in outlines)
        {
            _nodes[outline.Hash] = new(outline);
        }

        // A range has its children first and mostly one tip, and then the first walk takes every commit.
        if (IsWhole && repositories.Count == 1)
        {
            Walk(outlines[0].Hash);
            if (_nodes.Values.All(node => node.IsTaken))
            {
                return;
            }
        }

        HashSet<string> parents = [.. outlines.SelectMany(outline => outline.Parents)];
        foreach (CommitOutline tip in outlines.Where(outline => !parents.Contains(outline.Hash)))
        {
            Walk(tip.Hash);
        }
    }

    /// <summary>False where the graph is only what the input's own parents say, and so may have gaps.</summary>
    public bool IsWhole { get; }

    /// <summary>The innermost merge that brought the commit in. Null for a commit on the main line.</summary>
    public CommitOutline? MergeOf(string hash) => _nodes.TryGetValue(hash, out Node? node) ? node.Merge?.Outline : null;

    /// <summary>The commits that a merge brought in, less those that merges on its branch brought in.</summary>
    public IEnumerable<CommitOutline> BranchOf(string merge) =>
        _nodes.TryGetValue(merge, out Node? node) ? node.Branch?.Select(inner => inner.Outline) ?? [] : [];

    // A line of first parents is taken whole, and then the branches that it merged, oldest first.
    // By the time that a branch is walked, all that it shares with the line has been taken, so the rest is its own.
    private void Walk(string tip)
    {
        var waiting = new Stack<(string Start, Node? Merge)>([(tip, null)]);
        while (waiting.Count > 0)
        {
            (string? hash, Node? merge) = waiting.Pop();
            while (hash is not null && _nodes.TryGetValue(hash, out Node? node) && !node.IsTaken)
            {
                node.TakeFor(merge);
                IReadOnlyList<string> parents = node.Outline.Parents;
                for (int i = parents.Count - 1; i > 0; i--)
                {
                    waiting.Push((parents[i], node));
                }

                hash = parents.Count > 0 ? parents[0] : null;
            }
        }
    }

    private sealed class Node(CommitOutline outline)
    {
        public CommitOutline Outline { get; } = outline;

        public bool IsTaken { get; private set; }

        public Node? Merge { get; private set; }

        public List<Node>? Branch { get; private set; }

        public void TakeFor(Node? merge)
        {
            IsTaken = true;
            Merge = merge;
            if (merge is not null)
            {
                (merge.Branch ??= []).Add(this);
            }
        }
    }
}

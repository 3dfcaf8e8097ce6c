namespace Lorax.History;

/// <summary>A binary heap of commits; netstandard2.0 has no priority queue.</summary>
internal sealed class CommitQueue(Func<CommitNode, CommitNode, bool> comesBefore)
{
    private readonly List<CommitNode> _heap = [];
    private int _arrivals;

    public int Count => _heap.Count;

    public CommitNode First => _heap[0];

    /// <summary>The waiting commits, in no useful order.</summary>
    public IEnumerable<CommitNode> Waiting => _heap;

    public void Add(CommitNode node)
    {
        node.Arrival = _arrivals++;
        int slot = _heap.Count;
        _heap.Add(node);
        for (; slot > 0 && comesBefore(node, _heap[(slot - 1) / 2]); slot = (slot - 1) / 2)
        {
            _heap[slot] = _heap[(slot - 1) / 2];
        }

        _heap[slot] = node;
    }

    public CommitNode Take()
    {
        CommitNode first = _heap[0], last = _heap[_heap.Count - 1];
        int count = _heap.Count - 1, slot = 0;
        for (int child = 1; child < count; slot = child, child = (2 * child) + 1)
        {
            if (child + 1 < count && comesBefore(_heap[child + 1], _heap[child]))
            {
                child++;
            }

            if (!comesBefore(_heap[child], last))
            {
                break;
            }

            _heap[slot] = _heap[child];
        }

        _heap[slot] = last;
        _heap.RemoveAt(count);
        return first;
    }
}

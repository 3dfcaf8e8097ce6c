namespace Lorax.Classification.Inference;

/// <summary>The inputs that one change gives a model.</summary>
internal sealed class ClueList(int capacity)
{
    private Clue[] _items = new Clue[capacity];

    public int Count { get; private set; }

    public Clue this[int index] => _items[index];

    /// <summary>A count as one of a few sizes: 0, 1, 2, 3 to 4, 5 to 8, 9 to 16, and more.</summary>
    public static uint Size(int count) => count switch
    {
        <= 2 => (uint)count,
        <= 4 => 3,
        <= 8 => 4,
        <= 16 => 5,
        _ => 6,
    };

    /// <summary>
    /// The weight of each of many words: about one over the root of their number, so that length counts little.
    /// </summary>
    public static int ShareOfEach(int count) => count switch
    {
        <= 1 => Clue.Whole,
        <= 2 => 11,
        <= 4 => 8,
        <= 8 => 6,
        <= 16 => 5,
        <= 28 => 4,
        _ => 3,
    };

    /// <param name="room">How many more clues are expected.</param>
    public ClueList Copy(int room)
    {
        var copy = new ClueList(Count + room) { Count = Count };
        Array.Copy(_items, copy._items, Count);
        return copy;
    }

    /// <summary>Adds the clue that a kind has these values, by a hash of all three.</summary>
    public void Add(ClueKind kind, uint first, uint second, int origin, int weight = Clue.Whole)
    {
        if (Count == _items.Length)
        {
            Array.Resize(ref _items, (2 * Count) + 1);
        }

        uint key = (first + ((uint)kind * 0x9E3779B9)) * 0x85EBCA6B;
        key = ((key ^ (key >> 15)) + second) * 0xC2B2AE35;
        _items[Count++] = new Clue(key ^ (key >> 16), weight, origin);
    }
}

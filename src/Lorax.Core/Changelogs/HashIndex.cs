namespace Lorax.Changelogs;

/// <summary>Finds things by a commit's hash, when either side may be abbreviated.</summary>
internal sealed class HashIndex<T>
    where T : class
{
    public const int MinLength = 7;

    private readonly Dictionary<int, Slot> _byStart = [];

    public HashIndex()
    {
    }

    public HashIndex(IEnumerable<T> values, Func<T, string> hash)
    {
        foreach (T value in values)
        {
            Add(hash(value), value);
        }
    }

    public void Add(string hash, T value)
    {
        if (hash.Length >= MinLength)
        {
            int start = Start(hash);
            _byStart[start] = new(hash, value, _byStart.TryGetValue(start, out Slot? next) ? next : null);
        }
    }

    public T? Find(string hash)
    {
        Slot? slot = hash.Length >= MinLength && _byStart.TryGetValue(Start(hash), out Slot? first) ? first : null;
        while (slot is not null
            && string.CompareOrdinal(slot.Hash, 0, hash, 0, Math.Min(slot.Hash.Length, hash.Length)) != 0)
        {
            slot = slot.Next;
        }

        return slot?.Value;
    }

    // A number, so that a large history's index holds no string for each commit.
    private static int Start(string hash)
    {
        int start = 0;
        for (int i = 0; i < MinLength; i++)
        {
            start = (start * 61) + hash[i];
        }

        return start;
    }

    private sealed record Slot(string Hash, T Value, Slot? Next);
}

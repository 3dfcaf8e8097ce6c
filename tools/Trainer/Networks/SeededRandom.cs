namespace Lorax.Trainer;

/// <summary>
/// A 64-bit linear congruential generator. System.Random does not promise the same sequence in every version of .NET.
/// </summary>
internal sealed class SeededRandom(ulong seed)
{
    private ulong _state = seed;

    /// <summary>From 0 up to, but not including, 1.</summary>
    public float Next() => (Step() >> 8) / 16777216f;

    public bool Chance(double probability) => Next() < probability;

    public int Below(int limit) => (int)(((ulong)Step() * (ulong)limit) >> 32);

    public string Pick(params string[] choices) => choices[Below(choices.Length)];

    public void Shuffle<T>(IList<T> items)
    {
        for (int i = items.Count - 1; i > 0; i--)
        {
            int other = Below(i + 1);
            (items[i], items[other]) = (items[other], items[i]);
        }
    }

    private uint Step()
    {
        _state = (_state * 6364136223846793005) + 1442695040888963407;
        return (uint)(_state >> 32);
    }
}

namespace Lorax.Trainer;

/// <summary>The clues that get a row in a network.</summary>
internal sealed class Vocabulary(uint[] keys)
{
    private const int FewestRepositories = 4;

    private readonly Dictionary<uint, int> _rows = keys.Index().ToDictionary(pair => pair.Item, pair => pair.Index);

    /// <summary>In ascending order, which is that of the rows.</summary>
    public uint[] Keys => keys;

    /// <summary>
    /// The clues that several repositories share. What only one project says tells nothing of the next.
    /// </summary>
    /// <param name="samples">With those of one repository together.</param>
    public static Vocabulary Common(IEnumerable<Sample> samples)
    {
        var seen = new Dictionary<uint, (string Last, int Repositories)>();
        foreach (Sample sample in samples)
        {
            foreach (Clue clue in sample.Clues)
            {
                (string? last, int repositories) = seen.GetValueOrDefault(clue.Key);
                seen[clue.Key] = (sample.Repository, last == sample.Repository ? repositories : repositories + 1);
            }
        }

        return new([.. seen.Keys.Where(key => seen[key].Repositories >= FewestRepositories).Order()]);
    }

    /// <summary>The clues that a trained network leans on most: those with large weights that are often met.</summary>
    public Vocabulary Strongest(int count, Network network, List<EncodedSample> samples)
    {
        float[] use = new float[keys.Length];
        foreach (EncodedSample sample in samples)
        {
            for (int i = 0; i < sample.Rows.Length; i++)
            {
                use[sample.Rows[i]] += sample.Weights[i];
            }
        }

        IEnumerable<int> strongest = Enumerable.Range(0, keys.Length)
            .OrderByDescending(row => MathF.Sqrt(use[row]) * SumOfSquares(network.Row(row)))
            .Take(count);
        return new([.. strongest.Select(row => keys[row]).Order()]);
    }

    public EncodedSample Encode(Sample sample)
    {
        Clue[] known = Array.FindAll(sample.Clues, clue => _rows.ContainsKey(clue.Key));
        return new(
            Rows: Array.ConvertAll(known, clue => _rows[clue.Key]),
            Weights: Array.ConvertAll(known, clue => (float)clue.Weight / Clue.Whole),
            sample.Target,
            sample.Importance,
            Project: sample.HasProjectBias ? sample.Repository : null);
    }

    private static float SumOfSquares(ReadOnlySpan<float> weights)
    {
        float sum = 0;
        foreach (float weight in weights)
        {
            sum += weight * weight;
        }

        return sum;
    }
}

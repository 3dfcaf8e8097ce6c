namespace Lorax.Classification.Inference;

/// <summary>
/// A network with one hidden layer, read in place from its file and scored in integers, so that loading parses nothing
/// and every platform gives the same answer.
/// </summary>
/// <remarks>
/// The file holds, in order and little-endian: the divisor that turns an output into a score (32 bits); for each
/// <see cref="EvidenceKind"/>, the confidence in percent at each tenth of the model's own probability; the output weights;
/// for each bucket of keys, and one more, its first row (16 bits); and the rows, each the low 16 bits of a key and a
/// signed byte for each hidden unit.
/// </remarks>
internal sealed class Model(byte[] file)
{
    public const int Units = 16, BucketBits = 13, RowSize = 2 + Units, EvidenceKinds = 6, Knots = 11;

    /// <summary>A score that is this much higher makes a type twice as likely.</summary>
    public const int Doubling = 32;

    private const int CurvesAt = 4, OutputsAt = CurvesAt + (EvidenceKinds * Knots), BucketsAt = OutputsAt + (ChangeTypes.Count * Units);
    private const int RowsAt = BucketsAt + (2 * ((1 << BucketBits) + 1));

    public static Model Embedded()
    {
        using Stream stream = typeof(Model).Assembly.GetManifestResourceStream("weights.bin")!;
        using var reader = new BinaryReader(stream);
        return new Model(reader.ReadBytes((int)stream.Length));
    }

    public Scores Score(Clues clues)
    {
        byte[] bytes = file;
        int[] rows = new int[clues.Count], hidden = new int[Units];
        for (int i = 0; i < rows.Length; i++)
        {
            int row = rows[i] = Find(clues.Items[i].Key), weight = clues.Items[i].Weight;
            for (int unit = 0; row > 0 && unit < hidden.Length; unit++)
            {
                hidden[unit] += weight * (sbyte)bytes[row + unit];
            }
        }

        int divisor = Short(0) | (Short(2) << 16);
        int[] scores = new int[ChangeTypes.Count];
        for (int type = 0; type < scores.Length; type++)
        {
            long sum = 0;
            for (int unit = 0; unit < hidden.Length; unit++)
            {
                sum += Math.Max(hidden[unit], 0) * (long)Output(type, unit);
            }

            scores[type] = (int)(sum / divisor);
        }

        return new Scores(scores, hidden, rows);
    }

    /// <summary>How far each origin of clues speaks for a type rather than for the others.</summary>
    public long[] Support(Clues clues, Scores scores, ChangeType type)
    {
        // With the active units fixed, the network is linear, and each clue's part in a score is exact.
        int[] slopes = new int[Units];
        for (int unit = 0; unit < Units; unit++)
        {
            for (int other = 0; other < ChangeTypes.Count && scores.Hidden[unit] > 0; other++)
            {
                slopes[unit] += Output((int)type, unit) - Output(other, unit);
            }
        }

        byte[] bytes = file;
        long[] support = new long[Clue.FromNothing + 1];
        for (int i = 0; i < clues.Count; i++)
        {
            int row = scores.Rows[i], sum = 0;
            for (int unit = 0; row > 0 && unit < slopes.Length; unit++)
            {
                sum += slopes[unit] * (sbyte)bytes[row + unit];
            }

            support[clues.Items[i].Origin] += (long)sum * clues.Items[i].Weight;
        }

        return support;
    }

    /// <summary>How often, in percent, guesses with this probability in thousandths were right on repositories never trained on.</summary>
    public int Confidence(EvidenceKind evidence, int probability)
    {
        int knot = Math.Min(probability / 100, Knots - 2), at = CurvesAt + ((int)evidence * Knots) + knot;
        return file[at] + ((file[at + 1] - file[at]) * (probability - (knot * 100)) / 100);
    }

    private int Output(int type, int unit) => (sbyte)file[OutputsAt + (type * Units) + unit];

    private int Short(int at) => file[at] | (file[at + 1] << 8);

    // Where the key's weights start, or 0.
    private int Find(uint key)
    {
        int bucket = BucketsAt + (2 * (int)(key >> (32 - BucketBits)));
        for (int at = RowsAt + (Short(bucket) * RowSize), end = RowsAt + (Short(bucket + 2) * RowSize); at < end; at += RowSize)
        {
            if (Short(at) == (ushort)key)
            {
                return at + 2;
            }
        }

        return 0;
    }
}

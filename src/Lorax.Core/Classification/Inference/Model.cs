using System.Runtime.CompilerServices;

namespace Lorax.Classification.Inference;

/// <summary>
/// A network with one hidden layer, read in place from its file and scored in integers, so that loading parses nothing
/// and every platform gives the same answer.
/// </summary>
/// <remarks>
/// The file is little-endian, and holds in order:
/// the divisor that turns an output into a score (32 bits);
/// the calibration curves, if any, each the confidence in percent at each tenth of the model's own probability;
/// the output weights of each class;
/// for each bucket of keys, and one more, its first row (16 bits);
/// and the rows, each the low 16 bits of a key and a signed byte for each hidden unit.
/// </remarks>
internal sealed class Model
{
    public const int Units = 16;
    public const int BucketBits = 13;

    /// <summary>The number of points in a calibration curve.</summary>
    public const int Knots = 11;

    /// <summary>A score that is this much higher makes a class twice as likely.</summary>
    public const int Doubling = 32;

    private const int KeySize = 2;
    private const int RowSize = KeySize + Units;
    private const int CurvesAt = 4;

    // MethodImplOptions.AggressiveOptimization, which .NET Standard lacks and .NET Framework ignores.
    // .NET counts every step of a hot loop before it optimizes it, and that more than doubled the time spent here.
    private const short OptimizedAtOnce = 512;

    private readonly byte[] _file;
    private readonly int _classes;
    private readonly int _outputsAt;
    private readonly int _bucketsAt;
    private readonly int _rowsAt;

    public Model(byte[] file, int classes, int curves)
    {
        _file = file;
        _classes = classes;
        _outputsAt = CurvesAt + (curves * Knots);
        _bucketsAt = _outputsAt + (classes * Units);
        _rowsAt = _bucketsAt + (2 * ((1 << BucketBits) + 1));
    }

    public static byte[] EmbeddedFile(string name)
    {
        using Stream stream = typeof(Model).Assembly.GetManifestResourceStream(name)!;
        using var reader = new BinaryReader(stream);
        return reader.ReadBytes((int)stream.Length);
    }

    [MethodImpl(OptimizedAtOnce)]
    public Scores Score(ClueList clues)
    {
        byte[] file = _file;
        int[] rows = new int[clues.Count];
        int[] hidden = new int[Units];
        for (int i = 0; i < rows.Length; i++)
        {
            int row = rows[i] = Find(clues[i].Key);
            int weight = clues[i].Weight;
            for (int unit = 0; row > 0 && unit < hidden.Length; unit++)
            {
                hidden[unit] += weight * (sbyte)file[row + unit];
            }
        }

        int divisor = Short(0) | (Short(2) << 16);
        int[] scores = new int[_classes];
        for (int output = 0; output < scores.Length; output++)
        {
            long sum = 0;
            for (int unit = 0; unit < hidden.Length; unit++)
            {
                sum += Math.Max(hidden[unit], 0) * (long)OutputWeight(output, unit);
            }

            scores[output] = (int)(sum / divisor);
        }

        return new Scores(scores, hidden, rows);
    }

    /// <summary>How far each origin of clues speaks for one class rather than for the others.</summary>
    [MethodImpl(OptimizedAtOnce)]
    public long[] Support(ClueList clues, Scores scores, int output)
    {
        // With the active units fixed, the network is linear, and each clue's part in a score is exact.
        int[] slopes = new int[Units];
        for (int unit = 0; unit < Units; unit++)
        {
            for (int other = 0; other < _classes && scores.Hidden[unit] > 0; other++)
            {
                slopes[unit] += OutputWeight(output, unit) - OutputWeight(other, unit);
            }
        }

        byte[] file = _file;
        long[] support = new long[Clue.Origins];
        for (int i = 0; i < clues.Count; i++)
        {
            int row = scores.Rows[i];
            int sum = 0;
            for (int unit = 0; row > 0 && unit < slopes.Length; unit++)
            {
                sum += slopes[unit] * (sbyte)file[row + unit];
            }

            support[clues[i].Origin] += (long)sum * clues[i].Weight;
        }

        return support;
    }

    /// <summary>How often, in percent, such guesses were right on repositories that were never trained on.</summary>
    /// <param name="probability">The model's own, in thousandths.</param>
    public int Confidence(EvidenceKind evidence, int probability)
    {
        int knot = Math.Min(probability / 100, Knots - 2);
        int at = CurvesAt + ((int)evidence * Knots) + knot;
        int rise = _file[at + 1] - _file[at];
        return _file[at] + (rise * (probability - (knot * 100)) / 100);
    }

    private int OutputWeight(int output, int unit) => (sbyte)_file[_outputsAt + (output * Units) + unit];

    private int Short(int at) => _file[at] | (_file[at + 1] << 8);

    // Where the key's weights start, or 0 when the model has none.
    private int Find(uint key)
    {
        int bucket = _bucketsAt + (2 * (int)(key >> (32 - BucketBits)));
        int end = _rowsAt + (Short(bucket + 2) * RowSize);
        for (int at = _rowsAt + (Short(bucket) * RowSize); at < end; at += RowSize)
        {
            if (Short(at) == (ushort)key)
            {
                return at + KeySize;
            }
        }

        return 0;
    }
}

namespace Lorax.Trainer;

/// <summary>Rounds a network to bytes, in the layout that <see cref="Model"/> reads.</summary>
internal static class WeightsFile
{
    private const float LogOfTwo = 0.6931472f;

    public static byte[] Write(Network network, Vocabulary vocabulary, byte[] curves)
    {
        float rowScale = sbyte.MaxValue / network.Rows.Max(Math.Abs);
        float outputScale = sbyte.MaxValue / network.Outputs.Max(Math.Abs);
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write((int)(rowScale * outputScale * Clue.Whole * LogOfTwo / Model.Doubling));
        writer.Write(curves);
        WriteRounded(writer, network.Outputs, outputScale);

        uint[] keys = vocabulary.Keys;
        WriteBuckets(writer, keys);
        for (int row = 0; row < keys.Length; row++)
        {
            writer.Write((ushort)keys[row]);
            WriteRounded(writer, network.Row(row), rowScale);
        }

        return stream.ToArray();
    }

    // A key's bucket is its top bits. For each bucket, and one more, this writes the first row.
    private static void WriteBuckets(BinaryWriter writer, uint[] keys)
    {
        int row = 0;
        for (int bucket = 0; bucket <= 1 << Model.BucketBits; bucket++)
        {
            while (row < keys.Length && keys[row] >> (32 - Model.BucketBits) < bucket)
            {
                row++;
            }

            writer.Write(checked((ushort)row));
        }
    }

    private static void WriteRounded(BinaryWriter writer, ReadOnlySpan<float> weights, float scale)
    {
        foreach (float weight in weights)
        {
            writer.Write((sbyte)MathF.Round(weight * scale));
        }
    }
}

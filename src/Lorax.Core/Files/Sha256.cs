using System.Buffers.Binary;

namespace Lorax.Files;

/// <summary>
/// SHA-256 as FIPS 180-4 defines it, for checksums. On Linux .NET's own needs libssl, and ends the whole process where
/// there is none.
/// </summary>
internal static class Sha256
{
    private const int BlockLength = 64;
    private const int Rounds = 64;

    // The constants are the fractions of the square roots and the cube roots of the first primes.
    private static readonly int[] Primes = [.. Enumerable.Range(2, int.MaxValue - 2).Where(IsPrime).Take(Rounds)];
    private static readonly uint[] FirstState = [.. Primes.Take(8).Select(prime => Fraction(Math.Sqrt(prime)))];
    private static readonly uint[] Constants = [.. Primes.Select(prime => Fraction(Math.Pow(prime, 1.0 / 3)))];

    public static byte[] Hash(byte[] data)
    {
        uint[] state = [.. FirstState];
        int whole = data.Length - (data.Length % BlockLength);
        AddBlocks(state, data.AsSpan(0, whole));
        AddBlocks(state, Padded(data.AsSpan(whole), data.Length));

        byte[] hash = new byte[state.Length * 4];
        for (int i = 0; i < state.Length; i++)
        {
            BinaryPrimitives.WriteUInt32BigEndian(hash.AsSpan(i * 4), state[i]);
        }

        return hash;
    }

    /// <summary>The last bytes, then a set bit, zeros to fill a block, and the count of all bits.</summary>
    private static byte[] Padded(ReadOnlySpan<byte> rest, long totalLength)
    {
        byte[] padded = new byte[rest.Length < BlockLength - sizeof(long) ? BlockLength : 2 * BlockLength];
        rest.CopyTo(padded);
        padded[rest.Length] = 0x80;
        BinaryPrimitives.WriteInt64BigEndian(padded.AsSpan(padded.Length - sizeof(long)), totalLength * 8);
        return padded;
    }

    private static void AddBlocks(uint[] state, ReadOnlySpan<byte> blocks)
    {
        uint[] schedule = new uint[Rounds];
        for (int start = 0; start < blocks.Length; start += BlockLength)
        {
            Expand(blocks.Slice(start, BlockLength), schedule);
            Compress(state, schedule);
        }
    }

    private static void Expand(ReadOnlySpan<byte> block, uint[] schedule)
    {
        for (int t = 0; t < 16; t++)
        {
            schedule[t] = BinaryPrimitives.ReadUInt32BigEndian(block.Slice(t * 4));
        }

        for (int t = 16; t < Rounds; t++)
        {
            uint far = schedule[t - 15];
            uint near = schedule[t - 2];
            uint sigma0 = Rotate(far, 7) ^ Rotate(far, 18) ^ (far >> 3);
            uint sigma1 = Rotate(near, 17) ^ Rotate(near, 19) ^ (near >> 10);
            schedule[t] = schedule[t - 16] + sigma0 + schedule[t - 7] + sigma1;
        }
    }

    // The one-letter names are the standard's.
    private static void Compress(uint[] state, uint[] schedule)
    {
        uint a = state[0], b = state[1], c = state[2], d = state[3];
        uint e = state[4], f = state[5], g = state[6], h = state[7];
        for (int t = 0; t < Rounds; t++)
        {
            uint choice = (e & f) ^ (~e & g);
            uint majority = (a & b) ^ (a & c) ^ (b & c);
            uint first = h + (Rotate(e, 6) ^ Rotate(e, 11) ^ Rotate(e, 25)) + choice + Constants[t] + schedule[t];
            uint second = (Rotate(a, 2) ^ Rotate(a, 13) ^ Rotate(a, 22)) + majority;
            (h, g, f, e) = (g, f, e, d + first);
            (d, c, b, a) = (c, b, a, first + second);
        }

        ReadOnlySpan<uint> worked = stackalloc uint[] { a, b, c, d, e, f, g, h };
        for (int i = 0; i < state.Length; i++)
        {
            state[i] += worked[i];
        }
    }

    private static uint Rotate(uint word, int right) => (word >> right) | (word << (32 - right));

    private static bool IsPrime(int number) => Enumerable.Range(2, number - 2).All(divisor => number % divisor != 0);

    /// <summary>The first 32 bits after the point.</summary>
    private static uint Fraction(double root) => (uint)((root - Math.Floor(root)) * (1L << 32));
}

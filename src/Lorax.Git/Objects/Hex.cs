namespace Lorax.Git.Objects;

/// <summary>Turns an object's id into its hash and back.</summary>
internal static class Hex
{
    public static byte[] Parse(string hash)
    {
        byte[] id = hash.Length is 40 or 64 ? new byte[hash.Length / 2] : throw NoHash();
        for (int i = 0; i < id.Length; i++)
        {
            id[i] = (byte)((Digit(hash[2 * i]) << 4) | Digit(hash[(2 * i) + 1]));
        }

        return id;
    }

    public static string Format(ReadOnlySpan<byte> id)
    {
        char[] hash = new char[id.Length * 2];
        for (int i = 0; i < id.Length; i++)
        {
            hash[2 * i] = "0123456789abcdef"[id[i] >> 4];
            hash[(2 * i) + 1] = "0123456789abcdef"[id[i] & 15];
        }

        return new string(hash);
    }

    private static int Digit(char c) => c switch
    {
        >= '0' and <= '9' => c - '0',
        >= 'a' and <= 'f' => c - 'a' + 10,
        >= 'A' and <= 'F' => c - 'A' + 10,
        _ => throw NoHash(),
    };

    private static InvalidDataException NoHash() => new("an object names another by something that is no hash");
}

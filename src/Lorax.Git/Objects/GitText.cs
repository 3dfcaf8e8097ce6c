using System.Text;

namespace Lorax.Git.Objects;

/// <summary>Decodes names, messages and paths, which git stores as bytes.</summary>
internal static class GitText
{
    private const char ReplacementCharacter = '\uFFFD';
    private const int WesternCodePage = 1252;

    /// <param name="declared">What a commit's <c>encoding</c> header names.</param>
    public static string Decode(ReadOnlySpan<byte> bytes, Encoding? declared = null)
    {
        string text = GetString(declared ?? Encoding.UTF8, bytes);
        return declared is null && text.IndexOf(ReplacementCharacter) >= 0 ? Repair(bytes) : text;
    }

    /// <summary>
    /// The encoding that a commit declares, unless its bytes cannot be in it. Git then shows the bytes as they are,
    /// which is right for the common case of UTF-8 under a wrong setting.
    /// </summary>
    public static unsafe Encoding? DeclaredEncoding(string name, ReadOnlySpan<byte> commit)
    {
        if (CommitEncodings.Find(name) is not { } encoding)
        {
            return null;
        }

        try
        {
            fixed (byte* start = commit)
            {
                encoding.GetCharCount(start, commit.Length);
            }
        }
        catch (DecoderFallbackException)
        {
            return null;
        }

        // A message that is cut at the limit may end inside a character.
        encoding.DecoderFallback = new DecoderReplacementFallback("");
        return encoding;
    }

    /// <summary>
    /// Old tools wrote Western text with no header. Bytes that are not UTF-8 are read as Windows-1252.
    /// </summary>
    private static string Repair(ReadOnlySpan<byte> bytes)
    {
        Encoding western = CommitEncodings.Get(WesternCodePage);
        var text = new StringBuilder(bytes.Length);
        while (!bytes.IsEmpty)
        {
            int length = Math.Min(bytes.Length, Utf8Length(bytes[0]));
            string character = GetString(Encoding.UTF8, bytes.Slice(0, length));
            bool isValid = character[0] != ReplacementCharacter || bytes.StartsWith("\uFFFD"u8);
            text.Append(isValid ? character : GetString(western, bytes.Slice(0, 1)));
            bytes = bytes.Slice(isValid ? length : 1);
        }

        return text.ToString();
    }

    private static int Utf8Length(byte first) => first switch
    {
        < 0xC0 => 1,
        < 0xE0 => 2,
        < 0xF0 => 3,
        _ => 4,
    };

    private static unsafe string GetString(Encoding encoding, ReadOnlySpan<byte> bytes)
    {
        fixed (byte* start = bytes)
        {
            return bytes.IsEmpty ? "" : encoding.GetString(start, bytes.Length);
        }
    }
}

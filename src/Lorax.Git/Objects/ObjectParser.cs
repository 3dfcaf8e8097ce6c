using System.Text;
using Lorax.History;

namespace Lorax.Git.Objects;

/// <summary>
/// Reads commits and annotated tags. It is as lenient as git with names and dates, and strict about the graph.
/// </summary>
internal static class ObjectParser
{
    /// <summary>The most bytes of a message that are read.</summary>
    public const int MessageLimit = 1 << 20;

    // 9999-12-30, so that no time zone leads out of DateTimeOffset's range.
    private const long LastSecond = 253402128000;

    public static CommitRecord ParseCommit(string hash, ReadOnlySpan<byte> data)
    {
        var record = new CommitRecord { Hash = hash };
        ReadOnlySpan<byte> whole = data;
        if (!TakeHeader(ref data, out ReadOnlySpan<byte> line) || !line.StartsWith("tree "u8))
        {
            throw new InvalidDataException($"commit {hash} has no tree");
        }

        record.Tree = Value(line);
        List<string> parents = new(2);
        ReadOnlySpan<byte> author = default;
        Encoding? encoding = null;
        while (TakeHeader(ref data, out line))
        {
            if (line[0] == ' ')
            {
                // Most lines of a signed commit continue its signature.
                continue;
            }

            if (author.IsEmpty && line.StartsWith("parent "u8))
            {
                parents.Add(Value(line));
            }
            else if (author.IsEmpty && line.StartsWith("author "u8))
            {
                author = line.Slice("author "u8.Length);
            }
            else if (line.StartsWith("committer "u8))
            {
                record.CommitDate = ParseDate(line);
            }
            else if (line.StartsWith("encoding "u8))
            {
                encoding = GitText.DeclaredEncoding(Value(line), whole);
            }
        }

        record.Parents = [.. parents];
        record.IsMerge = parents.Count > 1;
        ReadAuthor(record, author, encoding);
        ReadMessage(record, data, encoding);
        return record;
    }

    /// <summary>The hash of the object that an annotated tag points to.</summary>
    public static string ParseTag(string hash, ReadOnlySpan<byte> data, out ObjectKind kind, out DateTimeOffset? date)
    {
        if (!TakeHeader(ref data, out ReadOnlySpan<byte> target) || !target.StartsWith("object "u8)
            || !TakeHeader(ref data, out ReadOnlySpan<byte> line) || !line.StartsWith("type "u8))
        {
            throw new InvalidDataException($"tag {hash} points to nothing");
        }

        kind = ParseKind(Value(line));
        date = null;
        while (TakeHeader(ref data, out line))
        {
            date ??= line.StartsWith("tagger "u8) ? ParseDate(line) : null;
        }

        return Value(target);
    }

    public static ObjectKind ParseKind(string name) => name switch
    {
        "commit" => ObjectKind.Commit,
        "tree" => ObjectKind.Tree,
        "tag" => ObjectKind.Tag,
        _ => ObjectKind.Blob,
    };

    /// <summary>False at the blank line that ends the headers; the message is then what remains.</summary>
    private static bool TakeHeader(scoped ref ReadOnlySpan<byte> data, out ReadOnlySpan<byte> line)
    {
        int end = data.IndexOf((byte)'\n');
        line = end < 0 ? data : data.Slice(0, end);
        data = end < 0 ? default : data.Slice(end + 1);
        return !line.IsEmpty;
    }

    /// <summary>What follows a header's name.</summary>
    private static string Value(ReadOnlySpan<byte> header) =>
        GitText.Decode(header.Slice(header.IndexOf((byte)' ') + 1));

    private static void ReadAuthor(CommitRecord record, ReadOnlySpan<byte> author, Encoding? encoding)
    {
        int open = author.IndexOf((byte)'<');
        int length = open < 0 ? -1 : author.Slice(open + 1).IndexOf((byte)'>');
        if (length >= 0)
        {
            record.AuthorName = GitText.Decode(TrimEnd(author.Slice(0, open)), encoding);
            record.AuthorEmail = GitText.Decode(author.Slice(open + 1, length), encoding);
            record.AuthorDate = ParseDate(author);
        }
    }

    private static void ReadMessage(CommitRecord record, ReadOnlySpan<byte> message, Encoding? encoding)
    {
        message = TrimEnd(message);
        if (message.Length > MessageLimit)
        {
            // The cut moves back over UTF-8's continuation bytes, so that it falls between two characters.
            int end = MessageLimit;
            while (encoding is null && end > MessageLimit - 3 && (message[end] & 0xC0) == 0x80)
            {
                end--;
            }

            message = message.Slice(0, end);
            record.IsTruncated = true;
        }

        record.Message = GitText.Decode(message, encoding);
    }

    private static ReadOnlySpan<byte> TrimEnd(ReadOnlySpan<byte> text)
    {
        int length = text.Length;
        while (length > 0 && text[length - 1] is (byte)' ' or (byte)'\n')
        {
            length--;
        }

        return text.Slice(0, length);
    }

    /// <summary>
    /// The time in the zone where it was written, so that no run sees another day. Null when it is no time.
    /// </summary>
    private static DateTimeOffset? ParseDate(ReadOnlySpan<byte> signature)
    {
        int at = signature.LastIndexOf((byte)'>') + 1;
        long seconds = ReadNumber(signature, ref at);
        if (seconds is < 0 or > LastSecond)
        {
            return null;
        }

        int sign = at + 1 < signature.Length && signature[at + 1] == '-' ? -1 : 1;
        at += 2;
        int minutes = ZoneMinutes(ReadNumber(signature, ref at));
        return DateTimeOffset.FromUnixTimeSeconds(seconds).ToOffset(new TimeSpan(0, sign * minutes, 0));
    }

    /// <summary>Reads hours and minutes such as 0530. A zone that cannot be counts as UTC.</summary>
    private static int ZoneMinutes(long zone) =>
        zone is >= 0 and <= 1400 && zone % 100 < 60 ? (int)((zone / 100 * 60) + (zone % 100)) : 0;

    /// <summary>Negative when there are no digits.</summary>
    private static long ReadNumber(ReadOnlySpan<byte> text, ref int at)
    {
        while (at < text.Length && text[at] == ' ')
        {
            at++;
        }

        long number = -1;
        for (; at < text.Length && text[at] is >= (byte)'0' and <= (byte)'9'; at++)
        {
            number = Math.Min((Math.Max(number, 0) * 10) + text[at] - '0', LastSecond + 1);
        }

        return number;
    }
}

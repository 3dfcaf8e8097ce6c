using System.Globalization;
using System.Text;

namespace Lorax.Files;

/// <summary>A file's text, and the way to encode more of it as the file is encoded.</summary>
internal sealed class TextFile
{
    private static readonly Encoding Utf8 = new UTF8Encoding(false, true);

    private readonly Encoding _encoding;
    private readonly byte[] _mark;

    private TextFile(string text, Encoding encoding, byte[] mark, bool isUnknownCodePage = false)
    {
        Text = text;
        _encoding = encoding;
        _mark = mark;
        IsUnknownCodePage = isUnknownCodePage;
    }

    public string Text { get; }

    /// <summary>
    /// The bytes are not Unicode and nobody named their code page, so <see cref="Text"/> has one character for each.
    /// </summary>
    public bool IsUnknownCodePage { get; }

    public bool HasByteOrderMark => _mark.Length > 0;

    public bool HoldsEveryCharacter => IsUnicode(_encoding);

    public static bool IsUnicode(Encoding? encoding) => encoding is UTF8Encoding or UnicodeEncoding or UTF32Encoding;

    /// <summary>An empty file in the given encoding, or in UTF-8 without a mark.</summary>
    public static TextFile New(Encoding? encoding = null) => new("", encoding ?? Utf8, encoding?.GetPreamble() ?? []);

    /// <param name="role">What the file is, for errors' ids: <c>Config</c> gives <c>ConfigNotFound</c>.</param>
    /// <param name="legacy">The code page of a file that has no byte-order mark.</param>
    public static TextFile Read(string path, string role, int maxBytes, Encoding? legacy = null)
    {
        if (Directory.Exists(path))
        {
            throw Refusal("NotFound", ErrorKind.NotFound, $"'{path}' is a folder. Name a file.");
        }

        byte[]? bytes;
        try
        {
            bytes = BusyFile.Retry(() => ReadBytes(path, maxBytes), CancellationToken.None);
        }
        catch (Exception problem) when (problem is FileNotFoundException or DirectoryNotFoundException)
        {
            throw Refusal("NotFound", ErrorKind.NotFound, $"There is no file '{path}'.", problem);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw Refusal("Unreadable", ErrorKind.ReadError, $"'{path}' cannot be read: {problem.Message}", problem);
        }

        if (bytes is null)
        {
            throw Refusal("TooLarge", ErrorKind.LimitExceeded, $"'{path}' is over the limit of {maxBytes >> 20} MiB.");
        }

        return Decode(bytes, legacy) ?? throw Refusal(
            "NotText", ErrorKind.InvalidData, $"'{path}' is not a text file, or its encoding is damaged.");

        LoraxException Refusal(string fault, ErrorKind kind, string message, Exception? cause = null) =>
            new(role + fault, kind, message, path, cause);
    }

    /// <summary>The text of a file whose every character matters, so that a guessed code page will not do.</summary>
    public static string ReadUnicode(string path, string role, int maxBytes)
    {
        TextFile file = Read(path, role, maxBytes);
        if (file.IsUnknownCodePage)
        {
            int line = 1 + file.Text.TakeWhile(c => c < 0x80).Count(c => c == '\n');
            string message = $"{path}, line {line}: the text is in a legacy code page. Save the file as UTF-8.";
            throw new LoraxException("Invalid" + role, ErrorKind.InvalidData, message, path);
        }

        return file.Text;
    }

    /// <summary>Null when the bytes are no text, or would not come back the same.</summary>
    public static TextFile? Decode(byte[] bytes, Encoding? legacy = null)
    {
        (Encoding encoding, int markLength) = bytes switch
        {
            [0xef, 0xbb, 0xbf, ..] => (Utf8, 3),
            [0xff, 0xfe, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xfe, 0xff, ..] => (new UTF32Encoding(true, false), 4),
            [0xff, 0xfe, ..] => (Encoding.Unicode, 2),
            [0xfe, 0xff, ..] => (Encoding.BigEndianUnicode, 2),

            // With no mark, UTF-16 shows by the zero byte of its first character.
            [not 0, 0, ..] => (Encoding.Unicode, 0),
            [0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
            _ => (legacy ?? Utf8, 0),
        };
        byte[] mark = [.. bytes.Take(markLength)];
        int length = bytes.Length - markLength;
        TextFile file;
        try
        {
            file = new(encoding.GetString(bytes, markLength, length), encoding, mark);
        }
        catch (DecoderFallbackException)
        {
            Encoding bytewise = Encoding.GetEncoding("iso-8859-1");
            file = new(bytewise.GetString(bytes, markLength, length), bytewise, mark, isUnknownCodePage: true);
        }

        bool isText = file.Text.IndexOf('\0') < 0;
        return isText && file.Encode(file.Text).AsSpan().SequenceEqual(bytes) ? file : null;
    }

    /// <summary>Writes each character that the file cannot hold for certain as a character reference.</summary>
    public string EscapeForEncoding(string markdown)
    {
        if (HoldsEveryCharacter)
        {
            return markdown;
        }

        var escaped = new StringBuilder(markdown.Length);
        for (int i = 0; i < markdown.Length;)
        {
            string character = markdown.Substring(i, char.IsSurrogatePair(markdown, i) ? 2 : 1);
            escaped.Append(CanHold(character) ? character : CharacterReference(character));
            i += character.Length;
        }

        return escaped.ToString();
    }

    public byte[] Encode(string text)
    {
        byte[] bytes = new byte[_mark.Length + _encoding.GetByteCount(text)];
        _mark.CopyTo(bytes, 0);
        _encoding.GetBytes(text, 0, text.Length, bytes, _mark.Length);
        return bytes;
    }

    /// <summary>Null when the file is over the limit.</summary>
    private static byte[]? ReadBytes(string path, int maxBytes)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        long expected = stream.CanSeek ? stream.Length : 0;
        if (expected > maxBytes)
        {
            return null;
        }

        // A pipe or a device has no length to trust, so the limit is also checked at each step.
        using var bytes = new MemoryStream((int)expected);
        byte[] step = new byte[1 << 16];
        for (int count; (count = stream.Read(step, 0, step.Length)) > 0;)
        {
            if (bytes.Length + count > maxBytes)
            {
                return null;
            }

            bytes.Write(step, 0, count);
        }

        return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
    }

    private static string CharacterReference(string character) =>
        "&#" + char.ConvertToUtf32(character, 0).ToString(CultureInfo.InvariantCulture) + ";";

    private bool CanHold(string character) =>
        character[0] < 0x80 || (!IsUnknownCodePage && _encoding.GetString(_encoding.GetBytes(character)) == character);
}

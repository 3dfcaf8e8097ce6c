using System.Globalization;
using System.Text;

namespace Lorax.Arguments;

/// <summary>Measures and wraps text in a terminal's columns, of which a CJK character takes two.</summary>
internal static class TextLayout
{
    public static int Width(string text)
    {
        int width = 0;
        for (int i = 0; i < text.Length; i += LengthAt(text, i))
        {
            width += WidthAt(text, i);
        }

        return width;
    }

    public static string Pad(string text, int width) => text + new string(' ', Math.Max(0, width - Width(text)));

    /// <summary>Breaks only the lines that are too long. The pieces of a line keep its indentation.</summary>
    public static IEnumerable<string> Wrap(string text, int width) =>
        text.Replace("\r\n", "\n").TrimEnd('\n').Split('\n').SelectMany(line => WrapLine(line, width));

    private static IEnumerable<string> WrapLine(string line, int width)
    {
        int indent = line.Length - line.TrimStart(' ').Length;
        var current = new StringBuilder().Append(' ', indent);
        int used = indent;
        foreach (string piece in Pieces(line.Substring(indent)))
        {
            if (used > indent && used + Width(piece.TrimEnd(' ')) > width)
            {
                yield return current.ToString().TrimEnd();
                current.Clear().Append(' ', indent);
                used = indent;
            }

            current.Append(piece);
            used += Width(piece);
        }

        yield return current.ToString().TrimEnd();
    }

    // The runs that cannot be broken, each with the spaces after it.
    private static IEnumerable<string> Pieces(string line)
    {
        int start = 0;
        for (int i = 1; i < line.Length; i++)
        {
            bool followsSpace = line[i - 1] == ' ' && line[i] != ' ';

            // Chinese and Japanese have no spaces, and break before any letter.
            bool isBetweenWide = char.IsLetter(line[i]) && IsWide(line[i]) && IsWide(line[i - 1]) && !IsHangul(line[i]);
            if (followsSpace || isBetweenWide)
            {
                yield return line.Substring(start, i - start);
                start = i;
            }
        }

        yield return line.Substring(start);
    }

    private static int LengthAt(string text, int index) => char.IsSurrogatePair(text, index) ? 2 : 1;

    private static int WidthAt(string text, int index)
    {
        if (CharUnicodeInfo.GetUnicodeCategory(text, index)
            is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format)
        {
            return 0;
        }

        return IsWide(LengthAt(text, index) == 2 ? char.ConvertToUtf32(text, index) : text[index]) ? 2 : 1;
    }

    private static bool IsHangul(int code) => code is (>= 0x1100 and <= 0x115F) or (>= 0xAC00 and <= 0xD7A3);

    // The main blocks that Unicode's East Asian Width calls wide or full-width.
    private static bool IsWide(int code) => IsHangul(code) || code
        is (>= 0x2E80 and <= 0xA4CF) // Radicals, kana, ideographs and Yi
        or (>= 0xF900 and <= 0xFAFF) // Compatibility ideographs
        or (>= 0xFE30 and <= 0xFE6F) // Vertical and small forms
        or (>= 0xFF01 and <= 0xFF60) // Full-width forms
        or (>= 0xFFE0 and <= 0xFFE6) // Full-width signs
        or (>= 0x1F300 and <= 0x1FAFF) // Emoji
        or (>= 0x20000 and <= 0x3FFFD); // Rare ideographs
}

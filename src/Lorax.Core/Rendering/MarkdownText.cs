using System.Text;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>Escapes text so that Markdown shows it as written, with as few backslashes as that takes.</summary>
internal static class MarkdownText
{
    public static string Escape(string text)
    {
        if (text.SkipWhile(0, char.IsLetterOrDigit) == text.Length)
        {
            return text;
        }

        string line = PlainText.Line(text);
        var result = new StringBuilder(line.Length + 8);
        Append(result, line, 0, line.Length, alone: false);
        return result.ToString();
    }

    /// <summary>
    /// Appends a stretch of a clean line. What stands before and after the stretch may become markup.
    /// </summary>
    /// <param name="alone">No other text in the paragraph could complete a pair of marks.</param>
    public static void Append(StringBuilder result, string line, int start, int end, bool alone)
    {
        int marker = start == 0 ? BlockMarker(line) : -1;
        int copied = start;
        for (int i = start; i < end; i++)
        {
            char c = line[i];
            bool isLast = i == end - 1;
            bool isMarkup = i == marker || c switch
            {
                '<' or '*' or '`' or '[' or ']' or '{' or '|' => true,
                '\\' => isLast || !char.IsLetterOrDigit(line[i + 1]),
                '_' => isLast || i == start || !char.IsLetterOrDigit(line[i - 1]) || !char.IsLetterOrDigit(line[i + 1]),
                '!' => isLast && end < line.Length,
                '&' => StartsEntity(line, i),
                '#' => i == line.Length - 1,

                // These are markup only in pairs, and only in some dialects: formulas, strike-through and the like.
                '~' or '$' or '^' => !alone || line.IndexOf(c) != line.LastIndexOf(c),
                '=' or '+' or '"' or ':' => line.At(i + 1) == c && (!alone || HasTwice(line, new string(c, 2))),
                _ => false,
            };
            if (isMarkup)
            {
                // Not every renderer honours a backslash before '<', and this is the one that must not be missed.
                result.Append(line, copied, i - copied).Append(c == '<' ? "&lt;" : "\\");
                copied = c == '<' ? i + 1 : i;
            }
        }

        result.Append(line, copied, end - copied);
    }

    private static bool StartsEntity(string line, int ampersand) =>
        line.At(line.SkipWhile(ampersand + 1, c => c == '#' || char.IsLetterOrDigit(c))) == ';';

    private static bool HasTwice(string line, string mark) =>
        line.IndexOf(mark, StringComparison.Ordinal) + 1 < line.LastIndexOf(mark, StringComparison.Ordinal);

    // The index of the character that would make the line a heading, a quote, a list, a rule or a fence; else -1.
    private static int BlockMarker(string line)
    {
        if (line.At(0) is '#' or '>' or '-' or '+' or '=' or ':' or '~' or '^')
        {
            return 0;
        }

        // Some dialects number lists with a letter or a Roman numeral too.
        int letter = Ascii.IsLetter(line.At(0)) ? 1 : 0;
        int roman = line.SkipWhile(0, c => (c | 0x20) is 'i' or 'v' or 'x');
        int number = Math.Max(line.SkipDigits(0), Math.Max(letter, roman));
        return number > 0 && line.At(number) is '.' or ')' && line.At(number + 1) is ' ' or '\0' ? number : -1;
    }
}

using System.Text;

namespace Lorax.Text;

/// <summary>Takes out of a commit's text what a terminal would obey, or what would make it read backwards.</summary>
internal static class PlainText
{
    /// <summary>The text on one line.</summary>
    public static string Line(string text) => Clean(text).Replace('\n', ' ').Replace('\t', ' ').Trim();

    /// <summary>The text with its line feeds and tabs.</summary>
    public static string Clean(string text)
    {
        StringBuilder? clean = null;
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (c is (>= ' ' and <= '~') or '\n' or '\t')
            {
                clean?.Append(c);
            }
            else if (char.IsHighSurrogate(c) && char.IsLowSurrogate(text.At(i + 1)))
            {
                clean?.Append(text, i, 2);
                i++;
            }
            else if (char.IsControl(c) || char.IsSurrogate(c) || IsLayoutControl(c))
            {
                clean ??= new StringBuilder().Append(text, 0, i);
                if (c == '\u001b')
                {
                    i = LastOfEscape(text, i);
                }
                else if (c is '\u2028' or '\u2029' or '\f' or '\v' || (c == '\r' && text.At(i + 1) != '\n'))
                {
                    clean.Append(' ');
                }
            }
            else
            {
                clean?.Append(c);
            }
        }

        return clean?.ToString() ?? text;
    }

    // Unicode's own line breaks, the marks that change the direction of text, and the byte-order mark.
    private static bool IsLayoutControl(char c) =>
        c is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069') or '\ufeff';

    // The index of the last character of a terminal's sequence, such as a colour or a window's title.
    private static int LastOfEscape(string text, int escape)
    {
        if (text.At(escape + 1) == '[')
        {
            int final = text.SkipWhile(escape + 2, c => c is >= ' ' and <= '?');
            return text.At(final) is >= '@' and <= '~' ? final : escape;
        }

        if (text.At(escape + 1) == ']')
        {
            int end = text.SkipWhile(escape + 2, c => !char.IsControl(c));
            if (text.StartsAt("\u001b\\", end))
            {
                return end + 1;
            }

            return text.At(end) == '\a' ? end : escape;
        }

        return escape;
    }
}

using System.Text;
using System.Text.RegularExpressions;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>One line of a commit as Markdown: code spans as they are, references as links, and all else as plain text.</summary>
internal static class MarkdownInline
{
    /// <param name="linked">Collects the addresses that were linked.</param>
    /// <param name="alone">It is a summary: all else in its paragraph is escaped in full.</param>
    public static string Render(string text, LinkBuilder? links, ICollection<string>? linked = null, bool alone = false)
    {
        string line = PlainText.Line(text);
        var result = new StringBuilder(line.Length + 16);
        Match[] matches = links is null or { Patterns.Count: 0 } ? [] : [.. links.Patterns.Select(rule => rule.Pattern.Match(line, 0))];
        int plain = 0;
        for (int at = 0; at < line.Length;)
        {
            int end = at + 1;
            string? markup = null, url = null;
            if (line[at] == '`')
            {
                int opened = line.SkipWhile(at, c => c == '`');
                end = CodeSpanEnd(line, at, opened);
                markup = end > opened ? line.Substring(at, end - at) : null;
            }
            else if (line[at] == 'h' && !Ascii.IsWord(line.At(at - 1)) && (line.StartsAt("https://", at) || line.StartsAt("http://", at)))
            {
                end = AddressEnd(line, at);
                string address = line.Substring(at, end - at);
                // A backslash would become part of a bare address.
                markup = address.IndexOfAny(['_', '*', '~', '$', '&', '!', '+']) < 0 && line.At(end) is ' ' or '\0' ? address : $"<{address}>";
            }
            else if (matches.Length > 0 && RuleAt(line, at, links!, matches) is >= 0 and var rule)
            {
                (end, url) = (at + matches[rule].Length, links!.Patterns[rule].AddressOf(matches[rule]));
            }
            else if (line[at] == '#' && !Ascii.IsWord(line.At(at - 1)) && line.At(at - 1) is not ('&' or '/') && line.ReadNumber(ref end) is { } number)
            {
                url = links?.Issue(number);
            }

            if (url is not null)
            {
                linked?.Add(url);
                markup = Link(line.Substring(at, end - at), url);
            }

            if (markup is not null)
            {
                MarkdownText.Append(result, line, plain, at, alone);
                result.Append(markup);
                plain = end;
            }

            at = end;
        }

        MarkdownText.Append(result, line, plain, line.Length, alone);
        return result.ToString();
    }

    public static string Link(string label, string? url)
    {
        // Only at the start of a line does a number sign need its backslash.
        string text = label.At(0) is '#' or '!' ? label[0] + MarkdownText.Escape(label.Substring(1)) : MarkdownText.Escape(label);
        return url is null ? text : $"[{text}]({url})";
    }

    // After the closing run of the same length; or after the opening run, when there is none.
    private static int CodeSpanEnd(string line, int start, int opened)
    {
        for (int close = line.IndexOf('`', opened); close >= 0;)
        {
            int closed = line.SkipWhile(close, c => c == '`');
            if (closed - close == opened - start)
            {
                return closed;
            }

            close = line.IndexOf('`', closed);
        }

        return opened;
    }

    private static int AddressEnd(string line, int start)
    {
        int end = start;
        for (int depth = 0; line.At(end) is > ' ' and < '\x7f' and not ('<' or '>' or '"' or '`' or '[' or ']' or '{' or '}' or '|' or '\\' or '^'); end++)
        {
            depth += line[end] == '(' ? 1 : line[end] == ')' ? -1 : 0;
            if (depth < 0)
            {
                break;
            }
        }

        while (line[end - 1] is '.' or ',' or ';' or ':' or '!' or '?' or '\'' or '*' or '_')
        {
            end--;
        }

        return end;
    }

    private static int RuleAt(string line, int at, LinkBuilder links, Match[] matches)
    {
        for (int i = 0; i < matches.Length; i++)
        {
            if (matches[i].Success && matches[i].Index < at)
            {
                matches[i] = links.Patterns[i].Pattern.Match(line, at);
            }

            if (matches[i] is { Success: true, Length: > 0 } match && match.Index == at && match.Value.Trim().Length == match.Length)
            {
                return i;
            }
        }

        return -1;
    }
}

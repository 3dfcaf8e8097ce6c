using Lorax.Classification;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>
/// A body or a breaking note as Markdown. Paragraphs, bullets and code keep their shape; the rest is text.
/// </summary>
internal sealed class MarkdownDetails
{
    private readonly BodyLine[] _lines;
    private readonly LinkBuilder? _links;
    private readonly List<string> _result = [];

    private MarkdownDetails(string text, LinkBuilder? links)
    {
        _lines = BodyLines.Read(PlainText.Clean(text));
        _links = links;
    }

    public static List<string> Render(string text, LinkBuilder? links)
    {
        var details = new MarkdownDetails(text, links);
        for (int next = 0; next < details._lines.Length;)
        {
            next = details.WriteBlock(next);
        }

        return details._result;
    }

    // Each of these returns the number of the line after its block.
    private int WriteBlock(int first)
    {
        switch (_lines[first].Kind)
        {
            case LineKind.Blank:
                _result.Add("");
                return first + 1;
            case LineKind.OpeningFence:
                return WriteFencedCode(first);
            case LineKind.IndentedCode:
                return WriteIndented(first);
            default:
                return WriteParagraph(first);
        }
    }

    private int WriteFencedCode(int first)
    {
        string opening = _lines[first].Text;
        string language = opening.Substring(opening.SkipRun(opening.IndexOfAny(['`', '~']))).Trim();
        int end = End(first, line => line.Kind == LineKind.FencedCode);
        WriteCode(language, Dedented(first + 1, end, _lines[first].Indent));
        return end < _lines.Length && _lines[end].Kind == LineKind.ClosingFence ? end + 1 : end;
    }

    private int WriteIndented(int first)
    {
        int end = End(first, line => line.Kind is LineKind.IndentedCode or LineKind.Blank);
        while (_lines[end - 1].Kind == LineKind.Blank)
        {
            end--;
        }

        // People indent a whole list or note, and mean no code by it. Its own bullets and fences show that.
        string[] lines = Dedented(first, end, _lines[first].Margin + BodyLines.CodeIndent);
        bool isMarkdown = IsBullet(lines[0].TrimStart())
            || lines.Where((line, i) => line.StartsAt("```") || (IsBullet(line) && lines[i - 1].Length == 0)).Any();
        if (isMarkdown)
        {
            _result.AddRange(Render(string.Join("\n", lines).TrimStart(), _links));
        }
        else
        {
            WriteCode("", lines);
        }

        return end;
    }

    private string[] Dedented(int first, int end, int margin) =>
        [.. Enumerable.Range(first, end - first).Select(i => WithoutMargin(_lines[i].Text, margin))];

    private void WriteCode(string language, string[] code)
    {
        // A fence longer than any run of backticks inside cannot be closed from there.
        string fence = "```";
        while (Array.Exists(code, line => line.Contains(fence)))
        {
            fence += fence;
        }

        _result.Add(fence + (language.All(char.IsLetterOrDigit) ? language : ""));
        _result.AddRange(code.Select(CiLog.Inert));
        _result.Add(fence);
    }

    // A paragraph, or one bullet with the lines that continue it.
    private int WriteParagraph(int first)
    {
        int end = End(first, line => line.Kind == LineKind.Text && !IsBullet(line.Text.TrimStart()));
        string text = string.Join("\n", Enumerable.Range(first, end - first).Select(i => _lines[i].Text.TrimStart()));
        bool isBullet = IsBullet(text);
        string lead = isBullet ? "- " : "";
        foreach (string line in JoinCodeSpans(text.Substring(lead.Length)).Split('\n'))
        {
            _result.Add(lead + MarkdownInline.Render(line, _links));
            lead = isBullet ? "  " : "";
        }

        return end;
    }

    private int End(int first, Func<BodyLine, bool> continues)
    {
        int end = first + 1;
        while (end < _lines.Length && continues(_lines[end]))
        {
            end++;
        }

        return end;
    }

    // Markdown reads a line break in a code span as a space, so each span can be put on one line.
    private static string JoinCodeSpans(string paragraph)
    {
        char[] joined = paragraph.ToCharArray();
        int start = paragraph.IndexOf('`');
        while (start >= 0)
        {
            int end = OpensQuotation(paragraph, start) ? -1 : MarkdownInline.CodeSpanEnd(paragraph, start);
            for (int i = start; i < end; i++)
            {
                joined[i] = joined[i] == '\n' ? ' ' : joined[i];
            }

            start = paragraph.IndexOf('`', end < 0 ? paragraph.SkipRun(start) : end);
        }

        return new(joined);
    }

    // GNU's tools and Ruby quote a name as `name', and two such lines make no code span.
    private static bool OpensQuotation(string text, int backtick)
    {
        int end = text.SkipWhile(backtick + 1, c => c is not ('`' or '\n'));
        string rest = text.Substring(backtick + 1, end - backtick - 1);
        int apostrophe = rest.IndexOf('\'');
        return text.At(end) != '`' && apostrophe > 0 && !Ascii.IsWord(rest.At(apostrophe + 1));
    }

    private static bool IsBullet(string line) => line.At(0) is '-' or '*' or '+' && line.At(1) == ' ';

    private static string WithoutMargin(string line, int margin)
    {
        int start = 0;
        while (line.At(start) is ' ' or '\t' && BodyLines.Column(line, start) < margin)
        {
            start++;
        }

        return line.Substring(start);
    }
}

using Lorax.Text;
using Markdig;
using Markdig.Extensions.Yaml;
using Markdig.Syntax;

namespace Lorax.Updating;

/// <summary>Splits Markdown into lines that know what they are: a heading, code, HTML, or plain text.</summary>
internal static class MarkdownLines
{
    private const int MaxUnclosedBlocks = 100;
    private const string TomlFence = "+++";

    // What the parser gets in place of a line that would mislead it. Text could join the next line in a heading.
    private const string Rule = "***";

    public static List<Line> Read(string text, string origin)
    {
        List<Line> lines = Split(text);
        string[] source = [.. lines.Select(line => line.Text)];
        for (int i = 0, length = LengthOfTomlFrontMatter(lines); i < length; i++)
        {
            source[i] = Rule;
            lines[i].IsVerbatim = lines[i].IsCode = true;
        }

        // A fence or a comment that is never closed would swallow every later release, so
        // it is read as the slip that it is.
        for (int attempt = 0; attempt < MaxUnclosedBlocks; attempt++)
        {
            List<Block> blocks = Parse(source, origin);
            List<int> misleading = [.. blocks
                .OfType<HtmlBlock>()
                .SelectMany(block => LinesAboveHeading(block, source))];
            if (misleading.Count == 0 && blocks.Find(block => IsUnclosed(block, source)) is { } unclosed)
            {
                misleading.Add(unclosed.Line);
            }

            if (misleading.Count == 0)
            {
                blocks.ForEach(block => Mark(block, lines));
                return lines;
            }

            misleading.ForEach(line => source[line] = Rule);
        }

        throw Unreadable(
            origin, $"it has over {MaxUnclosedBlocks} code fences, comments or blocks of HTML that are never closed");
    }

    private static List<Line> Split(string text)
    {
        List<Line> lines = [];
        for (int start = 0, next; start < text.Length; start = next)
        {
            int end = text.SkipWhile(start, c => c is not ('\r' or '\n'));
            next = Math.Min(end + (text.StartsAt("\r\n", end) ? 2 : 1), text.Length);
            lines.Add(new(text.Substring(start, end - start), text.Substring(end, next - end)));
        }

        return lines;
    }

    private static int LengthOfTomlFrontMatter(List<Line> lines) =>
        lines.Count > 1 && lines[0].Text.TrimEnd() == TomlFence
            ? lines.FindIndex(1, line => line.Text.TrimEnd() == TomlFence) + 1
            : 0;

    private static List<Block> Parse(string[] lines, string origin)
    {
        MarkdownPipelineBuilder builder = new MarkdownPipelineBuilder().UseYamlFrontMatter();
        builder.InlineParsers.Clear();
        try
        {
            MarkdownDocument document = Markdown.Parse(
                string.Join("\n", lines.Select(WithPlainSpace)) + "\n", builder.Build());
            return [.. document.Where(
                block => block is HeadingBlock or FencedCodeBlock or HtmlBlock or YamlFrontMatterBlock)];
        }
        catch (ArgumentException problem)
        {
            throw Unreadable(origin, problem.Message.TrimEnd('.'));
        }
    }

    // A no-break space after the marks is a slip of the keyboard, and still means a heading.
    private static string WithPlainSpace(string line) => line.At(0) == '#' ? line.Replace('\u00a0', ' ') : line;

    // People leave out the blank line after </details> or <br>, and still mean the heading under it.
    private static IEnumerable<int> LinesAboveHeading(HtmlBlock block, string[] lines)
    {
        int heading = EndsAtBlankLine(block) ? Array.FindIndex(lines, block.Line, block.Lines.Count, IsHeading) : -1;
        return heading > 0 ? Enumerable.Range(block.Line, heading - block.Line) : [];
    }

    private static bool EndsAtBlankLine(HtmlBlock block) =>
        block.Type is HtmlBlockType.InterruptingBlock or HtmlBlockType.NonInterruptingBlock;

    private static bool IsHeading(string line)
    {
        int start = line.SkipWhile(0, c => c == ' ');
        int end = line.SkipWhile(start, c => c == '#');
        return start < 4 && end - start is > 0 and <= 6 && line.At(end) is ' ' or '\t' or '\0';
    }

    private static bool IsUnclosed(Block block, string[] lines)
    {
        if (block is HtmlBlock html && !EndsAtBlankLine(html))
        {
            bool reachesEnd = html.Line + html.Lines.Count >= lines.Length;
            return reachesEnd && !Array.Exists(Closers(html.Type), lines[lines.Length - 1].ContainsIgnoreCase);
        }

        return block is FencedCodeBlock { ClosingFencedCharCount: 0 };
    }

    private static string[] Closers(HtmlBlockType type) => type switch
    {
        HtmlBlockType.Comment => ["-->"],
        HtmlBlockType.ScriptPreOrStyle => ["</pre>", "</script>", "</style>", "</textarea>"],
        HtmlBlockType.ProcessingInstruction => ["?>"],
        HtmlBlockType.CData => ["]]>"],
        _ => [">"],
    };

    private static void Mark(Block block, List<Line> lines)
    {
        if (block is HeadingBlock heading)
        {
            MarkHeading(heading, lines);
            return;
        }

        int fences = block is HtmlBlock ? 0 : 2;
        int count = Math.Min(((LeafBlock)block).Lines.Count + fences, lines.Count - block.Line);
        foreach (Line line in lines.GetRange(block.Line, count))
        {
            line.IsVerbatim = true;
            line.IsCode = block is not HtmlBlock;
            line.IsComment = block is HtmlBlock { Type: HtmlBlockType.Comment };
        }
    }

    private static void MarkHeading(HeadingBlock heading, List<Line> lines)
    {
        Line line = lines[heading.Line];
        if (heading.IsSetext)
        {
            // It may start with a paragraph that has no blank line after it. The line above the underline is the title.
            int underline = lines.FindIndex(heading.Line, IsUnderline);
            line = lines[Math.Max((underline < 0 ? lines.Count - 1 : underline) - 1, 0)];
        }

        line.HeadingLevel = heading.Level;
        line.HeadingLength = heading.IsSetext ? 2 : 1;
        line.HeadingText = heading.IsSetext ? line.Text.Trim() : line.Text.Trim().Trim('#').Trim();
    }

    private static bool IsUnderline(Line line) =>
        line.Text.Trim() is { Length: > 0 } marks && (marks.Trim('=').Length == 0 || marks.Trim('-').Length == 0);

    private static LoraxException Unreadable(string origin, string cause) =>
        new("InvalidChangelog", ErrorKind.InvalidData, $"'{origin}' cannot be read as Markdown: {cause}.", origin);
}

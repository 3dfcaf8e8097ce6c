using System.Text;
using Lorax.Text;
using Markdig;
using Markdig.Syntax;

namespace Lorax.Updating;

/// <summary>Splits Markdown into lines that know what they are, and joins them again byte for byte.</summary>
internal static class MarkdownLines
{
    private const int MaxUnclosedBlocks = 100;

    // What the parser gets in place of a line that would mislead it. Text could join the next line in a heading.
    private const string Rule = "***";

    public static List<Line> Read(string text, string origin)
    {
        List<Line> lines = [];
        for (int start = 0; start < text.Length;)
        {
            int end = text.SkipWhile(start, c => c is not ('\r' or '\n'));
            int next = Math.Min(end + (text.StartsAt("\r\n", end) ? 2 : 1), text.Length);
            lines.Add(new(text.Substring(start, end - start), text.Substring(end, next - end)));
            start = next;
        }

        // A fence or a comment that is never closed would swallow every later release, so it is read as the slip that it is.
        string[] source = [.. lines.Select(line => line.Text)];
        for (int attempt = 0; attempt < MaxUnclosedBlocks; attempt++)
        {
            List<Block> blocks = Parse(source, origin);
            if (blocks.OfType<HtmlBlock>().SelectMany(block => LinesAboveHeading(block, source)).ToList() is { Count: > 0 } html)
            {
                html.ForEach(line => source[line] = Rule);
                continue;
            }

            if (blocks.Find(block => IsUnclosed(block, source)) is not { } unclosed)
            {
                blocks.ForEach(block => Mark(block, lines));
                return lines;
            }

            source[unclosed.Line] = Rule;
        }

        throw Unreadable(origin, $"it has over {MaxUnclosedBlocks} code fences, comments or blocks of HTML that are never closed");
    }

    /// <param name="original">The lines as they were read, whose line ends and last line are kept.</param>
    public static string Write(IEnumerable<Line> lines, List<Line> original)
    {
        string usual = original.Where(line => line.End != "").GroupBy(line => line.End!).OrderByDescending(ends => ends.Count()).FirstOrDefault()?.Key ?? "\n";
        List<Line> kept = [];
        bool separate = false;
        foreach (Line line in lines)
        {
            if (!line.IsSeparator)
            {
                kept.AddRange(separate && !line.IsBlank && kept.Count > 0 && !kept[kept.Count - 1].IsBlank ? [new(""), line] : [line]);
            }

            separate = line.IsSeparator;
        }

        // Taking out the file's last entries must not leave the blank line above them.
        while (kept.Count > 0 && kept[kept.Count - 1].IsBlank && original.Count > 0 && !original[original.Count - 1].IsBlank)
        {
            kept.RemoveAt(kept.Count - 1);
        }

        var text = new StringBuilder();
        for (int i = 0; i < kept.Count; i++)
        {
            text.Append(kept[i].Text).Append(kept[i].End is null || (kept[i].End == "" && i < kept.Count - 1) ? usual : kept[i].End);
        }

        return text.ToString();
    }

    private static List<Block> Parse(string[] lines, string origin)
    {
        var builder = new MarkdownPipelineBuilder().UseYamlFrontMatter();
        builder.InlineParsers.Clear();
        try
        {
            return [.. Markdown.Parse(string.Join("\n", lines) + "\n", builder.Build()).Where(block => block is HeadingBlock or FencedCodeBlock or HtmlBlock or Markdig.Extensions.Yaml.YamlFrontMatterBlock)];
        }
        catch (ArgumentException problem)
        {
            throw Unreadable(origin, problem.Message.TrimEnd('.'));
        }
    }

    // People leave out the blank line after </details> or <br>, and still mean the heading under it.
    private static IEnumerable<int> LinesAboveHeading(HtmlBlock block, string[] lines) =>
        block.Type is HtmlBlockType.InterruptingBlock or HtmlBlockType.NonInterruptingBlock && Array.FindIndex(lines, block.Line, block.Lines.Count, IsHeading) is > 0 and var heading
            ? Enumerable.Range(block.Line, heading - block.Line)
            : [];

    private static bool IsHeading(string line) =>
        line.SkipWhile(0, c => c == ' ') is < 4 and var start && line.SkipWhile(start, c => c == '#') is var end && end - start is > 0 and <= 6 && line.At(end) is ' ' or '\t' or '\0';

    private static bool IsUnclosed(Block block, string[] lines) => block switch
    {
        FencedCodeBlock fence => fence.ClosingFencedCharCount == 0,
        HtmlBlock { Type: not (HtmlBlockType.InterruptingBlock or HtmlBlockType.NonInterruptingBlock) } html =>
            html.Line + html.Lines.Count >= lines.Length && lines[lines.Length - 1] is var last
            && !Array.Exists(Closers(html.Type), last.ContainsIgnoreCase),
        _ => false,
    };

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
            // An underlined heading may start with a paragraph that has no blank line after it; its last line is the title.
            int at = heading.Line;
            while (heading.IsSetext && at < lines.Count - 1 && !IsUnderline(lines[at].Text))
            {
                at++;
            }

            Line line = lines[heading.IsSetext ? Math.Max(at - 1, 0) : at];
            (line.HeadingLevel, line.HeadingLength) = (heading.Level, heading.IsSetext ? 2 : 1);
            line.HeadingText = heading.IsSetext ? line.Text.Trim() : line.Text.Trim().Trim('#').Trim();
            return;
        }

        int count = ((LeafBlock)block).Lines.Count + (block is HtmlBlock ? 0 : 2);
        lines.GetRange(block.Line, Math.Min(count, lines.Count - block.Line)).ForEach(line => line.IsVerbatim = true);
    }

    private static bool IsUnderline(string line) => line.Trim() is { Length: > 0 } marks && (marks.Trim('=').Length == 0 || marks.Trim('-').Length == 0);

    private static LoraxException Unreadable(string origin, string cause) =>
        new("InvalidChangelog", ErrorKind.InvalidData, $"'{origin}' cannot be read as Markdown: {cause}.", origin);
}

using System.Text.RegularExpressions;
using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>
/// Splits the lines under a release's heading into groups, and each group into bullets and other lines.
/// </summary>
internal static class GroupParser
{
    private const int MaxWordsInLabel = 5;

    // "**Fixes**", "**Fixes:**", "Fixes:" or ":bug: Fixes:".
    private static readonly Regex Label = new(
        @"^(?:(?<bold>\*\*?|__?)(?<title>[^*_#\[<]{1,60}?)(?::?\k<bold>|\k<bold>:)"
        + @"|(?<title>(?::[a-z_]+: )?[^\s*_#\[<>|][^*#\[:.]{0,60}):)\s*$",
        RegexOptions.CultureInvariant);

    private static readonly Regex FoldSummary = new(
        @"^<summary>[\d,]+ (?:more )?changes? to [a-z, ]+</summary>$", RegexOptions.CultureInvariant);

    /// <returns>At least one group. The first has no heading: it holds what stands before any.</returns>
    public static List<HeadingGroup> Parse(List<Line> lines)
    {
        List<HeadingGroup> groups = [HeadingGroup.Untitled()];
        for (int at = 0; at < lines.Count;)
        {
            HeadingGroup group = groups[groups.Count - 1];
            if (GroupStartingAt(lines, at) is { } next)
            {
                groups.Add(next);
                at += next.HeadingLines.Count;
            }
            else if (group.IsFold && lines[at].Text.Trim() == MarkdownGroup.FoldEnd)
            {
                group.Close(lines[at++]);
                groups.Add(HeadingGroup.Untitled());
            }
            else
            {
                List<Line> block = lines.GetRange(at, lines[at].IsBullet ? EndOfBullet(lines, at) - at : 1);
                group.Add(block[0].IsBullet ? ParseBullet(group, block) : new GroupBlock(block));
                at += block.Count;
            }
        }

        return groups;
    }

    private static HeadingGroup? GroupStartingAt(List<Line> lines, int at)
    {
        Line line = lines[at];
        if (line.IsHeading)
        {
            List<Line> heading = lines.GetRange(at, Math.Min(line.HeadingLength, lines.Count - at));
            return new(heading, line.HeadingText, new(line.MarksUpTo(heading[heading.Count - 1])));
        }

        // Only the fold that Lorax writes is a group. A person's own is text like any other.
        if (line.Text == MarkdownGroup.FoldTitle && at + 1 < lines.Count && FoldSummary.IsMatch(lines[at + 1].Text))
        {
            return new(lines.GetRange(at, 2), MarkdownGroup.FoldTitle, new());
        }

        if (line.IsVerbatim || !IsAboveBullet(lines, at) || Label.Match(line.Text) is not { Success: true } label)
        {
            return null;
        }

        Group title = label.Groups["title"];
        string pattern = line.Text.Remove(title.Index, title.Length).Insert(title.Index, "{title}");
        bool isShort = title.Value.Split(' ').Length <= MaxWordsInLabel;
        return isShort ? new([line], title.Value, new(new(HeadingMarks.Unmarked), pattern)) : null;
    }

    private static bool IsAboveBullet(List<Line> lines, int at) =>
        lines[at] is { IsBlank: false, IsBullet: false }
        && lines.FindIndex(at + 1, line => !line.IsBlank) is >= 0 and var next
        && lines[next].IsBullet;

    // A bullet runs on through lines that are indented further, and through blank ones
    // that have such a line after them.
    private static int EndOfBullet(List<Line> lines, int start)
    {
        int indent = Math.Max(2, lines[start].Indent + 1);
        int end = start + 1;
        for (int i = end; i < lines.Count && !lines[i].IsHeading; i++)
        {
            if (lines[i].IsBlank)
            {
                continue;
            }

            if (lines[i].Indent < indent && !(i == end && RunsOn(lines, i)))
            {
                break;
            }

            end = i + 1;
        }

        return end;
    }

    // Markdown lets a paragraph's further lines go without their indent. People also set a remark or a label right
    // under a list, so the lines count as the bullet's only up to the last one that cannot start a sentence.
    // After a line that looks finished, only a citation goes on with it.
    private static bool RunsOn(List<Line> lines, int at)
    {
        const int MaxLinesAhead = 4;
        string above = lines[at - 1].Text.TrimEnd();
        string text = lines[at].Text.TrimStart();
        if (above.At(above.Length - 1) is '.' or '!' or ')' or ']' && !text.StartsAt("(#") && !text.StartsAt("([#"))
        {
            return false;
        }

        return lines.GetRange(at, Math.Min(MaxLinesAhead, lines.Count - at))
            .TakeWhile((line, ahead) => IsPlainText(line) && GroupStartingAt(lines, at + ahead) is null)
            .Any(line => line.Text.TrimStart()[0] is var first && (first == '(' || char.IsLower(first)));

        static bool IsPlainText(Line line) =>
            line is { IsBlank: false, IsBullet: false, IsVerbatim: false, IsRule: false, DefinedLabel: null };
    }

    private static Bullet ParseBullet(HeadingGroup group, List<Line> lines)
    {
        int firstChild = Bullet.IsScope(lines[0]) ? lines.FindIndex(1, StartsChild) : -1;
        if (firstChild < 0)
        {
            return new(group, lines);
        }

        var scope = new Bullet(group, lines.GetRange(0, firstChild)) { Children = [] };
        for (int start = firstChild, end; start < lines.Count; start = end)
        {
            int next = lines.FindIndex(start + 1, StartsChild);
            end = next < 0 ? lines.Count : next;
            scope.Children.Add(new(group, lines.GetRange(start, end - start)) { Parent = scope });
        }

        return scope;

        bool StartsChild(Line line) => line.IsBullet && line.Indent - lines[0].Indent is >= 1 and <= 3;
    }
}

namespace Lorax.Updating;

/// <summary>Splits the lines under a release's heading into groups, and each group into bullets and other lines.</summary>
internal static class GroupParser
{
    private const int ContinuationIndent = 2;

    /// <returns>At least one group. The first has no heading: it holds what stands before any.</returns>
    public static List<HeadingGroup> Parse(List<Line> lines)
    {
        List<HeadingGroup> groups = [new([])];
        for (int start = 0, end; start < lines.Count; start = end)
        {
            end = EndOfBlock(lines, start);
            List<Line> block = lines.GetRange(start, end - start);
            if (block[0].IsHeading)
            {
                groups.Add(new(block));
                continue;
            }

            HeadingGroup group = groups[groups.Count - 1];
            group.Add(block[0].IsBullet ? ParseBullet(group, block) : new GroupBlock(block));
        }

        return groups;
    }

    private static int EndOfBlock(List<Line> lines, int start)
    {
        Line first = lines[start];
        if (first.IsHeading)
        {
            return Math.Min(start + first.HeadingLength, lines.Count);
        }

        return first.IsBullet && first.Indent < ContinuationIndent ? EndOfBullet(lines, start) : start + 1;
    }

    // A bullet runs on through indented lines, and through blank ones that have an indented line after them.
    private static int EndOfBullet(List<Line> lines, int start)
    {
        int end = start + 1;
        for (int i = end; i < lines.Count && !lines[i].IsHeading; i++)
        {
            if (lines[i].IsBlank)
            {
                continue;
            }

            if (lines[i].Indent < ContinuationIndent)
            {
                break;
            }

            end = i + 1;
        }

        return end;
    }

    private static Bullet ParseBullet(HeadingGroup group, List<Line> lines)
    {
        int firstChild = Bullet.IsScope(lines[0]) ? lines.FindIndex(StartsChild) : -1;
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
    }

    private static bool StartsChild(Line line) => line.IsBullet && line.Indent is 2 or 3;
}

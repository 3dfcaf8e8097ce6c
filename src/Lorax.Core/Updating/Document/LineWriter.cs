using System.Text;

namespace Lorax.Updating;

/// <summary>Joins lines again. Those that were read come out byte for byte.</summary>
internal static class LineWriter
{
    /// <param name="original">The lines as they were read, whose line ends and last line are kept.</param>
    public static string Write(IEnumerable<Line> lines, List<Line> original)
    {
        List<Line> kept = WithSeparatorsAsBlanks(lines);

        // Taking out the file's last entries must not leave the blank line above them.
        bool endedWithText = original.Count > 0 && !original[original.Count - 1].IsBlank;
        while (endedWithText && kept.Count > 0 && kept[kept.Count - 1].IsBlank)
        {
            kept.RemoveAt(kept.Count - 1);
        }

        string usualEnd = UsualEnd(original);
        var text = new StringBuilder();
        for (int i = 0; i < kept.Count; i++)
        {
            // The file's last line may have had no end, and needs one if it is no longer the last.
            bool needsEnd = kept[i].IsNew || (kept[i].End == "" && i < kept.Count - 1);
            text.Append(kept[i].Text).Append(needsEnd ? usualEnd : kept[i].End);
        }

        return text.ToString();
    }

    private static List<Line> WithSeparatorsAsBlanks(IEnumerable<Line> lines)
    {
        List<Line> kept = [];
        Line? lastText = null;
        int blanks = 0;
        bool followsSeparator = false;
        foreach (Line line in lines)
        {
            if (followsSeparator && !line.IsBlank && lastText is not null)
            {
                for (int gap = lastText.GapBelow ?? line.GapAbove ?? 1; blanks < gap; blanks++)
                {
                    kept.Add(new(""));
                }
            }

            followsSeparator = line.IsSeparator;
            if (!line.IsSeparator)
            {
                kept.Add(line);
                blanks = line.IsBlank ? blanks + 1 : 0;
                lastText = line.IsBlank ? lastText : line;
            }
        }

        return kept;
    }

    private static string UsualEnd(List<Line> lines) => lines
        .Where(line => line.End != "")
        .GroupBy(line => line.End!)
        .OrderByDescending(ends => ends.Count())
        .FirstOrDefault()?.Key ?? "\n";
}

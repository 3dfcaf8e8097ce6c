using Lorax.Text;

namespace Lorax.Classification;

/// <summary>The marks that open a block in CommonMark. Each is looked for at <c>start</c>, after the indent.</summary>
internal static class BlockMarks
{
    /// <summary>The index after a list item's marker; the same index when there is none.</summary>
    public static int ListMarkerEnd(string line, int start)
    {
        int digits = Ascii.IsDigit(line.At(start)) ? line.SkipDigits(start) - start : 0;
        int end = start + digits + 1;
        bool isBullet = line.At(start) is '-' or '*' or '+';
        bool isNumber = digits is > 0 and <= 9 && line.At(end - 1) is '.' or ')';
        return (isBullet || isNumber) && line.At(end) is ' ' or '\t' && !IsRule(line, start) ? end : start;
    }

    /// <param name="isInItem">The line is indented as far as the paragraph before it.</param>
    public static bool InterruptsParagraph(string line, int start, bool isInItem)
    {
        if (Ascii.IsLetter(line[start]))
        {
            return false;
        }

        // A wrapped sentence may start a line with "2019. ", so only a list that starts at 1 interrupts it.
        int markerEnd = ListMarkerEnd(line, start);
        bool startsList = markerEnd > start
            && (!isInItem || !Ascii.IsDigit(line[start]) || (line[start] == '1' && markerEnd == start + 2));
        return startsList || FenceLength(line, start) > 0 || IsHeadingOrRule(line, start);
    }

    /// <summary>The number of backticks or tildes that open a fence; zero when they open none.</summary>
    public static int FenceLength(string line, int start)
    {
        int end = line.At(start) is '`' or '~' ? line.SkipRun(start) : start;
        bool isCodeSpan = line.At(start) == '`' && line.IndexOf('`', end) >= 0;
        return end - start >= 3 && !isCodeSpan ? end - start : 0;
    }

    public static bool IsHeadingOrRule(string line, int start)
    {
        int end = line.At(start) == '#' ? line.SkipRun(start) : start;
        bool isHeading = end - start is >= 1 and <= 6 && line.At(end) is ' ' or '\t' or '\0';
        return isHeading || IsRule(line, start);
    }

    /// <summary>Whether the line makes a heading of the paragraph before it.</summary>
    public static bool IsUnderline(string line, int start) =>
        line[start] is '=' or '-' && line.SkipRun(start) == line.Length;

    private static bool IsRule(string line, int start)
    {
        char mark = line.At(start);
        int count = 0;
        for (int i = start; mark is '-' or '*' or '_' && i < line.Length; i = line.SkipSpaces(i + 1))
        {
            if (line[i] != mark)
            {
                return false;
            }

            count++;
        }

        return count >= 3;
    }
}

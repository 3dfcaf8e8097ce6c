namespace Lorax.Releasing;

/// <param name="Number">Counted from 1: in the new text for an added line, and in the old for a removed one.</param>
internal sealed record ChangedLine(bool IsAdded, int Number, string Text);

/// <summary>
/// Finds the lines in which two texts differ. The texts are aligned at the lines that each has exactly once.
/// </summary>
internal static class LineDiff
{
    public static List<ChangedLine> Between(string[] before, string[] after)
    {
        List<ChangedLine> changes = [];
        Dictionary<string, int> uniqueBefore = UniqueLines(before);
        Dictionary<string, int> uniqueAfter = UniqueLines(after);
        int oldStart = 0;
        int newStart = 0;
        for (int old = 0; old < before.Length; old++)
        {
            if (uniqueBefore.ContainsKey(before[old])
                && uniqueAfter.TryGetValue(before[old], out int found)
                && found >= newStart)
            {
                AddGap(oldStart, old, newStart, found);
                (oldStart, newStart) = (old + 1, found + 1);
            }
        }

        AddGap(oldStart, before.Length, newStart, after.Length);
        return changes;

        void AddGap(int oldFrom, int oldTo, int newFrom, int newTo)
        {
            while (oldFrom < oldTo && newFrom < newTo && before[oldFrom] == after[newFrom])
            {
                (oldFrom, newFrom) = (oldFrom + 1, newFrom + 1);
            }

            while (oldFrom < oldTo && newFrom < newTo && before[oldTo - 1] == after[newTo - 1])
            {
                (oldTo, newTo) = (oldTo - 1, newTo - 1);
            }

            for (int i = oldFrom; i < oldTo; i++)
            {
                changes.Add(new(IsAdded: false, i + 1, before[i]));
            }

            for (int i = newFrom; i < newTo; i++)
            {
                changes.Add(new(IsAdded: true, i + 1, after[i]));
            }
        }
    }

    private static Dictionary<string, int> UniqueLines(string[] lines) => Enumerable.Range(0, lines.Length)
        .GroupBy(index => lines[index])
        .Where(same => same.Count() == 1)
        .ToDictionary(same => same.Key, same => same.First());
}

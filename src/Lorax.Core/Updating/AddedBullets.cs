namespace Lorax.Updating;

/// <summary>Compares two versions of a changelog for the bullets that the later one gained.</summary>
internal static class AddedBullets
{
    /// <returns>
    /// Their keys. None unless the bullets grew in number: a correction or a new marker is no new note.
    /// </returns>
    public static HashSet<string> Between(string before, string after)
    {
        // A long file mostly changes in one place, so the text around that place is not looked at.
        int shorter = Math.Min(before.Length, after.Length);
        int start = 0;
        while (start < shorter && before[start] == after[start])
        {
            start++;
        }

        int end = 0;
        while (end < shorter - start && before[before.Length - end - 1] == after[after.Length - end - 1])
        {
            end++;
        }

        List<string> old = KeysWithin(before, start, before.Length - end);
        List<string> now = KeysWithin(after, start, after.Length - end);
        return now.Count > old.Count ? [.. now.Except(old)] : [];
    }

    // The stretch is widened to whole lines.
    private static List<string> KeysWithin(string text, int start, int end)
    {
        start = start == 0 ? 0 : text.LastIndexOf('\n', start - 1) + 1;
        end = text.IndexOf('\n', end) is >= 0 and int lineEnd ? lineEnd : text.Length;
        return [.. text.Substring(start, end - start).Split('\n')
            .Select(line => new Line(line))
            .Where(line => line.IsBullet && OpenSections.IsNote(line))
            .Select(line => Citations.KeyOf(line.Text))];
    }
}

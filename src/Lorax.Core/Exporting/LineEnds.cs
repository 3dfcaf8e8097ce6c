namespace Lorax.Exporting;

internal static class LineEnds
{
    /// <summary>The text with Windows line ends, if the first line of the text that it replaces has one.</summary>
    public static string Like(string old, string text)
    {
        int end = old.IndexOf('\n');
        return end > 0 && old[end - 1] == '\r' ? text.Replace("\r\n", "\n").Replace("\n", "\r\n") : text;
    }
}

using System.Text;
using System.Text.RegularExpressions;
using Lorax.Files;

namespace Lorax.Exporting;

/// <summary>
/// A checksum on a line of its own, by which Lorax knows a file that it wrote and that nobody has edited since.
/// </summary>
internal static class Checksum
{
    private static readonly Regex Lines = new(
        @"^(?:<!-- Written by Lorax, checksum (?<sum>[0-9a-f]{16}) -->"
        + "|Written by Lorax, checksum (?<sum>[0-9a-f]{16})"
        + @"|  ""checksum"": ""(?<sum>[0-9a-f]{16})"",)\n",
        RegexOptions.Multiline | RegexOptions.CultureInvariant);

    public static string AsComment(string text) =>
        $"{Ended(text)}<!-- Written by Lorax, checksum {Sum(Ended(text))} -->\n";

    public static string AsLastLine(string text) => $"{text}\nWritten by Lorax, checksum {Sum(text + "\n")}\n";

    public static string AsJsonKey(string json) =>
        json.Insert(json.IndexOf("  \"releases\"", StringComparison.Ordinal), $"  \"checksum\": \"{Sum(json)}\",\n");

    public static bool IsIntact(string text)
    {
        // git may have changed the line ends.
        text = text.Replace("\r\n", "\n");
        return Lines.Matches(text).Cast<Match>().LastOrDefault() is { } checksum
            && checksum.Groups["sum"].Value == Sum(text.Remove(checksum.Index, checksum.Length));
    }

    private static string Ended(string text) => text.Length == 0 || text[text.Length - 1] == '\n' ? text : text + "\n";

    private static string Sum(string text)
    {
        byte[] hash = Sha256.Hash(Encoding.UTF8.GetBytes(text.Replace("\r\n", "\n")));
        return BitConverter.ToString(hash, 0, 8).Replace("-", "").ToLowerInvariant();
    }
}

using System.Text;
using Lorax.Files;
using Lorax.Text;

namespace Lorax.Learning;

/// <summary>A changelog file, read for learning.</summary>
/// <param name="Name">The file's name, without its folder.</param>
internal sealed record PastChangelog(string Name, Listing Listing)
{
    private const int MostBytes = 32 << 20;

    // Of a longer text, this much of each end is read: the newest releases are at one of them.
    private const int LengthOfEnd = 256 << 10;

    /// <summary>Null when the file is missing or cannot be read, which only leaves less to learn.</summary>
    /// <param name="encoding">The code page of a file that is not Unicode.</param>
    public static PastChangelog? Read(string path, Encoding? encoding, Reporter reporter)
    {
        try
        {
            // A pipe or a device has no length, and reading it could wait for ever.
            var file = new FileInfo(path);
            return file is { Exists: true, Length: > 0 }
                ? new(file.Name, Listing.Parse(Ends(TextFile.Read(path, "Changelog", MostBytes, encoding).Text), path))
                : null;
        }
        catch (LoraxException problem)
        {
            reporter.Explain(PlainText.Line($"Learned nothing from the changelog: {problem.Message}"));
            return null;
        }
    }

    /// <summary>A file's text that is not written yet.</summary>
    public static PastChangelog Of(string text, string path) =>
        new(Path.GetFileName(path), Listing.Parse(Ends(text), path));

    // Both cuts are made at a heading.
    private static string Ends(string text)
    {
        if (text.Length <= 2 * LengthOfEnd)
        {
            return text;
        }

        int first = text.LastIndexOf("\n#", LengthOfEnd, StringComparison.Ordinal);
        int second = text.IndexOf("\n#", text.Length - LengthOfEnd, StringComparison.Ordinal);
        string start = text.Substring(0, first > 0 ? first : LengthOfEnd);
        return second < 0 ? start : $"{start}\n\n# Earlier or later\n{text.Substring(second)}";
    }
}

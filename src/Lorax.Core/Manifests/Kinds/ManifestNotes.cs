using System.Text;
using Lorax.Files;
using Lorax.Text;

namespace Lorax.Manifests;

/// <summary>
/// Writes a release's notes as a PowerShell string that the Gallery accepts, and in which nothing expands.
/// </summary>
internal static class ManifestNotes
{
    /// <summary>The Gallery refuses a package whose notes are much longer. A line end counts as two.</summary>
    public const int MaxLength = 10_000;

    // PowerShell takes the typographic quotes for the plain one.
    private const string Quotes = "'\u2018\u2019\u201a\u201b";

    public static string Literal(VersionStamp stamp, TextFile file, bool preferHereString)
    {
        string ending = file.EscapeForEncoding($"\n\nThe rest is in {stamp.ChangelogName}.");
        string notes = Shorten(file.EscapeForEncoding(PlainText.Clean(stamp.Notes)), ending);
        string[] lines = notes.Split('\n');

        // Windows PowerShell reads a file with no byte-order mark in a code page, where a byte of "→" is a quote.
        // Only a line's first character can end a here-string, and that byte is never first.
        bool mayBeMisread = !file.HasByteOrderMark && notes.Any(c => c > '~');
        string literal = mayBeMisread || (preferHereString && !lines.Any(EndsHereString))
            ? $"@'\n{string.Join("\n", lines.Select(line => EndsHereString(line) ? " " + line : line))}\n'@"
            : Quoted(notes);
        return literal.Replace("\n", SourceLines.LineEnd(file.Text));
    }

    private static bool EndsHereString(string line) => line.At(1) == '@' && Quotes.Contains(line[0]);

    private static string Quoted(string text)
    {
        var quoted = new StringBuilder("'");
        foreach (char c in text)
        {
            quoted.Append(c, Quotes.Contains(c) ? 2 : 1);
        }

        return quoted.Append('\'').ToString();
    }

    private static string Shorten(string notes, string ending)
    {
        if (Length(notes) <= MaxLength)
        {
            return notes;
        }

        int end = 0;
        for (int room = MaxLength - Length(ending); (room -= Length(notes[end])) >= 0;)
        {
            end++;
        }

        // Whole lines are kept, unless that would waste half of the room.
        int lineEnd = notes.LastIndexOf('\n', end);
        int wholeCharacters = char.IsLowSurrogate(notes[end]) ? end - 1 : end;
        return notes.Substring(0, lineEnd > MaxLength / 2 ? lineEnd : wholeCharacters).TrimEnd() + ending;
    }

    private static int Length(string text) => text.Sum(Length);

    // One more for each line leaves room for a carriage return.
    private static int Length(char c) => c == '\n' ? 2 : 1;
}

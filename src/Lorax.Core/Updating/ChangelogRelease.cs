using System.Text;
using Lorax.Changelogs;
using Lorax.Files;
using Lorax.Text;
using Lorax.Updating;

namespace Lorax;

/// <summary>One release's notes, as a changelog file has them.</summary>
public sealed class ChangelogRelease
{
    private ChangelogRelease(string version, DateTime? date, string text) => (Version, Date, Text) = (version, date, text);

    /// <summary>The name as the heading spells it, or <c>Unreleased</c>.</summary>
    public string Version { get; }

    public DateTime? Date { get; }

    /// <summary>The Markdown under the heading, with the link definitions that it uses.</summary>
    public string Text { get; }

    public override string ToString() => Text;

    /// <param name="version">A version in any spelling, <c>Unreleased</c> or <c>Latest</c>; null for every release.</param>
    /// <param name="encoding">The code page of a file that is not Unicode.</param>
    internal static List<ChangelogRelease> Read(string path, string? version, Encoding? encoding, Reporter reporter)
    {
        TextFile file = TextFile.Read(path, "Changelog", ChangelogDocument.MaxBytes, encoding);
        if (file.IsUnknownCodePage)
        {
            reporter.Warn($"'{path}' is not in UTF-8, and is read as Latin-1.", Remedy.NameEncoding);
        }

        return Parse(file.Text, path, version);
    }

    internal static List<ChangelogRelease> Parse(string text, string origin, string? version)
    {
        var document = new ChangelogDocument(text, origin, version is null || IsWord(version, Release.Unreleased) ? [] : [version]);
        List<Part> parts = version is null ? [.. document.Releases]
            : IsWord(version, Release.Unreleased) ? [.. document.Releases.Where(part => part.Heading!.Name is null)]
            : IsWord(version, "Latest") && document.Newest is { } newest ? [newest]
            : [.. document.Releases.Where(part => part.Heading!.Names(version))];
        if (version is not null && parts.Count == 0)
        {
            throw new LoraxException("ReleaseNotFound", ErrorKind.NotFound,
                PlainText.Line($"'{origin}' has no release '{version}'.{Spelling.Hint(version, document.Releases.Select(Name))}"), version);
        }

        ILookup<string, Line> definitions = document.Lines.Where(line => line.DefinedLabel is not null).ToLookup(line => line.DefinedLabel!, StringComparer.OrdinalIgnoreCase);
        return [.. parts.Select(part => new ChangelogRelease(Name(part), DateOf(part), Notes(part, definitions)))];
    }

    private static bool IsWord(string version, string word) => version.Equals(word, StringComparison.OrdinalIgnoreCase);

    private static string Name(Part part) => part.Heading!.Name ?? Release.Unreleased;

    private static DateTime? DateOf(Part part) => part.Heading!.Date ?? ReleaseHeading.DateIn(part.Body.Find(line => !line.IsBlank)?.Text ?? "");

    private static string Notes(Part part, ILookup<string, Line> definitions)
    {
        string body = string.Join("\n", part.Body.Where(line => line.DefinedLabel is null).SkipWhile(line => line.IsBlank).Select(line => line.Text)).TrimEnd();
        IEnumerable<string> used = body.Split('[').Skip(1).Select(rest => rest.Split(']')[0]).Distinct(StringComparer.OrdinalIgnoreCase)
            .Where(definitions.Contains).Select(label => definitions[label].First().Text);
        return $"{body}\n\n{string.Join("\n", used)}".TrimEnd();
    }
}

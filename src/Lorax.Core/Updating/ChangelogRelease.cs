using System.Text;
using Lorax.Changelogs;
using Lorax.Files;
using Lorax.Text;
using Lorax.Updating;

namespace Lorax;

/// <summary>One release's notes, as a changelog file has them.</summary>
public sealed class ChangelogRelease
{
    private const string Latest = "Latest";

    private ChangelogRelease(string version, DateTime? date, string text)
    {
        Version = version;
        Date = date;
        Text = text;
    }

    /// <summary>The name as the heading spells it, or <c>Unreleased</c>.</summary>
    public string Version { get; }

    public DateTime? Date { get; }

    /// <summary>The Markdown under the heading, with the link definitions that it uses.</summary>
    public string Text { get; }

    public override string ToString() => Text;

    /// <param name="version">
    /// A version in any spelling, <c>Unreleased</c> or <c>Latest</c>; null for every release.
    /// </param>
    /// <param name="encoding">The code page of a file that is not Unicode.</param>
    internal static List<ChangelogRelease> Read(string path, string? version, Encoding? encoding, Reporter reporter)
    {
        TextFile file = TextFile.Read(path, "Changelog", ChangelogDocument.MaxBytes, encoding);
        if (file.IsUnknownCodePage)
        {
            reporter.Warn($"'{path}' is not in UTF-8, and is read as Latin-1.", Remedy.NameEncoding);
        }

        return Parse(file.Text, path, version, reporter);
    }

    internal static List<ChangelogRelease> Parse(string text, string origin, string? version, Reporter? reporter = null)
    {
        string[] tags = TagsFor(version);
        var document = new ChangelogDocument(text, origin, tags);
        var unread = new UnreadReleases(document);
        if (reporter is not null && unread.Evidence([]) is { } line)
        {
            reporter.Warn(unread.Describe(line));
        }

        List<ReleaseSection> sections = [.. Select(document, version).Except(document.Buried)];
        if (version is not null && sections.Count == 0)
        {
            string hint = Spelling.Hint(version, document.Releases.Select(NameOf));
            string message = PlainText.Line($"'{origin}' has no release '{version}'.{hint}");
            throw new LoraxException("ReleaseNotFound", ErrorKind.NotFound, message, version);
        }

        ILookup<string, Line> definitions = DefinitionsIn(document);
        string? order = OrderOfDates(document);
        return sections.ConvertAll(section =>
            new ChangelogRelease(NameOf(section), DateOf(section, order), NotesOf(section, definitions)));
    }

    /// <summary>The notes of one release; null if the text has no such release.</summary>
    internal static string? NotesOf(string text, string origin, string name)
    {
        var document = new ChangelogDocument(text, origin, TagsFor(name));
        return document.Find(name) is { } section ? NotesOf(section, DefinitionsIn(document)) : null;
    }

    private static ILookup<string, Line> DefinitionsIn(ChangelogDocument document) => document.Lines
        .Where(line => line.DefinedLabel is not null)
        .ToLookup(line => line.DefinedLabel!, StringComparer.OrdinalIgnoreCase);

    private static IEnumerable<ReleaseSection> Select(ChangelogDocument document, string? version)
    {
        if (version is null)
        {
            return document.Releases;
        }

        if (IsWord(version, Release.Unreleased))
        {
            return document.Releases.Where(section => section.Heading.IsUnreleased);
        }

        return IsWord(version, Latest) && (document.Newest ?? document.NextPlanned) is { } newest
            ? [newest]
            : document.Releases.Where(section => section.Heading.Names(version));
    }

    // A name that looks like no version is a release when it is asked for. One build is never taken for another.
    private static string[] TagsFor(string? version) =>
        version is null || IsWord(version, Release.Unreleased) || version.Contains("+") ? [] : [version];

    private static bool IsWord(string version, string word) => version.Equals(word, StringComparison.OrdinalIgnoreCase);

    private static string NameOf(ReleaseSection section) => section.Heading.Name ?? Release.Unreleased;

    // Whether the file puts the day or the month first, if dates such as 19.12.2026 show it and agree.
    private static string? OrderOfDates(ChangelogDocument document)
    {
        IEnumerable<string> orders = document.Releases
            .Select(section => section.WrittenDate)
            .OfType<WrittenDate>()
            .Where(date => !date.Readings[0].Format.Contains("MMM"))
            .Select(date => date.Readings.Select(reading => reading.Order).Distinct().ToList())
            .Where(possible => possible is [not "yMd"])
            .Select(possible => possible[0]);
        return orders.Distinct().ToList() is [var only] ? only : null;
    }

    private static DateTime? DateOf(ReleaseSection section, string? order) =>
        section.WrittenDate is { } date
            ? date.Date ?? date.Readings.FirstOrDefault(reading => reading.Order == order)?.Date
            : null;

    private static string NotesOf(ReleaseSection section, ILookup<string, Line> definitions)
    {
        IEnumerable<Line> lines = section.Body.Where(line => line.DefinedLabel is null).SkipWhile(line => line.IsBlank);
        string body = string.Join("\n", lines.Select(line => line.Text)).TrimEnd();
        IEnumerable<string> used = body.Split('[').Skip(1)
            .Select(rest => rest.Split(']')[0])
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .Where(definitions.Contains)
            .Select(label => definitions[label].First().Text);
        return $"{body}\n\n{string.Join("\n", used)}".TrimEnd();
    }
}

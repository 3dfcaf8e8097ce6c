using System.Globalization;
using Lorax.Changelogs;
using Lorax.Links;
using Lorax.Versions;

namespace Lorax.Rendering;

/// <summary>What makes a line a heading.</summary>
/// <param name="Level">From 1 to 6, or <see cref="Unmarked"/>.</param>
internal sealed record HeadingMarks(int Level)
{
    /// <summary>
    /// The level of a line that serves as a heading without being one in Markdown, such as <c>**Fixes:**</c>.
    /// </summary>
    public const int Unmarked = 7;

    /// <summary>The heading has a line of <c>=</c> or <c>-</c> under it, and no <c>#</c>.</summary>
    public bool IsUnderlined { get; init; }

    /// <summary>Null for an underline that is as long as the text.</summary>
    public int? UnderlineLength { get; init; }

    /// <summary>The <c>#</c> are repeated after the text.</summary>
    public bool IsClosed { get; init; }

    /// <summary>The heading's one or two lines.</summary>
    public string[] Around(string text)
    {
        if (Level == Unmarked)
        {
            return [text];
        }

        if (IsUnderlined && Level <= 2)
        {
            return [text, new(Level == 1 ? '=' : '-', UnderlineLength ?? text.Length)];
        }

        string marks = new('#', Level);
        return [IsClosed ? $"{marks} {text} {marks}" : $"{marks} {text}"];
    }
}

/// <summary>How a release's heading is written, with the lines that go with it.</summary>
/// <remarks>
/// Each pattern may have these <see cref="Slots"/>: <c>{name}</c>, as the heading spells it;
/// <c>{version}</c>, the number alone;
/// <c>{date:FORMAT}</c>; and for addresses <c>{tag}</c>, <c>{previous}</c> and <c>{compare}</c>, which is a whole one.
/// </remarks>
/// <param name="Pattern">The heading's text.</param>
internal sealed record HeadingStyle(HeadingMarks Marks, string Pattern)
{
    /// <summary>In a date's format, this stands for the day's "st", "nd", "rd" or "th".</summary>
    public const string Ordinal = "'th'";

    public string UnreleasedText { get; init; } = Release.Unreleased;

    /// <summary>The level of a release such as 1.2.0, in a file where it differs from that of a patch.</summary>
    public int? MinorLevel { get; init; }

    /// <summary>
    /// What stands before the number, such as <c>v</c> or nothing. Null to write a name as its tag has it.
    /// </summary>
    public string? VersionPrefix { get; init; }

    /// <summary>
    /// The packages whose names are left out: with "widget", the tag <c>widget-v1.2.0</c> is just a version.
    /// </summary>
    public IReadOnlyList<string> DroppedPackages { get; init; } = [];

    /// <summary>The tag v1.2.0 is called 1.2.</summary>
    public bool DropsZeroPatch { get; init; }

    /// <summary>Patterns for the lines right above the heading, such as an anchor.</summary>
    public IReadOnlyList<string> LinesAbove { get; init; } = [];

    /// <summary>Patterns for the paragraphs that open each release, such as "Released on {date}".</summary>
    public IReadOnlyList<string> OpeningLines { get; init; } = [];

    /// <summary>Patterns for the paragraphs that end each release, such as a link to the comparison.</summary>
    public IReadOnlyList<string> ClosingLines { get; init; } = [];

    /// <summary>The pattern of the heading's link definition; null if it has none.</summary>
    public string? Definition { get; init; }

    public HeadingMarks MarksOf(Release release) =>
        MinorLevel is { } level && TagVersion.Parse(release.Name ?? "") is { Patch: 0 }
            ? Marks with { Level = level }
            : Marks;

    /// <summary>The heading's text, without its marks.</summary>
    public string TextOf(Release release)
    {
        string pattern = Pattern;
        if (release.Name is null)
        {
            // The Unreleased heading has a date only where the user gave one.
            pattern = release.Date is null ? UnreleasedText : Pattern;
        }

        return Slots.Fill(pattern, (slot, format) => ValueOf(release, slot, format));
    }

    /// <summary>The lines for a named release, less those that need something that it lacks.</summary>
    public List<string> Fill(IEnumerable<string> patterns, Release release) =>
        release.Name is null ? [] : [.. patterns.Select(pattern => FillAll(pattern, release)).OfType<string>()];

    /// <summary>The link definition that the heading refers to; null if it has none.</summary>
    public string? DefinitionOf(Release release)
    {
        if (Definition is null)
        {
            return null;
        }

        // A file's own address may need a release before this one, or be one that unreleased work cannot have.
        bool isOwnAddressUsable = release.Name is not null || Definition.Contains("{previous}");
        string? own = isOwnAddressUsable ? FillAll(Definition, release) : null;
        return own ?? FillAll(
            Definition.Substring(0, Definition.IndexOf("]:", StringComparison.Ordinal)) + "]: {compare}", release);
    }

    private static string DateText(DateTimeOffset date, string format)
    {
        string suffix = date.Day switch
        {
            1 or 21 or 31 => "'st'",
            2 or 22 => "'nd'",
            3 or 23 => "'rd'",
            _ => Ordinal,
        };
        return date.ToString(format.Replace(Ordinal, suffix), CultureInfo.InvariantCulture);
    }

    private static string NumberOf(string name) =>
        TagVersion.Parse(name) is { } version ? name.Substring(version.Prefix.Length) : name;

    private string? FillAll(string pattern, Release release) =>
        Slots.FillAll(pattern, (slot, format) => ValueOf(release, slot, format));

    private string? ValueOf(Release release, string slot, string format) => slot switch
    {
        "name" => MarkdownText.Escape(Shortened(NameOf(release))),
        "version" => release.Name is null ? null : LinkBuilder.Tag(NumberOf(release.Name)),
        "date" => release.Date is { } date ? DateText(date, format) : null,
        "tag" => LinkBuilder.Tag(release.Name ?? "HEAD"),
        "previous" => release.Previous is null ? null : LinkBuilder.Tag(release.Previous),
        // The first release has nothing to be compared with, so it links to its tag.
        "compare" => release.CompareUrl ?? (release.Name is null ? null : release.Links.TagPage(release.Name)),
        _ => null,
    };

    private string Shortened(string name) =>
        DropsZeroPatch && name.Split('.') is [var major, var minor, "0"] ? $"{major}.{minor}" : name;

    private string NameOf(Release release)
    {
        string name = release.Name ?? Release.Unreleased;
        if (VersionPrefix is null || TagVersion.Parse(name) is not { } version)
        {
            return name;
        }

        if (version.Prefix is "" or "v")
        {
            return VersionPrefix + NumberOf(name);
        }

        // A tag such as curl-8_5_0 has underscores where the version has dots.
        return DroppedPackages.Contains(version.Package) ? VersionPrefix + NumberOf(name).Replace('_', '.') : name;
    }
}

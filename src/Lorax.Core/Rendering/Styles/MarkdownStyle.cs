using Lorax.Changelogs;

namespace Lorax.Rendering;

/// <summary>Where a list has blank lines between its bullets.</summary>
internal enum ListSpacing
{
    /// <summary>After each bullet that has further paragraphs.</summary>
    AfterDetails,
    Tight,
    Loose,
}

/// <summary>The number of blank lines at each place in a release.</summary>
internal sealed record Spacing(int AboveRelease = 1, int BelowRelease = 1, int AboveGroup = 1, int BelowGroup = 1)
{
    public ListSpacing List { get; init; }
}

/// <summary>How the heading of a group, such as "Bug Fixes", is written.</summary>
/// <param name="Marks">Null for one level below the release.</param>
internal sealed record GroupStyle(HeadingMarks? Marks = null, string Pattern = "{title}");

/// <summary>
/// How a changelog looks in Markdown. Two styles are built in, and any other is read from the file that has it.
/// </summary>
internal sealed record MarkdownStyle(HeadingStyle Heading, Grouping Grouping, EntryStyle Entry)
{
    /// <summary>The original lorax's layout: a heading for each type, and the links on a line of their own.</summary>
    public static MarkdownStyle Lorax { get; } = new(
        new HeadingStyle(new(1), "{name} ({date:yyyy/MM/dd})"),
        new TypeGrouping(),
        new EntryStyle { NestsScopes = true, CitesOnOwnLine = true });

    /// <summary>Keep a Changelog 1.1: its six kinds of change, and a comparison link for each release.</summary>
    public static MarkdownStyle KeepAChangelog { get; } = new(
        new HeadingStyle(new(2), "[{name}] - {date:yyyy-MM-dd}")
        {
            UnreleasedText = $"[{Release.Unreleased}]",
            VersionPrefix = "",
            Definition = "[{name}]: {compare}",
        },
        new KindGrouping(),
        new EntryStyle())
    {
        Introduction = "# Changelog\n\nThe changes in each release of this project, "
            + "in the format of [Keep a Changelog](https://keepachangelog.com/en/1.1.0/).\n",
        MarksBreaks = true,
        KeepsEmptyUnreleased = true,
    };

    /// <summary>What a new file starts with.</summary>
    public string Introduction { get; init; } = "";

    public GroupStyle Group { get; init; } = new();

    public Spacing Spacing { get; init; } = new();

    /// <summary>The lines of a group run from the oldest change to the newest.</summary>
    public bool IsOldestFirst { get; init; }

    /// <summary>A breaking change starts with <c>**Breaking:**</c>, since no heading says so.</summary>
    public bool MarksBreaks { get; init; }

    /// <summary>The Unreleased heading stays when its entries have become a release.</summary>
    public bool KeepsEmptyUnreleased { get; init; }

    /// <summary>Notes end with their housekeeping, folded. Otherwise they leave it out.</summary>
    public bool FoldsHousekeeping { get; init; } = true;

    /// <summary>Picks the housekeeping that stands in the groups, with the changes that a reader sees.</summary>
    public Func<Change, bool> Unfolds { get; init; } = _ => false;

    /// <summary>It is one of the two built-in styles in how its entries cite.</summary>
    public bool CitesAsLoraxDoes => Entry.Citations is null;

    /// <summary>Its entries cite neither a commit nor a pull request.</summary>
    public bool CitesNothing =>
        Entry.Citations is { } citations && !citations.CitesNumbers && !citations.Has("hashes");

    /// <summary>Whether the change's line has neither a number nor a hash.</summary>
    public bool CitesNothingOf(Change change) => Entry.Citations?.CitesNothingOf(change) == true;

    /// <summary>A built-in style as it is for release notes.</summary>
    public MarkdownStyle ForNotes() => this with
    {
        Grouping = Grouping.ForNotes(),
        Spacing = Spacing with { List = ListSpacing.Tight },
    };
}

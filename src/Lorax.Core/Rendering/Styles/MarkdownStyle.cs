namespace Lorax.Rendering;

/// <summary>How a changelog looks in Markdown. <see cref="MarkdownLayout"/> writes any such style.</summary>
internal sealed record MarkdownStyle(HeadingStyle Heading, Grouping Grouping)
{
    /// <summary>The original lorax's layout: a heading for each type, and the links on a line of their own.</summary>
    public static MarkdownStyle Lorax { get; } = new(new(1, "{name} ({date})", "{name}", "yyyy/MM/dd"), new TypeGrouping())
    {
        NestsScopes = true,
        CitesOnOwnLine = true,
    };

    /// <summary>Keep a Changelog 1.1: its six kinds of change, and a comparison link for each release.</summary>
    public static MarkdownStyle KeepAChangelog { get; } =
        new(new(2, "[{name}] - {date}", "[{name}]", "yyyy-MM-dd") { DropsV = true }, new KindGrouping())
        {
            Introduction = "# Changelog\n\nThe changes in each release of this project, "
                + "in the format of [Keep a Changelog](https://keepachangelog.com/en/1.1.0/).\n",
            MarksBreaks = true,
            DefinesLinks = true,
            KeepsEmptyUnreleased = true,
        };

    /// <summary>What a new file starts with.</summary>
    public string Introduction { get; init; } = "";

    /// <summary>The changes of one scope are listed under one label.</summary>
    public bool NestsScopes { get; init; }

    /// <summary>An entry's links stand on the line after its summary.</summary>
    public bool CitesOnOwnLine { get; init; }

    /// <summary>A breaking change starts with <c>**Breaking:**</c>, since no heading says so.</summary>
    public bool MarksBreaks { get; init; }

    /// <summary>Each release's heading has a link definition at the end of the file.</summary>
    public bool DefinesLinks { get; init; }

    /// <summary>The Unreleased heading stays when its entries have become a release.</summary>
    public bool KeepsEmptyUnreleased { get; init; }
}

using Lorax.Links;

namespace Lorax.Changelogs;

/// <summary>What every format shows: releases, newest first.</summary>
internal sealed record Changelog(IReadOnlyList<Release> Releases, bool IncludeBody)
{
    /// <summary>Whether it has a line for each change that a reader cares about, and not one for each commit.</summary>
    public bool IsNotes { get; init; }
}

/// <param name="Name">The tag, or the tag to come. Null for plain unreleased work.</param>
/// <param name="Sections">The changes that a reader sees.</param>
/// <param name="Contributors">Names. Empty unless the settings ask for them.</param>
internal sealed record Release(
    string? Name,
    bool IsTagged,
    DateTimeOffset? Date,
    string? Previous,
    LinkBuilder Links,
    IReadOnlyList<Section> Sections,
    IReadOnlyList<string> Contributors)
{
    public const string Unreleased = "Unreleased";

    public string? CompareUrl => Links.Compare(Previous, Name);

    /// <summary>In notes, the housekeeping, which a reader sees only after unfolding it.</summary>
    public IReadOnlyList<Change> Folded { get; init; } = [];

    /// <summary>In notes, the changes that get no line. Only JSON has them.</summary>
    public IReadOnlyList<Change> Omitted { get; init; } = [];

    /// <summary>In notes, the pre-releases whose changes this release took over.</summary>
    public IReadOnlyList<string> Prereleases { get; init; } = [];

    /// <summary>In notes, the contributors whose first commit is in this release.</summary>
    public HashSet<string> NewContributors { get; init; } = [];

    /// <summary>The line for each contributor, as plain text.</summary>
    public IEnumerable<string> Credits =>
        Contributors.Select(name => NewContributors.Contains(name) ? $"{name} (first contribution)" : name);

    /// <summary>Such as "2 more changes to tests, build and dependencies".</summary>
    public string FoldedSummary => NoteSections.Describe(Folded, followsOthers: Sections.Count > 0);
}

internal sealed record Section(string Type, string Title, IReadOnlyList<Change> Changes);

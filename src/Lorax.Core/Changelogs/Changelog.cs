using Lorax.Configuration;
using Lorax.Links;

namespace Lorax.Changelogs;

/// <summary>What every format shows: releases, newest first.</summary>
internal sealed record Changelog(IReadOnlyList<Release> Releases, bool IncludeBody);

/// <param name="Name">The tag, or the tag to come. Null for plain unreleased work.</param>
/// <param name="Contributors">Empty unless the settings ask for them.</param>
internal sealed record Release(
    string? Name, bool IsTagged, DateTimeOffset? Date, string? Previous, LinkBuilder Links, IReadOnlyList<Section> Sections, IReadOnlyList<string> Contributors)
{
    public const string Unreleased = "Unreleased";

    public string? CompareUrl => Links.Compare(Previous, Name);
}

internal sealed record Section(string Type, string Title, IReadOnlyList<Change> Changes);

/// <summary>One line of a changelog: an entry, with those that say the same, repeat it or undo it.</summary>
internal sealed class Change(Entry entry, bool isReverted)
{
    /// <summary>The entry whose words are shown.</summary>
    public Entry Lead => Entries[0];

    public List<Entry> Entries { get; } = [entry];

    /// <summary>It was undone within its own release.</summary>
    public bool IsReverted { get; } = isReverted;

    public IEnumerable<Commit> Commits
    {
        get
        {
            HashSet<string>? seen = Entries.Count > 1 ? [] : null;
            return Entries.Select(entry => entry.Commit).Where(commit => commit.Hash.Length > 0 && seen?.Add(commit.Hash) != false).ToList();
        }
    }

    public IEnumerable<int> PullRequests => Numbers(entry => entry.PullRequest is { } number ? [number] : []);

    public IEnumerable<int> Issues => Numbers(entry => entry.Issues);

    public string BreakingNote => IsReverted ? "" : Paragraphs(entry => entry.BreakingNote);

    public string Body => Paragraphs(entry => entry.Body);

    /// <summary>The paragraphs to show under the summary.</summary>
    public string Details(bool includeBody) => includeBody ? $"{Body}\n\n{BreakingNote}".Trim('\n') : BreakingNote;

    /// <summary>Whether the type, in any spelling, is the well-known one.</summary>
    public bool Is(string type) => TypeCatalog.WellKnown(Lead.Type) == type;

    private IEnumerable<int> Numbers(Func<Entry, IEnumerable<int>> of) => Entries.Count == 1 ? of(Lead) : Entries.SelectMany(of).Distinct();

    private string Paragraphs(Func<Entry, string?> of) =>
        Entries.Count == 1 ? of(Lead) ?? "" : string.Join("\n\n", Entries.Select(of).Where(text => !string.IsNullOrEmpty(text)).Distinct());
}

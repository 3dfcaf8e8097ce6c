using Lorax.Changelogs;
using Lorax.Configuration;

namespace Lorax.Rendering;

/// <summary>Sorts changes by a table that gives each kind a heading. A file's own groups become such a table.</summary>
/// <param name="titles">
/// The headings in Markdown, in their order. A file without groups has one, which is empty.
/// </param>
/// <param name="titleOfKind">It has <see cref="ChangeKind.Changed"/>, which serves for any kind that it lacks.</param>
/// <param name="titleOfBreaks">Null if a break stands with the other changes of its kind.</param>
internal sealed class TableGrouping(
    List<string> titles, Dictionary<ChangeKind, string> titleOfKind, string? titleOfBreaks)
    : Grouping
{
    public static TableGrouping Ungrouped { get; } = new([""], new() { [ChangeKind.Changed] = "" }, null);

    public override IReadOnlyList<string> Titles => titles;

    public bool HasGroupForBreaks => titleOfBreaks is not null;

    public override IEnumerable<ChangeGroup> Arrange(Release release) => release.Sections
        .SelectMany(section => section.Changes, (section, change) => (Title: TitleOf(change, section), Change: change))
        .GroupBy(placed => placed.Title, placed => placed.Change)
        .OrderBy(group => titles.Contains(group.Key) ? titles.IndexOf(group.Key) : titles.Count)
        .Select(group => new ChangeGroup(group.Key, [.. group.OrderByDescending(change => change.IsBreaking)]));

    /// <summary>The heading that the project's past gave the change, or else the one for its kind.</summary>
    public string TitleOf(Change change)
    {
        if (change.IsBreaking && titleOfBreaks is not null)
        {
            return titleOfBreaks;
        }

        // A change that breaks nothing would mislead under the heading for breaks.
        if (change.Heading is { } learned && Find(learned) is { } title && title != titleOfBreaks)
        {
            return title;
        }

        return titleOfKind.TryGetValue(change.Kind, out string? own) ? own : titleOfKind[ChangeKind.Changed];
    }

    /// <summary>The one of the titles that has the same letters, whatever its markup and case.</summary>
    public static string? Find(List<string> titles, string title) =>
        Letters(title) is { Length: > 0 } letters ? titles.Find(own => Letters(own) == letters) : null;

    private static string Letters(string title) => new([.. title.ToLowerInvariant().Where(char.IsLetterOrDigit)]);

    // The title that the user's settings give a section, where it is not the usual one.
    private static string? ChosenTitle(Change change, Section section)
    {
        string? title = change.Note is null ? section.Title : change.Note.OwnTitle;
        return title == TypeCatalog.DefaultTitle(change.Note is null ? section.Type : change.Type) ? null : title;
    }

    private string TitleOf(Change change, Section section)
    {
        // What was reverted must not read as something that the release has.
        string? title = section.Type == ChangelogBuilder.Reverted ? section.Title : ChosenTitle(change, section);
        return title is null ? TitleOf(change) : Find(title) ?? MarkdownText.Escape(title);
    }

    private string? Find(string title) => Find(titles, title);
}

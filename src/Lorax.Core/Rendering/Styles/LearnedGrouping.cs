using Lorax.Changelogs;

namespace Lorax.Rendering;

/// <summary>A built-in grouping, in a file where people have moved lines to other groups or added groups.</summary>
/// <param name="titles">The file's groups, in Markdown. Any new group stands after these.</param>
internal sealed class LearnedGrouping(Grouping usual, List<string> titles) : Grouping
{
    public override IReadOnlyList<string> Titles => titles;

    public override IEnumerable<ChangeGroup> Arrange(Release release)
    {
        List<ChangeGroup> groups = [.. usual.Arrange(release)];
        List<string> order = [.. groups.Select(group => group.Title).Union(titles)];
        return groups
            .SelectMany(group => group.Changes, (group, change) => (Title: TitleOf(change) ?? group.Title, change))
            .GroupBy(placed => placed.Title, placed => placed.change)
            .OrderBy(group => order.IndexOf(group.Key))
            .Select(group => new ChangeGroup(group.Key, [.. group]));
    }

    // A break keeps its place at the top, and the settings outrank the past.
    private string? TitleOf(Change change) =>
        change is { Heading: { } learned, IsBreaking: false, Note.OwnTitle: null }
            ? TableGrouping.Find(titles, learned)
            : null;
}

using Lorax.Changelogs;
using Lorax.Configuration;
using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>Gives each kind of change one of a file's groups.</summary>
/// <param name="groups">In the file's order. At least one takes changes.</param>
/// <param name="mayAddGroups">Whether a kind that no group suits may get one of its own.</param>
internal sealed class GroupTable(List<KnownGroup> groups, bool mayAddGroups, bool isNotes)
{
    private static readonly IReadOnlyList<string> KeepAChangelog = MarkdownStyle.KeepAChangelog.Grouping.Titles;

    private readonly List<KnownGroup> _open = [.. groups
        .Where(group => group.Role is GroupRole.Changes or GroupRole.Rest)
        .OrderByDescending(group => group.Weight)];

    private readonly List<string> _titles = groups.ConvertAll(group => group.Title);

    // A new group would be in English, and about one kind of change. That suits only a file whose groups all are.
    private bool AddsGroups => mayAddGroups && _open.TrueForAll(group => group.IsNamed);

    private bool FollowsKeepAChangelog =>
        AddsGroups && _open.Count(group => KeepAChangelog.Contains(group.Title)) * 2 > _open.Count;

    public TableGrouping Build()
    {
        Dictionary<ChangeKind, string> titleOfKind = [];
        foreach (ChangeKind kind in Enum.GetValues(typeof(ChangeKind)))
        {
            titleOfKind[kind] = TitleOf(kind);
        }

        KnownGroup? breaks = groups
            .Where(group => group.Role == GroupRole.Breaks)
            .OrderByDescending(group => group.Weight)
            .FirstOrDefault();
        return new(_titles, titleOfKind, breaks?.Title);
    }

    private static bool IsForAdditions(KnownGroup group) =>
        group.Kind == ChangeKind.Added
            || (group.Kind == ChangeKind.Changed && group.Title.ContainsIgnoreCase("enhancement"));

    private string TitleOf(ChangeKind kind)
    {
        // A group for one part of the product may hold mostly additions, and
        // "Enhancements" is still the place for any other.
        if (kind == ChangeKind.Added
            && _open.Find(IsForAdditions) is { } additions
            && !_open.Exists(group => group is { IsNamed: true, Kind: ChangeKind.Added }))
        {
            return additions.Title;
        }

        if (kind != ChangeKind.Changed && Own(kind) is { } own)
        {
            return own;
        }

        if (FollowsKeepAChangelog && KeepAChangelog.Contains(kind.ToString()))
        {
            return AddInOrder(kind.ToString());
        }

        return kind switch
        {
            ChangeKind.Changed => TitleOfOtherChanges(),
            ChangeKind.Added =>
                MostUsedFor(kind) ?? Own(ChangeKind.Changed) ?? AddOrShare(TypeCatalog.DefaultTitle("feature"), 0),
            ChangeKind.Fixed =>
                MostUsedFor(kind) ?? OnlyGroup() ?? AddOrShare(TypeCatalog.DefaultTitle("fix"), _titles.Count),
            ChangeKind.Security => TitleOf(ChangeKind.Fixed),
            _ when kind.IsHousekeeping() =>
                Own(ChangeKind.Build) ?? Own(ChangeKind.Refactoring) ?? Rest() ?? TitleOf(ChangeKind.Changed),
            _ => TitleOf(ChangeKind.Changed),
        };
    }

    // Beside features and fixes alone, a reader looks for other changes among the features.
    // A list of commits has too many for that.
    private string TitleOfOtherChanges() =>
        Own(ChangeKind.Changed)
        ?? _open.Find(group => group.Kind is null)?.Title
        ?? Rest()
        ?? (isNotes || !AddsGroups ? Own(ChangeKind.Added) : null)
        ?? AddOrShare(TypeCatalog.DefaultTitle("misc"), _titles.Count);

    // A title that names the kind is surer than the entries under another.
    private string? Own(ChangeKind kind) => _open
        .Where(group => group.Kind == kind && group.Role == GroupRole.Changes)
        .OrderByDescending(group => group.IsNamed)
        .FirstOrDefault()?.Title;

    private string? Rest() => _open.Find(group => group.Role == GroupRole.Rest)?.Title;

    private string? MostUsedFor(ChangeKind kind) =>
        _open
            .Where(group => group.WeightOf(kind) > 0)
            .OrderByDescending(group => group.WeightOf(kind))
            .FirstOrDefault()?.Title;

    // One group such as "What's Changed" holds everything.
    private string? OnlyGroup() =>
        _open.TrueForAll(group => group.Kind != ChangeKind.Added) ? Own(ChangeKind.Changed) : null;

    private string AddOrShare(string title, int place)
    {
        if (!AddsGroups)
        {
            return (_open.Find(group => group.Kind is null or ChangeKind.Changed) ?? _open[0]).Title;
        }

        if (!_titles.Contains(title))
        {
            _titles.Insert(Math.Max(place, groups.TakeWhile(group => group.Role == GroupRole.Breaks).Count()), title);
        }

        return title;
    }

    private string AddInOrder(string title)
    {
        if (!_titles.Contains(title))
        {
            List<string> earlier = [.. KeepAChangelog.TakeWhile(other => other != title)];
            int afterEarlier = _titles.FindLastIndex(earlier.Contains) + 1;
            _titles.Insert(afterEarlier > 0 ? afterEarlier : _titles.FindIndex(KeepAChangelog.Contains), title);
        }

        return title;
    }
}

using System.Globalization;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>Sorts one release's notes into Keep a Changelog's groups, and words the count of what is folded.</summary>
internal static class NoteSections
{
    /// <summary>Breaks come first: in their group, and their groups before the others.</summary>
    public static List<Section> Of(IEnumerable<Change> shown) =>
    [
        .. shown.GroupBy(change => PlainText.Line(change.Note!.OwnTitle ?? Group(change.Kind).ToString()))
            .OrderByDescending(group => group.Any(change => change.IsBreaking))
            .ThenBy(group => group.Min(change => Group(change.Kind)))
            .Select(group => new Section(TypeOf(group.First()), group.Key, Sorted(group))),
    ];

    public static List<Change> Sorted(IEnumerable<Change> changes) =>
    [
        .. changes.OrderByDescending(change => change.IsBreaking)
            .ThenBy(change => change.Scope ?? "", StringComparer.OrdinalIgnoreCase),
    ];

    public static string Describe(IReadOnlyList<Change> folded, bool followsOthers)
    {
        List<string> subjects = [];
        if (folded.Any(change => change.Kind == ChangeKind.Documentation))
        {
            subjects.Add("documentation");
        }

        if (folded.Any(change => change.Kind == ChangeKind.Refactoring || !change.Kind.IsHousekeeping()))
        {
            subjects.Add("internals");
        }

        if (folded.Any(change => change.Kind is ChangeKind.Tests or ChangeKind.Build or ChangeKind.Dependencies))
        {
            subjects.AddRange(["tests", "build", "dependencies"]);
        }

        string count = folded.Count.ToString("N0", CultureInfo.InvariantCulture) + (followsOthers ? " more" : "");
        string list = subjects.Count < 2
            ? string.Concat(subjects)
            : $"{string.Join(", ", subjects.Take(subjects.Count - 1))} and {subjects[subjects.Count - 1]}";
        return $"{count} {(folded.Count == 1 ? "change" : "changes")} to {list}";
    }

    // Keep a Changelog has no group for performance, nor for the housekeeping that a project chooses to show.
    private static ChangeKind Group(ChangeKind kind) => kind switch
    {
        ChangeKind.Performance or ChangeKind.Refactoring or ChangeKind.Build or ChangeKind.Tests => ChangeKind.Changed,
        _ => kind,
    };

    private static string TypeOf(Change change) =>
        change.Note!.OwnTitle is null ? Group(change.Kind).ToString().ToLowerInvariant() : change.Type;
}

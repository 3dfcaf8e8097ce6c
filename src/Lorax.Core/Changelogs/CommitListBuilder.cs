using Lorax.Configuration;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>
/// Makes the list of every commit: a section for each type, in the order of the <c>display</c> setting.
/// </summary>
internal sealed class CommitListBuilder(ChangelogBuilder builder, Settings settings)
{
    private readonly TypeCatalog _types = new(settings);

    // A type that the settings do not name is added when it is first met, so that it has one place in every release.
    private readonly Dictionary<string, int> _order = [];

    public List<Release> Build(IReadOnlyList<Entry> entries)
    {
        foreach (TypeHeading heading in _types.Listed)
        {
            _order[heading.Type] = _order.Count;
        }

        return ReleaseChanges.Of(entries, settings.Defaults.RelatesCommits).ConvertAll(release => builder.Head(release.Commits) with
        {
            Sections = Sections(release.Changes),
            Contributors = settings.Contributors ? Contributors.Of(release.Commits) : [],
        });
    }

    private List<Section> Sections(List<Change> changes)
    {
        List<Section> sections = [];
        foreach (IGrouping<string, Change> group in changes.GroupBy(SectionType))
        {
            if (_types.Title(group.Key) is not { } title)
            {
                ReportHidden(group);
                continue;
            }

            if (!_order.ContainsKey(group.Key))
            {
                _order[group.Key] = group.Key == ChangelogBuilder.Reverted ? int.MaxValue : _order.Count;
            }

            sections.Add(new(group.Key, PlainText.Line(title), [.. group]));
        }

        // Types that the settings give one heading share a section.
        return
        [
            .. sections.OrderBy(section => _order[section.Type])
                .GroupBy(section => section.Title)
                .Select(same => same.First() with { Changes = ByScope(same.SelectMany(section => section.Changes)) }),
        ];
    }

    private static List<Change> ByScope(IEnumerable<Change> changes) =>
    [
        .. changes.OrderBy(change => change.Scope ?? "", StringComparer.OrdinalIgnoreCase)
            .ThenBy(change => change.Scope ?? "", StringComparer.Ordinal),
    ];

    private void ReportHidden(IGrouping<string, Change> group)
    {
        foreach (Change change in group)
        {
            builder.Reporter.Explain(PlainText.Line($"Left out {change.Lead.Commit}: the settings hide the type '{group.Key}'."));
        }
    }

    // A change of a hidden type stays hidden when it is reverted.
    private string SectionType(Change change)
    {
        string type = string.IsNullOrWhiteSpace(change.Type) ? "misc" : _types.Name(change.Type.Trim());
        return change.IsReverted && _types.Title(type) is not null ? ChangelogBuilder.Reverted : type;
    }
}

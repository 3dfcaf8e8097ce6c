using Lorax.Configuration;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>Sorts entries into releases and sections.</summary>
/// <param name="Tag">The name for the unreleased commits, in place of the project's own version.</param>
/// <param name="Date">Their date, in place of their newest commit's.</param>
internal sealed record ChangelogBuilder(Projects Projects, string? Tag = null, DateTimeOffset? Date = null, bool? IncludeBody = null)
{
    public const string Reverted = "reverted";

    public Reporter Reporter { get; init; } = Reporter.Silent;

    public Changelog Build(IReadOnlyList<Entry> entries)
    {
        if (entries.Count == 0)
        {
            return new([], false);
        }

        if (Tag is not null && PlainText.Line(Tag).Length == 0)
        {
            throw new LoraxException("InvalidTag", ErrorKind.InvalidArgument, "The tag is blank. Give the coming release's name, or no tag.", Tag);
        }

        Settings settings = Projects.Of(entries[0].Commit).Settings;
        var types = new TypeCatalog(settings);
        Dictionary<string, int> order = [];
        foreach (TypeHeading heading in types.Listed)
        {
            order[heading.Type] = order.Count;
        }

        List<ReleaseChanges> releases = ReleaseChanges.Of(entries, relate: settings.Defaults.RelatesCommits);
        if (Tag is not null && releases[0].Tag is null && Array.Find([releases[0].Commits[0].PreviousRelease, .. releases.Select(release => release.Tag)], IsTag) is { } taken)
        {
            throw new LoraxException("TagExists", ErrorKind.InvalidArgument,
                PlainText.Line($"'{Tag}' cannot head the unreleased commits: {taken} is already released. Give the next version, or no tag."), Tag);
        }

        return new([.. releases.Select(release => ToRelease(release, Sections(release, types, order), settings.Contributors))], IncludeBody ?? settings.IncludeBody);
    }

    private bool IsTag(string? name) => name is not null && Versions.ReleaseName.Same(name, Tag!);

    private Release ToRelease(ReleaseChanges release, List<Section> sections, bool contributors)
    {
        Commit first = release.Commits[0];
        string? name = release.Tag ?? Tag ?? first.Repository?.UpcomingRelease;
        name = Release.Unreleased.Equals(name, StringComparison.OrdinalIgnoreCase) && release.Tag is null ? null : name;
        // The clock is never asked, so that the same commits give the same text on any day.
        DateTimeOffset? date = release.Tag is not null ? first.ReleaseDate : Date ?? (name is null ? null : Newest(release.Commits));
        return new(name, release.Tag is not null, date, first.PreviousRelease, Projects.Of(first).Links, sections, contributors ? Contributors.Of(release.Commits) : []);
    }

    private static DateTimeOffset? Newest(List<Commit> commits) => commits.Max(commit => commit.Date);

    private List<Section> Sections(ReleaseChanges release, TypeCatalog types, Dictionary<string, int> order)
    {
        List<Section> sections = [];
        foreach (IGrouping<string, Change> group in release.Changes.GroupBy(change => SectionType(change, types)))
        {
            if (types.Title(group.Key) is not { } title)
            {
                foreach (Change change in group)
                {
                    Reporter.Explain(PlainText.Line($"Left out {change.Lead.Commit}: the settings hide the type '{group.Key}'."));
                }

                continue;
            }

            if (!order.ContainsKey(group.Key))
            {
                order[group.Key] = group.Key == Reverted ? int.MaxValue : order.Count;
            }

            sections.Add(new(group.Key, PlainText.Line(title), [.. group]));
        }

        // Types that the settings give one heading share a section.
        return [.. sections.OrderBy(section => order[section.Type]).GroupBy(section => section.Title).Select(same => same.First() with
        {
            Changes = [.. same.SelectMany(section => section.Changes)
                .OrderBy(change => change.Lead.Scope ?? "", StringComparer.OrdinalIgnoreCase).ThenBy(change => change.Lead.Scope ?? "", StringComparer.Ordinal)],
        })];
    }

    // A change of a hidden type stays hidden when it is reverted.
    private static string SectionType(Change change, TypeCatalog types)
    {
        string type = string.IsNullOrWhiteSpace(change.Lead.Type) ? "misc" : types.Name(change.Lead.Type.Trim());
        return change.IsReverted && types.Title(type) is not null ? Reverted : type;
    }
}

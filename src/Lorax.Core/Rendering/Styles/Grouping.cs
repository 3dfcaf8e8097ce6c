using Lorax.Changelogs;
using Lorax.Configuration;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>The changes that stand under one heading.</summary>
/// <param name="Title">In Markdown. Empty for changes that stand right under the release's heading.</param>
internal sealed record ChangeGroup(string Title, IReadOnlyList<Change> Changes)
{
    public static ChangeGroup Of(Section section) => new(MarkdownText.Escape(section.Title), section.Changes);
}

/// <summary>How a release's changes are sorted under headings.</summary>
internal abstract class Grouping
{
    /// <summary>The headings that it is known to write.</summary>
    public abstract IReadOnlyList<string> Titles { get; }

    public abstract IEnumerable<ChangeGroup> Arrange(Release release);

    /// <summary>The grouping that gives release notes the same headings.</summary>
    public virtual Grouping ForNotes() => this;
}

/// <summary>
/// The release's own sections: for a list of commits, one for each type, titled and ordered by the settings.
/// </summary>
internal sealed class TypeGrouping : Grouping
{
    private static readonly string[] Types =
    [
        "breaking", "feature", "fix", "perf", "refactor", "test", "doc", "misc",
        "chore", "build", "ci", "deps", "reverted",
    ];

    public override IReadOnlyList<string> Titles => Array.ConvertAll(Types, TypeCatalog.DefaultTitle);

    public override IEnumerable<ChangeGroup> Arrange(Release release) => release.Sections.Select(ChangeGroup.Of);

    public override Grouping ForNotes()
    {
        (ChangeKind Kind, string Title)[] groups =
        [
            (ChangeKind.Security, "Security"),
            (ChangeKind.Removed, "Removed"),
            (ChangeKind.Deprecated, "Deprecated"),
            (ChangeKind.Added, TypeCatalog.DefaultTitle("feature")),
            (ChangeKind.Fixed, TypeCatalog.DefaultTitle("fix")),
            (ChangeKind.Performance, TypeCatalog.DefaultTitle("perf")),
            (ChangeKind.Documentation, TypeCatalog.DefaultTitle("doc")),
            (ChangeKind.Changed, TypeCatalog.DefaultTitle("misc")),
        ];
        string breaks = TypeCatalog.DefaultTitle("breaking");
        List<string> titles = [breaks, .. groups.Select(group => group.Title)];
        return new TableGrouping(titles, groups.ToDictionary(group => group.Kind, group => group.Title), breaks);
    }
}

/// <summary>Keep a Changelog's six kinds of change, and then what was reverted.</summary>
internal sealed class KindGrouping : Grouping
{
    private static readonly string[] DeprecatingVerbs = ["deprecate", "deprecates", "deprecated"];
    private static readonly string[] RemovingVerbs =
        ["remove", "removes", "removed", "drop", "drops", "dropped", "delete", "deleted"];

    public override IReadOnlyList<string> Titles { get; } =
        ["Added", "Changed", "Deprecated", "Removed", "Fixed", "Security"];

    public override IEnumerable<ChangeGroup> Arrange(Release release)
    {
        ILookup<bool, Section> byReverted = release.Sections.ToLookup(
            section => section.Type == ChangelogBuilder.Reverted);
        ILookup<string, Change> byTitle = byReverted[false].SelectMany(section => section.Changes).ToLookup(TitleOf);
        return Titles
            .Where(byTitle.Contains)
            .Select(title => new ChangeGroup(title, [.. byTitle[title]]))
            .Concat(byReverted[true].Select(ChangeGroup.Of));
    }

    // The sections of notes are already Keep a Changelog's.
    public override Grouping ForNotes() => new TypeGrouping();

    // The types "add" and "added" both name "Added".
    private static bool IsNamedBy(string title, string type) =>
        title.StartsAtIgnoreCase(type) && type.Length >= title.Length - 2;

    private string TitleOf(Change change)
    {
        Entry lead = change.Lead;
        string verb = ChangeKinds.Verb(lead.Summary);
        return TypeCatalog.WellKnown(lead.Type) switch
        {
            "security" => "Security",
            "fix" => "security".Equals(lead.Scope, StringComparison.OrdinalIgnoreCase) ? "Security" : "Fixed",
            "deprecation" => "Deprecated",
            _ when DeprecatingVerbs.Contains(verb) => "Deprecated",
            // A chore that removes something removes nothing of the user's.
            "breaking" or "feature" when RemovingVerbs.Contains(verb) => "Removed",
            "feature" => "Added",
            _ => Titles.FirstOrDefault(title => IsNamedBy(title, lead.Type)) ?? "Changed",
        };
    }
}

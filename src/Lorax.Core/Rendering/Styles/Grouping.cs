using Lorax.Changelogs;
using Lorax.Configuration;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>How a release's changes are sorted under headings.</summary>
internal abstract class Grouping
{
    public abstract IEnumerable<Section> Arrange(Release release);
}

/// <summary>A heading for each type of commit, with the titles and the order that the settings give.</summary>
internal sealed class TypeGrouping : Grouping
{
    public override IEnumerable<Section> Arrange(Release release) => release.Sections;
}

/// <summary>Keep a Changelog's six kinds of change, and then what was reverted.</summary>
internal sealed class KindGrouping : Grouping
{
    public static readonly string[] Titles = ["Added", "Changed", "Deprecated", "Removed", "Fixed", "Security"];

    private static readonly string[] DeprecatingVerbs = ["deprecate", "deprecates", "deprecated"];
    private static readonly string[] RemovingVerbs =
        ["remove", "removes", "removed", "drop", "drops", "dropped", "delete", "deleted"];

    public override IEnumerable<Section> Arrange(Release release)
    {
        ILookup<bool, Section> sections = release.Sections.ToLookup(section => section.Type == ChangelogBuilder.Reverted);
        ILookup<string, Change> byTitle = sections[false].SelectMany(section => section.Changes).ToLookup(TitleOf);
        return Titles
            .Where(byTitle.Contains)
            .Select(title => new Section(title, title, [.. byTitle[title]]))
            .Concat(sections[true]);
    }

    private static string TitleOf(Change change)
    {
        Entry lead = change.Lead;
        string verb = lead.Summary.Substring(0, lead.Summary.SkipLetters(0)).ToLowerInvariant();
        return TypeCatalog.WellKnown(lead.Type) switch
        {
            "security" => "Security",
            "fix" => "security".Equals(lead.Scope, StringComparison.OrdinalIgnoreCase) ? "Security" : "Fixed",
            "deprecation" => "Deprecated",
            _ when DeprecatingVerbs.Contains(verb) => "Deprecated",
            // A chore that removes something removes nothing of the user's.
            "breaking" or "feature" when RemovingVerbs.Contains(verb) => "Removed",
            "feature" => "Added",
            _ => Array.Find(Titles, title => IsNamedBy(title, lead.Type)) ?? "Changed",
        };
    }

    // The types "add" and "added" both name "Added".
    private static bool IsNamedBy(string title, string type) => title.StartsAtIgnoreCase(type) && type.Length >= title.Length - 2;
}

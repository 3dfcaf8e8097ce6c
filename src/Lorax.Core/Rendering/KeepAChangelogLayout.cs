using Lorax.Changelogs;
using Lorax.Configuration;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Rendering;

/// <summary>Keep a Changelog 1.1: its six kinds of change, and a comparison link for each release.</summary>
internal sealed class KeepAChangelogLayout(Projects projects) : MarkdownLayout(projects)
{
    public static readonly string[] Kinds = ["Added", "Changed", "Deprecated", "Removed", "Fixed", "Security"];

    /// <summary>Write <c>[v1.0.0]</c>, as some files do, and not <c>[1.0.0]</c>.</summary>
    public bool KeepsV { get; init; }

    public override int Level => 2;

    public override bool NestsScopes => false;

    protected override string Introduction =>
        "# Changelog\n\nThe changes in each release of this project, in the format of [Keep a Changelog](https://keepachangelog.com/en/1.1.0/).\n";

    public override string Heading(Release release) => $"[{Name(release)}]" + (release.Date is { } date ? $" - {Day(date, '-')}" : "");

    // The first release has nothing to be compared with, so it links to its tag.
    public override string? Definition(Release release) =>
        (release.CompareUrl ?? (release.Name is null ? null : release.Links.TagPage(release.Name))) is { } url ? $"[{Name(release)}]: {url}" : null;

    protected override IEnumerable<Section> Sections(Release release)
    {
        ILookup<string, Change> byKind = release.Sections.Where(section => section.Type != ChangelogBuilder.Reverted).SelectMany(section => section.Changes).ToLookup(Kind);
        return Kinds.Where(byKind.Contains).Select(kind => new Section(kind, kind, [.. byKind[kind]]))
            .Concat(release.Sections.Where(section => section.Type == ChangelogBuilder.Reverted));
    }

    protected override List<string> Lines(string summary, string links) => [$"{summary} {links}"];

    protected override string Label(Change change) => (change.Is("breaking") && !change.IsReverted ? "**Breaking:** " + base.Label(change) : base.Label(change)).TrimEnd();

    private static string Kind(Change change)
    {
        string verb = change.Lead.Summary.Substring(0, change.Lead.Summary.SkipLetters(0)).ToLowerInvariant();
        return TypeCatalog.WellKnown(change.Lead.Type) switch
        {
            "security" => "Security",
            "fix" => "security".Equals(change.Lead.Scope, StringComparison.OrdinalIgnoreCase) ? "Security" : "Fixed",
            "deprecation" => "Deprecated",
            _ when verb is "deprecate" or "deprecates" or "deprecated" => "Deprecated",
            // A chore that removes something removes nothing of the user's.
            "breaking" or "feature" when verb is "remove" or "removes" or "removed" or "drop" or "drops" or "dropped" or "delete" or "deleted" => "Removed",
            "feature" => "Added",
            _ => Array.Find(Kinds, kind => kind.StartsAtIgnoreCase(change.Lead.Type) && change.Lead.Type.Length >= kind.Length - 2) ?? "Changed",
        };
    }

    private string Name(Release release) => MarkdownText.Escape(
        release.Name is null ? Release.Unreleased : !KeepsV && TagVersion.Parse(release.Name) is { Prefix: "v" } ? release.Name.Substring(1) : release.Name);
}

using System.Text.RegularExpressions;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>The sections that an update may change.</summary>
internal sealed class OpenSections
{
    // What stands under Unreleased only so that it is not empty.
    private static readonly Regex Placeholder = new(
        @"^\W*(?:nothing(?: here| new)?(?: yet| so far)?|none(?: yet)?|n/a|tb[ad]|no (?:unreleased )?changes(?: yet)?"
        + @"|your contribution here|unreleased changes\b.*)?\W*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <param name="upcoming">The name of the input's unreleased commits, if they have one.</param>
    /// <param name="tags">The repository's tags.</param>
    public OpenSections(ChangelogDocument document, string? upcoming, IEnumerable<string> tags)
    {
        Unreleased = document.Unreleased;
        ReleaseSection? tagged = document.Planned.LastOrDefault(section => tags.Any(section.Heading.Names));
        IsPlannedTagged = tagged is not null;
        Planned = tagged
            ?? document.Planned.LastOrDefault(section => upcoming is not null && section.Heading.Names(upcoming))
            ?? (Unreleased is null ? document.NextPlanned : null);
        Upcoming = upcoming is null ? null : document.Find(upcoming);
        All = [.. new[] { Planned, Unreleased, Upcoming }.OfType<ReleaseSection>()];
    }

    public ReleaseSection? Unreleased { get; }

    /// <summary>
    /// A section such as <c>1.3.0 - TBD</c>, if its release has come, or if it stands in for Unreleased.
    /// </summary>
    public ReleaseSection? Planned { get; }

    /// <summary>The planned release has been made, so no other release and no new work belongs under it.</summary>
    public bool IsPlannedTagged { get; }

    /// <summary>A release that was written ahead of its tag, if this run gives the same name.</summary>
    public ReleaseSection? Upcoming { get; }

    public List<ReleaseSection> All { get; }

    public IEnumerable<Bullet> Bullets => All.SelectMany(section => section.Bullets);

    /// <summary>Whether notes that link to no commit wait for their release.</summary>
    public bool HasUnlinkedNotes => IsPlannedTagged || All.Where(section => section != Upcoming).Any(section =>
        section.Prose.Any(IsNote)
            || section.Bullets.Any(bullet => !LinksToCommit(bullet) && IsNote(bullet.Lines[0])));

    public static bool IsNote(Line line) => !Placeholder.IsMatch(line.Text);

    /// <summary>
    /// The release that the planned section has become: the one with its name, or else one that has overtaken it.
    /// Null while it is still to come.
    /// </summary>
    /// <param name="isTagGiven">
    /// The user named the unreleased commits. A project file's version alone releases nothing.
    /// </param>
    public PendingRelease? ReleaseOfPlanned(List<PendingRelease> pending, bool isTagGiven)
    {
        if (Planned is not { Heading: var planned })
        {
            return null;
        }

        List<PendingRelease> made = pending.FindAll(
            each => each.Release.Name is not null && (each.Release.IsTagged || isTagGiven));
        bool Overtakes(PendingRelease each) =>
            TagVersion.Parse(each.Release.Name!) is { IsPrerelease: false } version
                && ReleaseName.Compare(version, planned.Version) > 0;

        return made.Find(each => planned.Names(each.Release))
            ?? (Unreleased is null && !IsPlannedTagged ? made.FindLast(Overtakes) : null);
    }

    private static bool LinksToCommit(Bullet bullet) =>
        bullet.Lines.Exists(line => Citations.LinkedHashes(line).Any(hash => !Citations.MayBeNumber(hash, line)));
}

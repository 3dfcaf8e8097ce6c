using Lorax.Configuration;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Changelogs;

/// <summary>Sorts entries into releases and sections: as a list of every commit, or as release notes.</summary>
/// <param name="Tag">The name for the unreleased commits, in place of the project's own version.</param>
/// <param name="Date">Their date, in place of their newest commit's.</param>
internal sealed record ChangelogBuilder(
    Projects Projects, string? Tag = null, DateTimeOffset? Date = null, bool? IncludeBody = null)
{
    public const string Reverted = "reverted";

    public Reporter Reporter { get; init; } = Reporter.Silent;

    /// <summary>Whether to make release notes. Null to go by the settings.</summary>
    public bool? Notes { get; init; }

    /// <summary>Whether notes give each pre-release a section, as they do for a file that lists them.</summary>
    public bool KeepsPrereleases { get; init; }

    /// <summary>False where a file's style will decide what becomes of folded changes, and say so itself.</summary>
    public bool ExplainsFolds { get; init; } = true;

    /// <summary>What the project's earlier notes have taught.</summary>
    public ProjectHabits? Habits { get; init; }

    /// <summary>
    /// Where notes find what lies before the input: earlier pre-releases, and who has contributed before.
    /// </summary>
    public RepositoryProbe? Repository { get; init; }

    public bool MakesNotes(IReadOnlyList<Entry> entries) =>
        Notes ?? (entries.Count > 0 && Projects.Of(entries[0].Commit).Settings.Notes);

    public Changelog Build(IReadOnlyList<Entry> entries)
    {
        bool isNotes = MakesNotes(entries);
        if (entries.Count == 0)
        {
            return new([], false) { IsNotes = isNotes };
        }

        CheckTag(entries);
        Projects.Prepare(entries.Select(entry => entry.Commit));
        Settings settings = Projects.Of(entries[0].Commit).Settings;
        List<Release> releases = isNotes
            ? new NotesBuilder(this, settings).Build(entries)
            : new CommitListBuilder(this, settings).Build(entries);
        return new(releases, IncludeBody ?? settings.IncludeBody) { IsNotes = isNotes };
    }

    /// <summary>The name of the commit's release, or of the one to come. Null for plain unreleased work.</summary>
    public string? NameOf(Commit commit)
    {
        string? upcoming = Tag ?? commit.Repository?.UpcomingRelease;
        bool isNameless = Release.Unreleased.Equals(upcoming, StringComparison.OrdinalIgnoreCase);
        return commit.Release ?? (isNameless ? null : upcoming);
    }

    /// <summary>The release that these commits make, with no sections yet.</summary>
    public Release Head(List<Commit> commits)
    {
        Commit first = commits[0];
        string? name = NameOf(first);
        bool isTagged = first.Release is not null;

        // The clock is never asked, so that the same commits give the same text on any day.
        DateTimeOffset? newest = name is null ? null : commits.Max(commit => commit.Date);
        DateTimeOffset? date = isTagged ? first.ReleaseDate : Date ?? newest;
        return new(name, isTagged, date, first.PreviousRelease, Projects.Of(first).Links, [], []);
    }

    private void CheckTag(IReadOnlyList<Entry> entries)
    {
        if (Tag is null)
        {
            return;
        }

        if (PlainText.Line(Tag).Length == 0)
        {
            throw new LoraxException(
                "InvalidTag", ErrorKind.InvalidArgument, "The tag is blank. Give the coming release's name, or no tag.", Tag);
        }

        if (entries.FirstOrDefault(entry => entry.Commit.Release is null) is not { } unreleased)
        {
            return;
        }

        IEnumerable<string?> released = entries.Select(entry => entry.Commit.Release)
            .Prepend(unreleased.Commit.PreviousRelease);
        if (released.Distinct().FirstOrDefault(name => name is not null && ReleaseName.Same(name, Tag)) is { } taken)
        {
            string message = $"'{Tag}' cannot head the unreleased commits: {taken} is already released. "
                + "Give the next version, or no tag.";
            throw new LoraxException("TagExists", ErrorKind.InvalidArgument, PlainText.Line(message), Tag);
        }
    }
}

using Lorax.Changelogs;
using Lorax.Configuration;
using Lorax.Learning;
using Lorax.Rendering;
using Lorax.Versions;

namespace Lorax.Exporting;

/// <summary>Decides whether notes learn, and from which changelog.</summary>
internal static class HabitSource
{
    /// <summary>Null when there is nothing to learn for, or from.</summary>
    /// <param name="target">The file that is being written; null for text.</param>
    /// <param name="text">What the target is about to hold, in place of what it holds now.</param>
    public static ProjectHabits? For(
        ChangelogBuilder builder, IReadOnlyList<Entry> entries, ExportTarget? target, string? text = null)
    {
        if (builder.Repository is null || !builder.MakesNotes(entries))
        {
            return null;
        }

        // The input's order is not trusted.
        List<List<Entry>> releases = ReleaseOrder.Of(entries);
        Commit newest = releases[0][0].Commit;
        Settings settings = builder.Projects.Of(newest).Settings;
        if (!settings.Learn || newest.PreviousRelease is null || newest.Repository is null)
        {
            return null;
        }

        string? beforeInput = releases[releases.Count - 1][0].Commit.PreviousRelease;
        return new LearnedHabits(
            builder, newest, () => Read(ProjectFile(settings, newest), target, text, beforeInput, builder.Reporter));
    }

    private static string ProjectFile(Settings settings, Commit commit)
    {
        string root = commit.Repository!.Path;
        string home = Path.GetDirectoryName(settings.Path) ?? root;
        string besideSettings = ChangelogPath.Of(settings, home, Reporter.Silent);
        return File.Exists(besideSettings) ? besideSettings : ChangelogPath.Of(settings, root, Reporter.Silent);
    }

    private static PastChangelog? Read(
        string projectFile, ExportTarget? target, string? text, string? beforeInput, Reporter reporter)
    {
        if (target is null || ChangelogFormats.ForPath(target.Path)?.IsMarkdown() == false)
        {
            return PastChangelog.Read(projectFile, null, reporter);
        }

        bool isChangelog = target.Path == projectFile
            || !File.Exists(projectFile)
            || Path.GetFileName(target.Path).Equals(ChangelogPath.DefaultName, StringComparison.OrdinalIgnoreCase);

        // A file that is about to be replaced teaches nothing, or the next run would learn from another text.
        PastChangelog? own = null;
        if (!target.Overwrite)
        {
            own = text is null
                ? PastChangelog.Read(target.Path, target.Encoding, reporter)
                : PastChangelog.Of(text, target.Path);
        }

        // Any other file may hold only this release's notes. It is the past if it goes back further than the input.
        return isChangelog || Reaches(own, beforeInput) ? own : PastChangelog.Read(projectFile, null, reporter);
    }

    private static bool Reaches(PastChangelog? changelog, string? tag) =>
        changelog is not null && tag is not null
        && (changelog.Listing.Find(tag) is not null
            || changelog.Listing.Releases.Exists(release => release.IsBefore(TagVersion.Parse(tag))));
}

using Lorax.Changelogs;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>
/// Warns of the changes that were committed between the last update of the newest release and its tag.
/// </summary>
internal static class LateCommits
{
    private static readonly string[] UserFacingTypes = ["breaking", "feature", "fix", "perf", "security"];

    public static void Warn(
        ChangelogDocument document, Changelog changelog, IReadOnlyList<Entry> input, Reporter reporter)
    {
        ReleaseSection? newest = document.Newest;
        Release? tagged = changelog.Releases.FirstOrDefault(
            release => release.IsTagged && newest?.Heading.Names(release) == true);
        if (newest is null || tagged is null)
        {
            return;
        }

        List<Line> lines = [.. newest.Lines, .. document.Unreleased?.Lines ?? []];
        HashSet<Commit> later = [.. AfterLastListed(tagged, lines, input, Path.GetFileName(document.Origin))];
        List<string> late = [.. tagged.Sections
            .SelectMany(section => section.Changes)
            .Where(change =>
                !change.IsReverted && Array.Exists(UserFacingTypes, change.Is) && change.Commits.All(later.Contains))
            .SelectMany(change => change.Commits)
            .Distinct()
            .Select(commit => commit.ShortHash)];
        if (late.Count > 0)
        {
            reporter.Warn(PlainText.Line(
                $"{tagged.Name} was tagged after its section was written, "
                + $"and the section lacks {string.Join(", ", late)}. "
                + "It is left alone: add the entries, put the hashes in a comment, "
                + "or delete the section to have it written again."));
        }
    }

    // The release's commits that are newer than any that the lines list. Empty if they list none.
    private static IEnumerable<Commit> AfterLastListed(
        Release release, List<Line> lines, IReadOnlyList<Entry> input, string fileName)
    {
        var listed = new HashIndex<string>(lines.SelectMany(Citations.HashCandidates), hash => hash);
        HashSet<string> cited = [.. lines.SelectMany(Citations.Numbers)];
        List<Entry> newestFirst = [.. input.Where(entry => entry.Commit.Release == release.Name)];
        return newestFirst
            .Take(newestFirst.FindIndex(entry => listed.Find(entry.Commit.Hash) is not null))
            // What came before the file's own last commit was left out on purpose.
            .TakeWhile(entry => !Changes(entry.Commit, fileName))
            .Where(
                entry => entry.PullRequest is not { } number || !cited.Contains(release.Links.PullRequestLabel(number)))
            .Select(entry => entry.Commit);
    }

    private static bool Changes(Commit commit, string fileName) =>
        commit.ChangedPaths?.Any(path => path.Substring(path.LastIndexOf('/') + 1) == fileName) == true;
}

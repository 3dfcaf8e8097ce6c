using Lorax.Classification;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>Tells a merge whose title names a change from one whose title does not.</summary>
internal static class PullRequestTitles
{
    private const string MergeStart = "Merge pull request #";
    private const string From = " from ";

    private static readonly HashSet<string> BranchNames = SummaryWords.Set(
        "main master trunk develop development dev staging stable production prod next upstream origin beta release "
        + "prerelease");

    private static readonly HashSet<string> SyncWords = SummaryWords.Set(
        "merge merged merging back-merge backmerge mergeback back sync synced syncing synchronize update promote deploy "
        + "branch branches latest changes the from into to with and up down forward automated -> → => <- >");

    /// <summary>Whether the title is only git's or a host's words for a merge.</summary>
    public static bool IsUntitled(Commit commit) =>
        (commit.IsMerge || commit.Message.StartsAt("Merge"))
        && TitledMessage.Parse(commit.Message).IsPlainMerge(commit.IsMerge)
        && !MergeTitles.IsOfAdvisory(commit.Message);

    /// <summary>Whether it only brings one long-lived branch into another: "Develop", "Sync main into next".</summary>
    public static bool IsSync(Entry merge)
    {
        string[] words = SummaryWords.Of(merge.Summary);

        // "widget-1.2.x" is a line of releases where it is merged. In "Update to openssl-3.0.1" it is a dependency.
        bool IsLine(string word) => IsBranch(word)
            || (words[0] == "merge" && SummaryWords.IsVersion(word.Substring(word.LastIndexOf('-') + 1)));

        return Array.Exists(words, IsLine) && Array.TrueForAll(words, word => IsLine(word) || SyncWords.Contains(word));
    }

    /// <summary>
    /// Whether the title is the one that GitHub makes of the branch's name: "Fix/empty input" for fix/empty-input.
    /// </summary>
    public static bool IsBranchName(Entry merge)
    {
        string subject = merge.Commit.Subject;
        int from = subject.StartsAt(MergeStart) ? subject.IndexOf(From, StringComparison.Ordinal) : -1;
        int slash = from < 0 ? -1 : subject.IndexOf('/', from);
        if (slash < 0)
        {
            return false;
        }

        // A branch may as well be named after the title. A slash or the web editor's "patch-1" shows which came first.
        string branch = subject.Substring(slash + 1).Replace('-', ' ').Replace('_', ' ');
        return branch.Equals(merge.Summary.Replace('-', ' ').Replace('_', ' '), StringComparison.OrdinalIgnoreCase)
            && (branch.Contains("/") || branch.StartsAt("patch "));
    }

    /// <summary>
    /// The name in "Merge pull request #4 from name/branch". Null where that is the repository's own owner.
    /// </summary>
    public static string? OwnerOfFork(Commit merge, LinkBuilder links)
    {
        string subject = merge.Subject;
        int from = subject.StartsAt(MergeStart) ? subject.SkipDigits(MergeStart.Length) : -1;
        if (!subject.StartsAt(From, from) || subject.Substring(from + From.Length).Split('/') is not [var owner, _, ..])
        {
            return null;
        }

        return links.Address?.Url.ContainsIgnoreCase($"/{owner}/") == false ? owner : null;
    }

    private static bool IsBranch(string word) =>
        BranchNames.Contains(word.Split('/')[0]) || SummaryWords.IsVersion(word) || word.StartsAt("release-");
}

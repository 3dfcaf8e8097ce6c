using Lorax.Classification;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>Tells a merge whose title names a change from one whose title does not.</summary>
internal static class PullRequestTitles
{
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
        if (MergedBranch.In(merge.Commit.Subject) is not { } merged)
        {
            return false;
        }

        // A branch may as well be named after the title. A slash or the web editor's "patch-1" shows which came first.
        string branch = WithSpaces(merged.Name);
        return branch.Equals(WithSpaces(merge.Summary), StringComparison.OrdinalIgnoreCase)
            && (branch.Contains("/") || branch.StartsAt("patch "));
    }

    /// <summary>
    /// The name in "Merge pull request #4 from name/branch". Null where that is the repository's own owner.
    /// </summary>
    public static string? OwnerOfFork(Commit merge, LinkBuilder links) =>
        MergedBranch.In(merge.Subject) is { Owner: var owner }
        && links.Address?.Url.ContainsIgnoreCase($"/{owner}/") == false
            ? owner
            : null;

    private static string WithSpaces(string name) => name.Replace('-', ' ').Replace('_', ' ');

    private static bool IsBranch(string word) =>
        BranchNames.Contains(word.Split('/')[0]) || SummaryWords.IsVersion(word) || word.StartsAt("release-");
}

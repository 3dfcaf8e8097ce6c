using Lorax.Text;

namespace Lorax.Classification;

/// <summary>
/// Tells the words that git and people use for a merge from a title such as "Merge duplicate contacts".
/// </summary>
internal static class MergeTitles
{
    private static readonly string[] GitsOwn =
    [
        "Merge branch '", "Merge branches '", "Merge remote-tracking branch ", "Merge tag '", "Merge commit '",
        "Merge pull request #", "Merged in ",
    ];

    // GitHub's own words, and the shorter ones that scripts and people put in their place.
    private static readonly string[] BeforeNumber = ["Merge pull request #", "Merge PR #", "Merge pull request "];

    public static bool IsGitsOwn(string title) =>
        title.StartsAt("Merge") && (GitsOwn.Any(start => title.StartsAt(start)) || NamesOnlyPullRequest(title));

    /// <summary>The number in "Merge pull request #4" or "Merge PR #4".</summary>
    /// <param name="end">The index after the number.</param>
    public static int? PullRequestIn(string title, out int end)
    {
        string? start = title.StartsAt("Merge ") ? Array.Find(BeforeNumber, each => title.StartsAt(each)) : null;
        end = start?.Length ?? 0;
        return start is null ? null : title.ReadNumber(ref end);
    }

    /// <summary>Whether only a branch follows the number: "Merge PR #4 from ann/topic", or "into main".</summary>
    public static bool NamesOnlyPullRequest(string title) =>
        PullRequestIn(title, out int end) is not null
        && title.Substring(end).Split(' ') is [""] or ["", "from" or "into", _];

    /// <summary>The number in "Merge #4: title", "Merge acme/widget#4: title" or "Merge PR #4: title".</summary>
    public static int? NumberBeforeTitle(string title, out int colon)
    {
        colon = 0;
        if (!title.StartsAt("Merge "))
        {
            return null;
        }

        int start = title.StartsAt("Merge PR #") ? "Merge PR ".Length : "Merge ".Length;
        int mark = title.SkipWhile(start, c => Ascii.IsWord(c) || c is '/' or '-' or '.');
        bool isOfRepository = mark == start || title.IndexOf('/', start, mark - start) > 0;
        colon = mark + 1;
        int? number = isOfRepository && title.At(mark) == '#' ? title.ReadNumber(ref colon) : null;
        return title.At(colon) == ':' ? number : null;
    }

    /// <summary>Whether a bot or a project's own script has put a pull request's number there, and no host.</summary>
    public static bool IsOfScript(string title) =>
        !title.StartsAt("Merge pull request #")
        && (title.StartsAt("Merge #") || NamesOnlyPullRequest(title) || NumberBeforeTitle(title, out _) is not null);

    /// <summary>Whether it starts as GitHub titles the merge of a security advisory's private fork.</summary>
    public static bool IsOfAdvisory(string message) =>
        message.StartsAt("Merge commit from fork") || message.StartsAt("Merge pull request from GHSA-");

    public static bool SpeaksOfMerging(string title) =>
        title.StartsAtIgnoreCase("Merge") || title.StartsAtIgnoreCase("Sync with ");

    /// <summary>Whether what is merged, or what it is merged into, is a branch: "Merge main into next".</summary>
    public static bool NamesBranch(string title)
    {
        string[] words = title.ToLowerInvariant().Split([' '], StringSplitOptions.RemoveEmptyEntries);
        return words.Length <= 2
            || IsBranch(words[words.Length - 1])
            || words[1] is "branch" or "upstream"
            || (IsBranch(words[1]) && words[2] is "into" or "to" or "in" or "back" or "branch" or "->");
    }

    private static bool IsBranch(string word)
    {
        string name = word.Trim('\'', '"', '`', '.');
        return name is "main" or "master" or "trunk" or "develop" or "development" or "dev" or "next" or "stable"
                or "staging" or "production" or "release" or "upstream" or "branch"
            || name.StartsAt("release-")
            || name.IndexOf('/') > 0
            || Ascii.IsDigit(name.At(name.At(0) == 'v' ? 1 : 0));
    }
}

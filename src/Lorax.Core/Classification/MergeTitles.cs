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

    public static bool IsGitsOwn(string title) =>
        title.StartsAt("Merge") && GitsOwn.Any(start => title.StartsAt(start));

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

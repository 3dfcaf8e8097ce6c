using System.Globalization;
using Lorax.Text;

namespace Lorax.Classification;

/// <summary>What GitHub's "Merge pull request #4 from ann/fix/empty-input" says of where the work came from.</summary>
/// <param name="Owner">The account that has the branch: a fork's owner, or the repository's own.</param>
internal sealed record MergedBranch(string Owner, string Name)
{
    private const string From = " from ";

    /// <summary>Null for any other subject.</summary>
    public static MergedBranch? In(string subject)
    {
        if (MergeTitles.PullRequestIn(subject, out int end) is null || !subject.StartsAt(From, end))
        {
            return null;
        }

        return subject.Substring(end + From.Length).Split(['/'], 2) is [var owner, var name] ? new(owner, name) : null;
    }

    /// <summary>Whether the name has an issue's number, as "fix-12" and "bug/12-empty-input" do.</summary>
    public bool IsNamedFor(int issue) =>
        !Name.ContainsIgnoreCase("backport")
        && Name.Split('/', '-', '_', '#').Contains(issue.ToString(CultureInfo.InvariantCulture));
}

using Lorax.Classification;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>
/// Recognises the commits that are only a step in the work on another: "Address review comments", "Fix lint".
/// Whatever files they touch, such a title tells a reader nothing.
/// </summary>
internal static class WorkingSteps
{
    private const int MaxLength = 60;

    private static readonly HashSet<string> Subjects = SummaryWords.Set(
        "typo typos review nit nits wip todo oops followup follow-up ci test tests specs formatting "
        + "lint lints linting linter fmt clippy rustfmt gofmt ruff mypy flake8 rubocop phpstan prettier eslint");

    private static readonly HashSet<string> Fillers = SummaryWords.Set(
        "fix fixes fixed fixing fixup address addressed addressing apply applied resolve resolved resolving "
        + "run make making happy improve improvements update updates changes "
        + "a an the some more few small minor another again remaining failing broken flaky "
        + "up from for of in to and following per suggestion suggestions feedback conflict conflicts "
        + "code pr merge cargo go comment comments error errors issue issues failure failures warning warnings");

    /// <summary>
    /// A pull request's title, a closed issue, a scope and a prefix for users each say that there is more.
    /// </summary>
    public static bool Is(Entry entry)
    {
        if (entry.Summary.Length > MaxLength
            || entry is not { PullRequest: null, Issues.Count: 0, Commit.IsMerge: false }
            || (ChangeJudge.IsDecided(entry) ? !ChangeKinds.Of(entry).IsHousekeeping() : entry.Scope is not null))
        {
            return false;
        }

        if (HasNoWords(entry.Summary))
        {
            return true;
        }

        string[] words = SummaryWords.Of(entry.Summary);
        bool namesStep = Array.Exists(words, Subjects.Contains)
            || words is ["apply", "suggestion" or "suggestions", ..] or [.., "merge", "conflict" or "conflicts"]
            || words is ["resolve" or "resolved", "conflicts"];
        return namesStep && Array.TrueForAll(words, word => Subjects.Contains(word) || IsFiller(word));
    }

    // "." and ":snowflake:".
    private static bool HasNoWords(string summary) =>
        summary.Length > 0 && !summary.Skip(Gitmoji.Skip(summary, 0, out _)).Any(char.IsLetterOrDigit);

    // A reviewer's name and the count in "WIP 2" are fillers too.
    private static bool IsFiller(string word) => Fillers.Contains(word) || word is ['@', ..] or [>= '1' and <= '9'];
}

using Lorax.Classification;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>The people behind a release: authors and co-authors, by name, without bots.</summary>
internal static class Contributors
{
    public const string Title = "Contributors";

    private const string CoAuthor = "Co-authored-by:";

    public static IReadOnlyList<string> Of(IEnumerable<Commit> commits) =>
    [
        .. commits.SelectMany(commit => CoAuthors(commit).Prepend(Bots.IsAuthorOf(commit) ? "" : commit.AuthorName))
            .Select(PlainText.Line)
            .Where(name => name.Length > 0 && !name.ContainsIgnoreCase("[bot]"))
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .OrderBy(name => name, StringComparer.OrdinalIgnoreCase),
    ];

    private static IEnumerable<string> CoAuthors(Commit commit) =>
        commit.Message.Split('\n').Where(line => line.StartsAtIgnoreCase(CoAuthor)).Select(line => line.Substring(CoAuthor.Length).Split('<')[0]);
}

using Lorax.Classification;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>A name and an address, as a commit has them.</summary>
internal readonly record struct Signature(string Name, string Email);

/// <summary>The people behind a release: authors and co-authors, without bots.</summary>
internal static class Contributors
{
    public const string Title = "Contributors";

    private const string CoAuthor = "Co-authored-by:";

    /// <summary>Each name once, in the order of the alphabet.</summary>
    public static IReadOnlyList<string> Of(IEnumerable<Commit> commits) =>
    [
        .. commits.SelectMany(Signatures)
            .Select(signature => signature.Name)
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .OrderBy(name => name, StringComparer.OrdinalIgnoreCase),
    ];

    /// <summary>The commit's author, and then its co-authors.</summary>
    public static IEnumerable<Signature> Signatures(Commit commit) =>
        CoAuthors(commit).Prepend(new(commit.AuthorName, commit.AuthorEmail))
            .Select(signature => signature with { Name = PlainText.Line(signature.Name) })
            .Where(signature => signature.Name.Length > 0 && !IsBot(signature));

    private static bool IsBot(Signature signature) =>
        Bots.IsAuthorOf(new("") { AuthorName = signature.Name, AuthorEmail = signature.Email });

    private static IEnumerable<Signature> CoAuthors(Commit commit)
    {
        foreach (string line in commit.Message.ContainsIgnoreCase(CoAuthor) ? commit.Message.Split('\n') : [])
        {
            if (line.StartsAtIgnoreCase(CoAuthor))
            {
                string[] parts = line.Substring(CoAuthor.Length).Split('<', '>');
                yield return new(parts[0], parts.Length > 1 ? parts[1].Trim() : "");
            }
        }
    }
}

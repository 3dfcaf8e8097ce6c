using Lorax.Classification;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>The people behind a release: authors and co-authors, without bots.</summary>
internal static class Contributors
{
    public const string Title = "Contributors";

    /// <summary>Each name once, in the order of the alphabet.</summary>
    public static IReadOnlyList<string> Of(IEnumerable<Commit> commits) =>
    [
        .. commits.SelectMany(Signatures)
            .Select(signature => signature.Name)
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .OrderBy(name => name, StringComparer.OrdinalIgnoreCase),
    ];

    /// <summary>The commit's author, and then its co-authors.</summary>
    public static IEnumerable<Person> Signatures(Commit commit) =>
        commit.CoAuthors.Select(Person.Parse).Prepend(new(commit.AuthorName, commit.AuthorEmail))
            .Select(signature => signature with { Name = PlainText.Line(signature.Name) })
            .Where(signature => signature.Name.Length > 0 && !Bots.IsNoPerson(signature.Name, signature.Email));
}

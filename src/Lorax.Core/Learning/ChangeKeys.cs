using Lorax.Changelogs;

namespace Lorax.Learning;

/// <summary>All by which a changelog's line could name a change.</summary>
/// <param name="Title">Its summary. A number in it, such as a backport's original, counts as a pull request.</param>
/// <param name="Hashes">The full hashes of its commits.</param>
/// <param name="Issues">The issues that it closes.</param>
internal sealed record ChangeKeys(
    string Title, IReadOnlyList<int> PullRequests, IReadOnlyList<string> Hashes, IReadOnlyList<int> Issues)
{
    public static ChangeKeys Of(Change change) => new(
        change.Summary,
        [.. change.PullRequests],
        [.. change.Commits.Select(commit => commit.Hash)],
        [.. change.Issues]);
}

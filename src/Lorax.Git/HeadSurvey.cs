using Lorax.Git.Objects;
using Lorax.Git.Readers;
using Lorax.History;

namespace Lorax.Git;

/// <summary>
/// Opens the repository for each question, so that it can be asked long after the history was closed.
/// </summary>
/// <param name="path">The repository's root.</param>
internal sealed class HeadSurvey(string path) : RepositorySurvey
{
    public override IEnumerable<IReadOnlyList<string>> RecentChanges()
    {
        using ObjectStore? objects = Open(out CommitRecord? commit);
        while (objects is not null && commit is not null && ChangesOf(objects, commit, out commit) is { } paths)
        {
            yield return paths;
        }
    }

    public override IReadOnlyList<string> Files()
    {
        using ObjectStore? objects = Open(out CommitRecord? head);
        try
        {
            return (head is null ? null : objects?.ChangedPaths(null, head.Tree)) ?? [];
        }
        catch (Exception failure) when (IsUnreadable(failure))
        {
            return [];
        }
    }

    // The survey only improves a guess. Damage that matters is reported by the reading of the range itself.
    private static bool IsUnreadable(Exception failure) =>
        failure is LoraxException or InvalidDataException or IOException or UnauthorizedAccessException;

    private static CommitRecord Read(ObjectStore objects, string hash)
    {
        using GitObject read = objects.Require(hash);
        return ObjectParser.ParseCommit(hash, read.Data);
    }

    // Null at the cut of a shallow clone, whose parent is missing.
    private static string[]? ChangesOf(ObjectStore objects, CommitRecord commit, out CommitRecord? parent)
    {
        parent = null;
        try
        {
            parent = commit.Parents.Length == 0 ? null : Read(objects, commit.Parents[0]);
            return objects.ChangedPaths(parent?.Tree, commit.Tree);
        }
        catch (Exception failure) when (IsUnreadable(failure))
        {
            return null;
        }
    }

    private ObjectStore? Open(out CommitRecord? head)
    {
        head = null;
        ObjectStore? objects = null;
        try
        {
            using RepositoryReader reader = RepositoryReader.Open(RepositoryLocation.Find(path));
            objects = reader.OpenObjects();
            head = reader.Resolve("HEAD") is { } hash ? Read(objects, hash) : null;
            return objects;
        }
        catch (Exception failure) when (IsUnreadable(failure))
        {
            objects?.Dispose();
            return null;
        }
    }
}

using Lorax.Git.Readers;
using Lorax.Versions;

namespace Lorax.Git;

/// <summary>The names that a range can start or end at.</summary>
internal sealed class RevisionNames
{
    /// <param name="path">Any folder or file in the repository.</param>
    public RevisionNames(string path)
    {
        var location = RepositoryLocation.Find(path);
        using RepositoryReader reader = RepositoryReader.Open(location);
        try
        {
            IEnumerable<string> tags = reader.ReadReferences("refs/tags/").Keys;
            Tags = [.. tags.OrderByDescending(TagVersion.Parse).ThenBy(name => name, StringComparer.Ordinal)];
            Branches = [.. CommitSource.Branches(reader)];
        }
        catch (InvalidDataException failure)
        {
            throw GitErrors.From(location.Root, failure);
        }
    }

    /// <summary>The highest version first.</summary>
    public List<string> Tags { get; }

    public List<string> Branches { get; }
}

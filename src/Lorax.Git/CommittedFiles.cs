using Lorax.Git.Objects;
using Lorax.Git.Readers;

namespace Lorax.Git;

/// <summary>Reads files as commits have them.</summary>
internal sealed class CommittedFiles : IDisposable
{
    private readonly RepositoryReader _reader;
    private readonly CommitSource _source;

    public CommittedFiles(string root)
    {
        _reader = RepositoryReader.Open(RepositoryLocation.Find(root));
        try
        {
            _source = new(_reader);
        }
        catch
        {
            _reader.Dispose();
            throw;
        }
    }

    /// <param name="path">From the repository's root, with forward slashes.</param>
    /// <returns>Null when the clone has no such commit, or no such file in it.</returns>
    public byte[]? Read(string revision, string path)
    {
        try
        {
            if (path.IndexOfAny(['\n', '\r', '\0']) >= 0
                || _source.Find(revision) is not { } commit
                || _reader.Resolve($"{_source.Read(commit).Tree}:{path}") is not { } hash)
            {
                return null;
            }

            // This is a store of its own, because the git program ends when it is asked for what a clone lacks.
            using ObjectStore objects = _reader.OpenObjects();
            using GitObject? file = objects.Read(Hex.Parse(hash));
            return file?.Kind == ObjectKind.Blob ? file.Data.ToArray() : null;
        }
        catch (InvalidDataException)
        {
            // A partial clone lacks old files. Git would fetch them, and Lorax never does.
            return null;
        }
    }

    public void Dispose()
    {
        _source.Dispose();
        _reader.Dispose();
    }
}

using Lorax.Git.Objects;

namespace Lorax.Git.Readers;

/// <summary>Reads a repository's names and settings. Damage throws <see cref="InvalidDataException"/>.</summary>
internal abstract class RepositoryReader(RepositoryLocation location) : IDisposable
{
    public RepositoryLocation Location { get; } = location;

    /// <summary>What the reader is called in verbose output.</summary>
    public abstract string Name { get; }

    /// <summary>Git's settings, read on first use.</summary>
    public GitConfiguration Configuration => field ??= ReadConfiguration();

    /// <summary>Prefers libgit2, which needs nothing installed, and turns to git for what libgit2 refuses.</summary>
    public static RepositoryReader Open(RepositoryLocation location)
    {
        try
        {
            return LibGit2Reader.Open(location);
        }
        catch (LoraxException) when (GitProgram.Find(location) is { } git)
        {
            // Another user's repository too: git makes the same check, and knows more ways to set safe.directory.
            return new GitProgramReader(location, git);
        }
    }

    /// <summary>The hash of each reference under a prefix such as <c>refs/tags/</c>, by the rest of its name.</summary>
    public abstract Dictionary<string, string> ReadReferences(string prefix);

    /// <summary>
    /// The hash of the object that a name stands for, or null. A name is a revision with no steps: a reference, a hash,
    /// or a form such as <c>main@{upstream}</c>. <see cref="Revisions.RevisionResolver"/> takes the steps.
    /// </summary>
    public abstract string? Resolve(string name);

    /// <summary>Opens a store with a life of its own. This works even after the reader is disposed.</summary>
    public abstract ObjectStore OpenObjects();

    public virtual void Dispose()
    {
    }

    protected abstract GitConfiguration ReadConfiguration();
}

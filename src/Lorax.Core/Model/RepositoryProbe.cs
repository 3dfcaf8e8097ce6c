using Lorax.History;

namespace Lorax;

/// <summary>Opens the repository that commits came from. Null when it is not on this machine, or has gone.</summary>
internal delegate RepositoryProbe? ProbeOpener(RepositoryContext repository, CancellationToken cancellation);

/// <summary>
/// What Core may ask a repository beyond the commits that it was given. Nothing is read before it is asked for.
/// </summary>
internal abstract class RepositoryProbe : IDisposable
{
    /// <summary>Whether the input was read for some paths only, or up to a commit other than <c>HEAD</c>.</summary>
    public abstract bool IsNarrowed { get; }

    /// <summary>The commit with a hash, whether or not the history still has it.</summary>
    public abstract Commit? Find(string hash);

    /// <summary>The whole history, newest release first, read as far as it is needed.</summary>
    public abstract IEnumerable<Commit> Everything();

    /// <summary>The history up to the input's end, for the input's paths.</summary>
    public abstract IEnumerable<Commit> InScope();

    /// <summary>The history up to the input's end, under all the filters that the input was read with.</summary>
    public abstract IEnumerable<Commit> Selected();

    /// <summary>The newest commits up to a release, under all the filters that the input was read with.</summary>
    /// <param name="depth">How many first parents back to go at most, so that a long history costs no more.</param>
    public abstract IEnumerable<Commit> UpTo(string release, int depth);

    /// <summary>A file as a commit has it; null if it has none.</summary>
    /// <param name="path">From the repository's root, with forward slashes.</param>
    public abstract byte[]? ReadFile(string revision, string path);

    public abstract void Dispose();
}

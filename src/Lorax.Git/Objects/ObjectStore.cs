namespace Lorax.Git.Objects;

/// <summary>
/// Reads objects, for one thread at a time. Both readers give raw bytes to the same parsers, which is why they give the
/// same commits. An object that cannot be decoded throws <see cref="InvalidDataException"/>.
/// </summary>
internal abstract class ObjectStore : IDisposable
{
    private TreeDiff? _diff;

    /// <summary>Null when the repository lacks the object.</summary>
    public abstract GitObject? Read(ReadOnlySpan<byte> id);

    public GitObject Require(string hash) =>
        Read(Hex.Parse(hash)) ?? throw new InvalidDataException($"object {hash} is missing");

    /// <summary>A hint that this commit's ancestors are about to be read, newest first.</summary>
    public virtual void ExpectAncestorsOf(string hash)
    {
    }

    /// <summary>The files that differ between two trees, in git's order; null when a tree is missing.</summary>
    /// <param name="before">Null for a root commit.</param>
    public virtual string[]? ChangedPaths(string? before, string after) =>
        (_diff ??= new TreeDiff(this)).Compare(before, after);

    public virtual void Dispose() => _diff?.Dispose();
}

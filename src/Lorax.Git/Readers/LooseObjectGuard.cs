using LibGit2Sharp;

namespace Lorax.Git.Readers;

/// <summary>
/// A store that holds nothing. libgit2 asks it first, so it can check what a revision such as HEAD~3 is about to read.
/// </summary>
internal sealed class LooseObjectGuard(LooseObjects objects) : OdbBackend
{
    /// <summary>Above those of libgit2's own stores.</summary>
    public const int Priority = 100;

    /// <summary>What made a lookup fail. An exception does not get through libgit2.</summary>
    public InvalidDataException? Damage { get; set; }

    protected override OdbBackendOperations SupportedOperations =>
        OdbBackendOperations.Read | OdbBackendOperations.ReadPrefix;

    public override int Read(ObjectId id, out UnmanagedMemoryStream? data, out ObjectType objectType) =>
        ReadPrefix(id.Sha, out _, out data, out objectType);

    public override int ReadPrefix(
        string shortSha, out ObjectId? oid, out UnmanagedMemoryStream? data, out ObjectType objectType)
    {
        (oid, data, objectType) = (null, null, default);
        try
        {
            objects.Check(shortSha);
            return (int)ReturnCode.GIT_ENOTFOUND;
        }
        catch (InvalidDataException damage)
        {
            Damage = damage;
            throw;
        }
    }

    public override int ReadHeader(ObjectId id, out int length, out ObjectType objectType) =>
        throw new NotSupportedException();

    public override int ReadStream(ObjectId id, out OdbBackendStream stream) => throw new NotSupportedException();

    public override int Write(ObjectId id, Stream dataStream, long length, ObjectType objectType) =>
        throw new NotSupportedException();

    public override int WriteStream(long length, ObjectType objectType, out OdbBackendStream stream) =>
        throw new NotSupportedException();

    public override bool Exists(ObjectId id) => throw new NotSupportedException();

    public override int ExistsPrefix(string shortSha, out ObjectId found) => throw new NotSupportedException();

    public override int ForEach(ForEachCallback callback) => throw new NotSupportedException();
}

using Lorax.Git.Objects;
using static Lorax.Git.Readers.LibGit2;

namespace Lorax.Git.Readers;

/// <summary>
/// Raw objects from libgit2. LibGit2Sharp has no call for them, and its own objects are several times slower and lose
/// text that is not UTF-8.
/// </summary>
internal sealed unsafe class LibGit2Store : ObjectStore
{
    private const int IdLength = 20;

    private readonly LooseObjects _loose;
    private IntPtr _database;

    public LibGit2Store(RepositoryLocation location)
    {
        _loose = new(location.ReadObjectDirectories());
        IntPtr database;
        Check(git_odb_open(&database, NativePath(location.ObjectDirectory)));
        _database = database;
    }

    public override GitObject? Read(ReadOnlySpan<byte> id)
    {
        if (id.Length != IdLength || _database == IntPtr.Zero)
        {
            return null;
        }

        _loose.Check(id);
        IntPtr handle;
        fixed (byte* start = id)
        {
            return git_odb_read(&handle, _database, start) switch
            {
                0 => new NativeObject(handle),
                NotFound => null,
                _ => throw new InvalidDataException($"object {Hex.Format(id)} cannot be read ({LastError()})"),
            };
        }
    }

    public override void Dispose()
    {
        base.Dispose();
        git_odb_free(_database);
        _database = IntPtr.Zero;
    }

    private sealed class NativeObject(IntPtr handle) : GitObject((ObjectKind)git_odb_object_type(handle))
    {
        private readonly byte* _data = git_odb_object_data(handle);
        private int _length = (int)Math.Min(git_odb_object_size(handle), (ulong)int.MaxValue);
        private IntPtr _handle = handle;

        public override ReadOnlySpan<byte> Data => new(_data, _length);

        public override void Dispose()
        {
            git_odb_object_free(_handle);
            _handle = IntPtr.Zero;
            _length = 0;
            base.Dispose();
        }
    }
}

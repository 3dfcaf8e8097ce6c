using System.Runtime.InteropServices;
using System.Text;
using LibGit2Sharp;
using Lorax.Git.Objects;

namespace Lorax.Git.Readers;

/// <summary>
/// Starts the libgit2 that LibGit2Sharp ships, and declares the calls that LibGit2Sharp does not offer.
/// </summary>
internal static unsafe class LibGit2
{
    // The name changes with LibGit2Sharp's version; a test holds the two together.
    public const string Library = "git2-5853918";

    public const int NotFound = -3;
    public const int IterationOver = -31;

    private static readonly Lazy<string?> StartFailure = new(Start);

    /// <summary>
    /// Starts libgit2 on first use. Null when it runs; otherwise the cause, and it must never be called.
    /// </summary>
    public static string? WhyUnusable => StartFailure.Value;

    /// <summary>A path as libgit2 takes it: with forward slashes, in UTF-8, and with a zero at its end.</summary>
    public static byte[] NativePath(string path) =>
        Encoding.UTF8.GetBytes(path.Replace(Path.DirectorySeparatorChar, '/') + "\0");

    public static string? Text(byte* text)
    {
        if (text is null)
        {
            return null;
        }

        int length = 0;
        while (text[length] != 0)
        {
            length++;
        }

        return GitText.Decode(new ReadOnlySpan<byte>(text, length));
    }

    public static string LastError()
    {
        byte** error = git_error_last();
        return (error is null ? null : Text(*error)) ?? "no cause given";
    }

    /// <summary>Turns a call's failure into <see cref="InvalidDataException"/>.</summary>
    public static void Check(int result)
    {
        if (result < 0)
        {
            throw new InvalidDataException(LastError());
        }
    }

    private static string? Start()
    {
        try
        {
#if NET
            // On Linux this fails where there is no libssl. Only the first call says so, and LibGit2Sharp ignores
            // the answer, after which the next call ends the process.
            if (OperatingSystem.IsLinux() && git_libgit2_init() < 0)
            {
                return "it could not start, most likely because libssl is not installed";
            }
#endif
            Configure();
            return null;
        }
        catch (Exception failure)
            when (failure is TypeInitializationException or DllNotFoundException or BadImageFormatException)
        {
            return failure.GetBaseException().Message;
        }
    }

    // These settings hold for Lorax's own copy of libgit2 only.
    private static void Configure()
    {
        // None of these extensions changes how history is read.
        GlobalSettings.SetExtensions("partialclone", "relativeworktrees", "preciousobjects");

        // Git does not hash what it reads either, and zlib's checksum still finds damage.
        GlobalSettings.SetStrictHashVerification(false);

        // Each commit is read once, and TreeDiff keeps the trees that it will need again.
        GlobalSettings.SetEnableCaching(false);
    }

    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    public static extern int git_odb_open(IntPtr* database, byte[] objectDirectory);

    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    public static extern void git_odb_free(IntPtr database);

    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    public static extern int git_odb_read(IntPtr* handle, IntPtr database, byte* id);

    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    public static extern int git_odb_object_type(IntPtr handle);

    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    public static extern byte* git_odb_object_data(IntPtr handle);

    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    public static extern nuint git_odb_object_size(IntPtr handle);

    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    public static extern void git_odb_object_free(IntPtr handle);

    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    public static extern int git_repository_open(IntPtr* repository, byte[] path);

    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    public static extern void git_repository_free(IntPtr repository);

    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    public static extern int git_config_new(IntPtr* config);

    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    public static extern int git_config_add_file_ondisk(
        IntPtr config, byte[] path, int level, IntPtr repository, int force);

    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    public static extern void git_config_free(IntPtr config);

    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    public static extern int git_config_iterator_new(IntPtr* iterator, IntPtr config);

    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    public static extern int git_config_next(ConfigEntry** entry, IntPtr iterator);

    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    public static extern void git_config_iterator_free(IntPtr iterator);

    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    private static extern byte** git_error_last();

#if NET
    [DllImport(Library, CallingConvention = CallingConvention.Cdecl)]
    private static extern int git_libgit2_init();
#endif

    /// <summary>The start of <c>git_config_entry</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct ConfigEntry
    {
        public byte* Name;
        public byte* Value;
        public byte* BackendType;
        public byte* OriginPath;
    }
}

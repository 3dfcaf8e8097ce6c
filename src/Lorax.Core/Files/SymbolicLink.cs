using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Lorax.Files;

/// <summary>Finds what lies behind a link or a junction, which netstandard2.0 has no call for.</summary>
internal static class SymbolicLink
{
    private const int MaxHops = 40;
    private const int MaxUnixPath = 4096;

    // Windows refuses a longer folder unless its path starts with \\?\.
    private const int MaxPlainWindowsPath = 247;

    // This flag of CreateFile opens a folder.
    private const int BackupSemantics = 0x02000000;

    private static bool IsWindows => RuntimeInformation.IsOSPlatform(OSPlatform.Windows);

    /// <summary>The file that a link leads to; the path itself when it is no link.</summary>
    public static string Follow(string path)
    {
        if (!IsLink(path))
        {
            return path;
        }

        if (!IsWindows)
        {
            return FollowOnUnix(path);
        }

        using var file = new FileStream(
            path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return FinalPathOnWindows(file.SafeFileHandle);
    }

    /// <summary>The folder that a link or junction leads to; the path itself when it is neither.</summary>
    public static string FollowFolder(string path)
    {
        if (!Directory.Exists(path) || !IsLink(path))
        {
            return path;
        }

        if (!IsWindows)
        {
            return RealPathOnUnix(path) ?? path;
        }

        using SafeFileHandle folder = CreateFileW(
            path, 0, FileShare.ReadWrite | FileShare.Delete, IntPtr.Zero, FileMode.Open, BackupSemantics, IntPtr.Zero);
        return folder.IsInvalid ? path : FinalPathOnWindows(folder);
    }

    private static bool IsLink(string path)
    {
        // The attributes of a file that does not exist are -1.
        FileAttributes attributes = new FileInfo(path).Attributes;
        return (int)attributes != -1 && (attributes & FileAttributes.ReparsePoint) != 0;
    }

    /// <summary>
    /// Takes one hop at a time, because the link may lead to a file that is yet to be made.
    /// A link's ".." counts from its real folder, which only the system knows.
    /// </summary>
    private static string FollowOnUnix(string path)
    {
        byte[] buffer = new byte[MaxUnixPath + 1];
        for (int hop = 0; hop < MaxHops; hop++)
        {
            int slash = path.LastIndexOf('/');
            string folder = RealPathOnUnix(path.Substring(0, slash + 1))
                ?? throw new DirectoryNotFoundException($"It is a link to '{path}', whose folder is missing.");
            path = Path.Combine(folder, path.Substring(slash + 1));
            int length = (int)ReadLink(Terminated(path), buffer, (IntPtr)buffer.Length);
            if (length < 0)
            {
                return path;
            }

            path = Path.Combine(folder, Encoding.UTF8.GetString(buffer, 0, length));
        }

        throw new IOException("Its symbolic links form a loop.");
    }

    private static string? RealPathOnUnix(string path)
    {
        byte[] buffer = new byte[MaxUnixPath + 1];
        return RealPath(Terminated(path), buffer) == IntPtr.Zero
            ? null
            : Encoding.UTF8.GetString(buffer, 0, Array.IndexOf(buffer, (byte)0));
    }

    private static string FinalPathOnWindows(SafeFileHandle file)
    {
        char[] buffer = new char[short.MaxValue];
        int length = GetFinalPathNameByHandleW(file, buffer, buffer.Length, 0);
        string path = length > 0 ? new(buffer, 0, length) : throw new IOException(new Win32Exception().Message);

        // The answer always starts with \\?\, which would keep it from being equal to the paths that users type.
        string plain = path.Substring(4) switch
        {
            ['U', 'N', 'C', '\\', ..] share => @"\\" + share.Substring(4),
            [_, ':', ..] local => local,
            _ => path,
        };
        return plain.Length <= MaxPlainWindowsPath ? plain : path;
    }

    private static byte[] Terminated(string path) => Encoding.UTF8.GetBytes(path + "\0");

    [DllImport("libc", EntryPoint = "realpath")]
    private static extern IntPtr RealPath(byte[] path, byte[] resolved);

    [DllImport("libc", EntryPoint = "readlink")]
    private static extern IntPtr ReadLink(byte[] path, byte[] buffer, IntPtr size);

    [DllImport("kernel32", CharSet = CharSet.Unicode, SetLastError = true)]
    private static extern int GetFinalPathNameByHandleW(SafeFileHandle file, [Out] char[] path, int size, int flags);

    [DllImport("kernel32", CharSet = CharSet.Unicode)]
    private static extern SafeFileHandle CreateFileW(
        string path, int access, FileShare share, IntPtr security, FileMode mode, int flags, IntPtr template);
}

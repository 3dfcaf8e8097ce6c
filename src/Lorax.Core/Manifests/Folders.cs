namespace Lorax.Manifests;

/// <summary>Compares and walks full paths.</summary>
internal static class Folders
{
    private static StringComparison Comparison =>
        Path.DirectorySeparatorChar == '\\' ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    public static bool AreSame(string a, string b) => WithSeparator(a).Equals(WithSeparator(b), Comparison);

    /// <summary>Whether a path is the folder, or is somewhere in it.</summary>
    public static bool Contains(string folder, string path) =>
        WithSeparator(path).StartsWith(WithSeparator(folder), Comparison);

    /// <summary>
    /// The path from a folder that contains it, with forward slashes. Windows and macOS find a file in any letter case
    /// and git does not, so each name is spelt as on disk.
    /// </summary>
    public static string Relative(string folder, string path)
    {
        string parent = WithSeparator(folder);
        string[] names = WithSeparator(path).Substring(parent.Length)
            .Split([Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries);
        for (int i = 0; i < names.Length; i++)
        {
            names[i] = NameOnDisk(parent, names[i]);
            parent = Path.Combine(parent, names[i]);
        }

        return string.Join("/", names);
    }

    /// <summary>A folder and those around it, as far as the root.</summary>
    public static IEnumerable<string> Upwards(string folder, string root)
    {
        for (string? current = folder; current is not null && Contains(root, current);)
        {
            yield return current;
            current = Path.GetDirectoryName(current);
        }
    }

    /// <summary>The files in a folder, in the same order on every system.</summary>
    public static IEnumerable<string> Files(string folder) =>
        Directory.Exists(folder) ? Directory.GetFiles(folder).OrderBy(path => path, StringComparer.Ordinal) : [];

    public static IEnumerable<string> Subfolders(string folder, string pattern = "*") => Directory.Exists(folder)
        ? Directory.GetDirectories(folder, pattern).OrderBy(path => path, StringComparer.Ordinal)
        : [];

    private static string NameOnDisk(string folder, string name)
    {
        string path = Path.Combine(folder, name);
        if (!File.Exists(path) && !Directory.Exists(path))
        {
            return name;
        }

        try
        {
            List<string> alike = [.. new DirectoryInfo(folder).GetFileSystemInfos(name)
                .Select(entry => entry.Name)
                .Where(found => found.Equals(name, StringComparison.OrdinalIgnoreCase))];
            return alike is [var only] ? only : name;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            // A folder may let one through without letting one list it.
            return name;
        }
    }

    private static string WithSeparator(string path) =>
        Path.GetFullPath(path).TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar;
}

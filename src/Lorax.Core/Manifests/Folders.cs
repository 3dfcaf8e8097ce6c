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

    /// <summary>The path from a folder that contains it, with forward slashes.</summary>
    public static string Relative(string folder, string path) =>
        WithSeparator(path).Substring(WithSeparator(folder).Length)
            .Replace(Path.DirectorySeparatorChar, '/')
            .TrimEnd('/');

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

    private static string WithSeparator(string path) =>
        Path.GetFullPath(path).TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar;
}

using Lorax.Configuration;
using Lorax.Manifests;
using Lorax.Text;

namespace Lorax.Exporting;

/// <summary>Finds a project's changelog file.</summary>
internal static class ChangelogPath
{
    public const string DefaultName = "CHANGELOG.md";

    private static readonly string[] OtherNames =
        ["changelog", "changes", "history", "news", "releases", "releasenotes"];
    private static readonly string[] OtherMarkup =
        [".rst", ".adoc", ".asciidoc", ".rdoc", ".org", ".pod", ".xml", ".yml", ".yaml"];
    private static readonly string[] DocumentFolders = ["docs", "doc", "Documentation"];
    private static readonly string[] TextExtensions = ["", ".md", ".markdown", ".txt", ".rst", ".adoc"];

    /// <summary>
    /// The file that the <c>changelog</c> setting names, or else the folder's CHANGELOG.md in any letter case.
    /// </summary>
    /// <param name="reporter">Hears of a changelog under another name, when the usual file does not exist.</param>
    public static string Of(Settings settings, string folder, Reporter reporter)
    {
        if (settings.Changelog is { } named)
        {
            return InAnyCase(Named(named, settings.Path, folder));
        }

        string path = InAnyCase(Path.Combine(folder, DefaultName));
        if (!File.Exists(path) && PlacesFor(folder).SelectMany(FilesIn).FirstOrDefault(IsChangelog) is { } other)
        {
            string name = Folders.Relative(folder, other);
            string advice = IsOtherMarkup(Path.GetExtension(name).ToLowerInvariant())
                ? "Lorax updates only Markdown, so that file is left as it is."
                : $"To use that file, set \"changelog\": \"{name}\" in lorax.json.";
            reporter.Warn(PlainText.Line($"There is no {DefaultName}, but there is {name}. {advice}"));
        }

        return path;
    }

    /// <summary>
    /// The path with the name that the file has on disk, so that replacing it on Windows keeps its letter case.
    /// </summary>
    public static string AsOnDisk(string path) => File.Exists(path) ? InAnyCase(path) : path;

    /// <summary>Whether Markdown would be a mistake in a file with this extension, given in lower case.</summary>
    public static bool IsOtherMarkup(string extension) => OtherMarkup.Contains(extension);

    private static string InAnyCase(string path)
    {
        string name = Path.GetFileName(path);
        List<string> alike = [.. FilesIn(Path.GetDirectoryName(path) ?? "")
            .Where(file => Path.GetFileName(file).Equals(name, StringComparison.OrdinalIgnoreCase))];
        return alike.Count == 0 || alike.Exists(file => Path.GetFileName(file) == name) ? path : alike[0];
    }

    // A lorax.json comes with a clone, so it may not send the changelog over some file outside that clone.
    private static string Named(string setting, string? settingsFile, string folder)
    {
        string home = Path.GetDirectoryName(settingsFile) ?? folder;
        if (setting.IndexOfAny(Path.GetInvalidPathChars()) >= 0)
        {
            throw SettingValues.Invalid(settingsFile ?? "The settings", 0, "'changelog' must be a file's path");
        }

        string path = Path.GetFullPath(Path.Combine(home, setting));
        if (settingsFile is not null && WorkTreeOf(home) is { } root && !IsInWorkTree(path, root))
        {
            throw SettingValues.Invalid(settingsFile, 0, "'changelog' must be a file of the repository");
        }

        return path;
    }

    private static string? WorkTreeOf(string folder)
    {
        DirectoryInfo? current = new(folder);
        while (current is not null && current.GetFileSystemInfos(".git").Length == 0)
        {
            current = current.Parent;
        }

        return current?.FullName;
    }

    private static bool IsInWorkTree(string path, string root) =>
        Folders.Contains(root, path)
        && !Folders.Relative(root, path).Split('/').Contains(".git", StringComparer.OrdinalIgnoreCase);

    private static IEnumerable<string> PlacesFor(string folder) =>
        DocumentFolders.Select(name => Path.Combine(folder, name)).Prepend(folder);

    private static bool IsChangelog(string path)
    {
        string letters = new(
            [.. Path.GetFileNameWithoutExtension(path).ToLowerInvariant().Where(char.IsLetterOrDigit)]);
        return OtherNames.Contains(letters) && TextExtensions.Contains(Path.GetExtension(path).ToLowerInvariant());
    }

    // A folder that cannot be listed is left to the reading or writing that follows, whose error names the cause.
    private static string[] FilesIn(string folder)
    {
        try
        {
            return [.. Folders.Files(folder)];
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}

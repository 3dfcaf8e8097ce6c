using Lorax.Configuration;

namespace Lorax.Manifests;

/// <summary>
/// What a project's own files say of it. They are other tools' files, so here one that cannot be read says nothing.
/// </summary>
internal static class ProjectFiles
{
    private static readonly string[] SourceFolders = ["src", "source", "module"];

    /// <summary>The version of the package that the settings single out, or else of the project at the root.</summary>
    public static string? Version(string root, Settings settings) => OrNothing(() =>
        UsualFolders(PackageFolder(root, settings))
            .Select(folder => VersionAmong(Folders.Files(folder).Select(TryRead).OfType<ProjectFile>(), root))
            .FirstOrDefault(version => version is not null));

    public static bool IsPowerShellModule(string root, Settings settings) => OrNothing(() =>
    {
        string package = PackageFolder(root, settings);
        return UsualFiles(package).Concat(FurtherFiles(package))
            .Where(path => path.EndsWith(".psd1", StringComparison.OrdinalIgnoreCase))
            .Any(path => TryRead(path) is not null);
    });

    /// <summary>The address in <c>package.json</c>'s <c>repository</c> or <c>bugs</c>.</summary>
    public static string? RepositoryAddress(string folder)
    {
        string path = Path.Combine(folder, "package.json");
        return File.Exists(path) ? (TryRead(path) as NpmPackage)?.RepositoryAddress : null;
    }

    /// <summary>
    /// The folder of the package that the settings are for; the root when they are for the whole repository.
    /// </summary>
    /// <param name="start">The folder that the settings were looked for from, if that is known.</param>
    public static string PackageFolder(string root, Settings settings, string? start = null)
    {
        List<string> included =
            [.. settings.IncludePaths.Where(IsPlainPath).Select(path => Path.GetFullPath(Path.Combine(root, path)))];
        if (Path.GetDirectoryName(settings.Path) is { } home
            && Folders.Contains(root, home) && !Folders.AreSame(root, home)
            && included.Append(start).Any(path => path is not null && Folders.Contains(home, path)))
        {
            return home;
        }

        bool isOnePackage =
            settings.IncludePaths is [var only] && !IsSourceFolder(only) && included.Exists(Directory.Exists);
        return isOnePackage ? included[0] : root;
    }

    /// <summary>The project files in the places where a package keeps its own, the likeliest first.</summary>
    public static IEnumerable<string> UsualFiles(string package) =>
        UsualFolders(package).SelectMany(Folders.Files).Where(ProjectFile.IsKnownKind);

    /// <summary>
    /// Project files that may be the package's: those in a source folder, and those such as <c>src/X/X.csproj</c>.
    /// </summary>
    public static IEnumerable<string> FurtherFiles(string package)
    {
        List<string> children = [.. Folders.Subfolders(package).Where(BelongsToParent)];
        List<string> sources = children.FindAll(folder => IsSourceFolder(Path.GetFileName(folder)));
        IEnumerable<string> projects =
            children.Concat(sources.SelectMany(folder => Folders.Subfolders(folder)).Where(BelongsToParent));
        return sources.SelectMany(Folders.Files)
            .Concat(projects.SelectMany(Folders.Files).Where(IsNamedAfterItsFolder))
            .Where(ProjectFile.IsKnownKind)
            .Except(UsualFiles(package), StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>Whether the file lies within the package's <c>src</c>, <c>source</c> or <c>module</c>.</summary>
    public static bool IsAmongSources(string path, string package) =>
        IsSourceFolder(Folders.Relative(package, path).Split('/')[0]);

    /// <summary>The version that the files of one folder give their project.</summary>
    public static string? VersionAmong(IEnumerable<ProjectFile> files, string root)
    {
        List<ProjectFile> stating =
            [.. files.Where(file => file.Version is not null && OrNothing(() => file.ComputedBy(root)) is null)];
        if (stating.Find(file => file is NpmPackage) is { } package)
        {
            return package.Version;
        }

        // Several manifests that disagree belong to several projects, and none speaks for the repository.
        return stating.Select(file => file.Version).Distinct().ToList() is [var agreed] ? agreed : null;
    }

    private static IEnumerable<string> UsualFolders(string package)
    {
        string name = new DirectoryInfo(package).Name;
        string[] folders =
            [package, Path.Combine(package, "src"), Path.Combine(package, name), Path.Combine(package, "src", name)];
        return folders.Distinct();
    }

    private static bool IsPlainPath(string path) =>
        path.IndexOfAny(['*', '?', ':', .. Path.GetInvalidPathChars()]) < 0;

    private static bool IsSourceFolder(string name) => SourceFolders.Contains(name, StringComparer.OrdinalIgnoreCase);

    // A folder with settings of its own is another package, and one with .git is another repository.
    private static bool BelongsToParent(string folder) =>
        !File.Exists(Path.Combine(folder, SettingsSource.FileName))
        && !File.Exists(Path.Combine(folder, ".git")) && !Directory.Exists(Path.Combine(folder, ".git"))
        && OrNothing(() => Folders.Files(folder)) is not null;

    private static bool IsNamedAfterItsFolder(string path) =>
        Path.GetFileNameWithoutExtension(path)
            .Equals(Path.GetFileName(Path.GetDirectoryName(path)), StringComparison.OrdinalIgnoreCase)
        && !path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    private static ProjectFile? TryRead(string path) => OrNothing(() => ProjectFile.Read(path));

    private static T? OrNothing<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception problem)
            when (problem is LoraxException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            return default;
        }
    }
}

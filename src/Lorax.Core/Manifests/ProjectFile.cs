using Lorax.Configuration;
using Lorax.Files;
using Lorax.Text;

namespace Lorax.Manifests;

/// <summary>A file in which a project states its version, read with the parser of its kind.</summary>
internal abstract class ProjectFile(string path, TextFile source)
{
    private static readonly string[] NamedKinds =
        ["package.json", "Cargo.toml", "pyproject.toml", "Directory.Build.props"];
    private static readonly string[] Extensions = [".psd1", ".csproj", ".fsproj", ".vbproj"];

    public string Path { get; } = path;

    public string Folder => System.IO.Path.GetDirectoryName(Path)!;

    /// <summary>The version that the file spells out. Null when it has none, or computes it.</summary>
    public abstract string? Version { get; }

    protected TextFile Source { get; } = source;

    protected string Text => Source.Text;

    public static bool IsKnownKind(string path) => KindOf(path) is not null;

    /// <summary>Null when the file is of no known kind, or is a data file and no module manifest.</summary>
    public static ProjectFile? Read(string path) => IsKnownKind(path)
        ? Parse(path, TextFile.Read(path, "ProjectFile", 4 * SettingsSource.MaxBytes))
        : null;

    public static ProjectFile? Parse(string path, TextFile source) => KindOf(path) switch
    {
        null => null,
        "package.json" => new NpmPackage(path, source),
        "Cargo.toml" => new CargoManifest(path, source),
        "pyproject.toml" => new PythonProject(path, source),
        ".psd1" => ModuleManifest.ParseIfManifest(path, source),
        _ => new DotNetProject(path, source),
    };

    /// <summary>What makes the real version at build time, whatever the file says; null when nothing does.</summary>
    public virtual string? ComputedBy(string root) => null;

    /// <summary>Writes the version into this file, and into the lock file that repeats it.</summary>
    /// <param name="root">The repository's root, where the search for a lock file ends.</param>
    public abstract void Write(VersionStamp stamp, FileDrafts drafts, string root);

    /// <summary>Warns of what the finished drafts leave broken.</summary>
    public virtual void Review(VersionStamp stamp, FileDrafts drafts, string root, Reporter reporter)
    {
    }

    /// <summary>The text when it is a version, and not a property or a template's field.</summary>
    protected static string? IfLiteral(string? text) =>
        text is not null && Ascii.IsDigit(text.At(0)) && text.All(c => Ascii.IsWord(c) || c is '.' or '+' or '-')
            ? text
            : null;

    protected static string? WithLabel(string? number, string? label) =>
        number is not null && !string.IsNullOrEmpty(label) && IfLiteral($"{number}-{label}") is { } full
            ? full
            : number;

    // Windows and MSBuild ignore letter case, so a file may be named Widget.PSD1 or directory.build.props.
    private static string? KindOf(string path)
    {
        string name = System.IO.Path.GetFileName(path);
        return Array.Find(NamedKinds, kind => name.Equals(kind, StringComparison.OrdinalIgnoreCase))
            ?? Array.Find(Extensions, kind => name.EndsWith(kind, StringComparison.OrdinalIgnoreCase));
    }
}

using System.Runtime.CompilerServices;
using System.Text;
using Lorax.Commands.Changelogs;
using Lorax.Configuration;
using Lorax.Files;
using Lorax.Manifests;
using Lorax.Tests.Changelogs;
using Lorax.Versions;

namespace Lorax.Tests.Manifests;

/// <summary>A temporary folder of project files, and what a release would make of them.</summary>
internal sealed class ProjectFolder : IDisposable
{
    private readonly string _scratch = Directory.CreateTempSubdirectory("lorax-").FullName;

    public string Root => Path.Combine(_scratch, "widget");

    public List<string> Warnings { get; } = [];

    /// <summary>Does for every test what the cmdlets do for the module.</summary>
    [ModuleInitializer]
    public static void SupplyTheParser()
    {
        Environment.SetEnvironmentVariable("POWERSHELL_TELEMETRY_OPTOUT", "1");
        PowerShellData.Parser = DataFileParser.Parse;
    }

    /// <summary>A file that is only in memory.</summary>
    public static ProjectFile Parse(string name, string text) => Parse(name, Encoding.UTF8.GetBytes(text));

    public static ProjectFile Parse(string name, byte[] bytes) =>
        ProjectFile.Parse(Path.Combine(Nowhere, name), TextFile.Decode(bytes));

    public static string Stamp(string name, string text, string version, string notes = "") =>
        Encoding.UTF8.GetString(Stamp(Parse(name, text), version, notes));

    public static byte[] Stamp(ProjectFile file, string version, string notes = "")
    {
        var drafts = new FileDrafts();
        file.Write(new(version) { Notes = notes, ChangelogName = "CHANGELOG.md" }, drafts, Nowhere);
        return Assert.Single(drafts.All).After;
    }

    private static string Nowhere { get; } = Path.Combine(Path.GetTempPath(), "lorax-no-such-folder");

    public void Add(string path, string text)
    {
        string full = Path.Combine(Root, path);
        Directory.CreateDirectory(Path.GetDirectoryName(full));
        File.WriteAllText(full, text);
    }

    /// <summary>The new text of each file that changes, by its path.</summary>
    public Dictionary<string, string> Release(string last, string next, string json = "{}", string package = "")
    {
        string folder = Path.GetFullPath(Path.Combine(Root, package));
        Settings settings = Pipeline.Settings(json) with { Path = Path.Combine(folder, "lorax.json") };
        var files = new VersionFiles(Root, folder, settings, new Heard(Warnings.Add));
        var drafts = new FileDrafts();
        files.Write(files.Choose([TagVersion.Parse(last), TagVersion.Parse(next)]), new(next), drafts);
        return drafts.All.Where(draft => draft.IsChanged)
            .ToDictionary(draft => Folders.Relative(Root, draft.Path), draft => Encoding.UTF8.GetString(draft.After));
    }

    public void Dispose() => Directory.Delete(_scratch, recursive: true);
}

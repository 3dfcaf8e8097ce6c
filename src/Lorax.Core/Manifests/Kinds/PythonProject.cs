using System.Text.RegularExpressions;
using Lorax.Files;

namespace Lorax.Manifests;

/// <summary>A <c>pyproject.toml</c>, with the standard table or with Poetry's.</summary>
internal sealed class PythonProject(string path, TextFile source) : ProjectFile(path, source)
{
    private readonly DataNode _root = TomlData.Parse(source.Text, path);

    public override string? Version => Places.FirstOrDefault()?.Text;

    private IEnumerable<DataNode> Places =>
        new[] { _root["project"]?["version"], _root["tool"]?["poetry"]?["version"] }
            .OfType<DataNode>().Where(node => IfLiteral(node.Text) is not null);

    public override string? ComputedBy(string root) =>
        _root["tool"]?["poetry-dynamic-versioning"] is null ? null : "poetry-dynamic-versioning";

    public override void Write(VersionStamp stamp, FileDrafts drafts, string root)
    {
        string version = stamp.Pep440(Path);
        IEnumerable<DataNode> places = Places.Where(node => node.Text == Version);
        drafts.Edit(Path, Source, places.Select(node => node.Replace(Text, version)));
        TomlLock.Edit("uv.lock", Folder, root, drafts, (package, text) =>
            IsThisProject(package) && package["version"] is { Text: not null } old ? [old.Replace(text, version)] : []);
    }

    private static string? Normalized(string? name) =>
        name is null ? null : Regex.Replace(name, "[-_.]+", "-").ToLowerInvariant();

    private bool IsThisProject(DataNode package) =>
        (package["source"]?["editable"] ?? package["source"]?["virtual"]) is not null
        && package["name"]?.Text == Normalized(_root["project"]?["name"]?.Text);
}

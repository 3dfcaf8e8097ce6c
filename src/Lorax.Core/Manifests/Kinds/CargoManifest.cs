using Lorax.Files;
using Lorax.Text;

namespace Lorax.Manifests;

/// <summary>A <c>Cargo.toml</c>: a crate's, or a workspace's whose members inherit its version.</summary>
internal sealed class CargoManifest(string path, TextFile source) : ProjectFile(path, source)
{
    private const string FileName = "Cargo.toml";

    private readonly DataNode _root = TomlData.Parse(source.Text, path);

    public override string? Version => IfLiteral(OwnVersion?.Text) ?? IfLiteral(SharedVersion?.Text);

    private DataNode? OwnVersion => _root["package"]?["version"];

    private DataNode? SharedVersion => _root["workspace"]?["package"]?["version"];

    private string? Name => _root["package"]?["name"]?.Text;

    private bool InheritsVersion => OwnVersion?["workspace"] is not null;

    public override void Write(VersionStamp stamp, FileDrafts drafts, string root)
    {
        string version = stamp.SemVer(Path);
        IEnumerable<DataNode?> places = new[] { OwnVersion, SharedVersion }.Where(node => node?.Text == Version);
        drafts.Edit(Path, Source, places.Select(node => node!.Replace(Text, version)));

        List<string> crates = ReleasedCrates(drafts, root);
        TomlLock.Edit("Cargo.lock", Folder, root, drafts, (package, text) => LockEdits(package, text, crates, version));
    }

    // Cargo refuses to build when a crate no longer fits the version that another in the workspace asks for.
    public override void Review(VersionStamp stamp, FileDrafts drafts, string root, Reporter reporter)
    {
        List<string> crates = ReleasedCrates(drafts, root);
        foreach (CargoManifest member in Members(drafts, root))
        {
            IEnumerable<string> pinned =
                from table in member._root.Descendants()
                from dependency in table.Keys
                let name = dependency.Value["package"]?.Text ?? dependency.Key
                where dependency.Value["path"] is not null && crates.Contains(name)
                let requirement = dependency.Value["version"]?.Text
                where requirement is not null && CargoRequirement.Excludes(requirement, stamp)
                select $"{name} {requirement}";
            if (pinned.Distinct().ToList() is { Count: > 0 } names)
            {
                reporter.Warn(PlainText.Line(
                    $"'{member.Path}' still asks for {string.Join(", ", names)}, which {stamp.Full} does not meet. "
                    + "To raise that too, give the file a pattern in \"versionFiles\" in lorax.json."));
            }
        }
    }

    // A crate from a registry has a source. Where two crates share a name, a dependency is written as "name version".
    private IEnumerable<TextEdit> LockEdits(DataNode package, string text, List<string> crates, string version)
    {
        bool isReleased = package["source"] is null && package["name"]?.Text is { } name && crates.Contains(name);
        if (isReleased && package["version"] is { Text: not null } old)
        {
            yield return old.Replace(text, version);
        }

        foreach (DataNode dependency in package["dependencies"]?.Items ?? [])
        {
            if (crates.Find(crate => dependency.Text == $"{crate} {Version}") is { } crate)
            {
                yield return dependency.Replace(text, $"{crate} {version}");
            }
        }
    }

    private List<string> ReleasedCrates(FileDrafts drafts, string root)
    {
        IEnumerable<CargoManifest> heirs =
            SharedVersion?.Text == Version ? Members(drafts, root).Where(member => member.InheritsVersion) : [];
        return [.. heirs.Select(member => member.Name).Append(Name).OfType<string>().Distinct()];
    }

    /// <summary>
    /// This manifest, the members that it lists, and the crates that any of those depends on by path.
    /// </summary>
    private List<CargoManifest> Members(FileDrafts drafts, string root)
    {
        List<CargoManifest> members = [new(Path, drafts.Read(Path))];
        for (int i = 0; i < members.Count; i++)
        {
            foreach (string folder in members[i].NamedFolders())
            {
                string manifest = System.IO.Path.GetFullPath(System.IO.Path.Combine(folder, FileName));
                bool isNew = !members.Exists(member => Folders.AreSame(member.Path, manifest));
                if (isNew && Folders.Contains(root, manifest) && File.Exists(manifest))
                {
                    members.Add(new(manifest, drafts.Read(manifest)));
                }
            }
        }

        return members;
    }

    private IEnumerable<string> NamedFolders()
    {
        IEnumerable<DataNode?> listed = _root["workspace"]?["members"]?.Items ?? [];
        IEnumerable<DataNode?> dependencies = _root.Descendants().Select(node => node["path"]);
        return listed.Concat(dependencies).Select(node => node?.Text).OfType<string>().SelectMany(Expand);
    }

    private IEnumerable<string> Expand(string glob)
    {
        IEnumerable<string> folders = glob.IndexOfAny(System.IO.Path.GetInvalidPathChars()) < 0 ? [Folder] : [];
        foreach (string part in glob.Split('/', '\\'))
        {
            folders = part.IndexOfAny(['*', '?']) < 0
                ? [.. folders.Select(folder => System.IO.Path.Combine(folder, part))]
                : [.. folders.SelectMany(folder => Folders.Subfolders(folder, part))];
        }

        return folders;
    }
}

using System.Text.RegularExpressions;
using Lorax.Files;

namespace Lorax.Manifests;

/// <summary>A <c>package.json</c>.</summary>
internal sealed class NpmPackage(string path, TextFile source) : ProjectFile(path, source)
{
    private static readonly string[] LockFiles = ["package-lock.json", "npm-shrinkwrap.json"];

    private readonly DataNode _root = JsonData.Parse(source.Text, path);

    // npm accepts a v in front.
    public override string? Version => IfLiteral(_root["version"]?.Text?.TrimStart('v'));

    /// <summary>The address in <c>repository</c>, or else the one that <c>bugs</c> implies.</summary>
    public string? RepositoryAddress
    {
        get
        {
            if (Address("repository") is { } repository)
            {
                return repository.Split(':') switch
                {
                    [var name] => "https://github.com/" + name,
                    [var host and ("github" or "gitlab"), var name] => $"https://{host}.com/{name}",
                    ["bitbucket", var name] => "https://bitbucket.org/" + name,
                    _ => repository,
                };
            }

            Match? tracker = Address("bugs") is { } bugs ? Regex.Match(bugs, "^(http.+?)(/-)?/issues/?$") : null;
            return tracker is { Success: true } ? tracker.Groups[1].Value : null;
        }
    }

    public override void Write(VersionStamp stamp, FileDrafts drafts, string root)
    {
        string version = stamp.SemVer(Path);
        drafts.Edit(Path, Source, [_root["version"]!.Replace(Text, version)]);

        // A workspace's lock file is in a folder above, and lists the package under its path.
        foreach (string folder in Folders.Upwards(Folder, root))
        {
            IEnumerable<string> lockFiles = LockFiles.Select(name => System.IO.Path.Combine(folder, name));
            foreach (string lockFile in lockFiles.Where(File.Exists))
            {
                WriteLock(lockFile, Folders.Relative(folder, Folder), version, drafts);
            }
        }
    }

    private static void WriteLock(string path, string package, string version, FileDrafts drafts)
    {
        TextFile file = drafts.Read(path);
        DataNode root = JsonData.Parse(file.Text, path);
        DataNode?[] places = [package.Length == 0 ? root["version"] : null, root["packages"]?[package]?["version"]];
        List<TextEdit> edits =
            [.. places.Where(node => node?.Text is not null).Select(node => node!.Replace(file.Text, version))];
        if (edits.Count > 0)
        {
            drafts.Edit(path, file, edits);
        }
    }

    private string? Address(string key) => _root[key]?["url"]?.Text ?? _root[key]?.Text;
}

using Lorax.Configuration;
using Lorax.Git;
using Lorax.Git.Writing;
using Lorax.Releasing;
using Lorax.Tests.Git;

namespace Lorax.Tests.Releasing;

/// <summary>
/// A checked-out repository at v1.2.0, with an identity, in which releases are made as the cmdlet makes them.
/// </summary>
internal sealed class ReleaseRepository : IDisposable
{
    public const string Manifest =
        "@{\n    ModuleVersion = '1.2.0'\n    PrivateData = @{ PSData = @{\n        ReleaseNotes = ''\n    } }\n}\n";

    private readonly TestRepository _repository = new();

    public ReleaseRepository()
    {
        Append(".git/config", "[user]\nname = Tester\nemail = tester@example.org\n");
        Append(".git/config", "[core]\nfsync = none\nautocrlf = false\n");
        Commit("feat: first", ("Widget.psd1", Manifest), ("README.md", "Widget\n"));
        Git("tag", "v1.2.0");
    }

    public string Root => _repository.Path;

    public DateTimeOffset Today { get; set; } = new(2026, 3, 9, 12, 0, 0, TimeSpan.Zero);

    public List<string> Warnings { get; } = [];

    /// <summary>What the last release asked to have approved.</summary>
    public string Preview { get; private set; }

    public string PathOf(string name) => Path.GetFullPath(Path.Combine(Root, name));

    public string Beside(string name) => _repository.Beside(name);

    public string Git(params string[] arguments) => _repository.Git(arguments);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public void Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllText(PathOf(name), text);
    }

    public void Append(string name, string text) => File.AppendAllText(PathOf(name), text);

    /// <param name="files">By default a source file changes.</param>
    public void Commit(string message, params (string Name, string Text)[] files)
    {
        files = files.Length > 0 ? files : [("src/app.c", message)];
        Array.ForEach(files, file => Write(file.Name, file.Text));
        Git(["add", "--", .. files.Select(file => ":(literal)" + file.Name)]);
        Git("commit", "--quiet", "--no-verify", "--no-gpg-sign", "--message", message);
    }

    /// <summary>Git for Windows brings the shell that runs hooks.</summary>
    public void Hook(string name, string script)
    {
        Write($".git/hooks/{name}", $"#!/bin/sh\n{script}\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(
                PathOf($".git/hooks/{name}"),
                UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }

    public ReleaseResult Release(
        ReleaseRequest request = null,
        string folder = "",
        Func<bool> approve = null,
        CancellationToken cancellation = default)
    {
        var tree = GitWorkTree.Open(PathOf(folder), new()
        {
            ["GIT_CONFIG_NOSYSTEM"] = "1",
            ["GIT_CONFIG_GLOBAL"] = Beside("no-such-gitconfig"),
            ["GIT_AUTHOR_NAME"] = null,
            ["GIT_COMMITTER_NAME"] = null,
            ["LC_ALL"] = "C",
        });
        var reporter = new Heard(Warnings.Add);
        var planner = new ReleasePlanner(tree, SettingsSource.Nearest, RepositoryLookup.Open, reporter, cancellation);
        request = (request ?? new()) with { Date = Today };
        return new ReleaseMaker(tree, planner, reporter, cancellation).Make(request, description =>
        {
            Preview = description;
            return approve?.Invoke() ?? true;
        });
    }

    /// <summary>
    /// The references, the index, every file's bytes, and whatever a release may leave in the git directory.
    /// </summary>
    public string Snapshot()
    {
        IEnumerable<string> files =
            from path in Directory.GetFiles(Root, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            let name = Path.GetRelativePath(Root, path)
            where !name.StartsWith(".git" + Path.DirectorySeparatorChar, StringComparison.Ordinal)
                || name.EndsWith(".lock", StringComparison.Ordinal)
                || name.Contains("lorax", StringComparison.OrdinalIgnoreCase)
            select $"{name} {Convert.ToBase64String(File.ReadAllBytes(path))}";
        return string.Join("\n", [Git("show-ref", "--head"), Git("ls-files", "--stage"), .. files]);
    }

    public void Dispose() => _repository.Dispose();
}

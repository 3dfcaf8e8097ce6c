using System.Text;
using Lorax.Files;
using Lorax.Git.Readers;
using Lorax.History;
using Lorax.Text;

namespace Lorax.Git.Writing;

/// <summary>Commits and tags through the git program, since libgit2 runs no hooks and does not sign.</summary>
internal sealed class GitWorkTree : WorkTree
{
    // What each unfinished operation leaves in the git directory.
    private static readonly (string Marker, string Operation)[] Operations =
    [
        ("rebase-merge", "rebase"), ("rebase-apply", "rebase"), ("MERGE_HEAD", "merge"),
        ("CHERRY_PICK_HEAD", "cherry-pick"), ("REVERT_HEAD", "revert"),
    ];

    private readonly RepositoryLocation _location;
    private readonly GitCommand _git;

    private GitWorkTree(RepositoryLocation location, GitCommand git) => (_location, _git) = (location, git);

    public override string Root => _location.Root;

    public override string Folder => _location.Folder;

    public override string GitDirectory => _location.GitDirectory;

    /// <summary>Opens the repository that holds a path, if a release can be made in it at all.</summary>
    /// <param name="variables">The environment that git gets, over the process's own.</param>
    public static GitWorkTree Open(string path, Dictionary<string, string?>? variables = null)
    {
        var location = RepositoryLocation.Find(path);
        if (location.Root == location.GitDirectory)
        {
            throw WriteErrors.NoWorkTree(location.Root);
        }

        if (location.ReadShallowCut().Count > 0)
        {
            throw WriteErrors.Shallow(location.Root);
        }

        GitProgram program = GitProgram.Find(location) ?? throw WriteErrors.GitNeeded(location.Root, "none was found");
        return new(location, new(program) { Variables = variables ?? [] });
    }

    public override string? Relative(string path)
    {
        if (_location.Relative(path) is not { } name)
        {
            return null;
        }

        // Where letter case does not count, a folder keeps its old spelling on disk after a commit has changed it.
        string[] alike = Require("ls-files", ["-z", "--", ":(literal,icase)" + name]).Fields;
        bool IsSameFile(string tracked) => _location.Relative(Path.Combine(Root, tracked)) == name;
        return alike.Contains(name) ? name : alike.FirstOrDefault(IsSameFile) ?? name;
    }

    public override RepositoryContext Read(RecentHistory request, Action<Commit> take)
    {
        var query = new HistoryQuery
        {
            SinceLastStable = !request.GathersPrereleases,
            SkipPrerelease = request.GathersPrereleases,
            SeriesTag = request.SeriesTag,
            PathDemandFor = request.PathDemandFor,
        };
        using var history = GitHistory.Open(Folder, query, request.Settings, request.Reporter, request.Cancellation);
        foreach (Commit commit in history.Commits)
        {
            take(commit);
        }

        return history.Context;
    }

    public override void RequireIdle()
    {
        foreach ((string marker, string operation) in Operations)
        {
            string path = Path.Combine(GitDirectory, marker);
            if (File.Exists(path) || Directory.Exists(path))
            {
                throw WriteErrors.Unfinished(Root, operation);
            }
        }

        if (Path.Combine(GitDirectory, "index.lock") is var indexLock && File.Exists(indexLock))
        {
            throw WriteErrors.Locked(indexLock);
        }
    }

    public override void RequireIdentity()
    {
        // Git would make an address up from the machine's name. The switch that forbids this also ignores EMAIL.
        bool hasAddress = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("EMAIL"));
        string[] strictly = hasAddress ? [] : ["-c", "user.useConfigOnly=true"];
        if (!_git.Run([.. strictly, "var", "GIT_AUTHOR_IDENT"]).Succeeded
            || !_git.Run([.. strictly, "var", "GIT_COMMITTER_IDENT"]).Succeeded)
        {
            throw WriteErrors.NoIdentity(Root);
        }
    }

    public override void RequireNewTag(string name)
    {
        if (name.StartsAt("-") || !_git.Run(["check-ref-format", TagReference(name)]).Succeeded)
        {
            throw WriteErrors.InvalidTag(name);
        }

        if (Resolve(TagReference(name)) is not null)
        {
            throw WriteErrors.TagExists(name);
        }
    }

    public override string Head() => Require("rev-parse", ["--verify", "HEAD"]).Output.Trim();

    public override string? CommitOfTag(string name) => Resolve(TagReference(name) + "^{commit}");

    public override MadeCommit? CommitAfter(string parent)
    {
        // The range is refused when the parent has been pruned.
        GitOutcome range = _git.Run(["rev-list", "--first-parent", "--parents", $"{parent}..HEAD", "--"]);
        string[] oldest = range.Output.Trim().Split('\n').Last().Split(' ');
        if (oldest is not [var hash, var onlyParent] || onlyParent != parent)
        {
            return null;
        }

        string raw = Require("cat-file", ["commit", hash]).Output;
        string message = raw.Substring(raw.IndexOf("\n\n", StringComparison.Ordinal) + 1);
        string[] paths = Require("diff-tree", ["-r", "--name-only", "--no-renames", "-z", parent, hash]).Fields;
        return new(hash, message, paths);
    }

    public override Dictionary<string, FileState> StatesOf(IReadOnlyList<string> paths)
    {
        Dictionary<string, FileState> states = paths.ToDictionary(path => path, _ => FileState.Clean);
        if (paths.Count == 0)
        {
            return states;
        }

        // A line is a letter and a path. H is a file that git watches as usual.
        string[] tracked = Require("ls-files", ["-v", "-z", .. Literally(paths)]).Fields;
        foreach (string line in tracked.Where(line => line[0] != 'H'))
        {
            states[line.Substring(2)] = FileState.Hidden;
        }

        // A line is two letters and a path. Without its optional locks, the command does not write the index.
        string[] status =
        [
            "--no-optional-locks", "status", "--porcelain", "-z", "--no-renames", "--untracked-files=all", "--ignored",
        ];
        foreach (string line in Check("status", _git.Run([.. status, .. Literally(paths)])).Fields)
        {
            states[line.Substring(3)] = line.StartsAt("!!") ? FileState.Ignored : FileState.Uncommitted;
        }

        return states;
    }

    public override IReadOnlyList<string> StagedPaths() =>
        Require("diff-index", ["--cached", "--name-only", "--no-renames", "-z", "HEAD", "--"]).Fields;

    public override void Commit(IReadOnlyList<string> paths, string message, CancellationToken cancellation)
    {
        // --only takes the files from the work tree and leaves the rest of the index out, but it has to know each file.
        string[] known = Require("ls-files", ["-z", .. Literally(paths)]).Fields;
        if (paths.Except(known).ToList() is { Count: > 0 } added)
        {
            Require("add", ["--intent-to-add", .. Literally(added)]);
        }

        string branch = _git.Run(["symbolic-ref", "--quiet", "HEAD"], cancellation).Output.Trim();
        string[] arguments = ["--quiet", "--cleanup=whitespace", "--only", .. Literally(paths)];
        RunWithMessage("commit", message, arguments, branch, cancellation);
    }

    public override void Tag(string name, string commit, string message, CancellationToken cancellation)
    {
        // A message makes the tag annotated. Saying --annotate as well would switch tag.forceSignAnnotated off.
        string reference = TagReference(name);
        string[] arguments = ["--cleanup=verbatim", name, commit];
        GitOutcome outcome = RunWithMessage("tag", message, arguments, reference, cancellation);

        // Some versions of git make an unsigned tag, and report success, when ssh-keygen fails.
        bool mustSign = IsSet("tag.gpgSign") || IsSet("tag.forceSignAnnotated");
        if (mustSign && Require("cat-file", ["tag", reference]).Output.EndsWith(message, StringComparison.Ordinal))
        {
            throw WriteErrors.Failed("tag", outcome with { Errors = outcome.Errors + "The tag was not signed." });
        }
    }

    public override void DeleteTag(string name) => Undo(["-d", TagReference(name)]);

    public override void MoveHead(string from, string to) => Undo(["-m", "lorax: undo the release", "HEAD", to, from]);

    public override void Unstage(IReadOnlyList<string> paths)
    {
        if (paths.Count > 0)
        {
            Require("reset", ["--quiet", "HEAD", .. Literally(paths)]);
        }
    }

    private static string TagReference(string name) => "refs/tags/" + name;

    // The switch --literal-pathspecs would reach the hooks too, and break their wildcards.
    private static string[] Literally(IEnumerable<string> paths) =>
        ["--", .. paths.Select(path => ":(literal)" + path)];

    private static GitOutcome Check(string command, GitOutcome outcome) =>
        outcome.Succeeded ? outcome : throw WriteErrors.Failed(command, outcome);

    private GitOutcome Require(string command, string[] arguments) => Check(command, _git.Run([command, .. arguments]));

    private string? Resolve(string revision) =>
        _git.Run(["rev-parse", "--quiet", "--verify", revision]) is { Succeeded: true } found
            ? found.Output.Trim()
            : null;

    private bool IsSet(string key) => _git.Run(["config", "--bool", key]).Output.Trim() == "true";

    // No hook gets to refuse the way back, so git is pointed at a folder that has none.
    private void Undo(string[] arguments)
    {
        string noHooks = "core.hooksPath=" + Path.Combine(GitDirectory, "lorax-no-hooks");
        Check("update-ref", _git.Run(["-c", noHooks, "update-ref", .. arguments]));
    }

    /// <param name="reference">The branch or the tag that the command writes.</param>
    private GitOutcome RunWithMessage(
        string command, string message, string[] arguments, string reference, CancellationToken cancellation)
    {
        string messageFile = Path.Combine(GitDirectory, "LORAX_MESSAGE");
        List<string> othersLocks = [.. LockFiles(reference)];
        try
        {
            BusyFile.Retry(() => File.WriteAllBytes(messageFile, Encoding.UTF8.GetBytes(message)), cancellation);
            return Check(command, _git.Run([command, "--file=" + messageFile, .. arguments], cancellation));
        }
        catch (GitKilledException)
        {
            LockFiles(reference).Except(othersLocks).ToList().ForEach(BusyFile.Delete);
            throw;
        }
        finally
        {
            BusyFile.Delete(messageFile);
        }
    }

    private IEnumerable<string> LockFiles(string reference)
    {
        string[] paths =
        [
            Path.Combine(GitDirectory, "index.lock"),
            Path.Combine(GitDirectory, "HEAD.lock"),
            Path.Combine(_location.CommonDirectory, reference + ".lock"),
            Path.Combine(_location.CommonDirectory, "reftable", "tables.list.lock"),
            .. Directory.GetFiles(GitDirectory, "next-index-*.lock"),
        ];
        return paths.Where(File.Exists);
    }
}

using Lorax.Configuration;
using Lorax.History;

namespace Lorax;

/// <summary>How git sees a file.</summary>
internal enum FileState
{
    /// <summary>It is as <c>HEAD</c> has it, or neither has it.</summary>
    Clean,

    /// <summary>It has changes, staged or not, or git does not know it yet.</summary>
    Uncommitted,

    Ignored,

    /// <summary>Git is told not to look at it, and would leave its changes out of a commit.</summary>
    Hidden,
}

/// <summary>A commit, as far as a release needs it to know its own.</summary>
internal sealed record MadeCommit(string Hash, string Message, IReadOnlyList<string> Paths);

/// <summary>How to read the commits since the last stable release.</summary>
internal sealed record RecentHistory(SettingsSource Settings, Func<Settings, PathDemand> PathDemandFor)
{
    /// <summary>The commits of pre-releases count as unreleased.</summary>
    public bool GathersPrereleases { get; init; }

    /// <summary>A tag of the series that an earlier reading chose.</summary>
    public string? SeriesTag { get; init; }

    public Reporter Reporter { get; init; } = Reporter.Silent;

    public CancellationToken Cancellation { get; init; }
}

/// <summary>What a release asks of git, and has it do. Paths are from the root, with forward slashes.</summary>
internal abstract class WorkTree
{
    public abstract string Root { get; }

    /// <summary>The folder that was asked for.</summary>
    public abstract string Folder { get; }

    /// <summary>This work tree's own git directory.</summary>
    public abstract string GitDirectory { get; }

    /// <summary>The path from the root; null for a full path outside.</summary>
    public abstract string? Relative(string path);

    /// <summary>Hands over the commits since the last stable release, while the repository is open.</summary>
    public abstract RepositoryContext Read(RecentHistory request, Action<Commit> take);

    /// <summary>Refuses while a merge, a rebase or another git command is under way.</summary>
    public abstract void RequireIdle();

    public abstract void RequireIdentity();

    /// <summary>Refuses a name that is taken, or that git does not allow.</summary>
    public abstract void RequireNewTag(string name);

    public abstract string Head();

    /// <summary>Null when there is no such tag.</summary>
    public abstract string? CommitOfTag(string name);

    /// <summary>The commit that came directly after another on the way to <c>HEAD</c>, if any did.</summary>
    public abstract MadeCommit? CommitAfter(string parent);

    public abstract Dictionary<string, FileState> StatesOf(IReadOnlyList<string> paths);

    public abstract IReadOnlyList<string> StagedPaths();

    /// <summary>Commits these files alone, with the user's hooks and signing.</summary>
    public abstract void Commit(IReadOnlyList<string> paths, string message, CancellationToken cancellation);

    /// <summary>Makes an annotated tag, signed if the user's settings say so.</summary>
    public abstract void Tag(string name, string commit, string message, CancellationToken cancellation);

    public abstract void DeleteTag(string name);

    /// <summary>Moves the current branch, and neither the index nor a file.</summary>
    public abstract void MoveHead(string from, string to);

    /// <summary>Makes the index hold these files as <c>HEAD</c> has them.</summary>
    public abstract void Unstage(IReadOnlyList<string> paths);
}

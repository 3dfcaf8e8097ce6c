using Lorax.Text;

namespace Lorax.Git;

/// <summary>The ways in which reading a repository fails, worded once for both readers.</summary>
internal static class GitErrors
{
    public const string DamagedId = "RepositoryDamaged";

    public const string ShallowCure = "Run 'git fetch --unshallow --tags', or set 'fetch-depth: 0' in the CI checkout.";

    public static LoraxException PathNotFound(string path) =>
        new("PathNotFound", ErrorKind.NotFound, $"'{path}' does not exist.", path);

    public static LoraxException NoRepository(string folder) => new(
        "RepositoryNotFound",
        ErrorKind.NotFound,
        $"'{folder}' is not in a git repository. Go to one, or name one with -Path.",
        folder);

    public static LoraxException NoCommits(string root) => new(
        "NoCommits",
        ErrorKind.NotFound,
        $"The current branch of '{root}' has no commits yet. Make one, or name another branch with -Until.",
        root);

    public static LoraxException UnknownRevision(string revision, string root, string hint) => new(
        "RevisionNotFound",
        ErrorKind.NotFound,
        $"'{revision}' names no tag, branch or commit in '{root}'.{hint}",
        revision);

    public static LoraxException SearchTimedOut(string pattern, Exception cause) => new(
        "PatternTimedOut",
        ErrorKind.LimitExceeded,
        $"The revision's pattern '{pattern}' ran for over {Pattern.TimeLimit.TotalSeconds} seconds on one message. "
        + "Simplify it, or name the commit by its hash.",
        pattern,
        cause);

    public static LoraxException NotOwned(string root) => new(
        "RepositoryNotOwned",
        ErrorKind.PermissionDenied,
        $"The repository '{root}' belongs to another user. "
        + $"If you trust it, run: git config --global --add safe.directory '{root.Replace('\\', '/')}'",
        root);

    /// <summary>The error for an exception that was met in reading.</summary>
    public static LoraxException From(string root, Exception cause)
    {
        // These are libgit2's words and git's.
        bool saysTooLong = cause.Message.Contains("path too long") || cause.Message.Contains("name too long");
        if (saysTooLong || cause is PathTooLongException)
        {
            return PathTooLong(root);
        }

        return cause is InvalidDataException ? Damaged(root, cause.Message) : Unreadable(root, cause);
    }

    public static LoraxException Damaged(string root, string cause) => new(
        DamagedId,
        ErrorKind.InvalidData,
        $"The repository '{root}' is damaged: {cause.TrimEnd('.')}. Check it with 'git fsck', or clone it again.",
        root);

    public static LoraxException PathTooLong(string root) => new(
        "RepositoryPathTooLong",
        ErrorKind.LimitExceeded,
        $"The path of the repository '{root}' is too long: with its {root.Length} characters, git's own files in it "
        + "pass the system's limit. Move it to a shorter path.",
        root);

    public static LoraxException GitNeeded(string root, string cause) => new(
        "GitNeeded",
        ErrorKind.Unavailable,
        $"Reading '{root}' needs a recent git program, because {cause.TrimEnd('.')}. "
        + "Install git and put it on the PATH.",
        root);

    public static LoraxException PathsUnavailable(string root, string commit) => new(
        "PathsUnavailable",
        ErrorKind.Unavailable,
        $"Commits cannot be chosen by path in '{root}': this partial clone lacks the file list of {commit}, "
        + "and Lorax never fetches. Clone with --filter=blob:none or with no filter.",
        root);

    public static LoraxException PathOutside(string path, string root) => new(
        "PathOutsideRepository",
        ErrorKind.InvalidArgument,
        $"'{path}' is outside the repository '{root}'. Give a path inside it.",
        path);

    private static LoraxException Unreadable(string root, Exception cause) => new(
        "RepositoryUnreadable",
        ErrorKind.ReadError,
        $"The repository '{root}' cannot be read: {cause.Message}",
        root,
        cause);
}

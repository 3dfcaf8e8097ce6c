using Lorax.Text;

namespace Lorax.Git.Writing;

/// <summary>The ways in which a repository is not fit for a release, or git refuses one.</summary>
internal static class WriteErrors
{
    // A hook may print a whole test run. Its verdict is at the end.
    private const int MaxWords = 8000;

    public static LoraxException GitNeeded(string root, string cause) => new(
        "GitNeeded",
        ErrorKind.Unavailable,
        $"A release is made by the git program, so that hooks and signing apply, and {cause}. "
        + "Install git and put it on the PATH.",
        root);

    public static LoraxException NoWorkTree(string root) => new(
        "NoWorkTree",
        ErrorKind.InvalidArgument,
        $"'{root}' is a bare repository, which has no files to write. Make the release in a clone.",
        root);

    public static LoraxException Shallow(string root) => new(
        "ShallowClone",
        ErrorKind.InvalidData,
        $"'{root}' is a shallow clone, so the version and the notes could be wrong. {GitErrors.ShallowCure}",
        root);

    public static LoraxException Unfinished(string root, string operation) => new(
        "RepositoryBusy",
        ErrorKind.Unavailable,
        $"'{root}' is in the middle of a {operation}. Finish it, or run 'git {operation} --abort'.",
        root);

    public static LoraxException Locked(string lockFile) => new(
        "RepositoryBusy",
        ErrorKind.Unavailable,
        $"Another git command is running, or was killed. If none is running, delete '{lockFile}' and try again.",
        lockFile);

    public static LoraxException NoIdentity(string root) => new(
        "NoGitIdentity",
        ErrorKind.InvalidData,
        "Git does not know who makes the release. "
        + "Run 'git config user.name NAME' and 'git config user.email ADDRESS'.",
        root);

    public static LoraxException TagExists(string name) => new(
        "TagExists",
        ErrorKind.InvalidArgument,
        PlainText.Line($"The tag {name} already exists. Give another version."),
        name);

    public static LoraxException InvalidTag(string name) => new(
        "InvalidTag",
        ErrorKind.InvalidArgument,
        PlainText.Line($"Git does not allow a tag named '{name}'. Give another version."),
        name);

    public static LoraxException Failed(string command, GitOutcome outcome)
    {
        string words = outcome.Words.Length > MaxWords
            ? "..." + outcome.Words.Substring(outcome.Words.Length - MaxWords)
            : outcome.Words;
        string id = command switch
        {
            "commit" => "CommitFailed",
            "tag" => "TagFailed",
            _ => "GitFailed",
        };
        string detail = words.Length > 0
            ? ":\n" + PlainText.Clean(words)
            : ", and gave no reason. A hook may have refused.";
        string message = $"git {command} failed with exit code {outcome.ExitCode}{detail}";
        return new(id, ErrorKind.WriteError, message, command);
    }
}

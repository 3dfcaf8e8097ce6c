using Lorax.Text;

namespace Lorax.Releasing;

/// <summary>The reasons for which a release is not made, other than git's own.</summary>
internal static class ReleaseErrors
{
    public static LoraxException Uncommitted(IReadOnlyList<string> names) => new(
        "UncommittedChanges",
        ErrorKind.InvalidData,
        PlainText.Line(
            $"The release would write {string.Join(", ", names)}, where there are uncommitted changes. "
            + "Commit them, or put them aside with 'git stash --include-untracked'."),
        names[0]);

    public static LoraxException Hidden(string name) => new(
        "UncommittedChanges",
        ErrorKind.InvalidData,
        PlainText.Line(
            $"The release would write {name}, but git is told to overlook changes in it. "
            + "Check it out, or clear its assume-unchanged or skip-worktree mark with 'git update-index'."),
        name);

    public static LoraxException Outside(string path, string root) => new(
        "PathOutsideRepository",
        ErrorKind.InvalidArgument,
        PlainText.Line(
            $"The release would write '{path}', which is not among the files of '{root}'. "
            + "Correct the path or the link."),
        path);

    public static LoraxException NotMarkdown(string path) => new(
        "FormatNotSupported",
        ErrorKind.InvalidArgument,
        PlainText.Line(
            $"A release is added to a Markdown changelog, and '{path}' is none. "
            + "Name one with \"changelog\" in lorax.json."),
        path);

    public static LoraxException FileIsAhead(string path, string stated, string tag) => new(
        "ProjectVersionAhead",
        ErrorKind.InvalidData,
        PlainText.Line($"The commits call for {tag}, but '{path}' already has the higher version {stated}."),
        path)
    {
        Remedy = Remedy.NameVersion,
    };

    public static LoraxException ChangedMeanwhile(string what) => new(
        "RepositoryBusy",
        ErrorKind.Unavailable,
        PlainText.Line($"{what} changed while the release was being prepared. Nothing was written; try again."),
        what);

    public static LoraxException OtherIsUnfinished(string tag, string commit) => new(
        "ReleaseUnfinished",
        ErrorKind.InvalidData,
        PlainText.Line($"An earlier run was stopped after it made the commit {commit.Substring(0, 8)} for {tag}."),
        tag)
    {
        Remedy = Remedy.FinishRelease,
    };

    /// <summary>A failure after which everything was put back.</summary>
    public static LoraxException Undone(string tag, LoraxException cause) => new(
        cause.Id,
        cause.Kind,
        $"{PlainText.Line(tag)} was not released, and the files, the index and the tags are as they were. "
        + cause.Message,
        cause.Target,
        cause);

    public static LoraxException NotUndone(string tag, Exception cause, Exception obstacle) => new(
        "ReleaseUnfinished",
        ErrorKind.WriteError,
        $"{PlainText.Line(tag)} was not released. {cause.Message}\n"
        + $"The changes could not all be undone. {obstacle.Message}\n"
        + "Mend that and run the release again: it takes up what is left.",
        tag,
        cause);

    public static LoraxException JournalDamaged(string path, Exception cause) => new(
        "ReleaseUnfinished",
        ErrorKind.InvalidData,
        $"'{path}' is the record of a release that was stopped, and cannot be read. "
        + "See with 'git status' and 'git log' how far it came, and then delete the file.",
        path,
        cause);
}

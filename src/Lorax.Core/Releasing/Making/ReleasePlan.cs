using Lorax.Manifests;

namespace Lorax.Releasing;

/// <summary>How far a release goes. Each stage includes those before it.</summary>
internal enum ReleaseStage
{
    Files,
    Commit,
    Tag,
}

/// <summary>What the caller asks for.</summary>
internal sealed record ReleaseRequest
{
    /// <summary>Null to let the commits decide.</summary>
    public string? Version { get; init; }

    /// <summary>The label of a pre-release whose number the commits decide.</summary>
    public string? Label { get; init; }

    public ReleaseStage LastStage { get; init; } = ReleaseStage.Tag;

    /// <summary>The date for the changelog's heading.</summary>
    public DateTimeOffset? Date { get; init; }
}

/// <summary>A file that a release changes.</summary>
/// <param name="Name">Its path as git has it.</param>
/// <param name="IsIgnored">Git ignores it, so it is written and not committed.</param>
internal sealed record PlannedFile(string Name, FileDraft Draft, bool IsIgnored);

/// <summary>All that a release will do, worked out and checked before anything is touched.</summary>
/// <param name="Start">The commit that <c>HEAD</c> is at.</param>
internal sealed record ReleasePlan(string Start, string Tag, string Version, ReleaseStage LastStage)
{
    public string? Previous { get; init; }

    public string Reason { get; init; } = "";

    public string Notes { get; init; } = "";

    public IReadOnlyList<PlannedFile> Files { get; init; } = [];

    /// <summary>
    /// The files of the release's commit. With none there is no commit, and the tag goes on the start.
    /// </summary>
    public IReadOnlyList<string> PathsToCommit =>
        LastStage < ReleaseStage.Commit ? [] : [.. Files.Where(file => !file.IsIgnored).Select(file => file.Name)];

    public bool MakesCommit => PathsToCommit.Count > 0;

    public bool MakesTag => LastStage == ReleaseStage.Tag;

    // The subject passes hooks that check for Conventional Commits.
    // The trailer keeps the commit out of every changelog.
    public string CommitMessage => $"chore: release {Tag}\n\nChangelog: skip\n";

    public string TagMessage => $"{Tag}\n\n{Notes}".TrimEnd() + "\n";

    /// <summary>Whether a commit that follows the start is this release's own.</summary>
    public bool IsMadeBy(MadeCommit commit) =>
        commit.Message.Contains(Tag) && commit.Paths.Intersect(PathsToCommit).Any();
}

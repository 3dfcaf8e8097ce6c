using Lorax.Configuration;
using Lorax.Git;
using Lorax.Git.Readers;

namespace Lorax.Tests.Git;

/// <summary>Reads a repository with each reader, so that every test holds for both and shows that they agree.</summary>
internal static class Readers
{
    public static HistoryQuery All => new() { All = true };

    public static GitHistory Open(string path, bool withGit, HistoryQuery query = null, Reporter reporter = null)
    {
        var location = RepositoryLocation.Find(path);
        RepositoryReader reader = withGit ? new GitProgramReader(location, GitProgram.Find(location)) : LibGit2Reader.Open(location);
        query ??= All;
        return GitHistory.Open(reader, query, query.Over(Settings.Default, location), reporter ?? new(), default);
    }

    public static Reading Read(string path, bool withGit, HistoryQuery query = null)
    {
        var reading = new Reading();
        using GitHistory history = Open(path, withGit, query, reading);
        reading.Commits = [.. history.Commits];
        reading.Context = history.Context;
        reading.Everything = [history.Context.ToString(), .. reading.Commits.Select(Describe), .. reading.Warnings];
        return reading;
    }

    public static Reading Both(string path, HistoryQuery query = null)
    {
        Reading reading = Read(path, withGit: false, query);
        Assert.Equal(reading.Everything, Read(path, withGit: true, query).Everything);
        return reading;
    }

    /// <summary>Asserts the id that both readers fail with, and returns libgit2's error.</summary>
    public static LoraxException BothFail(string id, string path, HistoryQuery query = null)
    {
        LoraxException[] failures = [.. new[] { false, true }.Select(withGit => Assert.Throws<LoraxException>(() => Read(path, withGit, query)))];
        Assert.All(failures, failure => Assert.Equal(id, failure.Id));
        return failures[0];
    }

    public static string Describe(Commit c) =>
        $"{c.Hash} {string.Join(',', c.Parents)} {c.IsMerge} {c.AuthorName} {c.AuthorEmail} {c.Date:O} {c.Release} {c.ReleaseDate:O} {c.PreviousRelease} "
        + $"{(c.ChangedPaths is null ? "unknown" : string.Join('|', c.ChangedPaths))} {c.Message}";
}

internal sealed class Reading : Reporter
{
    public List<Commit> Commits { get; set; }

    public Lorax.History.RepositoryContext Context { get; set; }

    public List<string> Everything { get; set; }

    public List<string> Warnings { get; } = [];

    public List<string> Explanations { get; } = [];

    /// <summary>Such as <c>new: c | v1.0: b a</c>, for commits whose subjects are c, b and a.</summary>
    public string Outline => string.Concat(Commits.Select((commit, i) =>
        (i > 0 && commit.Release == Commits[i - 1].Release ? "" : $"{(i > 0 ? " | " : "")}{commit.Release ?? "new"}:") + " " + commit.Subject));

    public Commit this[string subject] => Commits.Single(commit => commit.Subject == subject);

    public override void Warn(string message, Remedy remedy = Remedy.None) =>
        Warnings.Add(remedy == Remedy.None ? message : $"{message} [{remedy}]");

    public override void Explain(string message) => Explanations.Add(message);
}

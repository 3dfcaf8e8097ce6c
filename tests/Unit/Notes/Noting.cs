using Lorax.Changelogs;
using Lorax.Configuration;
using Lorax.Git;
using Lorax.Tests.Changelogs;
using Lorax.Tests.Git;

namespace Lorax.Tests.Notes;

/// <summary>Builds notes from a real repository, and words them briefly for a test to compare.</summary>
internal static class Noting
{
    public static Changelog Notes(
        this TestRepository repository, string json = "{}", HistoryQuery query = null, string tag = null, List<string> explanations = null)
    {
        List<Commit> commits = repository.Read(query, SettingsSource.Of(Pipeline.Settings(json)));
        Projects projects = Pipeline.ProjectsFor(null);
        using RepositoryProbe probe = RepositoryLookup.Open(commits[0].Repository, default);
        var builder = new ChangelogBuilder(projects, tag)
        {
            Notes = true,
            Repository = probe,
            Reporter = new Heard(explain: message => explanations?.Add(message)),
        };
        return builder.Build([.. commits.SelectMany(commit => projects.Classify(commit))]);
    }

    /// <summary>The newest release's lines, such as <c>Added: Export as CSV #4</c> or <c>Folded: Cache packages</c>.</summary>
    public static List<string> Lines(this TestRepository repository, string json = "{}", HistoryQuery query = null) =>
        repository.Notes(json, query).Releases[0].Lines();

    public static List<string> Lines(this Release release) =>
    [
        .. release.Sections.SelectMany(section => section.Changes.Select(change => Line(section.Title, change))),
        .. release.Folded.Select(change => Line("Folded", change)),
    ];

    /// <summary>The lines for a history with one commit for each message, oldest first.</summary>
    public static List<string> LinesOf(params string[] messages)
    {
        using var repository = new TestRepository();
        Array.ForEach(messages, message => repository.Commit(message));
        return repository.Lines();
    }

    /// <summary>A branch of commits, merged as GitHub merges a pull request.</summary>
    public static string PullRequest(
        this TestRepository repository, int number, string title, string[] messages, string[] files = null, string into = "main")
    {
        string branch = $"topic{number}";
        repository.Branch(branch, into);
        Array.ForEach(messages, message => repository.Commit(message, files, branch));
        return repository.Merge(branch, $"Merge pull request #{number} from acme/{branch}\n\n{title}", into, files ?? ["src/app.c"]);
    }

    private static string Line(string group, Change change) =>
        $"{group}: {(change.IsBreaking ? "! " : "")}{(change.Scope is null ? "" : $"({change.Scope}) ")}{change.Summary}"
        + string.Concat(change.PullRequests.Select(number => $" #{number}"));
}

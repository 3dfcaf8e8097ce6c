using Lorax.Changelogs;
using Lorax.Configuration;
using Lorax.Git;
using Lorax.Releasing;
using Lorax.Tests.Changelogs;
using Lorax.Tests.Git;
using Lorax.Versions;

namespace Lorax.Tests.Versions;

/// <summary>Short ways to write a history, and to ask it for the next version as the command does.</summary>
internal static class Asking
{
    /// <summary>Commits from steps such as <c>feat: a [v1.0.0] | fix: b</c>, oldest first. Tags alone get a chore.</summary>
    public static TestRepository With(this TestRepository repository, string steps, string branch = "main")
    {
        foreach (string step in steps.Split('|'))
        {
            string[] parts = step.Split('[', ']');
            repository.Commit(parts[0].Trim() is { Length: > 0 } message ? message : "chore: tag", branch: branch);
            foreach (string tag in parts.Skip(1).SelectMany(names => names.Split(' ', StringSplitOptions.RemoveEmptyEntries)))
            {
                repository.Tag(tag, branch);
            }
        }

        return repository;
    }

    public static TestRepository On(this TestRepository repository, string branch)
    {
        repository.Git("symbolic-ref", "HEAD", "refs/heads/" + branch);
        return repository;
    }

    /// <param name="warnings">Without a list, a warning fails the test.</param>
    public static NextVersion Next(
        this TestRepository repository, string label = null, string json = "{}", List<string> warnings = null)
    {
        Reporter reporter = warnings is null ? Heard.NoWarning : new Heard(warnings.Add);
        var query = new HistoryQuery { SinceLastStable = true, SkipPrerelease = false };
        using var history = GitHistory.Open(repository.Path, query, SettingsSource.Of(Pipeline.Settings(json)), reporter, default);
        Projects projects = Pipeline.ProjectsFor(null);
        return NextVersion.After(history.Context, PendingChanges.Of(history.Commits, commit => projects.Classify(commit)), label, reporter);
    }
}

using System.Collections;
using Lorax.Changelogs;
using Lorax.Configuration;
using Lorax.Exporting;
using Lorax.Git;
using Lorax.Learning;
using Lorax.Tests.Git;

namespace Lorax.Tests.Learning;

/// <summary>A repository whose changelog a test writes as its maintainers would, release by release.</summary>
internal sealed class LearningProject : IDisposable
{
    private readonly List<(string Heading, string Line)> _pending = [];
    private readonly List<string> _sections = [];
    private readonly List<string> _explanations = [];
    private int _pullRequests;
    private int _releases;

    public LearningProject() => Repository.Commit("Start", tag: "v1.0.0");

    public TestRepository Repository { get; } = new();

    public Hashtable Settings { get; } = [];

    /// <summary>What the last run said that it had learned from.</summary>
    public string Lesson => _explanations.Single(line => line.StartsWith("Learned", StringComparison.Ordinal));

    public string ChangelogPath => Path.Combine(Repository.Path, "CHANGELOG.md");

    public string Changelog
    {
        get => File.ReadAllText(ChangelogPath);
        set => File.WriteAllText(ChangelogPath, value);
    }

    /// <summary>Squashes a pull request, and returns its number.</summary>
    /// <param name="heading">Where the maintainers list it, in their own words; null if they leave it out.</param>
    public int Merge(string title, string file, string? heading = null, string? alsoFile = null)
    {
        int number = ++_pullRequests;
        Repository.Commit($"{title} (#{number})", alsoFile is null ? [file] : [file, alsoFile]);
        if (heading is not null)
        {
            _pending.Add((heading, $"- Something new for users, in other words (#{number})\n"));
        }

        return number;
    }

    /// <param name="isListed">Whether the maintainers write a section for it.</param>
    public void Release(bool isListed = true)
    {
        string version = $"1.{++_releases}.0";
        Repository.Tag("v" + version);
        if (isListed)
        {
            IEnumerable<string> groups = _pending.GroupBy(line => line.Heading, line => line.Line)
                .Select(group => $"### {group.Key}\n\n{string.Concat(group)}\n");
            _sections.Insert(0, $"## {version}\n\n{string.Concat(groups)}");
            Changelog = "# Changelog\n\n" + string.Concat(_sections);
        }

        _pending.Clear();
    }

    /// <summary>A pull request's change in the notes of the unreleased work, or of another range.</summary>
    public Change ChangeOf(int pullRequest, HistoryQuery? query = null)
    {
        (ChangelogExport export, List<Entry> entries) = Open(query, notes: true);
        using RepositoryProbe probe = RepositoryLookup.Open(entries[0].Commit.Repository, default);
        ChangelogBuilder builder = export.Builder with { Repository = probe };
        return (builder with { Habits = HabitSource.For(builder, entries, null) }).Build(entries).Releases
            .SelectMany(release => release.Sections.SelectMany(section => section.Changes).Concat(release.Folded))
            .Single(change => change.PullRequests.Contains(pullRequest));
    }

    /// <returns>Whether the file changed.</returns>
    public bool Export(HistoryQuery? query = null, bool notes = true, string? path = null)
    {
        (ChangelogExport export, List<Entry> entries) = Open(query, notes);
        return export.ToFile(entries, new(path ?? ChangelogPath), () => true);
    }

    public string Text()
    {
        (ChangelogExport export, List<Entry> entries) = Open(null, notes: true);
        return export.ToText(entries);
    }

    /// <summary>The line that a reader sees for a pull request without unfolding anything, if any.</summary>
    public static ListedLine? Shown(string markdown, int pullRequest) =>
        Listing.Parse(markdown, "CHANGELOG.md").Releases.SelectMany(release => release.Lines)
            .FirstOrDefault(line => !line.IsFolded && line.Numbers.Contains(pullRequest));

    public void Dispose() => Repository.Dispose();

    private (ChangelogExport, List<Entry>) Open(HistoryQuery? query, bool notes)
    {
        var projects = new Projects(repository => repository.Settings);
        var settings = SettingsSource.OfTable(Settings, value => value, "The settings");
        List<Commit> commits = Repository.Read(query ?? new(), settings);
        _explanations.Clear();
        var builder = new ChangelogBuilder(projects) { Notes = notes, Reporter = new Listener(_explanations) };
        return (new(builder, RepositoryLookup.Open), [.. commits.SelectMany(commit => projects.Classify(commit))]);
    }

    private sealed class Listener(List<string> heard) : Reporter
    {
        public override void Explain(string message) => heard.Add(message);
    }
}

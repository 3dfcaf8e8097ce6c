using System.Text.RegularExpressions;
using Lorax.Changelogs;
using Lorax.Configuration;
using Lorax.Exporting;
using Lorax.Git;
using Lorax.Rendering;
using Lorax.Tests.Git;

namespace Lorax.Tests.Changelogs;

/// <summary>The steps that the cmdlets take, without PowerShell.</summary>
internal static class Pipeline
{
    public static Settings Settings(string json, Action<string> warn = null) =>
        new SettingsReader("lorax.json", new Heard(warn ?? Assert.Fail)).Read(json);

    public static IReadOnlyList<Entry> Entries(string message, string json = "{}", bool isMerge = false, string author = "Tester", string[] paths = null) =>
        new Project(Settings(json), null).Classifier.Classify(new(message) { Hash = new('a', 40), IsMerge = isMerge, AuthorName = author, ChangedPaths = paths });

    public static Entry Entry(string message, string json = "{}", bool isMerge = false) => Assert.Single(Entries(message, json, isMerge));

    public static string Render(IEnumerable<Commit> commits, ChangelogFormat format = default, string json = null)
    {
        Projects projects = ProjectsFor(json);
        var export = new ChangelogExport(new(projects), RepositoryLookup.Open) { Format = format };
        return export.ToText([.. commits.SelectMany(commit => projects.Classify(commit))]);
    }

    /// <summary>Exports to the repository's file and returns its text.</summary>
    public static string Export(
        this TestRepository repository, HistoryQuery query = null, string tag = null, ChangelogFormat? format = null, string json = null,
        string name = "CHANGELOG.md", List<string> warnings = null, Func<Commit, bool> where = null, bool overwrite = false, DateTimeOffset? date = null)
    {
        List<Commit> commits = repository.Read(query, json is null ? null : SettingsSource.Of(Settings(json)));
        Projects projects = ProjectsFor(null);
        List<Entry> entries = [.. commits.Where(where ?? (_ => true)).SelectMany(commit => projects.Classify(commit))];
        string path = repository.Beside(name);
        if (entries.Count > 0)
        {
            var builder = new ChangelogBuilder(projects, tag, date) { Reporter = new Heard(message => warnings?.Add(message)) };
            var export = new ChangelogExport(builder, RepositoryLookup.Open) { Format = format };
            export.ToFile(entries, new(path) { Overwrite = overwrite }, () => true);
        }

        return File.Exists(path) ? File.ReadAllText(path) : "";
    }

    public static void Edit(this TestRepository repository, Func<string, string> edit)
    {
        string path = repository.Beside("CHANGELOG.md"), before = File.Exists(path) ? File.ReadAllText(path) : "", after = edit(before);
        Assert.NotEqual(before, after);
        File.WriteAllText(path, after);
    }

    /// <summary>Exports twice, and holds that the second run changes nothing.</summary>
    public static string Settle(this TestRepository repository, HistoryQuery query = null, string tag = null, List<string> warnings = null)
    {
        string text = repository.Export(query, tag, warnings: warnings);
        Assert.Equal(text, repository.Export(query, tag));
        return text;
    }

    /// <summary>A changelog that has no web address, without its lines of hashes.</summary>
    public static string Bare(string text) => Regex.Replace(text, @"^ +\([0-9a-f, #]+\)\n", "", RegexOptions.Multiline);

    public static Projects ProjectsFor(string json) =>
        new(repository => json is not null ? Settings(json) : repository?.Settings ?? Lorax.Configuration.Settings.Default);

    public static LoraxException Refused(string id, Action action)
    {
        LoraxException refusal = Assert.Throws<LoraxException>(action);
        Assert.Equal(id, refusal.Id);
        return refusal;
    }
}

using Lorax.Classification;
using Lorax.Configuration;
using Lorax.History;
using Lorax.Links;

namespace Lorax.Changelogs;

/// <summary>One repository's settings, with the classifier and the links that follow from them.</summary>
internal sealed class Project
{
    public Project(Settings settings, RepositoryContext? repository)
    {
        Settings = settings;
        Links = new(AddressOf(settings, repository), settings.Commit, settings.Issue, settings.LinkRules);
        Classifier = new(settings, Links);
    }

    public Settings Settings { get; }

    public LinkBuilder Links { get; }

    public Classifier Classifier { get; }

    // The url setting outranks the repository's remote.
    private static WebAddress? AddressOf(Settings settings, RepositoryContext? repository)
    {
        if (settings.Url is { } url)
        {
            return new(url, settings.Host ?? WebAddress.FromRemote(url)?.Host ?? HostKind.GitHub);
        }

        return repository?.WebUrl is { } found ? new(found, settings.Host ?? repository.Host) : null;
    }
}

/// <summary>Finds each commit's project: a pipeline may mix repositories, and messages that came from none.</summary>
/// <param name="settingsFor">The settings for a repository's commits, or for messages from no repository.</param>
internal sealed class Projects(Func<RepositoryContext?, Settings> settingsFor)
{
    private readonly Dictionary<object, Project> _known = [];

    public Project Of(Commit commit)
    {
        object key = commit.Repository ?? (object)this;
        if (!_known.TryGetValue(key, out Project? project))
        {
            project = new(settingsFor(commit.Repository), commit.Repository);
            _known[key] = project;
        }

        return project;
    }

    /// <summary>
    /// Finds the projects of these commits now. Settings may be read only on the caller's thread, and after this any
    /// thread may ask about the commits.
    /// </summary>
    public void Prepare(IEnumerable<Commit> commits)
    {
        foreach (Commit commit in commits)
        {
            Of(commit);
        }
    }

    public LinkBuilder Links(Commit commit) => Of(commit).Links.For(commit.Message);

    public IReadOnlyList<Entry> Classify(Commit commit, Reporter? reporter = null) =>
        Of(commit).Classifier.Classify(commit, reporter);

    /// <summary>The same projects, as they would be without corrections to any commit.</summary>
    public Projects WithoutOverrides() => new(repository => settingsFor(repository) with { Overrides = [] });
}

using System.Management.Automation;
using Lorax.Classification;
using Lorax.Configuration;
using Lorax.Git;
using Lorax.History;
using Lorax.Releasing;
using Lorax.Versions;

namespace Lorax.Commands.Changelogs;

[Cmdlet(VerbsCommon.Get, "LoraxNextVersion")]
[OutputType(typeof(NextVersion))]
public sealed class GetLoraxNextVersionCommand : EntryCmdlet
{
    private readonly PipelineInput _reader = new();
    private readonly List<Commit> _commits = [];
    private readonly List<Entry> _entries = [];

    [Parameter(Position = 0)]
    [Alias("LiteralPath")]
    [ValidateNotNullOrEmpty]
    public string? Path { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Prerelease { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string? TagPattern { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNull]
    public string[]? IncludePath { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNull]
    public string[]? ExcludePath { get; set; }

    // Pre-releases are counted here even where the changelog folds them away.
    private HistoryQuery Query => new()
    {
        SinceLastStable = true,
        TagPattern = TagPattern,
        IncludePaths = IncludePath,
        ExcludePaths = ExcludePath,
        CurrentFolder = ResolvePath(null),
        SkipPrerelease = false,
        PathDemandFor = Classifier.PathDemandFor,
    };

    private bool HasInput => MyInvocation.ExpectingInput || InputObject is not null;

    private protected override void Begin()
    {
        base.Begin();
        if (HasInput && (TagPattern ?? (object?)IncludePath ?? ExcludePath) is not null)
        {
            throw Errors.FilterOnPipedCommits();
        }
    }

    // A commit that gives no entry is kept too, since its footer may name the version.
    private protected override void Process()
    {
        foreach (object item in _reader.Read(InputObject))
        {
            Commit commit = item as Commit ?? ((Entry)item).Commit;
            _commits.Add(commit);
            _entries.AddRange(item is Entry entry ? [entry] : Classify(commit));
        }
    }

    private protected override void End() => WriteObject(HasInput ? AfterPipedCommits() : AfterRepositorysCommits());

    private NextVersion AfterRepositorysCommits()
    {
        using var history = GitHistory.Open(ResolvePath(Path), Query, SettingsSource, Reporter, Cancellation);
        return NextVersion.After(history.Context, PendingChanges.Of(history.Commits, Classify), Prerelease, Reporter);
    }

    private NextVersion AfterPipedCommits()
    {
        RepositoryContext? repository = _commits.FirstOrDefault()?.Repository;
        Settings? settings = _commits.Count == 0 ? null : Projects.Of(_commits[0]).Settings;
        using GitHistory? history = repository is null
            ? RepositoryLookup.HistoryOf(ResolvePath(Path), Query, SettingsSource, Reporter, Cancellation)
            : Reopen(repository);
        if (history is null || HasMovedOn(repository, history.Context))
        {
            var given = PendingChanges.Among(_commits, _entries, repository);
            return NextVersion.After(repository, given, Prerelease, Reporter, settings);
        }

        List<Commit> prereleased = [.. history.Commits.Where(commit => commit.Release is not null)];
        var pending = PendingChanges.Among(_commits, _entries, prereleased, Classify);
        return NextVersion.After(history.Context, pending, Prerelease, Reporter, settings);
    }

    /// <summary>
    /// The repository knows what piped commits do not: which pre-releases there are, and what they hold.
    /// </summary>
    private GitHistory? Reopen(RepositoryContext repository)
    {
        HistoryQuery query = Query with { Until = repository.End, SeriesTag = repository.SeriesTag };
        try
        {
            var settings = SettingsSource.Of(repository.Settings);
            return GitHistory.Open(repository.Path, query, settings, Reporter.Silent, Cancellation);
        }
        catch (LoraxException problem) when (problem.Kind == ErrorKind.NotFound)
        {
            // The commits have travelled to where their repository is not.
            return null;
        }
    }

    // Commits that were saved before a release get the answer of their own time.
    private static bool HasMovedOn(RepositoryContext? then, RepositoryContext now) =>
        then is not null
        && then.LatestRelease != (then.Settings.SkipPrerelease ? now.LatestStableRelease : now.LatestRelease);

    private IEnumerable<Entry> Classify(Commit commit) => Projects.Classify(commit, Reporter);
}

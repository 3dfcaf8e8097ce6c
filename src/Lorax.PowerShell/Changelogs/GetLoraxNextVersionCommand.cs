using System.Management.Automation;
using Lorax.Classification;
using Lorax.Configuration;
using Lorax.Git;
using Lorax.History;
using Lorax.Versions;

namespace Lorax.Commands.Changelogs;

[Cmdlet(VerbsCommon.Get, "LoraxNextVersion")]
[OutputType(typeof(NextVersion))]
public sealed class GetLoraxNextVersionCommand : EntryCmdlet
{
    private readonly List<Entry> _piped = [];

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

    private protected override void Process() => _piped.AddRange(Entries(InputObject));

    private protected override void End()
    {
        if (HasInput)
        {
            WriteObject(NextVersion.After(PipedRepository(), _piped, Prerelease));
            return;
        }

        using var history = GitHistory.Open(ResolvePath(Path), Query, SettingsSource, Reporter, Cancellation);
        WriteObject(NextVersion.After(history.Context, Entries(history.Commits), Prerelease));
    }

    private RepositoryContext? PipedRepository() => _piped.Select(entry => entry.Commit.Repository).FirstOrDefault() switch
    {
        null => RepositoryLookup.ContextOf(ResolvePath(Path), Query, SettingsSource, Cancellation),
        { Settings.SkipPrerelease: true } folded when Directory.Exists(folded.Path) =>
            RepositoryLookup.ContextOf(folded.Path, Query, SettingsSource.Of(folded.Settings), Cancellation) ?? folded,
        var repository => repository,
    };
}

using System.Management.Automation;
using Lorax.Classification;
using Lorax.Git;

namespace Lorax.Commands;

[Cmdlet(VerbsCommon.Get, "LoraxCommit", DefaultParameterSetName = "Range")]
[OutputType(typeof(Commit))]
public sealed class GetLoraxCommitCommand : ConfiguredCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath", "LiteralPath")]
    [ValidateNotNullOrEmpty]
    public string[]? Path { get; set; }

    [Parameter(ParameterSetName = "Range")]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(RevisionCompleter))]
    public string? Since { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(RevisionCompleter))]
    public string? Until { get; set; }

    [Parameter(ParameterSetName = "All")]
    public SwitchParameter All { get; set; }

    [Parameter]
    public SwitchParameter AllBranches { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNull]
    public string[]? IncludePath { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNull]
    public string[]? ExcludePath { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string? TagPattern { get; set; }

    [Parameter]
    public SwitchParameter SkipPrerelease { get; set; }

    [Parameter]
    public SwitchParameter FirstParent { get; set; }

    [Parameter]
    public SwitchParameter NoMerges { get; set; }

    private protected override void Process()
    {
        var query = new HistoryQuery
        {
            Since = Since,
            Until = Until,
            All = All,
            AllBranches = AllBranches,
            IncludePaths = IncludePath,
            ExcludePaths = ExcludePath,
            CurrentFolder = ResolvePath(null),
            TagPattern = TagPattern,
            SkipPrerelease = IfGiven(nameof(SkipPrerelease), SkipPrerelease),
            FirstParent = IfGiven(nameof(FirstParent), FirstParent),
            NoMerges = IfGiven(nameof(NoMerges), NoMerges),
            PathDemandFor = Classifier.PathDemandFor,
        };
        foreach (string? path in Path ?? new string?[1])
        {
            using var history = GitHistory.Open(ResolvePath(path), query, SettingsSource, Reporter, Cancellation);
            foreach (Commit commit in history.Commits)
            {
                WriteObject(commit);
            }
        }
    }

    // -NoMerges:$false must be able to overrule the settings.
    private bool? IfGiven(string name, bool value) => MyInvocation.BoundParameters.ContainsKey(name) ? value : null;
}

using System.Management.Automation;
using Lorax.Git;
using Lorax.Git.Writing;
using Lorax.Releasing;

namespace Lorax.Commands.Changelogs;

[Cmdlet(VerbsCommon.New, "LoraxRelease", SupportsShouldProcess = true)]
[OutputType(typeof(ReleaseResult))]
public sealed class NewLoraxReleaseCommand : ConfiguredCmdlet
{
    [Parameter(Position = 0)]
    [Alias("LiteralPath")]
    [ValidateNotNullOrEmpty]
    public string? Path { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Version { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Prerelease { get; set; }

    [Parameter]
    public SwitchParameter NoCommit { get; set; }

    [Parameter]
    public SwitchParameter NoTag { get; set; }

    private ReleaseStage LastStage => (NoCommit.IsPresent, NoTag.IsPresent) switch
    {
        (true, _) => ReleaseStage.Files,
        (_, true) => ReleaseStage.Commit,
        _ => ReleaseStage.Tag,
    };

    private protected override void End()
    {
        var tree = GitWorkTree.Open(ResolvePath(Path));
        var planner = new ReleasePlanner(tree, SettingsSource, RepositoryLookup.Open, Reporter, Cancellation);
        var request = new ReleaseRequest
        {
            Version = Version,
            Label = Prerelease,
            LastStage = LastStage,
            Date = DateTimeOffset.Now,
        };
        if (new ReleaseMaker(tree, planner, Reporter, Cancellation).Make(request, Approve) is { } release)
        {
            WriteObject(release);
        }
    }

    private bool Approve(string description) => ShouldProcess(description, description, "Make this release?");
}

using System.Management.Automation;
using Lorax.Changelogs;
using Lorax.Configuration;
using Lorax.Git;
using Lorax.Links;

namespace Lorax.Commands.Changelogs;

[Cmdlet(VerbsCommon.Get, "LoraxConfig")]
[OutputType(typeof(Settings))]
public sealed class GetLoraxConfigCommand : LoraxCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath", "LiteralPath")]
    [ValidateNotNullOrEmpty]
    public string? Path { get; set; }

    private protected override void Process()
    {
        string path = ResolvePath(Path);
        bool isFolder = Directory.Exists(path);
        Settings settings = (isFolder ? SettingsSource.Nearest : SettingsSource.OfFile(path)).Load(path, null, Reporter);
        LinkBuilder links = new Project(settings, RepositoryLookup.ContextOf(path, new(), SettingsSource.Of(settings), Cancellation)).Links;
        WriteObject(settings with { Url = links.Address?.Url, Host = links.Address?.Host ?? settings.Host, Issue = links.IssueTemplate, Commit = links.CommitTemplate });
    }
}

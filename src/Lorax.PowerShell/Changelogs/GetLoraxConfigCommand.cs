using System.Management.Automation;
using Lorax.Changelogs;
using Lorax.Configuration;
using Lorax.Git;
using Lorax.History;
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
        SettingsSource source = Directory.Exists(path) ? SettingsSource.Nearest : SettingsSource.OfFile(path);
        Settings settings = source.Load(path, null, Reporter);

        // The links that the remote gives are shown as if the settings had named them.
        RepositoryContext? context = RepositoryLookup.ContextOf(path, new(), SettingsSource.Of(settings), Cancellation);
        LinkBuilder links = new Project(settings, context).Links;
        WriteObject(settings with
        {
            Url = links.Address?.Url,
            Host = links.Address?.Host ?? settings.Host,
            Issue = links.IssueTemplate,
            Commit = links.CommitTemplate,
        });
    }
}

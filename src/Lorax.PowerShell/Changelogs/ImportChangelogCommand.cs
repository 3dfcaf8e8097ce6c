using System.Management.Automation;
using Lorax.Configuration;
using Lorax.Exporting;

namespace Lorax.Commands.Changelogs;

[Cmdlet(VerbsData.Import, "Changelog")]
[OutputType(typeof(ChangelogRelease))]
public sealed class ImportChangelogCommand : LoraxCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath", "LiteralPath")]
    [ValidateNotNullOrEmpty]
    public string Path { get; set; } = ChangelogPath.DefaultName;

    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public string? Version { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Encoding { get; set; }

    private protected override void Process()
    {
        string path = MyInvocation.BoundParameters.ContainsKey(nameof(Path)) ? ResolvePath(Path) : DefaultPath();
        WriteObject(
            ChangelogRelease.Read(path, Version, Encodings.From(Encoding), Reporter), enumerateCollection: true);
    }

    private string DefaultPath()
    {
        string folder = ResolvePath(null);
        return ChangelogPath.Of(SettingsSource.Nearest.Load(folder, null, Reporter), folder, Reporter);
    }
}

using System.Management.Automation;

namespace Lorax.Commands.Changelogs;

[Cmdlet(VerbsData.Import, "Changelog")]
[OutputType(typeof(ChangelogRelease))]
public sealed class ImportChangelogCommand : LoraxCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath", "LiteralPath")]
    [ValidateNotNullOrEmpty]
    public string Path { get; set; } = "CHANGELOG.md";

    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public string? Version { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Encoding { get; set; }

    private protected override void Process() =>
        WriteObject(ChangelogRelease.Read(ResolvePath(Path), Version, Encodings.From(Encoding), Reporter), enumerateCollection: true);
}

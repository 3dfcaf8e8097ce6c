using System.Management.Automation;
using Lorax.Configuration;
using Lorax.Exporting;

namespace Lorax.Commands.Changelogs;

[Cmdlet(VerbsData.Export, "Changelog", DefaultParameterSetName = "Format", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportChangelogCommand : ChangelogCmdlet
{
    [Parameter(Position = 0)]
    [Alias("LiteralPath")]
    [ValidateNotNullOrEmpty]
    public string Path { get; set; } = ChangelogPath.DefaultName;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public SwitchParameter Prepend { get; set; }

    [Parameter]
    public SwitchParameter Overwrite { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Encoding { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private ExportTarget Target { get; set; } = null!;

    private bool IsPathGiven => MyInvocation.BoundParameters.ContainsKey(nameof(Path));

    private protected override void Begin()
    {
        base.Begin();
        if (Prepend && Overwrite)
        {
            throw Errors.PrependAndOverwrite();
        }

        Target = new(ResolvePath(Path)) { Overwrite = Overwrite, Encoding = Encodings.From(Encoding) };
    }

    private protected override void Process() => Gathered.AddRange(Entries(InputObject));

    private protected override void End()
    {
        if (Gathered.Count == 0)
        {
            string file = IsPathGiven ? $"'{Path}'" : "the changelog";
            WriteWarning($"There are no commits to list, so {file} is left alone. "
                + "Right after a release, give Get-LoraxCommit -Since or -All.");
            return;
        }

        if (!IsPathGiven)
        {
            Settings settings = Projects.Of(Gathered[0].Commit).Settings;
            Target = Target with { Path = ChangelogPath.Of(settings, ResolvePath(null), Reporter) };
        }

        string action = Overwrite ? "Overwrite changelog" : "Update changelog";
        Export.ToFile(Gathered, Target, () => ShouldProcess(Target.Path, action));
        if (PassThru && File.Exists(Target.Path))
        {
            WriteItem(Target.Path);
        }
    }
}

using System.Management.Automation;
using Lorax.Rendering;

namespace Lorax.Commands.Changelogs;

[Cmdlet(VerbsData.ConvertTo, "Changelog", DefaultParameterSetName = "Format")]
[OutputType(typeof(string))]
public sealed class ConvertToChangelogCommand : ChangelogCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected override void Process() => Gathered.AddRange(Entries(InputObject));

    private protected override void End()
    {
        // A program that reads JSON needs a document even when it lists nothing.
        if (Gathered.Count == 0 && Format != ChangelogFormat.Json)
        {
            WriteVerbose("No commits were piped in.");
            return;
        }

        WriteObject(Export.ToText(Gathered));
    }
}

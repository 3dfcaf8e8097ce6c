using System.Management.Automation;
using Lorax.Arguments;

namespace Lorax.Commands.Arguments;

[Cmdlet(VerbsCommon.Get, "ArgvUsage")]
[OutputType(typeof(string))]
public sealed class GetArgvUsageCommand : LoraxCmdlet
{
    [Parameter(Position = 0, Mandatory = true, ValueFromPipeline = true)]
    public ArgvParser Parser { get; set; } = null!;

    [Parameter(Position = 1)]
    public string[] Command { get; set; } = [];

    // Never coloured: a cmdlet cannot tell whether its output will end in a variable, a file or the terminal.
    private protected override void Process() =>
        WriteObject(Parser.GetUsage(string.Join(" ", Command ?? []), ProgramHost.Width(this)));
}

using System.Management.Automation;
using Lorax.Arguments;
using Lorax.Commands.Recovery;

namespace Lorax.Commands.Arguments;

[Cmdlet(VerbsCommon.Get, "ArgvToken")]
[OutputType(typeof(ArgvToken))]
public sealed class GetArgvTokenCommand : LoraxCmdlet
{
    [Parameter(Position = 0)]
    public object?[]? ArgumentList { get; set; }

    [Parameter]
    public string[]? Boolean { get; set; }

    [Parameter]
    public SwitchParameter AllBoolean { get; set; }

    [Parameter]
    public ArgvDialect Dialect { get; set; }

    [Parameter]
    public SwitchParameter Literal { get; set; }

    private protected override void End()
    {
        var settings = new ArgvSettings
        {
            Booleans = PlainValues.BooleanNames(Boolean, out bool all),
            AllBoolean = AllBoolean || all,
            Dialect = Dialect,
        };
        foreach (ArgvToken token in Argv.Tokenize(TypedArguments.Recover(this, ArgumentList, Literal), settings))
        {
            WriteObject(token);
        }
    }
}

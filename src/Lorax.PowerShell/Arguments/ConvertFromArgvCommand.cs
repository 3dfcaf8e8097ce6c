using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Management.Automation;
using Lorax.Arguments;
using Lorax.Commands.Recovery;

namespace Lorax.Commands.Arguments;

[Cmdlet(VerbsData.ConvertFrom, "Argv", DefaultParameterSetName = Settings)]
[OutputType(typeof(ArgvResult))]
[SuppressMessage("Naming", "CA1720", Justification = "The parameters are named for the types they declare.")]
public sealed class ConvertFromArgvCommand : LoraxCmdlet
{
    private const string Settings = nameof(Settings);

    [Parameter(Position = 0)]
    public object?[]? ArgumentList { get; set; }

    [Parameter(ParameterSetName = Settings)]
    public string[]? String { get; set; }

    [Parameter(ParameterSetName = Settings)]
    public string[]? Boolean { get; set; }

    [Parameter(ParameterSetName = Settings)]
    public SwitchParameter AllBoolean { get; set; }

    [Parameter(ParameterSetName = Settings)]
    public string[]? Number { get; set; }

    [Parameter(ParameterSetName = Settings)]
    public string[]? Array { get; set; }

    [Parameter(ParameterSetName = Settings)]
    [AcceptsObject]
    public IDictionary? Alias { get; set; }

    [Parameter(ParameterSetName = Settings)]
    [AcceptsObject]
    public IDictionary? Default { get; set; }

    [Parameter(ParameterSetName = Settings)]
    public SwitchParameter StopEarly { get; set; }

    [Parameter(ParameterSetName = Settings)]
    public SwitchParameter DoubleDash { get; set; }

    [Parameter(ParameterSetName = Settings)]
    public ScriptBlock? Unknown { get; set; }

    [Parameter(ParameterSetName = Settings)]
    [AcceptsObject]
    public IDictionary? Previous { get; set; }

    [Parameter(ParameterSetName = Settings)]
    public ArgvDialect Dialect { get; set; }

    [Parameter(ParameterSetName = nameof(Parser), Mandatory = true)]
    public ArgvParser? Parser { get; set; }

    [Parameter(ParameterSetName = nameof(Parser))]
    public SwitchParameter NoExit { get; set; }

    [Parameter]
    public SwitchParameter Literal { get; set; }

    private protected override void End()
    {
        IReadOnlyList<object> arguments = TypedArguments.Recover(this, ArgumentList, Literal);
        if (Parser is not null)
        {
            Run(Parser, arguments);
            return;
        }

        WriteObject(Argv.Parse(arguments, new ArgvSettings
        {
            Dialect = Dialect,
            Strings = String,
            Booleans = PlainValues.BooleanNames(Boolean, out bool all),
            AllBoolean = AllBoolean || all,
            Numbers = Number,
            Arrays = Array,
            Aliases = PlainValues.Unwrap(Alias),
            Defaults = PlainValues.Unwrap(Default),
            StopEarly = StopEarly,
            DoubleDash = DoubleDash,
            Unknown = Unknown is null ? null : new ScriptHook(Unknown).Accepts,
            Previous = PlainValues.Unwrap(Previous),
        }));
    }

    private void Run(ArgvParser parser, IReadOnlyList<object> arguments)
    {
        ArgvOutcome outcome = parser.Parse(arguments);
        if (outcome.Options is not { } options)
        {
            Report(parser, outcome);
            return;
        }

        // PowerShell would leave the code of an earlier call, which may have been a bad one.
        if (!NoExit)
        {
            ProgramHost.SetExitCode(this, 0);
        }

        if (outcome.Action?.Target is ScriptHook action)
        {
            action.Stream(this, options, outcome.ActionName);
        }
        else if (outcome.Action?.Target is CommandCall call)
        {
            Call(parser, call, outcome);
        }
        else if (!outcome.RunAction())
        {
            WriteObject(options);
        }
    }

    private void Call(ArgvParser parser, CommandCall call, ArgvOutcome outcome)
    {
        bool succeeded = call.Stream(this, outcome.Options!, out BindingRefusal? refusal);
        if (refusal is not null)
        {
            Report(parser, outcome.Refused(refusal.ParameterName, refusal.Cause));
        }
        else if (!succeeded && !NoExit)
        {
            // A script that called exit has set its own code.
            EndProgram(parser, GetVariableValue("global:LASTEXITCODE") is int code and not 0 ? code : 1);
        }
    }

    // Shows the help or the problems.
    private void Report(ArgvParser parser, ArgvOutcome outcome)
    {
        if (NoExit)
        {
            throw new ArgvException(outcome);
        }

        ProgramHost.Print(this, parser, outcome);
        EndProgram(parser, outcome.ExitCode);
    }

    private void EndProgram(ArgvParser parser, int exitCode)
    {
        ProgramHost.SetExitCode(this, exitCode);
        if (!ModuleProgram.EndsByItself(this, parser))
        {
            CallingScript.End(this, exitCode);
        }
    }
}

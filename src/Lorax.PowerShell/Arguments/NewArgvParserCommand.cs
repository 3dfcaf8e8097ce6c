using System.Collections;
using System.Management.Automation;
using Lorax.Arguments;

namespace Lorax.Commands.Arguments;

[Cmdlet(VerbsCommon.New, "ArgvParser")]
[OutputType(typeof(ArgvParser))]
public sealed class NewArgvParserCommand : LoraxCmdlet
{
    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    [Parameter(Position = 1)]
    [AcceptsObject]
    public IDictionary? Option { get; set; }

    [Parameter]
    [AcceptsObject]
    public IDictionary? Command { get; set; }

    [Parameter]
    public ScriptBlock? Action { get; set; }

    [Parameter]
    public string? Description { get; set; }

    [Parameter]
    public string? Usage { get; set; }

    [Parameter]
    public SwitchParameter UsageOnly { get; set; }

    [Parameter]
    public string? Epilog { get; set; }

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock[] Check { get; set; } = [];

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int MinimumPositional { get; set; }

    [Parameter]
    public SwitchParameter Strict { get; set; }

    [Parameter]
    public SwitchParameter StrictPositional { get; set; }

    [Parameter]
    [ValidateRange(UsageWriter.NarrowestWidth, int.MaxValue)]
    public int Width { get; set; }

    [Parameter]
    public SwitchParameter NoColor { get; set; }

    [Parameter]
    [AcceptsObject]
    public IDictionary? Color { get; set; }

    [Parameter]
    public ScriptBlock? Printer { get; set; }

    [Parameter]
    public SwitchParameter UsageWhenEmpty { get; set; }

    private protected override void End()
    {
        var types = new TypeConversion(SessionState.Path);
        var declarations = new DeclarationReader(types);
        var program = new ArgvCommand(Name ?? CallingScript.Name(this) ?? "script")
        {
            Help = Description,
            Usage = Usage,
            Options = declarations.Options(Option),
            Commands = declarations.Commands(Command),
            Checks = DeclarationReader.Checks([.. Check]),
            Action = Action is null ? null : new ScriptHook(Action).Act,
        };
        UsageColors colors = Color is null ? new UsageColors() : ColorScheme.Read(Color);
        WriteObject(new ArgvParser(program)
        {
            Strict = Strict,
            StrictPositional = StrictPositional,
            MinimumPositional = MinimumPositional,
            UsageWhenEmpty = UsageWhenEmpty,
            UsageOnly = UsageOnly,
            Epilog = Epilog,
            Width = Width == 0 ? null : Width,
            Colors = NoColor ? null : colors,
            Printer = Printer is null ? null : new ScriptHook(Printer).Print,
            Converter = types.Convert,
        });
    }
}

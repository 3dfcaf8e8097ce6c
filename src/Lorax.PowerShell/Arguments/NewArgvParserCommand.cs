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
    [ValidateNotNullOrEmpty]
    public object[]? FromCommand { get; set; }

    [Parameter]
    public SwitchParameter KeepUnknown { get; set; }

    [Parameter]
    public SwitchParameter StopEarly { get; set; }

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
        var declaration = new Hashtable
        {
            ["Description"] = Description,
            ["Usage"] = Usage,
            ["Option"] = Option,
            ["Command"] = Command,
            ["Check"] = Check,
            ["Action"] = Action,
            ["FromCommand"] = FromCommand,
            ["KeepUnknown"] = KeepUnknown.IsPresent,
            ["StopEarly"] = StopEarly.IsPresent,
        };
        var reader = new DeclarationReader(this, "The program", declaration);
        ArgvCommand program = reader.Read(Name ?? DefaultName(), LateName());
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
            Converter = reader.Types.Convert,
        });
    }

    // A module's own file is no name that a user types.
    private string DefaultName()
    {
        string name = CallingScript.Name(this) ?? "script";
        bool isModuleFile = name.EndsWith(".psm1", StringComparison.OrdinalIgnoreCase);
        return isModuleFile ? Path.GetFileNameWithoutExtension(name) : name;
    }

    // A module may make its parser as it loads. Which of its functions is the program shows only when that is called.
    private Func<string?>? LateName() =>
        Name is null && SessionState.Module is { } module ? () => CallingScript.FunctionOf(module) : null;
}

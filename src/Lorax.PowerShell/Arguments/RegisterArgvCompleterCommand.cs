using System.Management.Automation;
using System.Management.Automation.Language;
using Lorax.Arguments;

namespace Lorax.Commands.Arguments;

[Cmdlet(VerbsLifecycle.Register, "ArgvCompleter")]
public sealed class RegisterArgvCompleterCommand : LoraxCmdlet
{
    // PowerShell takes a native completer only as a script block.
    private const string Register = """
        param($names, $complete)
        $completer = { $complete.Invoke($args[1], $args[2]) }.GetNewClosure()
        Microsoft.PowerShell.Core\Register-ArgumentCompleter -Native -CommandName $names -ScriptBlock $completer
        """;

    [Parameter(Position = 0, Mandatory = true, ValueFromPipeline = true)]
    public ArgvParser Parser { get; set; } = null!;

    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public string[]? CommandName { get; set; }

    private protected override void Process()
    {
        string[] names = [.. (CommandName ?? [Parser.Name]).SelectMany(Spellings).Distinct()];
        Func<CommandAst, int, CompletionResult[]> complete = new ArgvCompleter(Parser).Complete;
        InvokeCommand.InvokeScript(Register, names, complete);
    }

    // PowerShell looks a completer up by the command as it was typed, or by its file name.
    private static string[] Spellings(string name)
    {
        bool isScript = name.EndsWith(".ps1", StringComparison.OrdinalIgnoreCase);
        string bare = isScript ? Path.GetFileNameWithoutExtension(name) : Path.GetFileName(name);
        return [name, bare, bare + ".ps1"];
    }
}

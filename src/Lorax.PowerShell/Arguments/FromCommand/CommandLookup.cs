using System.Collections;
using System.Management.Automation;
using Lorax.Arguments;
using Lorax.Commands.Recovery;

namespace Lorax.Commands.Arguments;

/// <summary>Finds what <c>FromCommand</c> names, as the script that declares the parser would find it.</summary>
internal sealed class CommandLookup(PSCmdlet cmdlet, DeclarationTable table)
{
    // Only a function has metadata, so a script block is made one, in a scope that ends at once.
    private const string AsFunction = "${function:Block} = $args[0]; Microsoft.PowerShell.Core\\Get-Command Block";

    /// <summary>A declaration for each command, under its name in kebab case.</summary>
    /// <param name="commands">The commands.</param>
    /// <param name="except">The author's own subcommands, which replace those of the same name or command.</param>
    public static List<Entries.Entry> AsSubcommands(List<CommandInfo> commands, List<Entries.Entry> except)
    {
        var taken = new HashSet<string>(except.SelectMany(NamesIn), StringComparer.OrdinalIgnoreCase);
        return
        [
            .. commands
                .Where(command => !taken.Contains(command.Name) && !taken.Contains(WordFor(command)))
                .Select(command => new Entries.Entry(WordFor(command), new Hashtable { ["FromCommand"] = command })),
        ];
    }

    /// <summary>The commands of a module or of a list of several. Null if the source is one command.</summary>
    public List<CommandInfo>? Several(object source)
    {
        List<object> items = ItemsOf(source);
        if (items is [not PSModuleInfo])
        {
            return null;
        }

        IEnumerable<object> sources = items.SelectMany(item => item is PSModuleInfo module ? Exports(module) : [item]);
        List<CommandInfo> commands = [.. sources.Select(One)];
        return commands.Count > 0 ? commands : throw table.Refuse("has a FromCommand that holds no command.");
    }

    public CommandInfo One(object source)
    {
        CommandInfo? command = ItemsOf(source)[0] switch
        {
            string name => Find(name),
            ScriptBlock block => (CommandInfo)cmdlet.InvokeCommand.InvokeScript(AsFunction, block)[0].BaseObject,
            FileInfo file => Find(file.FullName),

            // A function of a module that is not loaded has no text until it is looked up.
            FunctionInfo { Module.SessionState: null } stub => Find($"{stub.ModuleName}\\{stub.Name}"),
            CommandInfo given => given,
            _ => throw table.Mistyped("FromCommand", "a command, its name, a script block or a module"),
        };
        command = command is AliasInfo alias ? alias.ResolvedCommand ?? Find(alias.Definition) : command;
        if (command is not (FunctionInfo or ExternalScriptInfo or CmdletInfo))
        {
            throw table.Refuse(
                $"cannot be made from {Names.Quote(command.Name)}, which has no parameters that PowerShell knows. "
                + "To wrap a native program, use KeepUnknown or StopEarly.");
        }

        return command;
    }

    private static string WordFor(CommandInfo command) =>
        Names.Kebab(command is ExternalScriptInfo ? Path.GetFileNameWithoutExtension(command.Name) : command.Name);

    private static string[] NamesIn(Entries.Entry subcommand) =>
        [subcommand.Key, ValueText.Of((Values.Unwrap(subcommand.Value) as IDictionary)?["FromCommand"])];

    private static List<object> ItemsOf(object source) =>
        [.. Entries.Items(source).Cast<object?>().Select(Values.Unwrap).OfType<object>()];

    // The function that is declaring the parser is the program itself, and not one of its subcommands.
    private static IEnumerable<object> Exports(PSModuleInfo module) => module.ExportedCommands.Values
        .Where(command => command is not AliasInfo && command.Name != CallingScript.FunctionOf(module))
        .OrderBy(command => command.Name, StringComparer.OrdinalIgnoreCase);

    private CommandInfo Find(string name) =>
        cmdlet.InvokeCommand.GetCommand(name, CommandTypes.All)
        ?? throw table.Refuse(
            $"is made from {Names.Quote(name)}, but there is no such command. "
            + "Define or import it before the parser is declared.");
}

using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using Lorax.Arguments;

namespace Lorax.Commands.Arguments;

/// <summary>Completes a parameter's value as PowerShell would for the command itself.</summary>
internal sealed class ParameterCompleter(CommandInfo command, ParameterMetadata parameter)
{
    /// <summary>Null where the option has no value, or choices of its own.</summary>
    public static Func<string, ArgvResult, IEnumerable<object>>? For(
        WrappedCommand command, ParameterMetadata parameter, Type type) =>
        type.IsEnum || ParameterTypes.IsFlag(type)
            ? null
            : new ParameterCompleter(command.Command, parameter).Complete;

    private static string Quote(string text) => $"'{CodeGeneration.EscapeSingleQuotedStringContent(text)}'";

    private IEnumerable<object> Complete(string word, ArgvResult options)
    {
        // A completer may give text that it has quoted for PowerShell.
        List<object> values = ArgvCompleter.ValuesOf(() => FromAttribute(word, options) ?? FromSession(word));
        return values.Select(value => value is string text ? ArgvCompleter.Unquoted(text) : value);
    }

    // ArgumentCompletions and completer factories are newer than the API that this is built on.
    private IEnumerable<object?>? FromAttribute(string word, ArgvResult options)
    {
        var bound = new Hashtable(StringComparer.OrdinalIgnoreCase);
        foreach (Entries.Entry entry in Entries.Of(options).Where(entry => entry.Key != "_"))
        {
            bound[entry.Key] = entry.Value;
        }

        Ast? call = Parser.ParseInput(LineFor(word), out _, out _).Find(node => node is CommandAst, false);
        object?[] arguments = [command.Name, parameter.Name, word, call, bound];
        foreach (Attribute attribute in parameter.Attributes)
        {
            object? completer = attribute switch
            {
                ArgumentCompleterAttribute { ScriptBlock: { } script } => script,
                ArgumentCompleterAttribute { Type: { } type } => Activator.CreateInstance(type),
                ArgumentCompleterAttribute factory => factory.GetType().GetMethod("Create")?.Invoke(factory, null),
                _ => attribute,
            };
            if (completer is ScriptBlock block)
            {
                return block.Invoke(arguments);
            }

            if (completer is IArgumentCompleter compiled)
            {
                return compiled.CompleteArgument(command.Name, parameter.Name, word, (CommandAst)call!, bound);
            }

            if (attribute.GetType().Name == "ArgumentCompletionsAttribute")
            {
                object? results = attribute.GetType().GetMethod("CompleteArgument")!.Invoke(attribute, arguments);
                return (IEnumerable<object?>?)results;
            }
        }

        return null;
    }

    // This finds what Register-ArgumentCompleter added, and what PowerShell knows of its own cmdlets.
    // File names are left for PowerShell to offer on the real line.
    private IEnumerable<object?> FromSession(string word)
    {
        string line = LineFor(word);
        return CommandCompletion.CompleteInput(line, line.Length, null).CompletionMatches
            .Where(match => match.ResultType is CompletionResultType.ParameterValue or CompletionResultType.Text);
    }

    private string LineFor(string word)
    {
        string name = command is ExternalScriptInfo script ? script.Path : command.Name;
        bool isPlain = word.All(char.IsLetterOrDigit);
        return $"& {Quote(name)} -{parameter.Name} {(isPlain ? word : Quote(word))}";
    }
}

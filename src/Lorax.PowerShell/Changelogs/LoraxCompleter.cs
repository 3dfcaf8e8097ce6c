using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using Lorax.Commands.Arguments;

namespace Lorax.Commands.Changelogs;

/// <summary>Completes the <c>lorax</c> command's line through its parser.</summary>
internal sealed class LoraxCompleter : IArgumentCompleter
{
    /// <summary>
    /// PowerShell asks no completer about the word after a parameter that it does not know, such as <c>-s</c>. A real
    /// parameter would change how the line is bound, so this one exists only while Tab is being answered.
    /// </summary>
    public static RuntimeDefinedParameterDictionary? ParametersWhileCompleting()
    {
        if (!CallingScript.Frames().Any(frame => frame.InvocationInfo.MyCommand?.Name == "TabExpansion2"))
        {
            return null;
        }

        // The alias is for -p and -s as one word.
        var since = new RuntimeDefinedParameter("s", typeof(string),
        [
            new ParameterAttribute { DontShow = true },
            new AliasAttribute("ps"),
            new ArgumentCompleterAttribute(typeof(LoraxCompleter)),
        ]);
        return new() { [since.Name] = since };
    }

    public IEnumerable<CompletionResult>? CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters)
    {
        // Null lets PowerShell offer file names.
        int cursor = Cursor(commandAst, parameterName, wordToComplete);
        CompletionResult[] found = new ArgvCompleter(LoraxCommandLine.Parser).Complete(commandAst, cursor);
        return found.Length > 0 ? found : null;
    }

    // A completer is not told where the cursor is. It is after the word, or after -s, or else past the line's end.
    private static int Cursor(CommandAst command, string parameterName, string word)
    {
        if (word.Length > 0)
        {
            Ast? typed = command.CommandElements.LastOrDefault(element => element.Extent.Text == word);
            return (typed ?? command).Extent.EndOffset;
        }

        Ast? since = command.CommandElements.LastOrDefault(
            element => parameterName == "s" && element is CommandParameterAst { ParameterName: "s" or "ps" });
        return (since ?? command).Extent.EndOffset + 1;
    }
}

using System.Management.Automation;
using System.Management.Automation.Language;
using Lorax.Arguments;

namespace Lorax.Commands.Arguments;

/// <summary>Completes a declared program's line from its source text. Nothing on the line is evaluated.</summary>
internal sealed class ArgvCompleter(ArgvParser parser)
{
    /// <summary>
    /// What an author's completer gives, as Core takes it. One that fails offers nothing, as PowerShell's own do.
    /// </summary>
    public static List<object> ValuesOf(Func<IEnumerable<object?>?> completer)
    {
        try
        {
            return [.. (completer() ?? []).Select(Recovery.Values.Unwrap).OfType<object>().Select(ValueOf)];
        }
        catch (RuntimeException failure) when (failure is not PipelineStoppedException)
        {
            return [];
        }
    }

    /// <summary>The value of text that is one quoted string; any other text as it is.</summary>
    public static string Unquoted(string text)
    {
        if (text is not ['\'' or '"', ..])
        {
            return text;
        }

        Parser.ParseInput(text, out Token[] tokens, out _);
        return tokens is [StringToken quoted, _] ? quoted.Value : text;
    }

    public CompletionResult[] Complete(CommandAst command, int cursor)
    {
        List<string> words = Words(command, cursor);
        int last = words.Count - 1;
        IReadOnlyList<ArgvCompletion> found = parser.Complete(words.GetRange(0, last), words[last]);
        return [.. found.Where(completion => completion.Text.Length > 0).Select(Result)];
    }

    private static object ValueOf(object item) => item is CompletionResult result
        ? new ArgvCompletion(Unquoted(result.CompletionText), ArgvCompletionKind.Value, result.ToolTip)
        : item;

    private static CompletionResult Result(ArgvCompletion found)
    {
        bool isPlain = found.Text.All(c => char.IsLetterOrDigit(c) || "-_=./:+\\".Contains(c));
        bool isOption = found.Kind == ArgvCompletionKind.Option;
        return new(
            isPlain ? found.Text : $"'{CodeGeneration.EscapeSingleQuotedStringContent(found.Text)}'",
            found.Text,
            isOption ? CompletionResultType.ParameterName : CompletionResultType.ParameterValue,
            string.IsNullOrWhiteSpace(found.Help) ? found.Text : found.Help);
    }

    // The words up to the cursor. The last is the one that is being typed, and may be empty.
    private static List<string> Words(CommandAst command, int cursor)
    {
        List<string> words = [];
        int end = command.CommandElements[0].Extent.EndOffset;
        foreach (CommandElementAst element in command.CommandElements.Skip(1))
        {
            if (element.Extent.StartOffset >= cursor)
            {
                break;
            }

            // PowerShell splits -o.txt in two, but the pieces touch.
            if (element.Extent.StartOffset != end || words.Count == 0)
            {
                words.Add("");
            }

            words[words.Count - 1] += TextBefore(cursor, element);
            end = element.Extent.EndOffset;
        }

        if (cursor > end || words.Count == 0)
        {
            words.Add("");
        }

        return words;
    }

    private static string TextBefore(int cursor, CommandElementAst element)
    {
        IScriptExtent extent = element.Extent;
        if (extent.EndOffset > cursor)
        {
            return extent.Text.Substring(0, cursor - extent.StartOffset).TrimStart('\'', '"');
        }

        return element is StringConstantExpressionAst constant ? constant.Value : extent.Text;
    }
}

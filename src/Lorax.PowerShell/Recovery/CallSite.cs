using System.Management.Automation;
using System.Management.Automation.Language;

namespace Lorax.Commands.Recovery;

/// <summary>Finds the source of a call. The text is parsed, and never run.</summary>
internal static class CallSite
{
    /// <summary>All that follows the command's name. Null if the command was not called from a script's text.</summary>
    public static CommandElementAst[]? Find(InvocationInfo invocation, List<CallStackFrame> frames, int caller)
    {
        if (Command(invocation, frames, caller) is not { } command)
        {
            return null;
        }

        var elements = new CommandElementAst[command.CommandElements.Count - 1];
        for (int i = 0; i < elements.Length; i++)
        {
            elements[i] = command.CommandElements[i + 1];
        }

        return elements;
    }

    public static CommandAst? Command(InvocationInfo invocation, List<CallStackFrame> frames, int caller)
    {
        if (invocation.OffsetInLine < 1 || invocation.OffsetInLine > invocation.Line.Length)
        {
            return null;
        }

        // The text may run on past the command, and what follows need not parse.
        string text = TextFromCommand(invocation, frames, caller);
        NamedBlockAst? block = Parser.ParseInput(text, out _, out _).EndBlock;
        return block is { Statements.Count: > 0 }
            ? block.Statements[0].Find(IsCommand, searchNestedScriptBlocks: false) as CommandAst
            : null;
    }

    private static bool IsCommand(Ast node) => node is CommandAst;

    /// <summary>
    /// InvocationInfo has only the command's first line (its Statement came with PowerShell 7.4), but the frame that
    /// made the call is still at the statement that holds all of it.
    /// </summary>
    private static string TextFromCommand(InvocationInfo invocation, List<CallStackFrame> frames, int caller)
    {
        string firstLine = invocation.Line.Substring(invocation.OffsetInLine - 1);
        for (int index = caller; index < frames.Count; index++)
        {
            IScriptExtent statement = frames[index].Position;
            int line = invocation.ScriptLineNumber;
            if (statement.StartLineNumber > line || statement.EndLineNumber <= line)
            {
                continue;
            }

            string text = statement.Text;
            int start = StartOfLine(statement, line) + invocation.OffsetInLine - 1;
            bool isInside = start >= 0 && start < text.Length;
            if (isInside && string.CompareOrdinal(text, start, firstLine, 0, firstLine.Length) == 0)
            {
                return text.Substring(start);
            }
        }

        return firstLine;
    }

    // Where a line of the script starts in a statement's text. The first line may start before the statement does.
    private static int StartOfLine(IScriptExtent statement, int wantedLine)
    {
        string text = statement.Text;
        int start = 1 - statement.StartColumnNumber;
        int line = statement.StartLineNumber;
        for (int i = 0; line < wantedLine && i < text.Length; i++)
        {
            bool isLoneReturn = text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n');
            if (text[i] == '\n' || isLoneReturn)
            {
                line++;
                start = i + 1;
            }
        }

        return start;
    }
}

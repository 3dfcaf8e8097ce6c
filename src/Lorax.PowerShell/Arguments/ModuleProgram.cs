using System.Management.Automation;
using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using Lorax.Arguments;

namespace Lorax.Commands.Arguments;

/// <summary>
/// A program that is a module's function. PowerShell lets a cmdlet end a script, but not return from a function. So
/// after help or bad input, the function's caller goes on only if the source shows that the function does nothing
/// more when it gets no options.
/// </summary>
internal static class ModuleProgram
{
    public static bool EndsByItself(PSCmdlet cmdlet, ArgvParser parser)
    {
        CallStackFrame[] frames = [.. CallingScript.Frames()];
        List<FunctionInfo> functions = FunctionsOfModule(frames);
        if (functions.Count == 0 || functions.Count == frames.Length)
        {
            return false;
        }

        // Each function, from the innermost outwards, must stop after its call of the one before.
        InvocationInfo call = cmdlet.MyInvocation;
        bool outputsOptions = !parser.Root.Acts;
        for (int i = 0; i < functions.Count; i++)
        {
            Ast function = functions[i].ScriptBlock.Ast;
            if (StatementOf(call, function) is not { } statement || !StopsAfter(statement, function))
            {
                return false;
            }

            outputsOptions &= statement is not AssignmentStatementAst;
            call = frames[i].InvocationInfo;
        }

        // A function whose caller takes the options from it is that caller's helper.
        IScriptExtent caller = frames[functions.Count].Position;
        bool isHelper = outputsOptions && !StartsAt(caller, call);

        // Ending what has nothing left to do is harmless, and gives pwsh -Command the exit code.
        bool endsCommandLine = functions.Count == frames.Length - 1 && IsLastOfCommandLine(caller);
        return !isHelper && !endsCommandLine;
    }

    // The innermost frames, for as long as they are functions of one module.
    private static List<FunctionInfo> FunctionsOfModule(CallStackFrame[] frames)
    {
        List<FunctionInfo> functions = [];
        foreach (CallStackFrame frame in frames)
        {
            if (frame.InvocationInfo.MyCommand is not FunctionInfo { Module: { } module } function
                || (functions.Count > 0 && module != functions[0].Module))
            {
                break;
            }

            functions.Add(function);
        }

        return functions;
    }

    // The call, if it is a whole statement or all that one assigns or returns.
    private static StatementAst? StatementOf(InvocationInfo call, Ast function)
    {
        Ast? command = function.Find(
            node => node is CommandAst && StartsAt(node.Extent, call),
            searchNestedScriptBlocks: true);
        if (command?.Parent is not PipelineAst { PipelineElements.Count: 1 } pipeline)
        {
            return null;
        }

        return pipeline.Parent is AssignmentStatementAst or ReturnStatementAst
            ? (StatementAst)pipeline.Parent
            : pipeline;
    }

    // Whether the statement is at the function's top level, and is the last one or is followed by a guard.
    private static bool StopsAfter(StatementAst statement, Ast function)
    {
        if (statement.Parent is not NamedBlockAst { BlockKind: TokenKind.End } body || body.Parent.Parent != function)
        {
            return false;
        }

        StatementAst? following = body.Statements.ElementAtOrDefault(body.Statements.IndexOf(statement) + 1);
        return following is null || ReturnsOnNothing(statement, following);
    }

    // Looks for: $options = ...; if (-not $options) { return }
    private static bool ReturnsOnNothing(StatementAst statement, StatementAst following)
    {
        if (statement is not AssignmentStatementAst { Left: VariableExpressionAst options }
            || following is not IfStatementAst guard)
        {
            return false;
        }

        string condition = guard.Clauses[0].Item1.Extent.Text;
        string isNothing = $@"^(-not|!|\$null\s+-eq)\s*{Regex.Escape(options.Extent.Text)}$";
        return guard.Clauses[0].Item2.Statements.LastOrDefault() is ReturnStatementAst
            && Regex.IsMatch(condition, isNothing, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }

    private static bool StartsAt(IScriptExtent extent, InvocationInfo call) =>
        extent.StartLineNumber == call.ScriptLineNumber && extent.StartColumnNumber == call.OffsetInLine;

    private static bool IsLastOfCommandLine(IScriptExtent statement) =>
        statement.File is null && statement.StartScriptPosition.GetFullScript().TrimEnd().Length <= statement.EndOffset;
}

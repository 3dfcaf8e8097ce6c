using System.Management.Automation;
using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;

namespace Lorax.Commands.Arguments;

/// <summary>The script that a cmdlet was called from, directly or through functions.</summary>
internal static class CallingScript
{
    public static IEnumerable<CallStackFrame> Frames() => Runspace.DefaultRunspace?.Debugger?.GetCallStack() ?? [];

    /// <summary>
    /// What the user typed to start the program: a module's function, else the script's file name, else the calling
    /// function. Null if there is none of these.
    /// </summary>
    public static string? Name(PSCmdlet cmdlet)
    {
        FunctionInfo? function = CallingFunction(out ExternalScriptInfo? script);
        if (function?.Module is not null)
        {
            return function.Name;
        }

        string? path = script?.Name ?? LaunchLine.Script(cmdlet);
        return string.IsNullOrEmpty(path) ? function?.Name : Path.GetFileName(path);
    }

    /// <summary>The name of the function through which a module was entered, if one is running.</summary>
    public static string? FunctionOf(PSModuleInfo module) =>
        CallingFunction(out _) is { } function && function.ScriptBlock.Module?.SessionState == module.SessionState
            ? function.Name
            : null;

    /// <summary>Whether a running statement redirects the stream, as <c>tool --bad 2>&amp;1</c> does.</summary>
    public static bool Redirects(RedirectionStream stream) =>
        Frames().Any(frame => Redirects(frame.Position.Text, stream));

    /// <summary>
    /// Ends the script. Where there is none, <c>exit</c> would close the shell, so only the command line is stopped.
    /// </summary>
    public static void End(PSCmdlet cmdlet, int exitCode)
    {
        bool isInScript = Frames().Any(frame => frame.InvocationInfo.MyCommand is ExternalScriptInfo);
        if (isInScript || LaunchLine.Script(cmdlet) is not null)
        {
            cmdlet.InvokeCommand.InvokeScript("exit $args[0]", exitCode);
        }

        throw new PipelineStoppedException();
    }

    // The nearest function inside the nearest script. For a module's function, it is the one that entered the module.
    private static FunctionInfo? CallingFunction(out ExternalScriptInfo? script)
    {
        FunctionInfo? function = null;
        foreach (CallStackFrame frame in Frames())
        {
            script = frame.InvocationInfo.MyCommand as ExternalScriptInfo;
            if (script is not null)
            {
                return function;
            }

            if (frame.InvocationInfo.MyCommand is FunctionInfo caller
                && (function is null || (function.Module is not null && caller.Module == function.Module)))
            {
                function = caller;
            }
        }

        script = null;
        return function;
    }

    private static bool Redirects(string statement, RedirectionStream stream)
    {
        return statement.Contains(">")
            && Parser.ParseInput(statement, out _, out _)
                .Find(TakesStream, searchNestedScriptBlocks: false) is not null;

        bool TakesStream(Ast node) =>
            node is RedirectionAst { FromStream: var from } && (from == stream || from == RedirectionStream.All);
    }
}

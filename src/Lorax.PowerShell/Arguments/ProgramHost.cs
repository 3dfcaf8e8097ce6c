using System.Management.Automation;
using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;
using Lorax.Arguments;
using Lorax.Commands.Recovery;

namespace Lorax.Commands.Arguments;

/// <summary>Gives a declared parser what a native program has: standard output and error, and an exit code.</summary>
internal static class ProgramHost
{
    // In a block, which has no name for PowerShell to add to the error's id.
    private const string WriteBare =
        @"& { Microsoft.PowerShell.Utility\Write-Error -ErrorRecord $args[0] -ErrorAction Continue } $args[0]";

    /// <summary>
    /// For a cmdlet that is itself the program. Returns the options, or null after printing help or problems, and
    /// sets <c>$LASTEXITCODE</c> either way. Help is the cmdlet's output, and the calling script goes on.
    /// </summary>
    public static ArgvResult? Run(PSCmdlet cmdlet, ArgvParser parser, IReadOnlyList<object> arguments)
    {
        ArgvOutcome outcome = parser.Parse(arguments);
        if (outcome.ExitCode != 0)
        {
            string problems = outcome.GetText(Width(cmdlet), ShowsColor(cmdlet, onError: true));
            Fail(cmdlet, problems, new ArgvException(outcome));
            return null;
        }

        SetExitCode(cmdlet, 0);
        if (outcome.Options is null)
        {
            string[] lines = outcome.GetText(Width(cmdlet)).Split([Environment.NewLine], StringSplitOptions.None);
            cmdlet.WriteObject(lines, enumerateCollection: true);
        }

        return outcome.Options;
    }

    /// <summary>
    /// Fails a cmdlet that is itself the program. The text goes to standard error, <c>$LASTEXITCODE</c> is 1, and
    /// <c>$?</c> is false.
    /// </summary>
    public static void Fail(PSCmdlet cmdlet, string text, LoraxException cause)
    {
        SetExitCode(cmdlet, 1);
        PSVariable preference = cmdlet.SessionState.PSVariable.Get("ErrorActionPreference");
        object usual = preference.Value;
        if (cmdlet.MyInvocation.BoundParameters.ContainsKey("ErrorAction")
            || LanguagePrimitives.IsTrue(cmdlet.GetVariableValue("PSNativeCommandUseErrorActionPreference")))
        {
            // The caller has said what is to become of a program's failure.
            cmdlet.WriteError(Errors.Record(cause));
            return;
        }

        // Only the cmdlet's own error makes $? false.
        // PowerShell would decorate it, so it is written unseen, beside the bare text.
        WriteError(cmdlet, text);
        preference.Value = ActionPreference.SilentlyContinue;
        try
        {
            cmdlet.WriteError(Errors.Record(cause));
        }
        finally
        {
            preference.Value = usual;
        }
    }

    public static void SetExitCode(PSCmdlet cmdlet, int code) =>
        cmdlet.SessionState.PSVariable.Set("global:LASTEXITCODE", code);

    /// <summary>Prints past the pipeline, whose output a script assigns to its options.</summary>
    public static void Print(PSCmdlet cmdlet, ArgvParser parser, ArgvOutcome outcome)
    {
        bool failed = outcome.ExitCode != 0;
        string? text = outcome.GetText(Width(cmdlet), ShowsColor(cmdlet, onError: failed));
        text = parser.Printer is { } printer ? printer(text, outcome.ExitCode) : text;
        if (text is null)
        {
            return;
        }

        if (failed)
        {
            WriteError(cmdlet, text);
        }
        else
        {
            // As Write-Host does it, so that 6>&1 captures the text.
            cmdlet.WriteInformation(new HostInformationMessage { Message = text, NoNewLine = false }, ["PSHOST"]);
        }
    }

    /// <summary>Writes to standard error, with none of an error record's decoration.</summary>
    private static void WriteError(PSCmdlet cmdlet, string text)
    {
        // The console host would print the error stream to standard output, unless standard error is redirected.
        if (IsConsole(cmdlet) && !CallingScript.Redirects(RedirectionStream.Error))
        {
            Console.Error.WriteLine(text);
            return;
        }

        // PowerShell gives a native program's standard error this id, and shows it bare.
        // Like a native program's, this text does not heed $ErrorActionPreference.
        var record = new ErrorRecord(
            new RemoteException(text), "NativeCommandErrorMessage", ErrorCategory.InvalidArgument, null);
        if (MergesErrors(cmdlet))
        {
            // A 2>&1 on the cmdlet itself would drop what a script that it runs writes to the error stream.
            cmdlet.WriteObject(record);
            return;
        }

        RunInPipeline(cmdlet, WriteBare, record);
    }

    /// <summary>Runs a script whose output and errors are the cmdlet's, and appear as they are written.</summary>
    public static void RunInPipeline(PSCmdlet cmdlet, string script, params object?[] arguments) =>
        cmdlet.InvokeCommand.InvokeScript(
            script, useNewScope: true, PipelineResultTypes.Output | PipelineResultTypes.Error, input: null, arguments);

    /// <summary>One short of the terminal's width, since some terminals break a line that fills its row.</summary>
    public static int Width(PSCmdlet cmdlet)
    {
        bool hasTerminal = IsConsole(cmdlet) && !(Console.IsOutputRedirected && Console.IsErrorRedirected);
        int width = hasTerminal ? cmdlet.Host.UI.RawUI.WindowSize.Width : 0;
        return width > 0 ? width - 1 : UsageWriter.DefaultWidth;
    }

    private static bool MergesErrors(PSCmdlet cmdlet) =>
        CallSite.Command(cmdlet.MyInvocation, [.. CallingScript.Frames()], 0) is { } call
        && call.Redirections.OfType<MergingRedirectionAst>()
            .Any(merge => merge.FromStream is RedirectionStream.Error or RedirectionStream.All);

    private static bool ShowsColor(PSCmdlet cmdlet, bool onError) =>
        IsConsole(cmdlet)
        && !(onError ? Console.IsErrorRedirected : Console.IsOutputRedirected)
        && cmdlet.Host.UI.SupportsVirtualTerminal
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") != "dumb"
        && !CallingScript.Redirects(onError ? RedirectionStream.Error : RedirectionStream.Information);

    public static bool IsConsole(PSCmdlet cmdlet) => cmdlet.Host.Name == "ConsoleHost";
}

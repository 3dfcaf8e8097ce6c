using System.Collections;
using System.Management.Automation;
using Lorax.Arguments;

namespace Lorax.Commands.Arguments;

/// <summary>Calls a wrapped command with what was given, so that its own defaults apply to the rest.</summary>
/// <param name="command">The function, script or cmdlet.</param>
/// <param name="parameters">The options that stand for its parameters, and have their names.</param>
internal sealed class CommandCall(CommandInfo command, List<ArgvOption> parameters)
{
    // The second argument is a table of what goes in and what comes out. The command can see this script's
    // variables, so their names are ones that hide none of the author's. The call is on the first line, where
    // PowerShell does not quote it beside the command's errors.
    private const string Call = """
        $LoraxNamed, $LoraxWords = $args[1].Input; try { & $args[0] @LoraxNamed @LoraxWords
            $args[1].Succeeded = $?
        }
        catch {
            Microsoft.PowerShell.Core\Set-StrictMode -Off
            $isBinding = $_.Exception -is [Management.Automation.ParameterBindingException]
            $isThisCall = $_.Exception.CommandInvocation.Line -like '*@LoraxNamed*'
            if (-not ($isBinding -and $isThisCall)) {
                $global:LASTEXITCODE = 1
                throw
            }
            $args[1].Refusal = $_.Exception
        }
        """;

    /// <summary>The parameter that gets a wrapper's unparsed words.</summary>
    public ParameterMetadata? Unparsed { get; init; }

    /// <summary>Whether the command gets the unparsed words in <c>$args</c>.</summary>
    public bool TakesArgs { get; init; }

    /// <summary>Calls it outside a pipeline, for <see cref="ArgvOutcome.RunAction"/>.</summary>
    public void Act(ArgvResult options, string? name)
    {
        Hashtable state = StateFor(options);
        ScriptBlock.Create(Call).Invoke(command, state);
        if (Recovery.Values.Unwrap(state["Refusal"]) is ParameterBindingException refusal)
        {
            throw refusal;
        }
    }

    /// <summary>Calls it as part of the cmdlet's pipeline. False if it failed, or refused its arguments.</summary>
    public bool Stream(PSCmdlet cmdlet, ArgvResult options, out BindingRefusal? refusal)
    {
        Hashtable state = StateFor(options);
        ProgramHost.RunInPipeline(cmdlet, Call, command, state);
        refusal = Recovery.Values.Unwrap(state["Refusal"]) is ParameterBindingException failure ? new(failure) : null;

        // The caught record may quote a secret, and is about to be reported in other words.
        if (refusal is not null && cmdlet.GetVariableValue("global:Error") is IList { Count: > 0 } errors)
        {
            errors.RemoveAt(0);
        }

        return LanguagePrimitives.IsTrue(state["Succeeded"]);
    }

    // PowerShell joins the remaining arguments for a parameter that is one string.
    private static object? Fit(object? value, ParameterMetadata parameter) =>
        parameter.ParameterType == typeof(string) && value is object?[] words ? string.Join(" ", words) : value;

    private Hashtable StateFor(ArgvResult options)
    {
        var given = new Hashtable();
        foreach (ArgvOption option in parameters.Where(option => options.GetSource(option.Name) != ArgvSource.None))
        {
            given[option.Name] = Fit(options[option.Name], command.Parameters[option.Name]);
        }

        // A mandatory parameter is given even an empty list, which it refuses. Left out, it would be prompted for.
        if (Unparsed is not null
            && (options.Unparsed.Length > 0 || Unparsed.ParameterSets.Values.Any(set => set.IsMandatory)))
        {
            given[Unparsed.Name] = Fit(options.Unparsed, Unparsed);
        }

        string[] words = TakesArgs ? options.Unparsed : [];
        return new() { ["Input"] = new object[] { given, words } };
    }
}

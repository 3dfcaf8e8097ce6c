using System.Management.Automation;
using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;

namespace Lorax.Commands.Recovery;

/// <summary>
/// The running scripts and functions, innermost first: which of them was given some values, and what was typed to
/// call it.
/// </summary>
internal sealed class CallStack(PSCmdlet cmdlet)
{
    private readonly List<CallStackFrame> _frames = new(Runspace.DefaultRunspace?.Debugger?.GetCallStack() ?? []);

    public static bool IsArgsVariable(Ast? element) => element switch
    {
        VariableExpressionAst variable =>
            variable.VariablePath.UserPath.Equals("args", StringComparison.OrdinalIgnoreCase),
        ArrayExpressionAst => element.Extent.Text.Equals("@($args)", StringComparison.OrdinalIgnoreCase),
        _ => false,
    };

    public void ReportLoss(string cause) => cmdlet.WriteVerbose(
        $"Arguments are read from their values and not from the typed text, because {cause}. "
        + "PowerShell may have split or changed some.");

    public void ReportUnknownCall() => ReportLoss("the call's text is not known, or does not line up with them");

    /// <summary>Whether <c>$args</c> is written as an argument of the cmdlet.</summary>
    public bool IsGivenArgsVariable()
    {
        foreach (CommandElementAst element in CallSite.Find(cmdlet.MyInvocation, _frames, 0) ?? [])
        {
            if (IsArgsVariable(element is CommandParameterAst parameter ? parameter.Argument : element))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The words behind values that are a frame's <c>$args</c>, or a run of them. Otherwise null.</summary>
    /// <param name="values">The values to trace.</param>
    /// <param name="from">The innermost frame that could have passed them on.</param>
    /// <param name="namedArgs">Whether the source names them as <c>$args</c> or <c>@args</c>.</param>
    /// <param name="splatted">Whether they came through a splat, which copies the parameter-like strings.</param>
    /// <param name="bound">What a cmdlet's binder took out of the splat.</param>
    public Words? Trace(object?[] values, int from, bool namedArgs, bool splatted, BoundNames? bound = null)
    {
        if (values.Length == 0 && !namedArgs)
        {
            return null;
        }

        for (int index = from; index < _frames.Count; index++)
        {
            Words? words = bound is null
                ? TraceInFrame(index, values, namedArgs, splatted)
                : TraceThroughBinder(index, values, splatted, bound);
            if (words is not null)
            {
                return words;
            }

            // An advanced function has no $args of its own, and sees its caller's.
            if (namedArgs && ArgsOf(index) is not null)
            {
                break;
            }
        }

        return null;
    }

    /// <summary>
    /// What was typed for a command, or null if that is not known. <paramref name="caller"/> is the frame next
    /// outside it.
    /// </summary>
    public Words? Read(InvocationInfo invocation, object?[] values, int caller, BoundNames? bound = null)
    {
        if (CallSite.Find(invocation, _frames, caller) is not { } elements)
        {
            // Only the host's first runspace is given the process's arguments.
            return caller == _frames.Count && Runspace.DefaultRunspace?.Id == 1 ? ProcessArguments.Read(values) : null;
        }

        // A param() block may have taken the first arguments.
        int mostSkipped = bound is null && invocation.BoundParameters.Count > 0 ? elements.Length : 0;
        for (int skipped = 0; skipped <= mostSkipped; skipped++)
        {
            Words? words = SplattedTable.Read(this, caller, values, bound, elements, skipped)
                ?? new StatementReader(this, caller, values, bound).Read(elements, skipped);
            if (words is not null)
            {
                return words;
            }

            if (skipped < elements.Length && StatementReader.IsTerminator(elements[skipped]))
            {
                break;
            }
        }

        return null;
    }

    private Words? TraceInFrame(int frame, object?[] values, bool namedArgs, bool splatted)
    {
        object?[] given = _frames[frame].InvocationInfo.UnboundArguments.ToArray();
        int start = FindRun(values, given, splatted);
        if (start < 0)
        {
            return null;
        }

        // Plain strings may be shared with any array, but a parameter-like one is made anew for each call.
        bool isWhole = values.Length == given.Length;
        if (!HasParameter(given, start, values.Length) && !(isWhole && IsArgsOf(frame, values, namedArgs)))
        {
            return null;
        }

        Words all = Read(frame, given);
        return isWhole ? all : all.Slice(start, start + values.Length);
    }

    private Words? TraceThroughBinder(int frame, object?[] values, bool splatted, BoundNames bound)
    {
        object?[] given = _frames[frame].InvocationInfo.UnboundArguments.ToArray();
        object?[] passed = bound.Without(given);
        if (passed.Length != values.Length || FindRun(values, passed, splatted) != 0)
        {
            return null;
        }

        Words all = Read(frame, given);
        all.Remove(bound.FindCommonParameters(given));
        return all;
    }

    // The last place at which the values stand in a row among those given, or -1.
    private static int FindRun(object?[] values, object?[] given, bool splatted)
    {
        for (int start = given.Length - values.Length; start >= 0; start--)
        {
            int same = 0;
            while (same < values.Length && IsSame(values[same], given[start + same], splatted))
            {
                same++;
            }

            if (same == values.Length)
            {
                return start;
            }
        }

        return -1;
    }

    private static bool IsSame(object? value, object? given, bool splatted) =>
        Values.Unwrap(value) == Values.Unwrap(given)
        || (splatted && Values.ParameterName(given) is not null && Equals(Values.Unwrap(value), Values.Unwrap(given)));

    private static bool HasParameter(object?[] given, int start, int count)
    {
        for (int i = start; i < start + count; i++)
        {
            if (Values.ParameterName(given[i]) is not null)
            {
                return true;
            }
        }

        return false;
    }

    private bool IsArgsOf(int frame, object?[] values, bool namedArgs) =>
        namedArgs ? ArgsOf(frame) is not null : ArgsOf(frame) == values;

    private object? ArgsOf(int frame) =>
        _frames[frame].GetFrameVariables().TryGetValue("args", out PSVariable? args) ? Values.Unwrap(args.Value) : null;

    private Words Read(int frame, object?[] given)
    {
        InvocationInfo invocation = _frames[frame].InvocationInfo;
        // A block that a method or a cmdlet runs has the statement of that method or cmdlet, not one of its own.
        if (invocation.MyCommand is not (null or CmdletInfo) && Read(invocation, given, frame + 1) is { } words)
        {
            return words;
        }

        if (given.Length > 0 && invocation.BoundParameters.Count > 0)
        {
            ReportLoss("a param() block took some of them");
        }
        else if (given.Length > 0)
        {
            ReportUnknownCall();
        }

        return Words.FromValues(given);
    }
}

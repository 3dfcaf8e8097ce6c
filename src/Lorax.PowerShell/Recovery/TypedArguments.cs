using System.Management.Automation;

namespace Lorax.Commands.Recovery;

/// <summary>
/// Undoes what PowerShell does to a GNU-style command line on its way to a command. Each item of a result is a
/// string, or a live object (a file, a date, a script block) that the caller passed as one whole argument.
/// </summary>
internal static class TypedArguments
{
    /// <summary>The arguments as they were typed, if the values are a running command's <c>$args</c>.</summary>
    public static IReadOnlyList<object> Recover(PSCmdlet cmdlet, object?[]? values, bool literal)
    {
        if (values is null || literal)
        {
            return Words.FromValues(values ?? []).ToItems();
        }

        var calls = new CallStack(cmdlet);
        // Only the source can tell an empty $args, or a copy of one that has no options, from another array.
        Words? typed = calls.Trace(values, 0, namedArgs: false, splatted: false)
            ?? (calls.IsGivenArgsVariable() ? calls.Trace(values, 0, namedArgs: true, splatted: false) : null);
        if (typed is null && values.Length > 0)
        {
            calls.ReportLoss("they are not the $args of a running script or function");
        }

        return (typed ?? Words.FromValues(values)).ToItems();
    }

    /// <summary>
    /// The cmdlet's own arguments as they were typed, without the common parameters. The cmdlet declares an
    /// <c>object[]</c> for the remaining arguments, and a one-letter switch for each flag that PowerShell would
    /// otherwise take as short for a parameter's name; those switches come back as the flags that were typed.
    /// </summary>
    public static IReadOnlyList<object> RecoverOwn(PSCmdlet cmdlet, object?[]? remaining)
    {
        remaining ??= [];
        var calls = new CallStack(cmdlet);
        var bound = new BoundNames(cmdlet.MyInvocation);
        // A lone array among the remaining arguments is unwrapped by the binder.
        Words? typed = calls.Read(cmdlet.MyInvocation, remaining, 0, bound)
            ?? calls.Read(cmdlet.MyInvocation, [remaining], 0, bound);
        if (typed is null)
        {
            calls.ReportUnknownCall();
        }

        List<object> items = (typed ?? Words.FromValues(remaining)).ToItems();
        bound.AddMissingFlags(items);
        return items;
    }
}

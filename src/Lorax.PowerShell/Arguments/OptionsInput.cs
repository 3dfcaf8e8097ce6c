using System.Collections;
using System.Management.Automation;
using System.Security;
using Lorax.Arguments;

namespace Lorax.Commands.Arguments;

/// <summary>Reads what <c>ConvertTo-CliArgs</c> was given as a dictionary.</summary>
internal static class OptionsInput
{
    /// <param name="input">A dictionary, <c>$PSBoundParameters</c> or an object.</param>
    /// <param name="keep">The common parameters to keep; the others are dropped.</param>
    public static IDictionary Read(PSObject input, object[] keep) => input.BaseObject switch
    {
        // The type of $PSBoundParameters is not public.
        IDictionary bound when bound.GetType().Name == "PSBoundParametersDictionary" =>
            PlainValues.Copy(bound, name => !IsCommon(name) || IsNamed(name, keep) || IsOwnParameter(bound, name)),
        IDictionary dictionary => dictionary,
        IEnumerable or IConvertible or ScriptBlock or SecureString or PSCredential => throw Unsupported(input),
        _ => PlainValues.Properties(input),
    };

    private static bool IsCommon(string name) =>
        Cmdlet.CommonParameters.Contains(name) || Cmdlet.OptionalCommonParameters.Contains(name);

    private static bool IsNamed(string name, object[] names) =>
        names.Any(kept => name.Equals(kept.ToString(), StringComparison.OrdinalIgnoreCase));

    // A function that is not advanced may declare a Verbose of its own, and any function a WhatIf.
    private static bool IsOwnParameter(IDictionary bound, string name)
    {
        CallStackFrame? owner =
            CallingScript.Frames().FirstOrDefault(frame => frame.InvocationInfo.BoundParameters == bound);
        return new CommandSource(owner?.InvocationInfo.MyCommand).Parameter(name) is not null;
    }

    private static LoraxException Unsupported(PSObject input)
    {
        object value = input.BaseObject;
        string what = Entries.IsList(value) ? "a list" : $"a value of the type {value.GetType().Name}";
        return new(
            "UnsupportedInput",
            ErrorKind.InvalidArgument,
            $"There are no options to write in {what}. "
            + "Give a hashtable or an object, with positionals under the key _.",
            input);
    }
}

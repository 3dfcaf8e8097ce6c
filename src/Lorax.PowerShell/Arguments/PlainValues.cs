using System.Collections;
using System.Collections.Specialized;
using System.Management.Automation;
using System.Management.Automation.Internal;
using Lorax.Arguments;
using Lorax.Commands.Recovery;

namespace Lorax.Commands.Arguments;

/// <summary>PowerShell's values as the plain .NET ones that Core knows.</summary>
internal static class PlainValues
{
    /// <summary>The dictionary with no wrapper around any value: itself, unless it has one.</summary>
    public static IDictionary? Unwrap(IDictionary? dictionary)
    {
        for (IDictionaryEnumerator? entry = dictionary?.GetEnumerator(); entry?.MoveNext() == true;)
        {
            if (entry.Value is PSObject { BaseObject: not PSCustomObject })
            {
                return Copy(dictionary!, _ => true);
            }
        }

        return dictionary;
    }

    /// <summary>A custom object, and those in its properties, as dictionaries. Anything else as it is.</summary>
    public static object? ObjectAsTable(object? value, int depth = 1)
    {
        if (value is not PSObject { BaseObject: PSCustomObject } custom || custom == AutomationNull.Value)
        {
            return value;
        }

        OrderedDictionary table = Properties(custom);
        foreach (Entries.Entry entry in Entries.Of(table))
        {
            if (depth > Argv.MaxDepth)
            {
                throw Refusals.TooDeep(entry.Key);
            }

            table[entry.Key] = ObjectAsTable(entry.Value, depth + 1);
        }

        return table;
    }

    /// <summary>
    /// Reads <c>-Boolean</c>, where <c>$true</c> is minimist's way to say all. The binder has made it text.
    /// </summary>
    public static string[]? BooleanNames(string[]? names, out bool all)
    {
        all = names is { Length: 1 } && names[0] == bool.TrueString;
        return all || (names is { Length: 1 } && names[0] == bool.FalseString) ? null : names;
    }

    /// <summary>A value that is about to be written as an argument, or a refusal if it must not be.</summary>
    public static object? ForCommandLine(string key, object? value) => Values.Unwrap(value) switch
    {
        PSObject custom => custom == AutomationNull.Value ? null : Properties(custom),
        SwitchParameter flag => flag.IsPresent,
        ScriptBlock => throw Refusals.Unwritable(
            key, "a script block", "Call it and pass its result, or pass its text as a string."),
        PSCredential => throw Refusals.Unwritable(
            key, "a credential", "Other users can see a command line, so pass the secret another way."),
        var plain => plain,
    };

    public static OrderedDictionary Properties(PSObject source)
    {
        var properties = new OrderedDictionary();
        foreach (PSPropertyInfo property in source.Properties.Where(property => property.IsGettable))
        {
            properties[property.Name] = property.Value;
        }

        return properties;
    }

    /// <summary>The wanted keys of a dictionary, with their values unwrapped.</summary>
    public static OrderedDictionary Copy(IDictionary source, Func<string, bool> wanted)
    {
        var copy = new OrderedDictionary();
        foreach (Entries.Entry entry in Entries.Of(source).Where(entry => wanted(entry.Key)))
        {
            copy[entry.Key] = Values.Unwrap(entry.Value);
        }

        return copy;
    }
}

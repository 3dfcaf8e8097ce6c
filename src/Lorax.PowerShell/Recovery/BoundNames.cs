using System.Management.Automation;
using System.Management.Automation.Language;

namespace Lorax.Commands.Recovery;

/// <summary>
/// What PowerShell's binder took from a cmdlet's arguments before the remaining ones: the one-letter switches that
/// stand in for GNU flags, and common parameters such as -Verbose.
/// </summary>
internal sealed class BoundNames(InvocationInfo invocation)
{
    /// <summary>Whether the name is a letter of a one-letter switch that was bound.</summary>
    public bool IsFlag(string name) =>
        name.Length == 1
        && invocation.BoundParameters.Keys
            .Where(key => key.Length == 1)
            .SelectMany(Letters)
            .Contains(name, StringComparer.OrdinalIgnoreCase);

    public CommandElementAst[] WithoutCommonParameters(CommandElementAst[] elements)
    {
        var kept = new List<CommandElementAst>();
        for (int i = 0; i < elements.Length; i++)
        {
            if (elements[i] is CommandParameterAst parameter && FindCommon(parameter.ParameterName) is { } common)
            {
                bool valueIsNextElement = !common.SwitchParameter && parameter.Argument is null;
                i += valueIsNextElement ? 1 : 0;
            }
            else
            {
                kept.Add(elements[i]);
            }
        }

        return kept.ToArray();
    }

    /// <summary>Marks the common parameters, and their values, in an array that was splatted.</summary>
    public bool[] FindCommonParameters(object?[] splatted)
    {
        bool[] marked = new bool[splatted.Length];
        for (int i = 0; i < splatted.Length; i++)
        {
            if (Values.ParameterName(splatted[i]) is { } name && FindCommon(name) is { } common)
            {
                marked[i] = true;
                if (!common.SwitchParameter && i + 1 < splatted.Length)
                {
                    marked[++i] = true;
                }
            }
        }

        return marked;
    }

    /// <summary>What the binder leaves of an array that was splatted.</summary>
    public object?[] Without(object?[] splatted)
    {
        bool[] common = FindCommonParameters(splatted);
        var left = new List<object?>();
        for (int i = 0; i < splatted.Length; i++)
        {
            if (!common[i] && !IsFlag(Values.ParameterName(splatted[i]) ?? ""))
            {
                left.Add(splatted[i]);
            }
        }

        // The binder unwraps an array that is the only remaining argument.
        return left.Count == 1 && Values.Unwrap(left[0]) is object?[] lone ? lone : left.ToArray();
    }

    /// <summary>Puts first each flag that was bound but whose place in the text is not known.</summary>
    public void AddMissingFlags(List<object> items)
    {
        foreach (KeyValuePair<string, object> parameter in invocation.BoundParameters)
        {
            bool isOn = IsFlag(parameter.Key) && parameter.Value is SwitchParameter { IsPresent: true };
            if (isOn && !items.OfType<string>().Any(word => StartsWithFlag(word, parameter.Key)))
            {
                items.Insert(0, "-" + parameter.Key);
            }
        }
    }

    private bool StartsWithFlag(string word, string flag) =>
        Letters(flag).Any(letter => word.StartsWith("-" + letter, StringComparison.OrdinalIgnoreCase));

    private IEnumerable<string> Letters(string flag) => invocation.MyCommand.Parameters[flag].Aliases.Prepend(flag);

    private ParameterMetadata? FindCommon(string typed)
    {
        // Under -File, --verbose is a parameter too, and the binder ignores its second dash.
        string name = typed.Length > 1 && typed[0] == '-' ? typed.Substring(1) : typed;
        if (IsFlag(name))
        {
            return null;
        }

        foreach (string key in invocation.BoundParameters.Keys)
        {
            if (key.Length > 1
                && invocation.MyCommand.Parameters.TryGetValue(key, out ParameterMetadata? parameter)
                && Abbreviates(name, parameter))
            {
                return parameter;
            }
        }

        return null;
    }

    private static bool Abbreviates(string name, ParameterMetadata parameter) =>
        parameter.Name.StartsWith(name, StringComparison.OrdinalIgnoreCase)
        || parameter.Aliases.Any(alias => alias.StartsWith(name, StringComparison.OrdinalIgnoreCase));
}

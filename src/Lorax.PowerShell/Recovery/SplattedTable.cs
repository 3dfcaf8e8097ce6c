using System.Collections;
using System.Management.Automation.Language;
using Lorax.Arguments;
using Lorax.Commands.Arguments;

namespace Lorax.Commands.Recovery;

/// <summary>
/// Reads a call that splats a hashtable. PowerShell passes each key as <c>-name:</c> and a value, after all other
/// arguments. As text that would be a cluster of letters, so the pairs are written as the options they stand for.
/// </summary>
internal static class SplattedTable
{
    /// <summary>
    /// The words of the elements from <paramref name="start"/> on. Null unless their only splat was a hashtable's.
    /// </summary>
    public static Words? Read(
        CallStack calls, int caller, object?[] values, BoundNames? bound, CommandElementAst[] elements, int start)
    {
        bool endsInPair = values.Length >= 2 && Values.AwaitsValue(values[values.Length - 2]);
        return endsInPair ? ReadPairs(calls, caller, values, bound, elements, start) : null;
    }

    // A method of its own, so that other calls do not wait for it to be compiled.
    private static Words? ReadPairs(
        CallStack calls, int caller, object?[] values, BoundNames? bound, CommandElementAst[] elements, int start)
    {
        CommandElementAst[] splats = [.. elements.Skip(start).Where(StatementReader.IsSplat)];
        CommandElementAst[] others = [.. elements.Skip(start).Except(splats)];
        CommandElementAst[] unbound = bound?.WithoutCommonParameters(others) ?? others;

        // The pairs start after the values of all other elements.
        int first = unbound.Sum(element => StatementReader.CountValues(element, bound));
        if (splats.Length != 1 || first >= values.Length || CallStack.IsArgsVariable(splats[0]))
        {
            return null;
        }

        // Pairs that a caller typed as -a:b, and that were passed on in an array, stay as they were typed.
        object?[] pairs = Values.Slice(values, first, values.Length - first);
        Hashtable? table = ToTable(pairs);
        if (table is null || calls.Trace(pairs, caller, namedArgs: false, splatted: true) is not null)
        {
            return null;
        }

        Words? words = new StatementReader(calls, caller, Values.Slice(values, 0, first), bound).Read(others, 0);
        var settings = new CliArgsSettings { Unwrap = PlainValues.ForCommandLine };
        words?.AddOptions(CliArgs.Write(table, settings), first, pairs.Length);
        return words;
    }

    // A Hashtable is written sorted. The order in which PowerShell passes the pairs changes from run to run.
    private static Hashtable? ToTable(object?[] pairs)
    {
        var table = new Hashtable();
        for (int i = 0; i < pairs.Length; i += 2)
        {
            bool isPair = i + 1 < pairs.Length && Values.AwaitsValue(pairs[i]);
            if (!isPair || table.Contains(Values.ParameterName(pairs[i])!))
            {
                return null;
            }

            table[Values.ParameterName(pairs[i])!] = pairs[i + 1];
        }

        return table;
    }
}

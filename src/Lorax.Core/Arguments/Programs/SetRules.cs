namespace Lorax.Arguments;

/// <summary>Holds the given options against a command's sets, by PowerShell's rules for parameter sets.</summary>
internal static class SetRules
{
    /// <summary>The sets that allow all of these options together.</summary>
    public static List<OptionSet> Fitting(IReadOnlyList<OptionSet> sets, IEnumerable<ArgvOption> given)
    {
        ArgvOption[] inSomeSet = [.. given.Where(option => sets.Any(set => set.Members.Contains(option)))];
        return [.. sets.Where(set => inSomeSet.All(set.Members.Contains))];
    }

    public static IEnumerable<ArgvProblem> Check(CommandLine line, List<ArgvOption> given)
    {
        IReadOnlyList<OptionSet> sets = line.Scope.Command.Sets;
        List<OptionSet> fitting = Fitting(sets, given);
        if (fitting.Count == 0)
        {
            return [Conflict(line, given)];
        }

        // PowerShell takes the default set if it fits, even when another set lacks nothing.
        OptionSet? preferred = fitting.Find(set => set.IsDefault);
        if (preferred is null ? fitting.Exists(IsComplete) : IsComplete(preferred))
        {
            return [];
        }

        List<ArgvOption[]> gaps = [.. fitting.OrderByDescending(set => set.IsDefault).Select(Missing)];
        gaps.RemoveAll(missing => missing.Length == 0);

        // What every set lacks is simply required. Otherwise, the user has a choice.
        ArgvOption[] common = [.. gaps[0].Where(option => gaps.TrueForAll(missing => missing.Contains(option)))];
        return common.Length > 0
            ? common.Select(option => Problems.Required([option]))
            : [Problems.Required([.. gaps.Select(missing => missing[0]).Distinct()])];

        // An option that every set requires is reported on its own.
        ArgvOption[] Missing(OptionSet set) => [.. set.Required.Except(given).Where(option => !option.Required)];

        bool IsComplete(OptionSet set) => Missing(set).Length == 0;
    }

    // Names the first option that leaves no set, and the fewest earlier ones that it cannot be used with.
    private static ArgvProblem Conflict(CommandLine line, List<ArgvOption> given)
    {
        IReadOnlyList<OptionSet> sets = line.Scope.Command.Sets;
        List<ArgvOption> earlier = [.. given.TakeWhile((_, i) => Fitting(sets, given.Take(i + 1)).Count > 0)];
        ArgvOption last = given[earlier.Count];
        foreach (ArgvOption option in earlier.ToArray())
        {
            if (Fitting(sets, earlier.Except([option]).Append(last)).Count == 0)
            {
                earlier.Remove(option);
            }
        }

        return Problems.Conflict(string.Join(" and ", earlier.Select(line.LabelOf)), line.LabelOf(last), last);
    }
}

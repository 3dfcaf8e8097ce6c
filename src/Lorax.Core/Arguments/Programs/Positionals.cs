namespace Lorax.Arguments;

/// <summary>Decides which option takes each positional word.</summary>
internal static class Positionals
{
    /// <summary>The option of each of a line's positional words; null for a word that none takes.</summary>
    public static ArgvOption?[] Assign(ArgvParser parser, CommandLine line)
    {
        return line.Scope.Command.Sets.Count == 0 ? AssignTo(line.Scope.Places) : AssignBySet(line, AssignTo);

        ArgvOption?[] AssignTo(List<Place> places) => Assign(places, line.Positionals.Count, line.IsNamed, NeedsWord);

        bool NeedsWord(Place place) =>
            place.IsRequired && place.Option.Default is null && parser.VariableOf(place.Option) is null;
    }

    /// <summary>
    /// Deals out words. Places that need a word get one first, so that <c>[src] dest</c> gives a lone word to dest.
    /// Then the others get one each, from the left. A list gets what remains, wherever it stands.
    /// </summary>
    /// <param name="places">The positionals, in order.</param>
    /// <param name="count">How many words there are.</param>
    /// <param name="isNamed">Whether an option was given by name. As in PowerShell, it then takes no word.</param>
    /// <param name="needsWord">Whether the line would be bad input without a word in that place.</param>
    public static ArgvOption?[] Assign(
        List<Place> places, int count, Func<ArgvOption, bool> isNamed, Func<Place, bool> needsWord)
    {
        List<Place?> seats = Seats(places, count, isNamed);
        int[] shares = new int[seats.Count];
        int left = count;

        // A declaration that skips a position counts words from the left, and nothing is served first.
        bool hasGaps = seats.Contains(null);
        for (int i = 0; i < seats.Count && left > 0 && !hasGaps; i++)
        {
            shares[i] = needsWord(seats[i]!) && !isNamed(seats[i]!.Option) ? 1 : 0;
            left -= shares[i];
        }

        for (int i = 0; i < seats.Count && left > 0; i++)
        {
            left -= 1 - shares[i];
            shares[i] = 1;
        }

        var owners = new ArgvOption?[count];
        int next = 0;
        for (int i = 0; i < seats.Count; i++)
        {
            int end = next + shares[i] + (seats[i] is { TakesMany: true } ? left : 0);
            while (next < end)
            {
                owners[next++] = seats[i]?.Option;
            }
        }

        return owners;
    }

    // The places that can still take a word, with null for each position that is not declared.
    private static List<Place?> Seats(List<Place> places, int count, Func<ArgvOption, bool> isNamed)
    {
        List<Place?> seats = [];
        int position = 0;
        foreach (Place place in places)
        {
            for (; position < place.Position && seats.Count < count; position++)
            {
                seats.Add(null);
            }

            position++;
            if (place.TakesMany || !isNamed(place.Option))
            {
                seats.Add(place);
            }
        }

        return seats;
    }

    // Each set has positions of its own. The words go to the first set that has room for them and is then complete.
    private static ArgvOption?[] AssignBySet(CommandLine line, Func<List<Place>, ArgvOption?[]> assign)
    {
        IReadOnlyList<OptionSet> sets = line.Scope.Command.Sets;
        List<ArgvOption> named = line.Scope.Options.FindAll(line.IsNamed);
        List<OptionSet> fitting = SetRules.Fitting(sets, named);

        // A set that the named options rule out comes last, so that the words are reported as conflicting with them.
        return sets
            .Select(set => (Set: set, Owners: assign(set.Places)))
            .OrderByDescending(tried => !tried.Owners.Contains(null))
            .ThenByDescending(tried => fitting.Contains(tried.Set))
            .ThenByDescending(tried => tried.Set.Required.All(named.Concat(tried.Owners).Contains))
            .ThenByDescending(tried => tried.Set.IsDefault)
            .First().Owners;
    }
}

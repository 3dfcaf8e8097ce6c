namespace Lorax.Arguments;

/// <summary>
/// The rules of a wrapper: which words are its own, and which it keeps for another program. A word is kept whole,
/// by its index, so that it is passed on as it was typed.
/// </summary>
internal sealed class Wrapping(CommandLine line, IReadOnlyList<object> arguments)
{
    private bool[]? _kept;

    private Scope Scope => line.Scope;

    /// <summary>Whether an option is the other program's.</summary>
    public bool IsForeign(ArgvOption? option, bool isHelp, object value)
    {
        // Once a word has been kept, as in log --help, help is asked of the other program.
        if (isHelp)
        {
            return _kept is not null;
        }

        // To git, --no-pager is an option of its own, whatever the wrapper means by --pager.
        return option is null || (value is false && !option.Flag && !option.IsNegatable);
    }

    /// <summary>Whether a word that is no option goes to a declared positional.</summary>
    public bool TakesPositional(object word, bool afterDashes)
    {
        // What follows -- is the other program's, unless a required positional still lacks its word.
        if (afterDashes)
        {
            int required = Scope.Places.Count(place => place.IsRequired && !line.IsNamed(place.Option));
            return line.Positionals.Count < required;
        }

        // In git log -3, the number is an option.
        if (word is string { Length: > 1 } text && text[0] == '-')
        {
            return false;
        }

        // Where only a command can follow, the word is a misspelt command, and is reported as one.
        return HasRoom() || Scope.NeedsCommand;
    }

    public void Keep(int index)
    {
        if (Scope.StopsEarly)
        {
            Stop(index);
        }
        else
        {
            Mark(index);
        }
    }

    /// <summary>After the last positional, as in <c>run IMAGE -v</c>, even a declared option is passed on.</summary>
    public void StopIfFilled(int nextIndex)
    {
        if (Scope.Places.Count > 0 && !HasRoom())
        {
            Stop(nextIndex);
        }
    }

    /// <summary>Sets the line's unparsed words, once its positionals have their options.</summary>
    /// <param name="dashesIndex">The index of the first <c>--</c>, or -1.</param>
    public void Finish(int dashesIndex)
    {
        if (dashesIndex >= 0)
        {
            Mark(dashesIndex);
        }

        if (!Scope.NeedsCommand)
        {
            line.Positionals.FindAll(IsLeftOver).ForEach(word => Mark(word.Index));
            line.Positionals.RemoveAll(IsLeftOver);
            line.Tokens.RemoveAll(IsLeftOver);
        }

        line.Unparsed = _kept is null ? [] : [.. arguments.Where((_, index) => _kept[index]).Select(ValueText.Of)];
    }

    private static bool IsLeftOver(Given token) => token is { Key: null, Option: null };

    private bool HasRoom()
    {
        List<Place> places = Scope.Places;
        if (places.Count == 0 || places.Exists(place => place.TakesMany))
        {
            return places.Count > 0;
        }

        int named = places.Count(place => line.IsNamed(place.Option));
        return line.Positionals.Count + named <= places[places.Count - 1].Position;
    }

    private void Stop(int index)
    {
        line.HasStopped = true;
        for (int i = index; i < arguments.Count; i++)
        {
            Mark(i);
        }

        // Nothing is known of the other program's options, so any word without a dash may be a positional.
        int plain = arguments.Skip(index).Count(word => word is not (string and ['-', ..]));
        line.WordCount = line.Positionals.Count + plain;
    }

    private void Mark(int index) => (_kept ??= new bool[arguments.Count])[index] = true;
}

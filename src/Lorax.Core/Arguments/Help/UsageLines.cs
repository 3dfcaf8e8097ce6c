namespace Lorax.Arguments;

/// <summary>The lines that show how a command is called, such as <c>tool add &lt;path&gt;... [options]</c>.</summary>
internal static class UsageLines
{
    /// <summary>One line, or one for each of the command's sets that needs something different.</summary>
    public static IEnumerable<string> Of(Scope scope)
    {
        IReadOnlyList<OptionSet> sets = scope.Command.Sets;
        return sets.Count == 0
            ? [Line(scope, scope.Places, [])]
            : sets.OrderByDescending(set => set.IsDefault)
                .Select(set => Line(scope, set.Places, set.Required))
                .Distinct();
    }

    private static string Line(Scope scope, List<Place> places, List<ArgvOption> required)
    {
        List<string> words = [scope.Title];
        if (scope.Commands.Count > 0)
        {
            words.Add(scope.Command.Action is null && places.Count == 0 ? "<command>" : "[<command>]");
        }

        Place[] shown = [.. places.Where(place => place.Option is { Hidden: false, IsShownAsPositional: true })];
        IEnumerable<ArgvOption> named = required.Except(shown.Select(place => place.Option));
        string[] positionals = [.. shown.Select(Positional)];
        string[] options = [.. named.Select(option => OptionText.Form(option, option.Full))];
        if (scope.Options.Exists(option => option is { Hidden: false, IsShownAsPositional: false }))
        {
            options = [.. options, "[options]"];
        }

        // A command that stops early reads no option after its positionals.
        words.AddRange(scope.StopsEarly ? options.Concat(positionals) : positionals.Concat(options));
        if (scope.IsWrapper && !scope.NeedsCommand)
        {
            words.Add("[<args>...]");
        }

        return string.Join(" ", words);
    }

    private static string Positional(Place place)
    {
        string word = place.Option.Label + (place.TakesMany ? "..." : "");
        return place.IsRequired ? word : $"[{word}]";
    }
}

namespace Lorax.Arguments;

/// <summary>Refuses a declaration that could not mean what its author wants.</summary>
internal static class Declarations
{
    private const string NameRule = "no leading dash, no space and no '='";

    public static void CheckOption(ArgvOption option, List<Place> earlierPlaces)
    {
        if (option.Flag)
        {
            CheckFlag(option);
        }

        if (option.Separator is { Length: 0 })
        {
            throw Refuse(option, "has an empty separator");
        }

        if (option.Choices is not null)
        {
            CheckChoices(option);
        }

        if (option.Position is not null)
        {
            CheckPlace(Place.Of(option), earlierPlaces);
        }
    }

    public static void CheckSpelling(string spelling, ArgvOption option, ArgvOption? owner)
    {
        if (spelling == "_" || !IsWord(spelling))
        {
            throw Refuse(option, $"cannot be called {Names.Quote(spelling)}. A name has {NameRule}, and is not '_'");
        }

        if (owner == option)
        {
            throw Refuse(option, $"has the name '{spelling}' twice");
        }

        if (owner is not null)
        {
            throw Refuse(owner, option, $"are both called '{spelling}'. Rename one of them");
        }
    }

    /// <summary>Checks the names in an option's <c>Conflicts</c> and <c>Requires</c>.</summary>
    public static void CheckRelations(ArgvOption option, Scope scope)
    {
        foreach (string name in option.Conflicts.Concat(option.Requires))
        {
            if (scope.FindRelated(name) is not { } other)
            {
                string hint = Suggestions.Hint(name, scope.Options.Select(known => known.Name));
                throw Refusals.Declaration(
                    $"The option {Names.Quote(option.Name)} names {Names.Quote(name)} in Conflicts or Requires, "
                    + $"but '{scope.Title}' has no such option.{hint}",
                    option.Name);
            }

            if (other == option)
            {
                throw Refuse(option, "names itself in Conflicts or Requires");
            }
        }

        foreach (ArgvOption required in option.Requires.Select(name => scope.FindRelated(name)!))
        {
            if (scope.InConflict(option, required))
            {
                throw Refuse(option, $"both requires and conflicts with {Names.Quote(required.Name)}");
            }
        }
    }

    public static void CheckCommand(string name, Scope parent)
    {
        if (!IsWord(name) || parent.Commands.ContainsKey(name))
        {
            throw Refusals.Declaration(
                $"{Names.Quote(name)} cannot be a command of '{parent.Title}'. "
                + $"Each needs its own name, with {NameRule}.",
                name);
        }

        if (parent.Path?.Split(' ').Length >= Argv.MaxDepth)
        {
            throw Refusals.TooDeep(parent.Title);
        }
    }

    private static void CheckFlag(ArgvOption flag)
    {
        bool hasOtherType = flag.Type is not null && flag.Type != (flag.Count ? typeof(int) : typeof(bool));
        if (hasOtherType || flag is not { Position: null, Choices: null, Implied: null, Separator: null })
        {
            throw Refuse(
                flag, "is a flag, so it cannot have a position, choices, a type, a separator or an implied value");
        }

        if (flag.Count && (flag.List || flag.Default is not (null or int and >= 0)))
        {
            throw Refuse(flag, "is a count, so it is no list, and its default is a whole number from 0 up");
        }
    }

    private static void CheckPlace(Place place, List<Place> earlierPlaces)
    {
        if (place.Position < 0)
        {
            throw Refuse(place.Option, "has a negative position. Positions count from 0");
        }

        foreach (Place other in earlierPlaces)
        {
            if (other.Position == place.Position || (other.TakesMany && place.TakesMany))
            {
                throw Refuse(
                    other.Option,
                    place.Option,
                    "take the same positional. Give each its own position, and make at most one a list");
            }
        }
    }

    private static void CheckChoices(ArgvOption option)
    {
        string[] choices = option.ChoiceNames();
        if (choices.Length == 0)
        {
            throw Refuse(option, "has an empty list of choices");
        }

        foreach (object? value in Entries.Items(option.Default))
        {
            if (value is not null && ChoiceReader.IndexOf(option, choices, ValueText.Of(value)) < 0)
            {
                string shown = option.Secret ? "a default" : $"the default {Names.Quote(ValueText.Of(value))},";
                throw Refuse(option, $"has {shown} which is not among its choices");
            }
        }
    }

    private static bool IsWord(string name) =>
        name.Length > 0 && name[0] != '-' && name.IndexOfAny(['=', ' ', '\t', '\r', '\n']) < 0;

    private static LoraxException Refuse(ArgvOption option, string fault) =>
        Refusals.Declaration($"The option {Names.Quote(option.Name)} {fault}.", option.Name);

    private static LoraxException Refuse(ArgvOption first, ArgvOption second, string fault) => Refusals.Declaration(
        $"The options {Names.Quote(first.Name)} and {Names.Quote(second.Name)} {fault}.",
        second.Name);
}

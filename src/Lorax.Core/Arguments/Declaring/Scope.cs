namespace Lorax.Arguments;

/// <summary>A command with everything that can be typed after it. Making one checks the declaration.</summary>
internal sealed class Scope : IOptionKinds
{
    private const string Negation = "no-";

    public readonly ArgvCommand Command;
    public readonly Scope? Parent;

    /// <summary>The command's name after its parents', without the program's; null for the program.</summary>
    public readonly string? Path;

    /// <summary>Its own options, then those it inherits. Positionals are not inherited.</summary>
    public readonly List<ArgvOption> Options = [];

    /// <summary>Its positionals, in the order of their positions.</summary>
    public readonly List<Place> Places = [];
    public readonly Dictionary<string, ArgvOption> Spellings = [];

    /// <summary>Its subcommands, under their names and their aliases.</summary>
    public readonly Dictionary<string, Scope> Commands = [];

    /// <summary>Whether it keeps what it does not know for another program.</summary>
    public readonly bool IsWrapper;

    /// <summary>Whether it is a wrapper that reads nothing after the first word that it keeps.</summary>
    public readonly bool StopsEarly;

    private readonly Dictionary<string, ArgvOption> _anyCase = new(StringComparer.OrdinalIgnoreCase);

    public Scope(ArgvCommand command, Scope? parent)
    {
        Command = command;
        Parent = parent;
        if (parent is not null)
        {
            Path = parent.Path is null ? command.Name : parent.Path + " " + command.Name;
        }

        IsWrapper = command.StopEarly || command.KeepUnknown || parent is { IsWrapper: true };
        StopsEarly = command.StopEarly || (!command.KeepUnknown && parent is { StopsEarly: true });
        AddOptions();
        AddCommands();
    }

    public string Program => Parent?.Program ?? Command.Name;

    /// <summary>What the user types to reach the command.</summary>
    public string Title => Path is null ? Program : Program + " " + Path;

    /// <summary>The subcommands that a user is told of.</summary>
    public IEnumerable<ArgvCommand> Listed => Command.Commands.Where(command => !command.Hidden);

    public IEnumerable<string> ListedNames => Listed.Select(command => command.Name);

    /// <summary>The command whose action runs: this one, or else the nearest parent that has one.</summary>
    public Scope? Actor => Command.Action is null ? Parent?.Actor : this;

    /// <summary>Whether it, or a command below it, has an action.</summary>
    public bool Acts => Command.Action is not null || Commands.Values.Any(command => command.Acts);

    /// <summary>Its commands do the work, so a line without one of them would end in silence.</summary>
    public bool NeedsCommand => Commands.Count > 0 && Actor is null && Places.Count == 0 && Acts;

    public static bool IsNegative(ArgvOption option) => option.Full.StartsWith(Negation, StringComparison.Ordinal);

    /// <summary>
    /// The option of that spelling. A long name matches in any letter case, as it does in the result, where an
    /// unknown <c>--Jobs</c> would otherwise pass for an unchecked <c>jobs</c>.
    /// </summary>
    public ArgvOption? Find(string name)
    {
        if (Spellings.TryGetValue(name, out ArgvOption? option))
        {
            return option;
        }

        return _anyCase.TryGetValue(name, out option) && (name.Length > 1 || option.Parameter is not null)
            ? option
            : null;
    }

    /// <summary>The option that <c>Conflicts</c> or <c>Requires</c> names, with or without its dashes.</summary>
    public ArgvOption? FindRelated(string name) => Find(name.TrimStart('-'));

    /// <summary>Whether either option says that it conflicts with the other.</summary>
    public bool InConflict(ArgvOption one, ArgvOption other) =>
        one.Conflicts.Any(name => FindRelated(name) == other) || other.Conflicts.Any(name => FindRelated(name) == one);

    /// <summary>The flag <c>no-x</c> for the flag <c>x</c>, and the reverse, when both are declared.</summary>
    public ArgvOption? Opposite(ArgvOption option)
    {
        if (!CanHaveOpposite(option))
        {
            return null;
        }

        ArgvOption? other = Find(IsNegative(option) ? option.Full.Substring(Negation.Length) : Negation + option.Full);
        return other is not null && CanHaveOpposite(other) ? other : null;
    }

    /// <summary>Whether help and completion offer a <c>--no-</c> form that is no option of its own.</summary>
    public bool OffersNegation(ArgvOption option)
    {
        bool isOnByDefault = option.Flag && (option.Default ?? option.Parameter?.ShownDefault) is true;
        return (option.IsNegatable || isOnByDefault) && Find(Negation + option.Full) is null;
    }

    /// <summary>Whether the name asks for help. A declared <c>-h</c> or <c>--help</c> is the author's.</summary>
    public bool IsHelp(string name) =>
        (name is "h" or "?" || name.Equals("help", StringComparison.OrdinalIgnoreCase)) && Find(name) is null;

    public OptionKind KindOf(string name) => Find(name) switch
    {
        null => IsHelp(name) ? OptionKind.Boolean : OptionKind.Unknown,
        { Count: true } => OptionKind.Count,
        { Flag: true } => OptionKind.Boolean,
        { RequireEquals: true } => OptionKind.Attached,
        _ => OptionKind.String,
    };

    public bool IsLongName(string name) => KindOf(name) != OptionKind.Unknown;

    private static bool CanHaveOpposite(ArgvOption option) =>
        option is { Flag: true, List: false, Count: false, Parameter: null };

    private void AddOptions()
    {
        foreach (ArgvOption option in Command.Options)
        {
            Declarations.CheckOption(option, Places);
            Add(option);
        }

        foreach (ArgvOption option in Parent?.Options ?? [])
        {
            if (option.Position is null && !IsDeclaredAfresh(option))
            {
                Add(option);
            }
        }

        foreach (ArgvOption option in Command.Options)
        {
            if (option.Conflicts.Count + option.Requires.Count > 0)
            {
                Declarations.CheckRelations(option, this);
            }
        }
    }

    // A command may declare a parent's option again, under the same key or as a parameter.
    private bool IsDeclaredAfresh(ArgvOption inherited) =>
        Find(inherited.Name) is { } own
        && (own.Name == inherited.Name || (own.Parameter is not null && own.Full == inherited.Full));

    private void AddCommands()
    {
        foreach (ArgvCommand child in Command.Commands)
        {
            Declarations.CheckCommand(child.Name, this);
            Scope scope = Commands[child.Name] = new Scope(child, this);
            foreach (string alias in child.Aliases)
            {
                Declarations.CheckCommand(alias, this);
                Commands[alias] = scope;
            }
        }
    }

    private void Add(ArgvOption option)
    {
        Claim(option.Name, option);
        if (option.Full != option.Name)
        {
            Claim(option.Full, option);
        }

        foreach (string alias in option.Aliases)
        {
            if (alias != option.Full || alias == option.Name)
            {
                Claim(alias, option);
            }
        }

        Options.Add(option);
        if (option.Position is { } position)
        {
            int index = Places.FindIndex(place => place.Position > position);
            Places.Insert(index < 0 ? Places.Count : index, Place.Of(option));
        }
    }

    private void Claim(string spelling, ArgvOption option)
    {
        Spellings.TryGetValue(spelling, out ArgvOption? owner);
        Declarations.CheckSpelling(spelling, option, owner);
        Spellings[spelling] = _anyCase[spelling] = option;

        // A splatted numLines arrives as --num-lines, whatever the option's full name is.
        string kebab = Names.Kebab(spelling);
        if (!_anyCase.ContainsKey(kebab))
        {
            _anyCase[kebab] = option;
        }
    }
}

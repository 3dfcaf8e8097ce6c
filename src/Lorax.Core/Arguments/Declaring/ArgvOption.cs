using System.Diagnostics.CodeAnalysis;
using System.Security;

namespace Lorax.Arguments;

/// <summary>One option or positional of a declared program.</summary>
/// <param name="name">
/// Its key in the result. <c>dryRun</c> is typed as <c>--dry-run</c> or <c>--dryRun</c>, and <c>x</c> as <c>-x</c>.
/// </param>
/// <param name="syntax">
/// Its names and metavar as a manual writes them: <c>-c FILE, --config=FILE</c>, <c>--tag [TAG]</c>,
/// <c>--color[=WHEN]</c> or <c>--[no-]color</c>. A property that is set outranks it.
/// </param>
public sealed class ArgvOption(string name, string? syntax = null)
{
    private readonly OptionSyntax _syntax = new(name, syntax);

    public string Name { get; } = name;

    /// <summary>Its other names, without dashes.</summary>
    public IReadOnlyList<string> Aliases { get => _syntax.Aliases; init => _syntax.Aliases.AddRange(value); }

    /// <summary>The name that the usage shows, without dashes.</summary>
    [AllowNull]
    public string Full { get => field ?? _syntax.Full; init; }

    /// <summary>What the usage calls its value.</summary>
    public string? Metavar { get => field ?? _syntax.Metavar; init; }

    /// <summary>
    /// Its value when it is given without one. When this is null, an option that says anything of its value needs one.
    /// </summary>
    public object? Implied { get => field ?? _syntax.Implied; init; }

    /// <summary>It takes a value only in its own word, as in <c>--color=always</c>, and never the next word.</summary>
    public bool RequireEquals { get => field || _syntax.RequiresEquals; init; }

    /// <summary>It takes no value, and is false when absent.</summary>
    public bool Flag { get => field || Count || _syntax.IsFlag; init; }

    /// <summary>It is a flag whose value is how often it was given. Its <c>--no-</c> form starts again at 0.</summary>
    public bool Count { get; init; }

    /// <summary>
    /// The type of its value. A dictionary type collects <c>key=value</c> pairs. Without a type, the value is read as
    /// JSON where it is JSON.
    /// </summary>
    public Type? Type { get; init; }

    public object? Default { get; init; }

    /// <summary>An environment variable that gives the value when the command line does not.</summary>
    public string? Env { get; init; }

    /// <summary>It must be given, unless an option that it conflicts with is.</summary>
    public bool Required { get; init; }

    public IReadOnlyList<object>? Choices { get; init; }

    /// <summary>It collects its values in an array. A positional takes all words that the others leave.</summary>
    public bool List { get; init; }

    /// <summary>Splits each value, and collects the pieces in an array.</summary>
    public string? Separator { get; init; }

    /// <summary>Which positional it is, counted from 0 after the command's name.</summary>
    public int? Position { get; init; }

    /// <summary>The names of options that cannot be given with it. A default counts as not given.</summary>
    public IReadOnlyList<string> Conflicts { get; init; } = [];

    /// <summary>The names of options that must be given with it. A default counts as not given.</summary>
    public IReadOnlyList<string> Requires { get; init; } = [];

    /// <summary>Its value, default and choices appear in no help and no problem.</summary>
    public bool Secret { get => field || Type == typeof(SecureString); init; }

    public string? Help { get => field ??= LateHelp?.Invoke(); init; }

    /// <summary>The heading under which the help lists it.</summary>
    public string? Group { get; init; }

    public bool Hidden { get; init; }

    /// <summary>
    /// Gets each value. A message ends the program: as success for a flag such as <c>--version</c>, and otherwise as
    /// bad input.
    /// </summary>
    public Func<object?, string?>? Callback { get; init; }

    /// <summary>
    /// Replaces each given value. An <see cref="ArgumentException"/> or <see cref="FormatException"/> is bad input.
    /// </summary>
    public Func<object?, object?>? Transform { get; init; }

    /// <summary>
    /// Gets a partly typed value and the options before it, unchecked. Returns the values that could follow, each as
    /// text or an <see cref="ArgvCompletion"/>. Those that do not start with the typed text are left out.
    /// </summary>
    public Func<string, ArgvResult, IEnumerable<object>>? Complete { get; init; }

    /// <summary>Gives the help when it is first needed, for one that is slow to find.</summary>
    internal Func<string?>? LateHelp { get; init; }

    /// <summary>What is special about an option that stands for a parameter of a host's command.</summary>
    internal ParameterTraits? Parameter { get; init; }

    /// <summary>Whether the syntax says that it has a <c>--no-</c> form.</summary>
    internal bool IsNegatable => _syntax.IsNegatable;

    internal bool IsMap => Maps.IsMap(Type);

    /// <summary>Whether it keeps every value that it is given, and not only the last.</summary>
    internal bool Collects => List || Separator is not null;

    /// <summary>
    /// What it is when given alone. One that is only a name may be meant as a flag, and is true, as an undeclared
    /// option is.
    /// </summary>
    internal object? ValueAlone => Implied ?? (IsOnlyAName ? true : null);

    internal bool NeedsValue => !Flag && ValueAlone is null;

    /// <summary>Whether help and messages show it as a positional.</summary>
    internal bool IsShownAsPositional => Position is not null && Parameter is not { HidesPosition: true };

    /// <summary>Whether help, completion and suggestions offer its names.</summary>
    internal bool IsOfferedByName => !Hidden && (Position is null || Parameter is not null);

    /// <summary>How messages refer to it.</summary>
    internal string Label => IsShownAsPositional ? $"<{PositionalName}>" : Names.Dashed(Full);

    internal string PositionalName => Metavar?.Trim('<', '>') ?? (Parameter is null ? Name : Full);

    private bool IsOnlyAName =>
        this is { Type: null, Metavar: null, Choices: null, Default: null or bool, Position: null }
        && this is { Required: false, Collects: false, Secret: false, Callback: null, Transform: null, Complete: null };

    /// <summary>The names that can be typed, the full one first.</summary>
    internal IEnumerable<string> TypedNames() => Aliases.Prepend(Full).Distinct();

    /// <summary>The choices as they are typed: those declared, or else an enum's names.</summary>
    internal string[] ChoiceNames()
    {
        if (Choices is not null)
        {
            return [.. Choices.Select(ValueText.Of)];
        }

        return Type is { IsEnum: true } ? Enum.GetNames(Type) : [];
    }
}

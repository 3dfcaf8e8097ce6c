namespace Lorax.Arguments;

/// <summary>A program, or one of its subcommands. A subcommand also accepts its parents' options.</summary>
public sealed class ArgvCommand(string name)
{
    public string Name => LateName?.Invoke() ?? name;

    /// <summary>Other words that call it.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>What it does. Its parent's list of commands shows the first line.</summary>
    public string? Help { get; init; }

    /// <summary>The text under the usage line of its own help. Without one, <see cref="Help"/> stands there.</summary>
    public string? Description { get => field ??= LateDescription?.Invoke(); init; }

    /// <summary>Text at the end of its own help, in place of the parser's.</summary>
    public string? Epilog { get; init; }

    /// <summary>The heading under which its parent's help lists it.</summary>
    public string? Group { get; init; }

    /// <summary>Help, completion and suggestions leave it out.</summary>
    public bool Hidden { get; init; }

    /// <summary>Replaces the generated usage line. <c>$0</c> stands for the program's name.</summary>
    public string? Usage { get; init; }

    public IReadOnlyList<ArgvOption> Options { get; init; } = [];

    public IReadOnlyList<ArgvCommand> Commands { get; init; } = [];

    /// <summary>
    /// Every word that no declared option or positional takes goes to <see cref="ArgvResult.Unparsed"/>. This holds
    /// for its subcommands too.
    /// </summary>
    public bool KeepUnknown { get; init; }

    /// <summary>
    /// From the first word that nothing declared takes, or after the last declared positional, all goes to
    /// <see cref="ArgvResult.Unparsed"/>. This holds for its subcommands too.
    /// </summary>
    public bool StopEarly { get; init; }

    /// <summary>
    /// Each gets the options once all else is in order, and returns what is wrong with them, or null. They hold for
    /// its subcommands too.
    /// </summary>
    public IReadOnlyList<Func<ArgvResult, string?>> Checks { get; init; } = [];

    /// <summary>
    /// Gets the options and this command's name, which is null for the program. It also serves subcommands that have
    /// no action.
    /// </summary>
    public Action<ArgvResult, string?>? Action { get; init; }

    /// <summary>Gives the name, for a program that is declared before it is known what will call it.</summary>
    internal Func<string?>? LateName { get; init; }

    /// <summary>Gives the description when it is first needed, for one that is slow to find.</summary>
    internal Func<string?>? LateDescription { get; init; }

    /// <summary>It refuses unknown options, commands and positionals, whatever the parser says.</summary>
    internal bool IsStrict { get; init; }

    /// <summary>The ways in which its options can be combined. With none, any combination is allowed.</summary>
    internal IReadOnlyList<OptionSet> Sets { get; init; } = [];

    /// <summary>The list positional that also takes unknown options, unless the parser is strict.</summary>
    internal ArgvOption? Remaining { get; init; }

    /// <summary>The line that stands beside its name in a list.</summary>
    internal string Summary => (Help ?? Description ?? "").Trim().Split('\n')[0].TrimEnd();
}

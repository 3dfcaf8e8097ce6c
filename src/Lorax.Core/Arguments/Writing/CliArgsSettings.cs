using System.Collections;

namespace Lorax.Arguments;

/// <summary>Whose conventions a command line is written by.</summary>
public enum CliArgsDialect
{
    /// <summary>dargs's, without its loss of data.</summary>
    Default,
    Dargs,
    Fuz,
}

/// <summary>
/// How one option is written. One of the first three says how the value is joined to the name, and the last two can
/// be added to it.
/// </summary>
[Flags]
public enum CliArgsStyle
{
    /// <summary><c>-n 5</c> and <c>--name=5</c>.</summary>
    None = 0,

    /// <summary><c>-U0</c>. A name with two dashes gets an equals sign.</summary>
    Attached = 1,

    /// <summary><c>-n=5</c>.</summary>
    Equals = 2,

    /// <summary><c>--name 5</c>.</summary>
    Separate = 4,

    /// <summary>A list is one value: <c>-f 1,2</c>.</summary>
    Comma = 8,

    /// <summary>A dictionary is a value for each entry: <c>-c user.name=x</c>.</summary>
    Pairs = 16,
}

public sealed class CliArgsSettings
{
    public CliArgsDialect Dialect { get; init; }

    /// <summary>Which keys to write. It is asked about the key, its aliases and its option's name.</summary>
    public Func<string, bool>? Include { get; init; }

    /// <summary>Which keys to leave out, even if included.</summary>
    public Func<string, bool>? Exclude { get; init; }

    /// <summary>From a key to the name that is written for it, after a single dash.</summary>
    public IDictionary? Aliases { get; init; }

    /// <summary>From a key to its <see cref="CliArgsStyle"/>, or to the names of its styles.</summary>
    public IDictionary? Styles { get; init; }

    /// <summary>The positionals come before the options, as a subcommand must.</summary>
    public bool PositionalFirst { get; init; }

    /// <summary>A long option's value is an argument of its own.</summary>
    public bool NoEquals { get; init; }

    /// <summary>A name of one letter gets two dashes.</summary>
    public bool NoShortFlag { get; init; }

    public bool IgnoreTrue { get; init; }

    public bool IgnoreFalse { get; init; }

    /// <summary>Keys are written as they are, not as kebab case.</summary>
    public bool AllowCamelCase { get; init; }

    /// <summary>The program that will read the line, for its spellings and positions.</summary>
    public ArgvParser? Parser { get; init; }

    /// <summary>Gets a key and a value that is about to be written, and returns it without a host's wrapper.</summary>
    internal Func<string, object?, object?>? Unwrap { get; init; }
}

using System.Collections;

namespace Lorax.Arguments;

/// <summary>What <see cref="Argv"/> is told about a line. Names are case-sensitive and have no dashes.</summary>
public sealed class ArgvSettings
{
    public ArgvDialect Dialect { get; init; }

    /// <summary>Options that stay text. <c>_</c> stands for the positionals.</summary>
    public IReadOnlyList<string>? Strings { get; init; }

    /// <summary>Options that take no value.</summary>
    public IReadOnlyList<string>? Booleans { get; init; }

    /// <summary>No long option takes the next argument, unless it is declared a string or a number.</summary>
    public bool AllBoolean { get; init; }

    /// <summary>Options that must be numbers. <c>_</c> stands for the positionals.</summary>
    public IReadOnlyList<string>? Numbers { get; init; }

    /// <summary>Options that give an array even when they appear once.</summary>
    public IReadOnlyList<string>? Arrays { get; init; }

    /// <summary>From a name to another name, or to a list of them.</summary>
    public IDictionary? Aliases { get; init; }

    public IDictionary? Defaults { get; init; }

    /// <summary>Everything after the first positional is a positional.</summary>
    public bool StopEarly { get; init; }

    /// <summary>What follows <c>--</c> goes under the key <c>--</c>.</summary>
    public bool DoubleDash { get; init; }

    /// <summary>Gets the argument of each undeclared option and each positional; false leaves it out.</summary>
    public Func<object, bool>? Unknown { get; init; }

    /// <summary>An earlier result to amend. It is copied, not changed.</summary>
    public IDictionary? Previous { get; init; }
}

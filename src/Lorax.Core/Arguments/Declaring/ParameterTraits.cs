namespace Lorax.Arguments;

/// <summary>
/// How an option differs when it stands for a parameter of a PowerShell command. Any such option has one-letter
/// names in both cases, has no opposite flag, and is offered by name even if it has a position.
/// </summary>
internal sealed class ParameterTraits
{
    /// <summary>The command's own default. The help shows it, and the parser does not apply it.</summary>
    public object? ShownDefault { get; init; }

    /// <summary>What the help says of the values that the command accepts, such as <c>1 to 10</c>.</summary>
    public string? Range { get; init; }

    public bool ChoicesIgnoreCase { get; init; }

    /// <summary>It has a position only because every parameter does, so the help lists it as an option.</summary>
    public bool HidesPosition { get; init; }

    /// <summary>It is a list, but as a positional it takes one word.</summary>
    public bool TakesOneWord { get; init; }
}

namespace Lorax.Arguments;

/// <summary>
/// One way to call a command, as a parameter set is in PowerShell. An option that is in none of a command's sets can
/// be given with any of them.
/// </summary>
internal sealed class OptionSet
{
    /// <summary>It is chosen when the given options fit several sets.</summary>
    public bool IsDefault { get; init; }

    public List<ArgvOption> Members { get; init; } = [];

    public List<ArgvOption> Required { get; init; } = [];

    public List<Place> Places { get; init; } = [];
}

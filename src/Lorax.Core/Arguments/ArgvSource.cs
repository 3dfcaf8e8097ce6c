namespace Lorax.Arguments;

/// <summary>Where an option's value came from.</summary>
public enum ArgvSource
{
    /// <summary>Nothing gave it. A flag is then false, and a count 0.</summary>
    None,
    Line,
    Environment,
    Default,
}

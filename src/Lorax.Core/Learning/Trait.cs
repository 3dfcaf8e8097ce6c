namespace Lorax.Learning;

/// <summary>One thing that can be true of a change, such as a word in its title or a folder that it touches.</summary>
/// <param name="Key">The same for all changes that have the trait.</param>
/// <param name="Strength">How much it counts for this change. One of many words counts less than one of few.</param>
/// <param name="Phrase">What follows "changes" in a reason: "to `tools/`". Null if no reason cites it.</param>
internal sealed record Trait(string Key, double Strength, string? Phrase = null)
{
    /// <summary>How readily a project makes a rule of it: sooner of a folder than of a word.</summary>
    public double Gravity { get; init; } = 1;
}

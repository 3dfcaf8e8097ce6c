namespace Lorax.Learning;

/// <summary>Where a change of an earlier release would be put by what was learned before that release.</summary>
/// <param name="Line">What the changelog has for it; null when it has nothing.</param>
/// <param name="Heading">Null for its kind's usual heading.</param>
internal sealed record Forecast(Example Example, ListedLine? Line, bool IsListed, string? Heading)
{
    public bool WasListed => Line is { IsFolded: false };

    /// <summary>The heading that it stands under, in the form for comparing. Null if it was not listed.</summary>
    public string? Place { get; } = Line is { IsFolded: false } ? HeadingHabit.KeyOf(Line.Heading) : null;
}

/// <summary>A person's decision about a change.</summary>
/// <param name="Traits">Those of its traits that the decision is put down to.</param>
/// <param name="Weight">1 for a sure example.</param>
/// <param name="IsCorrection">The person changed what Lorax had written.</param>
internal sealed record Verdict(Forecast Forecast, List<Trait> Traits, double Weight, bool IsCorrection = false);

namespace Lorax.History;

/// <summary>The commits that the ends contain, less those that <see cref="Start"/> or, if asked, any release contains.</summary>
internal sealed class CommitRange
{
    /// <summary>The branch or revision that was asked for.</summary>
    public required string End { get; init; }

    /// <summary>Further commits whose ancestors are in the range too.</summary>
    public IReadOnlyList<string> OtherEnds { get; init; } = [];

    public string? Start { get; init; }

    public bool SinceLastRelease { get; init; }
}

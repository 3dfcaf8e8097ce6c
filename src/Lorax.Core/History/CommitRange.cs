namespace Lorax.History;

/// <summary>Which releases take their commits out of a range.</summary>
internal enum ReleasedCommits
{
    /// <summary>None does.</summary>
    Kept,

    /// <summary>Every release does.</summary>
    LeftOut,

    /// <summary>Stable releases do. What only pre-releases have stays.</summary>
    LeftOutWhenStable,
}

/// <summary>
/// The commits that <see cref="End"/> contains, less those of <see cref="Start"/> and, if asked, of releases.
/// </summary>
internal sealed class CommitRange
{
    /// <summary>The hash of the branch or revision that was asked for.</summary>
    public required string End { get; init; }

    /// <summary>Whether every release is an end too, on whichever branch it is.</summary>
    public bool EndsAtEveryRelease { get; init; }

    public string? Start { get; init; }

    public ReleasedCommits Released { get; init; }

    /// <summary>Whether the releases that grew from the end do not count, as if they were still to come.</summary>
    public bool IgnoresFuture { get; init; }

    /// <summary>The branch that the end is on.</summary>
    public Branch Branch { get; init; } = Branch.Unknown;

    /// <summary>Whether nothing is left out, so that no date needs to be trusted.</summary>
    public bool IsWhole => Start is null && Released == ReleasedCommits.Kept;
}

using Lorax.Classification.Inference;

namespace Lorax.Changelogs;

/// <summary>Where notes put a change.</summary>
internal enum Placement
{
    Shown,
    Folded,
    Omitted,
}

/// <summary>What a change is to a reader, and why.</summary>
/// <param name="Type">The type by which the <c>display</c> setting knows it.</param>
internal sealed record Judgement(ChangeKind Kind, string Type, string Reason)
{
    /// <summary>It is a break, a security fix, a removal or a deprecation.</summary>
    public bool MustShow { get; init; }

    /// <summary>It is one of the <see cref="WorkingSteps"/>, which no habit of listing housekeeping unfolds.</summary>
    public bool IsWorkingStep { get; init; }

    /// <summary>
    /// What a reader must know and the title does not say, such as a security fix inside a pull request.
    /// </summary>
    public IReadOnlyList<string> Mentions { get; init; } = [];

    /// <summary>The model's odds. Null where a prefix, a rule or an override decided.</summary>
    public ReaderOdds? Odds { get; init; }
}

/// <summary>A change's line in release notes.</summary>
internal sealed record Note(string Summary, string? Scope, Judgement Judgement, Placement Placement, string Reason)
{
    public string BreakingNote { get; init; } = "";

    /// <summary>The entries inside a pull request that still count: no merges, and none that was reverted.</summary>
    public IReadOnlyList<Entry> Inner { get; init; } = [];

    public IReadOnlyList<int> PullRequests { get; init; } = [];

    public IReadOnlyList<Commit> CitedCommits { get; init; } = [];

    /// <summary>The project's own heading for such changes, where one was learned.</summary>
    public string? Heading { get; init; }

    /// <summary>The title that the <c>display</c> setting gives its group, in place of its kind's.</summary>
    public string? OwnTitle { get; init; }
}

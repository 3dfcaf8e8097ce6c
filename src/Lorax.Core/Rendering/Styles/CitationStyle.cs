using Lorax.Changelogs;

namespace Lorax.Rendering;

/// <summary>
/// How a file's entries cite. The patterns before and after the summary may have the <see cref="Slots"/>
/// <c>{numbers}</c>, <c>{hashes}</c> and <c>{author}</c>. A line feed in the second starts a further line.
/// </summary>
internal sealed record CitationStyle(string Before, string After)
{
    public static CitationStyle None { get; } = new("", "");

    /// <summary>
    /// One pull request, from <c>{label}</c> (<c>#4</c>), <c>{number}</c> (<c>4</c>) and <c>{url}</c>.
    /// </summary>
    public string NumberPattern { get; init; } = "{label}";

    /// <summary>One commit, from <c>{hash}</c> and <c>{url}</c>.</summary>
    public string HashPattern { get; init; } = "{hash}";

    public int HashLength { get; init; } = 8;

    /// <summary>One person, from <c>{handle}</c> and <c>{person}</c>, which is their name.</summary>
    public string AuthorPattern { get; init; } = "@{handle}";

    public Credits Credits { get; init; } = Credits.Unknown;

    /// <summary>
    /// Where the whole summary is the link to its pull request, the pattern of what leads up to it inside the link,
    /// such as <c>{number}: </c> or nothing. Null where the summary is no link.
    /// </summary>
    public string? SummaryLink { get; init; }

    /// <summary>A note with no pull request cites nothing, where it would otherwise cite its commit.</summary>
    public bool LeavesCommitsUncited { get; init; }

    public bool CitesNumbers => SummaryLink is not null || Has("numbers");

    /// <summary>Whether the change's line has neither a number nor a hash.</summary>
    /// <remarks>A break or an alert keeps its hash, since no guess may tie it to a reworded line.</remarks>
    public bool CitesNothingOf(Change change) =>
        !Has("hashes")
        && (!CitesNumbers || (LeavesCommitsUncited && change is { Note.PullRequests.Count: 0, MustShow: false }));

    public bool Has(string slot) => Before.Contains($"{{{slot}}}") || After.Contains($"{{{slot}}}");
}

namespace Lorax.Learning;

/// <summary>One bullet or paragraph of a release in a changelog.</summary>
/// <param name="Text">Its Markdown on one line, without the bullet.</param>
/// <param name="Headings">The headings and labels above it within the release, outermost first.</param>
/// <param name="IsFolded">It stands in a <c>details</c> block, so a reader sees it only on request.</param>
internal sealed record ListedLine(string Text, IReadOnlyList<string> Headings, bool IsBullet, bool IsFolded)
{
    /// <summary>The one of <see cref="Headings"/> that names its group; null in a release without groups.</summary>
    public string? Heading { get; set; }

    /// <summary>The pull requests and issues that it cites.</summary>
    public List<int> Numbers { get; } = Citations.Numbers(Text);

    /// <summary>The commits that it cites, perhaps abbreviated.</summary>
    public List<string> Hashes { get; } = Citations.Hashes(Text);

    public bool Cites => Numbers.Count + Hashes.Count > 0;
}

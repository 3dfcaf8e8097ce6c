namespace Lorax.Learning;

/// <summary>One bullet or paragraph of a release in a changelog.</summary>
internal sealed class ListedLine(string text, IReadOnlyList<string> headings, bool isBullet, bool isFolded)
{
    /// <summary>Its Markdown on one line, without the bullet.</summary>
    public string Text => text;

    /// <summary>The headings and labels above it within the release, outermost first.</summary>
    public IReadOnlyList<string> Headings => headings;

    public bool IsBullet => isBullet;

    /// <summary>It stands in a <c>details</c> block, so a reader sees it only on request.</summary>
    public bool IsFolded => isFolded;

    /// <summary>The one of <see cref="Headings"/> that names its group; null in a release without groups.</summary>
    public string? Heading { get; set; }

    /// <summary>The pull requests and issues that it cites.</summary>
    public List<int> Numbers => field ??= Citations.Numbers(Text);

    /// <summary>The commits that it cites, perhaps abbreviated.</summary>
    public List<string> Hashes => field ??= Citations.Hashes(Text);
}

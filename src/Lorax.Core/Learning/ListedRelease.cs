using Lorax.Versions;

namespace Lorax.Learning;

/// <summary>What a changelog lists for one release.</summary>
/// <param name="Name">As its heading spells it.</param>
internal sealed record ListedRelease(string Name, List<ListedLine> Lines)
{
    public TagVersion? Version { get; } = TagVersion.Parse(Name);

    public bool IsNamed(string tag) =>
        Name.Equals(tag, StringComparison.OrdinalIgnoreCase) || ReleaseName.Compare(Version, TagVersion.Parse(tag)) == 0;
}

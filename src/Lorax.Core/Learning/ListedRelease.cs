using Lorax.Versions;

namespace Lorax.Learning;

/// <summary>What a changelog lists for one release.</summary>
/// <param name="Name">As its heading spells it.</param>
internal sealed record ListedRelease(string Name, List<ListedLine> Lines)
{
    public TagVersion? Version { get; } = TagVersion.Parse(Name);

    /// <summary>A test for the release of a tag, in any spelling.</summary>
    public static Predicate<ListedRelease> IsNamed(string tag)
    {
        var version = TagVersion.Parse(tag);
        return release => release.Name.Equals(tag, StringComparison.OrdinalIgnoreCase)
            || ReleaseName.Compare(release.Version, version) == 0;
    }

    /// <summary>Whether it is known to come before a version.</summary>
    public bool IsBefore(TagVersion? version) => ReleaseName.Compare(Version, version) < 0;
}

using Lorax.History;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Releasing;

/// <summary>All that the version rule knows of a repository.</summary>
internal sealed record VersionFacts
{
    public string? LatestTag { get; init; }

    /// <summary>The latest release, which may be a pre-release.</summary>
    public TagVersion? Latest { get; init; }

    /// <summary>
    /// The stable release that the next version counts from: the highest of the series, or of the line.
    /// </summary>
    public string? StableTag { get; init; }

    public TagVersion? Stable { get; init; }

    /// <summary>Whether a later release has a lower number than <see cref="Stable"/>.</summary>
    public bool HasGoneBack { get; init; }

    /// <summary>On a maintenance branch, the numbers that its versions start with: <c>1.4</c> or <c>1</c>.</summary>
    public string? Line { get; init; }

    /// <summary>The version in the project's own files, while it has no tag.</summary>
    public string? ProjectVersion { get; init; }

    public TagPattern Pattern { get; init; } = new(null);

    /// <summary>What the next tag starts with.</summary>
    public string Prefix { get; init; } = "v";

    /// <summary>The tags that start so, on any branch, highest first.</summary>
    public IReadOnlyList<VersionTag> Tags { get; init; } = [];

    public bool IsPowerShellModule { get; init; }

    public VersionNumber StableNumber => Stable?.Number ?? VersionNumber.Zero;

    /// <summary>The latest release, if it is a pre-release of a version that is still to come.</summary>
    public TagVersion? OpenPrerelease =>
        Latest is { IsPrerelease: true } && (Stable is null || Latest.Number.IsAbove(Stable.Number)) ? Latest : null;

    public static VersionFacts Of(RepositoryContext? repository)
    {
        if (repository is null)
        {
            return new();
        }

        var pattern = new TagPattern(repository.Settings.TagPattern);
        TagVersion? latest = Require(repository.LatestRelease, pattern);
        string? stableTag = repository.HighestRelease ?? repository.LatestStableRelease;
        TagVersion? stable = Require(stableTag, pattern);
        string prefix = latest?.Prefix ?? FirstPrefix(pattern);

        // A context from another process has no list of tags.
        string?[] known = [repository.LatestRelease, stableTag];
        return new()
        {
            LatestTag = repository.LatestRelease,
            Latest = latest,
            StableTag = stableTag,
            Stable = stable,
            HasGoneBack = Require(repository.LatestStableRelease, pattern)?.ComparePrecedence(stable) < 0,
            Line = repository.MaintenanceLine,
            ProjectVersion = repository.UpcomingRelease,
            Pattern = pattern,
            Prefix = prefix,
            Tags = WithPrefix(prefix, repository.Tags.Union(known.OfType<string>()), pattern),
        };
    }

    /// <summary>The stable tag that has used a number, if one has.</summary>
    public string? ShippedAs(VersionNumber number) =>
        Tags.FirstOrDefault(tag => !tag.Version.IsPrerelease && tag.Version.Number == number)?.Name;

    private static List<VersionTag> WithPrefix(string prefix, IEnumerable<string> names, TagPattern pattern)
    {
        List<VersionTag> tags = [];
        foreach (string name in names.Where(name => name.StartsAt(prefix) && pattern.Matches(name)))
        {
            if (pattern.VersionOf(name) is { } version && version.Prefix == prefix)
            {
                tags.Add(new(name, version));
            }
        }

        tags.Sort((a, b) => b.Version.CompareTo(a.Version));
        return tags;
    }

    // The first tag has to be one that the pattern will find.
    private static string FirstPrefix(TagPattern pattern)
    {
        return Array.Find(["v", pattern.Prefix, ""], Fits) ?? "v";

        bool Fits(string prefix) =>
            pattern.Matches($"{prefix}0.1.0{pattern.Suffix}") && TagVersion.Parse(prefix + "0.1.0")?.Prefix == prefix;
    }

    private static TagVersion? Require(string? tag, TagPattern pattern) =>
        tag is null ? null : pattern.VersionOf(tag) ?? throw NotAVersion(tag);

    private static LoraxException NotAVersion(string tag)
    {
        string message = $"The latest release, '{PlainText.Line(tag)}', is not a version to count from.";
        return new("ReleaseNotAVersion", ErrorKind.InvalidData, message, tag) { Remedy = Remedy.ChooseTags };
    }
}

/// <summary>A tag's name, and the version in it.</summary>
internal sealed record VersionTag(string Name, TagVersion Version);

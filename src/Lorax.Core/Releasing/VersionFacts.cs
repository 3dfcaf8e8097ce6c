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

    public TagVersion? LatestStable { get; init; }

    /// <summary>The version in the project's own files, while it has no tag.</summary>
    public string? ProjectVersion { get; init; }

    /// <summary>Every tag, on any branch.</summary>
    public IReadOnlyList<string> Tags { get; init; } = [];

    public string? TagPattern { get; init; }

    public static VersionFacts Of(RepositoryContext? repository) => repository is null ? new() : new()
    {
        LatestTag = repository.LatestRelease,
        Latest = Parse(repository.LatestRelease),
        LatestStable = Parse(repository.LatestStableRelease),
        ProjectVersion = repository.UpcomingRelease,
        Tags = repository.Tags,
        TagPattern = repository.Settings.TagPattern,
    };

    /// <summary>The version in a tag that has to have one.</summary>
    public static TagVersion? Parse(string? tag) => tag is null ? null : TagVersion.Parse(tag) ?? throw NotAVersion(tag);

    private static LoraxException NotAVersion(string tag)
    {
        string message = $"The latest release, '{PlainText.Line(tag)}', is not a version to count from.";
        return new("ReleaseNotAVersion", ErrorKind.InvalidData, message, tag) { Remedy = Remedy.ChooseTags };
    }
}

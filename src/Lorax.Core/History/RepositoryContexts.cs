using Lorax.Configuration;
using Lorax.Links;
using Lorax.Manifests;
using Lorax.Versions;

namespace Lorax.History;

/// <summary>What reading a range has found out. <see cref="RepositoryContext"/> says what each part means.</summary>
internal sealed record RangeFacts(IReadOnlyList<string> Tags, Standing Standing)
{
    public string? SeriesTag { get; init; }

    public bool HasAllBranches { get; init; }

    public string? End { get; init; }

    public string? CutRelease { get; init; }
}

/// <summary>Makes a repository's context from what git and the project's own files say.</summary>
internal static class RepositoryContexts
{
    public static RepositoryContext Create(
        string root, string folder, string? remote, Settings settings, RangeFacts range)
    {
        WebAddress? address = WebAddress.FromRemote(remote, settings.Host, SshConfig.OfUser())
            ?? WebAddress.FromRemote(DeclaredAddress(root, folder), settings.Host);
        return new()
        {
            Path = root,
            WebUrl = address?.Url,
            Host = address?.Host ?? default,
            LatestRelease = range.Standing.Latest?.Name,
            LatestStableRelease = range.Standing.LatestStable?.Name,
            HighestRelease = range.Standing.Highest?.Name,
            MaintenanceLine = range.Standing.Line,

            // The work tree's files speak only for HEAD.
            UpcomingRelease = range.End is null ? Upcoming(root, range, settings) : null,
            SeriesTag = range.SeriesTag,
            HasAllBranches = range.HasAllBranches,
            End = range.End,
            CutRelease = range.CutRelease,
            Tags = range.Tags,
            Settings = settings,
        };
    }

    private static string? DeclaredAddress(string root, string folder) =>
        ProjectFiles.RepositoryAddress(folder) ?? ProjectFiles.RepositoryAddress(root);

    /// <summary>
    /// The project's own version as a tag, unless it is a placeholder (0.0.0) or lags behind the tags.
    /// </summary>
    private static string? Upcoming(string root, RangeFacts range, Settings settings)
    {
        string? version = ProjectFiles.Version(root, settings);
        TagVersion? latest = range.Standing.Latest?.Version;
        if (version is null || TagVersion.Parse(version) is not { } own || own is { Major: 0, Minor: 0, Patch: 0 }
            || own.CompareTo(latest) <= 0)
        {
            return null;
        }

        var pattern = new TagPattern(settings.TagPattern);
        string package = latest?.Package ?? "";
        if (range.Tags.Select(pattern.VersionOf).Any(tag => tag?.CompareTo(own) == 0 && tag.Package == package))
        {
            return null;
        }

        return latest is null ? version : latest.Prefix + version.Substring(own.Prefix.Length) + pattern.Suffix;
    }
}

using Lorax.Configuration;
using Lorax.Links;
using Lorax.Manifests;
using Lorax.Versions;

namespace Lorax.History;

/// <summary>Makes a repository's context from what git and the project's own files say.</summary>
internal static class RepositoryContexts
{
    public static RepositoryContext Create(
        string root, string folder, string? remote, Settings settings, IReadOnlyList<string> tags, string? latestRelease, string? latestStableRelease,
        string? end = null, string? cutRelease = null)
    {
        WebAddress? address = WebAddress.FromRemote(remote, settings.Host)
            ?? WebAddress.FromRemote(ProjectFiles.RepositoryAddress(folder) ?? ProjectFiles.RepositoryAddress(root), settings.Host);
        return new()
        {
            Path = root,
            WebUrl = address?.Url,
            Host = address?.Host ?? default,
            LatestRelease = latestRelease,
            LatestStableRelease = latestStableRelease,
            // The work tree's files speak only for HEAD.
            UpcomingRelease = end is null ? Upcoming(ProjectFiles.Version(root, settings), tags, latestRelease) : null,
            End = end,
            CutRelease = cutRelease,
            Tags = tags,
            Settings = settings,
        };
    }

    // A placeholder (0.0.0-development) or a number that lags behind the tags names no release to come.
    private static string? Upcoming(string? version, IEnumerable<string> tags, string? latestRelease)
    {
        TagVersion? latest = latestRelease is null ? null : TagVersion.Parse(latestRelease);
        if (version is null || TagVersion.Parse(version) is not { } own || own is { Major: 0, Minor: 0, Patch: 0 } || own.CompareTo(latest) <= 0)
        {
            return null;
        }

        bool tagged = tags.Select(TagVersion.Parse).Any(tag => tag is not null && tag.CompareTo(own) == 0 && tag.Package == (latest?.Package ?? ""));
        return tagged ? null : latest is null ? version : latest.Prefix + version.Substring(own.Prefix.Length);
    }
}

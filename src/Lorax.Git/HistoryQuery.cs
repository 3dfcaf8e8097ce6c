using Lorax.Configuration;
using Lorax.History;

namespace Lorax.Git;

/// <summary>
/// Which commits are wanted. What is left null comes from the settings. With no range: those since the last release.
/// </summary>
internal sealed record HistoryQuery
{
    public string? Since { get; init; }

    public string? Until { get; init; }

    public bool All { get; init; }

    /// <summary>Also the commits that only releases on other branches have.</summary>
    public bool AllBranches { get; init; }

    /// <summary>The commits that no stable release has, which is what the next version is judged by.</summary>
    public bool SinceLastStable { get; init; }

    /// <summary>A tag of the series that an earlier reading chose, so that this one has the same releases.</summary>
    public string? SeriesTag { get; init; }

    public IReadOnlyList<string>? IncludePaths { get; init; }

    public IReadOnlyList<string>? ExcludePaths { get; init; }

    /// <summary>The folder that paths such as <c>./src</c> start from, when it is in the repository.</summary>
    public string? CurrentFolder { get; init; }

    public string? TagPattern { get; init; }

    public bool? SkipPrerelease { get; init; }

    public bool? FirstParent { get; init; }

    public bool? NoMerges { get; init; }

    /// <summary>
    /// Says whose paths to read ahead under the settings in force. With none, every commit's are, once one is asked
    /// for.
    /// </summary>
    public Func<Settings, PathDemand>? PathDemandFor { get; init; }

    public ReleasedCommits Released
    {
        get
        {
            if (SinceLastStable)
            {
                return ReleasedCommits.LeftOutWhenStable;
            }

            bool hasRange = All || AllBranches || Since is not null || Until is not null;
            return hasRange ? ReleasedCommits.Kept : ReleasedCommits.LeftOut;
        }
    }

    /// <summary>The settings with this query laid over them, and every path relative to the root.</summary>
    public Settings Over(Settings settings, RepositoryLocation location)
    {
        return settings with
        {
            IncludePaths = FromRoot(IncludePaths, settings.IncludePaths),
            ExcludePaths = FromRoot(ExcludePaths, settings.ExcludePaths),
            TagPattern = TagPattern ?? settings.TagPattern,
            SkipPrerelease = SkipPrerelease ?? settings.SkipPrerelease,
            FirstParent = FirstParent ?? settings.FirstParent,
            NoMerges = NoMerges ?? settings.NoMerges,
        };

        IReadOnlyList<string> FromRoot(IReadOnlyList<string>? given, IReadOnlyList<string> configured)
        {
            if ((given ?? configured).Count == 0)
            {
                return [];
            }

            string? start = given is null ? Path.GetDirectoryName(settings.Path) : CurrentFolder;
            string folder = (start is null ? null : location.Relative(start)) ?? location.Relative(location.Folder)!;
            IEnumerable<string> paths = (given ?? configured).Where(path => path.Length > 0);
            return [.. paths.Select(path => Rebase(path.Replace('\\', '/'), folder, location))];
        }
    }

    // Done on the text, because .NET Framework's path methods refuse wildcards.
    private static string Rebase(string path, string folder, RepositoryLocation location)
    {
        string[] parts = path.Split('/');
        bool hasDrive = Path.DirectorySeparatorChar == '\\' && parts[0] is [_, ':'];
        if (hasDrive || path.StartsWith("/", StringComparison.Ordinal))
        {
            int plain = parts.TakeWhile(part => part.IndexOfAny(['*', '?']) < 0).Count();
            folder = location.Relative(string.Join("/", parts, 0, plain) + "/")
                ?? throw GitErrors.PathOutside(path, location.Root);
            parts = [".", .. parts.Skip(plain)];
        }

        var kept = new List<string>();
        foreach (string part in parts[0] is "." or ".." ? folder.Split('/').Concat(parts) : parts)
        {
            if (part == "..")
            {
                kept.RemoveAt(kept.Count > 0 ? kept.Count - 1 : throw GitErrors.PathOutside(path, location.Root));
            }
            else if (part is not ("" or "."))
            {
                kept.Add(part);
            }
        }

        return kept.Count == 0 ? "*" : string.Join("/", kept);
    }
}

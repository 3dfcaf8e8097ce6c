using Lorax.Configuration;

namespace Lorax.Git;

/// <summary>Which commits are wanted. What is left null comes from the settings. With no range: those since the last release.</summary>
internal sealed class HistoryQuery
{
    public string? Since { get; init; }

    public string? Until { get; init; }

    public bool All { get; init; }

    public IReadOnlyList<string>? IncludePaths { get; init; }

    public IReadOnlyList<string>? ExcludePaths { get; init; }

    /// <summary>The folder that paths such as <c>./src</c> start from, when it is in the repository.</summary>
    public string? CurrentFolder { get; init; }

    public string? TagPattern { get; init; }

    public bool? SkipPrerelease { get; init; }

    public bool? FirstParent { get; init; }

    public bool? NoMerges { get; init; }

    /// <summary>Says whose paths to read ahead under the settings in force. With none, every commit's are, once one is asked for.</summary>
    public Func<Settings, PathDemand>? PathDemandFor { get; init; }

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
            return [.. (given ?? configured).Where(path => path.Length > 0).Select(path => Rebase(path.Replace('\\', '/'), folder, location))];
        }
    }

    // Done on the text, because .NET Framework's path methods refuse wildcards.
    private static string Rebase(string path, string folder, RepositoryLocation location)
    {
        string[] parts = path.Split('/');
        if (path.StartsWith("/", StringComparison.Ordinal) || (Path.DirectorySeparatorChar == '\\' && parts[0] is [_, ':']))
        {
            int plain = parts.TakeWhile(part => part.IndexOfAny(['*', '?']) < 0).Count();
            folder = location.Relative(string.Join("/", parts, 0, plain) + "/") ?? throw GitErrors.PathOutside(path, location.Root);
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

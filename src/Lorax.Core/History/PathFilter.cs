namespace Lorax.History;

/// <summary>Chooses a monorepo package's commits by the files that they change.</summary>
/// <remarks>A pattern is relative to the root and names a file or a folder. As in git, <c>*</c> matches slashes too.</remarks>
internal sealed class PathFilter(IEnumerable<string> include, IEnumerable<string> exclude)
{
    private readonly string[] _include = [.. include.SelectMany(Expand)];
    private readonly string[] _exclude = [.. exclude.SelectMany(Expand)];

    /// <summary>Why a commit that changes these files is left out, or null when it is kept.</summary>
    public string? Reject(IReadOnlyList<string> paths)
    {
        bool anyIncluded = false;
        foreach (string path in paths)
        {
            if (_include.Length == 0 || Matches(_include, path))
            {
                anyIncluded = true;
                if (!Matches(_exclude, path))
                {
                    return null;
                }
            }
        }

        if (anyIncluded)
        {
            return "it changes only excluded paths";
        }

        return _include.Length > 0 ? "it changes no included path" : null;
    }

    private static bool Matches(string[] patterns, string path)
    {
        foreach (string pattern in patterns)
        {
            if (Wildcard.IsMatch(pattern, path))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The wildcards for the path itself and for all that is under it.</summary>
    private static IEnumerable<string> Expand(string pattern)
    {
        string path = string.Join("/", pattern.Split('/', '\\').Where(part => part is not ("" or ".")));
        return path.Length == 0 ? ["*"] : [path, path + "/*"];
    }
}

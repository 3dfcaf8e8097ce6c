namespace Lorax.History;

/// <summary>What tells which family of tags is wanted, when no pattern does.</summary>
internal sealed record SeriesHints
{
    /// <summary>The revisions that the user gave, the weightiest first. Any that is a tag names its family.</summary>
    public IReadOnlyList<string> Revisions { get; init; } = [];

    public IReadOnlyList<string> IncludePaths { get; init; } = [];

    /// <summary>What the remote and the work tree's folder are called.</summary>
    public IReadOnlyList<string> RepositoryNames { get; init; } = [];

    /// <summary>The tags in the revisions: <c>v1.0</c> for <c>refs/tags/v1.0</c> and for <c>v1.0~2</c>.</summary>
    public IEnumerable<string> TagNames => Revisions.Select(revision =>
        WithoutStart(WithoutStart(revision.Split('~', '^')[0], "refs/"), "tags/"));

    /// <summary>Whether a family has no package's name, or the repository's.</summary>
    public bool IsProducts(TagFamily family) =>
        family.Name.Length == 0 || RepositoryNames.Any(name => TagFamily.Normalize(name) == family.ShortName);

    /// <summary>Whether a family has the name of the only included folder.</summary>
    public bool IsNamedForPath(TagFamily family)
    {
        if (IncludePaths is not [var only] || family.Name.Length == 0)
        {
            return false;
        }

        string path = TagFamily.Normalize(only.TrimEnd('*', '/'));
        string folder = path.Substring(path.LastIndexOf('/') + 1);
        return family.ShortName == folder || family.ShortName == path.Replace('/', '-')
            || HasProductsStem(family, folder);
    }

    // The folder crates/searcher of ripgrep is tagged grep-searcher.
    private bool HasProductsStem(TagFamily family, string folder)
    {
        if (!family.ShortName.EndsWith("-" + folder, StringComparison.Ordinal))
        {
            return false;
        }

        string stem = family.ShortName.Substring(0, family.ShortName.Length - folder.Length - 1);
        return RepositoryNames.Any(name => TagFamily.Normalize(name).EndsWith(stem, StringComparison.Ordinal));
    }

    private static string WithoutStart(string text, string start) =>
        text.StartsWith(start, StringComparison.Ordinal) ? text.Substring(start.Length) : text;
}

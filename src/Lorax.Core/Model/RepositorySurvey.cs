namespace Lorax;

/// <summary>Where a repository keeps what its users get.</summary>
internal enum ProductHome
{
    /// <summary>In source files, as most do.</summary>
    Source,

    /// <summary>In <c>scripts/</c> or <c>tools/</c>.</summary>
    Scripts,

    WordList,

    /// <summary>In pages of Markdown or the like, as a book or a specification does.</summary>
    Markdown,

    /// <summary>In the README itself, as a list or a guide does.</summary>
    Readme,
}

/// <summary>A look at a repository's <c>HEAD</c>, whatever range was read. What cannot be read is left out.</summary>
internal abstract class RepositorySurvey
{
    /// <summary>
    /// The changed paths of each commit along the first parents, newest first, read as far as is needed.
    /// </summary>
    public abstract IEnumerable<IReadOnlyList<string>> RecentChanges();

    public abstract IReadOnlyList<string> Files();
}

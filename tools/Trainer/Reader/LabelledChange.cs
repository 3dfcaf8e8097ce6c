namespace Lorax.Trainer;

/// <summary>What maintainers made of a change.</summary>
internal enum ReaderLabel
{
    Feature = ReaderClass.Feature,
    Fix = ReaderClass.Fix,
    Changed = ReaderClass.Changed,
    Housekeeping = ReaderClass.Housekeeping,

    /// <summary>It has a line, under no heading or one that names no kind of change.</summary>
    Listed,
}

/// <summary>A pull request or a commit, with its maintainers' verdict.</summary>
internal sealed record LabelledChange(string Repository, Entry Lead, IReadOnlyList<Entry> Inner, ReaderLabel Label)
{
    public bool IsPullRequest { get; init; }

    /// <summary>Its release is sorted by kind and well tied, so any of the four classes could be its label.</summary>
    public bool IsInSortedRelease { get; init; }

    /// <summary>
    /// The newest labelled changes of each project with a role. No one project may outweigh the rest.
    /// </summary>
    public static List<LabelledChange> ReadAll(string lists, Clones clones, string role)
    {
        const int MostOfAProject = 1500;
        return
        [
            .. Source.ReadAll(Path.Combine(lists, "changelog-sources.tsv"))
                .Where(source => source.Role == role)
                .SelectMany(source => new ListedChanges(source, clones).Read().Take(MostOfAProject)),
        ];
    }

    public ReaderClues ReadClues(bool withPaths) => new(Lead, Inner, withPaths ? Lead.Commit.ChangedPaths : null);
}

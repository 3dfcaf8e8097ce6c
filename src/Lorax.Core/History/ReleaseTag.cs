using Lorax.Versions;

namespace Lorax.History;

/// <summary>A tag that names a release.</summary>
/// <param name="date">An annotated tag's own date. A lightweight tag has none.</param>
internal sealed class ReleaseTag(string name, string commit, DateTimeOffset? date)
{
    private long? _commitTime;

    public string Name { get; } = name;

    public string Commit { get; } = commit;

    public DateTimeOffset? Date { get; } = date;

    public TagVersion? Version { get; init; }

    public bool IsPrerelease => Version is { IsPrerelease: true };

    /// <summary>When the tagged commit was made, in ticks. The commit is read once, on first use.</summary>
    public long CommitTime(Func<string, CommitRecord> read) => _commitTime ??= read(Commit).CommitDate?.UtcTicks ?? 0;

    /// <summary>
    /// Orders releases of which neither contains the other. Of equal versions the fuller name is higher.
    /// </summary>
    public int CompareTo(ReleaseTag other)
    {
        int order = Version is null || other.Version is null ? 0 : Version.CompareTo(other.Version);
        if (order == 0)
        {
            order = Name.Length - other.Name.Length;
        }

        return order == 0 ? string.CompareOrdinal(Name, other.Name) : order;
    }

    public bool IsHigherThan(ReleaseTag other) => CompareTo(other) > 0;

    /// <summary>Null when there are no tags.</summary>
    public static ReleaseTag? Highest(IEnumerable<ReleaseTag> tags)
    {
        ReleaseTag? highest = null;
        foreach (ReleaseTag tag in tags)
        {
            highest = highest is null || tag.IsHigherThan(highest) ? tag : highest;
        }

        return highest;
    }

    /// <summary>The tag that names each tagged commit's release: the highest stable one, else the highest.</summary>
    public static Dictionary<string, ReleaseTag> ByCommit(IEnumerable<ReleaseTag> tags)
    {
        var chosen = new Dictionary<string, ReleaseTag>();
        foreach (ReleaseTag tag in tags)
        {
            if (!chosen.TryGetValue(tag.Commit, out ReleaseTag? rival)
                || (tag.IsPrerelease == rival.IsPrerelease ? tag.IsHigherThan(rival) : rival.IsPrerelease))
            {
                chosen[tag.Commit] = tag;
            }
        }

        return chosen;
    }
}

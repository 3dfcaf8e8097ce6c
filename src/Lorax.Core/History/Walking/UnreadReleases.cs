namespace Lorax.History;

/// <summary>
/// The releases that a walk has yet to start from, newest first. One on another branch can contain a commit of the
/// range only if it is newer than that commit, so the old ones are never read.
/// </summary>
internal sealed class UnreadReleases
{
    /// <summary>So many of the highest releases are read whatever their dates, in case a clock was wrong.</summary>
    public const int AlwaysRead = 32;

    private readonly List<Dated> _releases = [];
    private int _taken;

    /// <param name="read">Gives the commit with a hash.</param>
    public UnreadReleases(IEnumerable<ReleaseTag> tags, Func<string, CommitRecord> read)
    {
        List<ReleaseTag> highestFirst = [.. tags];
        highestFirst.Sort((a, b) => b.CompareTo(a));
        foreach (ReleaseTag tag in highestFirst)
        {
            // A tag is made after its commit, so its own date will do, and saves reading the commit.
            long time = _releases.Count < AlwaysRead ? long.MaxValue : tag.Date?.UtcTicks ?? tag.CommitTime(read);
            _releases.Add(new(tag.Commit, time, _releases.Count));
        }

        _releases.Sort((a, b) => a.Time != b.Time ? b.Time.CompareTo(a.Time) : a.Rank - b.Rank);
    }

    /// <summary>The commit of the next release that is no older than a time; null when there is none.</summary>
    public string? TakeSince(long time) =>
        _taken < _releases.Count && _releases[_taken].Time >= time ? _releases[_taken++].Commit : null;

    private sealed record Dated(string Commit, long Time, int Rank);
}

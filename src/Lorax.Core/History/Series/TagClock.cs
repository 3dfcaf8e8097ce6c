namespace Lorax.History;

/// <summary>Tells in which order tagged commits were made, even when a script made several in one second.</summary>
/// <param name="read">Gives the commit with a hash.</param>
internal sealed class TagClock(Func<string, CommitRecord> read)
{
    private readonly Dictionary<string, long> _moments = [];

    /// <summary>The commit's time in ticks, and one tick more for each first parent that has the same time.</summary>
    public long MomentOf(ReleaseTag tag)
    {
        if (_moments.TryGetValue(tag.Commit, out long counted))
        {
            return counted;
        }

        var sameSecond = new Stack<string>();
        long time = tag.CommitTime(read);
        long moment = time;
        for (string? hash = tag.Commit; hash is not null;)
        {
            if (_moments.TryGetValue(hash, out long known))
            {
                moment = known >= time && known < time + TimeSpan.TicksPerSecond ? known : time;
                break;
            }

            CommitRecord commit = read(hash);
            if ((commit.CommitDate?.UtcTicks ?? 0) != time)
            {
                break;
            }

            // Noting it at once also ends the loop in a damaged history that has a cycle.
            _moments[hash] = time;
            sameSecond.Push(hash);
            hash = commit.Parents.FirstOrDefault();
        }

        foreach (string hash in sameSecond)
        {
            _moments[hash] = ++moment;
        }

        return moment;
    }
}

namespace Lorax.Changelogs;

/// <summary>One release's commits, each with its entries and with what other commits do to it.</summary>
internal sealed record ReleaseCommitList(List<CommitEntries> Nodes)
{
    public List<Commit> Commits { get; } = Nodes.ConvertAll(node => node.Commit);

    /// <summary>Null for unreleased work.</summary>
    public string? Tag => Commits[0].Release;

    /// <param name="releases">Each release's entries, newest release first.</param>
    /// <param name="relate">Whether to tie reverts and cherry-picks to the commits that they name.</param>
    public static List<ReleaseCommitList> Of(List<List<Entry>> releases, bool relate)
    {
        List<ReleaseCommitList> lists = [];
        List<CommitEntries> all = [];
        foreach (List<Entry> release in releases)
        {
            int start = all.Count;
            Dictionary<object, CommitEntries> byCommit = new(release.Count);
            foreach (Entry entry in release)
            {
                // After serialization, the entries of one squash no longer share an object.
                object key = entry.Commit.Hash.Length > 0 ? entry.Commit.Hash : entry.Commit;
                if (!byCommit.TryGetValue(key, out CommitEntries? node))
                {
                    node = new(entry.Commit, lists.Count, all.Count);
                    byCommit[key] = node;
                    all.Add(node);
                }

                node.Entries.Add(entry);
            }

            lists.Add(new(all.GetRange(start, all.Count - start)));
        }

        if (relate)
        {
            new CommitRelations(all).Connect();
        }

        return lists;
    }
}

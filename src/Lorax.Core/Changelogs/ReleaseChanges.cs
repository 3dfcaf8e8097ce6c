namespace Lorax.Changelogs;

/// <summary>One release's entries as the lines of a list of commits.</summary>
/// <param name="Commits">All of the release's commits in the input, those without a line of their own too.</param>
internal sealed record ReleaseChanges(string? Tag, List<Commit> Commits, List<Change> Changes)
{
    /// <summary>The releases, newest first, after unreleased work.</summary>
    /// <param name="relate">False to take each commit by itself, as the npm package lorax does.</param>
    public static List<ReleaseChanges> Of(IEnumerable<Entry> entries, bool relate)
    {
        List<ReleaseCommitList> releases = ReleaseCommitList.Of(ReleaseOrder.Of(entries), relate);
        return [.. Cores.Map(releases, releases.Sum(release => release.Nodes.Count), Of)];
    }

    /// <summary>The entries as one release, whichever their commits are in. Null when there are none.</summary>
    /// <param name="entries">Newest first.</param>
    public static ReleaseChanges? AsOne(IEnumerable<Entry> entries, bool relate) =>
        entries.ToList() is [_, ..] all ? Of(ReleaseCommitList.Of([all], relate)[0]) : null;

    private static ReleaseChanges Of(ReleaseCommitList list)
    {
        var release = new ReleaseChanges(list.Tag, list.Commits, []);
        Dictionary<string, List<Change>> bySummary = new(list.Nodes.Count);
        foreach (CommitEntries node in list.Nodes.Where(node => node.ListedWith is null))
        {
            release.Add(node, bySummary);
        }

        return release;
    }

    private void Add(CommitEntries node, Dictionary<string, List<Change>> bySummary)
    {
        foreach (Entry entry in node.Entries)
        {
            if (!bySummary.TryGetValue(entry.Summary, out List<Change>? alike))
            {
                bySummary[entry.Summary] = alike = new(1);
            }

            Change? change = alike.Count == 0 ? null : Repeated(alike, entry, node.IsUndone);
            if (change is null)
            {
                change = new(entry, node.IsUndone);
                alike.Add(change);
                Changes.Add(change);
            }
            else
            {
                change.Entries.Add(entry);
            }

            if (node.Reverts is not null || node.Copies is not null)
            {
                change.Entries.AddRange(Companions(node).Select(companion => companion.Entries[0]));
            }
        }
    }

    private static Change? Repeated(List<Change> alike, Entry entry, bool isUndone) =>
        alike.Find(other => other.IsReverted == isUndone && Repeats(entry, other.Lead));

    private static bool Repeats(Entry entry, Entry lead)
    {
        // A pull request and its one commit are the same change, even where the two guesses differ.
        bool isGuessInside = lead.Commit.IsMerge
            && !entry.Commit.IsMerge
            && entry.Source is EntrySource.Inferred or EntrySource.None;
        return (entry.Scope ?? "") == (lead.Scope ?? "") && (entry.Type == lead.Type || isGuessInside);
    }

    // The commit's reverts and copies, and theirs in turn.
    private static List<CommitEntries> Companions(CommitEntries node)
    {
        List<CommitEntries> all = [node];
        HashSet<CommitEntries> seen = [node];
        for (int i = 0; i < all.Count; i++)
        {
            all.AddRange((all[i].Reverts ?? []).Concat(all[i].Copies ?? []).Where(seen.Add));
        }

        all.RemoveAt(0);
        return all;
    }
}

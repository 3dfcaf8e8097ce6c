using Lorax.Classification;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>Ties reverts to what they undo, cherry-picks to their sources, and fixups to their targets.</summary>
/// <param name="nodes">Every commit, release by release, newest first.</param>
internal sealed class CommitRelations(List<CommitEntries> nodes)
{
    private const string PickedFrom = "(cherry picked from commit";

    // Most histories never need these.
    private HashIndex<CommitEntries> ByHash => field ??= new(nodes, node => node.Commit.Hash);

    private Dictionary<string, string?> PreviousReleases => field ??= nodes
        .Where(node => node.Commit.Release is not null)
        .GroupBy(node => node.Commit.Release!)
        .ToDictionary(release => release.Key, release => release.First().Commit.PreviousRelease);

    public void Connect()
    {
        new RevertRelations(nodes, hash => ByHash.Find(hash)).Connect();
        foreach (CommitEntries node in nodes.Where(node => node.Commit.Message.Contains(PickedFrom)))
        {
            ConnectCherryPick(node);
        }

        // Oldest first, so that the last of several rewordings is the one that is shown.
        foreach (CommitEntries node in nodes.Where(node => FixupTitle.HasMark(node.Commit.Message)).Reverse())
        {
            ConnectFixup(node);
        }
    }

    private void ConnectCherryPick(CommitEntries pick)
    {
        List<string> sources = RevertClaim.HashesAfter(pick.Commit.Message, PickedFrom);
        foreach (CommitEntries source in sources.Select(ByHash.Find).OfType<CommitEntries>())
        {
            // The change is listed where users first got it.
            (CommitEntries kept, CommitEntries copy) = pick.Listed.Release > source.Listed.Release
                ? (pick.Listed, source.Listed)
                : (source.Listed, pick.Listed);

            // A squash of several picks is more than any one of them, and a pick after a revert brings the change back.
            bool isSameChange = sources.Count == 1 || source.Commit.Subject == pick.Commit.Subject;
            bool wasReverted = kept.WasEverReverted || copy.WasEverReverted;
            if (kept != copy && isSameChange && !wasReverted && HasAlready(copy.Commit, kept.Commit.Release))
            {
                kept.AddCopy(copy);
            }
        }
    }

    // Whether the commit's release is that release or builds on it. One on another branch ships the change anew.
    private bool HasAlready(Commit commit, string? release)
    {
        // Commits that came from no repository do not say what their release builds on.
        if (commit.Release == release || (commit.PreviousRelease is null && commit.Repository is null))
        {
            return true;
        }

        string? previous = commit.PreviousRelease;
        for (int steps = 0; previous is not null && previous != release && steps < PreviousReleases.Count; steps++)
        {
            PreviousReleases.TryGetValue(previous, out previous);
        }

        return previous is not null && previous == release;
    }

    private void ConnectFixup(CommitEntries fixup)
    {
        bool isFree = fixup is { ListedWith: null, WasEverReverted: false, Entries.Count: 1 };
        CommitEntries? target = isFree ? FindTarget(fixup)?.Listed : null;
        if (target is null || target == fixup || target.Release != fixup.Release)
        {
            return;
        }

        bool addsBreak = fixup.Entries[0].IsBreaking && !target.Entries.Exists(entry => entry.IsBreaking);
        bool rewords = addsBreak || FixupTitle.Replacement(fixup.Commit.Message) is not null;
        if (rewords && target is { WasEverReverted: false, Entries.Count: 1 })
        {
            fixup.AddCopy(target);
        }
        else if (!addsBreak || target.IsUndone)
        {
            target.AddCopy(fixup);
        }
    }

    // In the order of git rebase --autosquash: by the whole subject, by hash, then by the start of a subject.
    private CommitEntries? FindTarget(CommitEntries fixup)
    {
        if (FixupTitle.Target(fixup.Commit.Subject) is not { } name)
        {
            return null;
        }

        CommitEntries? byStart = null;
        for (int i = fixup.Position + 1; i < nodes.Count && nodes[i].Release == fixup.Release; i++)
        {
            if (!nodes[i].Commit.Message.StartsAt(name))
            {
                continue;
            }

            if (nodes[i].Commit.Subject == name)
            {
                return nodes[i];
            }

            byStart ??= nodes[i];
        }

        return (name.All(Ascii.IsHex) ? ByHash.Find(name) : null) ?? byStart;
    }
}

using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>
/// Brings the entries of the open sections in step with a history that was rewritten, reverted or corrected.
/// Any bullet follows its commit to a new hash. An untouched bullet that is out of date is taken out, and a later step writes it anew.
/// </summary>
internal sealed class SectionRepair(GeneratedText generated, ListedCommits commits, List<PendingRelease> pending, Reporter reporter)
{
    private readonly Lazy<FreshEntries> _fresh = new(() => new(pending, generated));

    /// <summary>Where an untouched bullet stands.</summary>
    private enum Placement
    {
        InItsOwnGroup,
        MovedByHand,
    }

    private FreshEntries Fresh => _fresh.Value;

    /// <returns>The bullets that are just as Lorax wrote them.</returns>
    public HashSet<Bullet> Repair(List<ReleaseSection> open) => [.. open.SelectMany(Repair)];

    private IEnumerable<Bullet> Repair(ReleaseSection section)
    {
        List<Bullet> linked = [.. section.Bullets.Where(bullet => bullet.Hashes.Count > 0)];
        if (linked.Count == 0)
        {
            return [];
        }

        Dictionary<Bullet, Placement> untouched = FindUntouched(linked);

        HashIndex<string> successors = SuccessorFinder.Find(linked, commits, Fresh, generated);
        linked.ForEach(bullet => bullet.Relink(successors.Find));

        List<string> byHand = [.. section.HashesListedByHand([.. untouched.Keys])];
        IEnumerable<string> listedByOthers = byHand.Concat(pending.SelectMany(release => release.ListedElsewhere));
        ILookup<string, string> current = Fresh.GroupsByText(new(listedByOthers, hash => hash));
        RemoveOutdated(section, untouched, current, new(byHand, hash => hash));

        // With its new hashes, an entry may prove to be Lorax's after all.
        return untouched.Keys.Concat(linked.Where(bullet => current[bullet.Text].Contains(bullet.Group.TitleKey)));
    }

    private Dictionary<Bullet, Placement> FindUntouched(List<Bullet> bullets)
    {
        ILookup<string, string> current = Fresh.GroupsByText(new());
        Dictionary<Bullet, Placement> untouched = [];
        foreach (Bullet bullet in bullets)
        {
            string group = bullet.Group.TitleKey;
            List<string> ownGroups = current[bullet.Text].Contains(group) ? [group] : GroupsWhenWritten(bullet);
            if (ownGroups.Count > 0)
            {
                untouched[bullet] = ownGroups.Contains(group) ? Placement.InItsOwnGroup : Placement.MovedByHand;
            }
        }

        return untouched;
    }

    // The groups in which Lorax could have written this very text for the bullet's commits, as they were then.
    private List<string> GroupsWhenWritten(Bullet bullet)
    {
        List<Commit> known = [.. bullet.Hashes.Select(commits.Find).OfType<Commit>().Distinct()];
        List<string> groups = [.. generated.PossibleEntries(known)[bullet.Text]];
        return groups.Count == 0 && EarlierWording.Matches(bullet.Text, known) ? [bullet.Group.TitleKey] : groups;
    }

    private void RemoveOutdated(
        ReleaseSection section, Dictionary<Bullet, Placement> untouched, ILookup<string, string> current, HashIndex<string> byHand)
    {
        foreach (Bullet bullet in section.Bullets.Where(untouched.ContainsKey).ToList())
        {
            // One that a person moved to another group stays there for as long as its words hold.
            bool isInOwnGroup = untouched[bullet] == Placement.InItsOwnGroup;
            bool isCurrent = isInOwnGroup ? current[bullet.Text].Contains(bullet.Group.TitleKey) : current.Contains(bullet.Text);
            if (!isCurrent && IsSuperseded(bullet) && !WouldBeMissed(bullet, byHand))
            {
                reporter.Explain($"Took out the entry '{bullet.FirstLine}', which Lorax wrote and the history has outdated.");
                section.Remove(bullet, withHeading: isInOwnGroup);
            }
        }
    }

    // Its commit is gone, has another entry now, or is skipped.
    // An entry that is merely outside this run's input, or hidden in it, is not out of date.
    private bool IsSuperseded(Bullet bullet) =>
        bullet.Hashes.Exists(hash => commits.InHistory(hash) is not { } commit || Fresh.Has(hash) || generated.Skips(commit));

    // Once a person has reworded one entry of a squash, nothing more is added for that commit. So its other entries must stay.
    private bool WouldBeMissed(Bullet bullet, HashIndex<string> byHand) =>
        bullet.Hashes.TrueForAll(hash => byHand.Find(hash) is not null)
        && Fresh.CommitsSaying(bullet.Text).Any(commit => commit.Hash.StartsAt(bullet.Hashes[0]));
}

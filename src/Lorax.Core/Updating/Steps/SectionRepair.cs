using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>
/// Brings the entries of the open sections in step with a history that was rewritten, reverted or corrected.
/// Any bullet follows its commit to a new hash.
/// An untouched bullet that is out of date is taken out, and a later step writes it anew.
/// </summary>
internal sealed class SectionRepair(
    GeneratedText generated, ListedCommits commits, List<PendingRelease> pending, Reporter reporter)
{
    private readonly Lazy<FreshEntries> _fresh = new(() => new(pending, generated));

    /// <summary>Where an untouched bullet stands.</summary>
    private enum Placement
    {
        InItsOwnGroup,

        /// <summary>A person moved it, or an earlier Lorax guessed another type for it.</summary>
        InAnotherGroup,
    }

    private FreshEntries Fresh => _fresh.Value;

    /// <returns>The bullets that are just as Lorax wrote them.</returns>
    public HashSet<Bullet> Repair(List<ReleaseSection> open) => [.. open.SelectMany(Repair)];

    private IEnumerable<Bullet> Repair(ReleaseSection section)
    {
        List<Bullet> linked = [.. section.Bullets.Where(bullet => commits.HashesOf(bullet).Count > 0)];
        if (linked.Count == 0)
        {
            return [];
        }

        Dictionary<Bullet, Placement> untouched = FindUntouched(linked);
        List<Bullet> others = linked.FindAll(bullet => !untouched.ContainsKey(bullet));
        HashSet<Bullet> inEarlierWording =
            [.. others.Where(bullet => EarlierWording.Matches(bullet.Text, KnownCommits(bullet)))];

        HashIndex<string> successors = SuccessorFinder.Find(linked, commits, Fresh, generated);
        linked.ForEach(bullet => bullet.Relink(successors.Find));
        SettleUndone(section, others, inEarlierWording);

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
            bool isCurrent = current[bullet.Text].Contains(bullet.Group.TitleKey);
            if ((isCurrent ? Placement.InItsOwnGroup : PlacementWhenWritten(bullet)) is { } placement)
            {
                untouched[bullet] = placement;
            }
        }

        return untouched;
    }

    // Whether Lorax could have written this very text for the bullet's commits, as they were then. Null if not.
    private Placement? PlacementWhenWritten(Bullet bullet)
    {
        List<string> ownGroups = [.. generated.PossibleEntries(KnownCommits(bullet))[bullet.Text]];
        if (ownGroups.Count == 0)
        {
            return null;
        }

        return ownGroups.Contains(bullet.Group.TitleKey) ? Placement.InItsOwnGroup : Placement.InAnotherGroup;
    }

    private List<Commit> KnownCommits(Bullet bullet) =>
        [.. commits.HashesOf(bullet).Select(commits.Find).OfType<Commit>().Distinct()];

    // An earlier Lorax's wording is known only roughly, and a small edit may pass for it.
    // So such a line is never rewritten. It goes only when its change has gone.
    private void SettleUndone(ReleaseSection section, IEnumerable<Bullet> bullets, HashSet<Bullet> inEarlierWording)
    {
        foreach (Bullet bullet in bullets)
        {
            // A line that cites a commit together with its revert already says that it was undone.
            List<string> hashes = commits.HashesOf(bullet);
            bool isReverted = hashes.Count == 1 && Fresh.IsReverted(hashes[0]);
            if (inEarlierWording.Contains(bullet) && (isReverted || IsGone(bullet)))
            {
                Remove(section, bullet, withHeading: BuiltInStyles.IsOwnTitle(bullet.Group.Title));
            }
            else if (hashes.Exists(Fresh.IsOmittedAsReverted))
            {
                reporter.Warn(PlainText.Line(
                    $"The change in '{bullet.FirstLine}' was reverted. The line was edited, so it is kept; "
                    + "delete it if it no longer holds."));
            }
        }
    }

    private void Remove(ReleaseSection section, Bullet bullet, bool withHeading)
    {
        reporter.Explain($"Took out the entry '{bullet.FirstLine}', which Lorax wrote and the history has outdated.");
        section.Remove(bullet, withHeading);
    }

    private void RemoveOutdated(
        ReleaseSection section,
        Dictionary<Bullet, Placement> untouched,
        ILookup<string, string> current,
        HashIndex<string> byHand)
    {
        foreach (Bullet bullet in section.Bullets.Where(untouched.ContainsKey).ToList())
        {
            // One in another group stays there for as long as its words hold.
            bool isInOwnGroup = untouched[bullet] == Placement.InItsOwnGroup;
            bool isCurrent = isInOwnGroup
                ? current[bullet.Text].Contains(bullet.Group.TitleKey)
                : current.Contains(bullet.Text);
            if (!isCurrent && IsSuperseded(bullet) && !WouldBeMissed(bullet, byHand))
            {
                Remove(section, bullet, withHeading: isInOwnGroup || BuiltInStyles.IsOwnTitle(bullet.Group.Title));
            }
        }
    }

    // Its commit is gone, has another entry now, or is skipped.
    // An entry that is merely outside this run's input, or hidden in it, is not out of date.
    private bool IsSuperseded(Bullet bullet) =>
        IsGone(bullet) || commits.HashesOf(bullet).Exists(Fresh.Has);

    private bool IsGone(Bullet bullet) =>
        commits.HashesOf(bullet).Exists(hash => commits.InHistory(hash) is not { } commit || generated.Skips(commit));

    // Once a person has reworded one entry of a squash, nothing more is added for that commit.
    // So its other entries must stay.
    private bool WouldBeMissed(Bullet bullet, HashIndex<string> byHand) =>
        commits.HashesOf(bullet).TrueForAll(hash => byHand.Find(hash) is not null)
        && Fresh.CommitsSaying(bullet.Text).Any(commit => commit.Hash.StartsAt(commits.HashesOf(bullet)[0]));
}

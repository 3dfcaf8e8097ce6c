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

        /// <summary>An earlier Lorax wrote it in its own layout, in a file that has another style.</summary>
        InAnotherStyle,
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
        List<Commit> known = [.. commits.HashesOf(bullet).Select(commits.Find).OfType<Commit>().Distinct()];
        List<string> ownGroups = [.. generated.PossibleEntries(known)[bullet.Text]];
        if (ownGroups.Count > 0)
        {
            return ownGroups.Contains(bullet.Group.TitleKey) ? Placement.InItsOwnGroup : Placement.InAnotherGroup;
        }

        if (!EarlierWording.Matches(bullet.Text, known))
        {
            return null;
        }

        return generated.Style.HasOwnCitations ? Placement.InAnotherGroup : Placement.InAnotherStyle;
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
            bool isCurrent = untouched[bullet] switch
            {
                Placement.InItsOwnGroup => current[bullet.Text].Contains(bullet.Group.TitleKey),
                Placement.InAnotherGroup => current.Contains(bullet.Text),
                _ => !IsGone(bullet),
            };
            if (!isCurrent && IsSuperseded(bullet) && !WouldBeMissed(bullet, byHand))
            {
                reporter.Explain(
                    $"Took out the entry '{bullet.FirstLine}', which Lorax wrote and the history has outdated.");
                bool isOwnHeading = untouched[bullet] == Placement.InItsOwnGroup
                    || BuiltInStyles.IsOwnTitle(bullet.Group.Title);
                section.Remove(bullet, withHeading: isOwnHeading);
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

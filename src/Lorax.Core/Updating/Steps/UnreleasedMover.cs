using Lorax.Changelogs;

namespace Lorax.Updating;

/// <summary>Moves what stands under Unreleased to the releases that it has joined.</summary>
/// <param name="untouched">The bullets that are just as Lorax wrote them. One that moves stays in the set.</param>
/// <param name="targets">The releases that are being written, newest first.</param>
internal sealed class UnreleasedMover(ListedCommits commits, HashSet<Bullet> untouched, List<TargetRelease> targets)
{
    /// <summary>Moves each untouched entry whose release is closed, or older than the file's newest, to that release.</summary>
    /// <returns>Whether any entry moved.</returns>
    public bool MoveToEarlierReleases(ReleaseSection unreleased, ClosedReleases closed)
    {
        bool movedAny = false;
        foreach (Bullet bullet in unreleased.Bullets.Where(untouched.Contains).ToList())
        {
            List<string?> tags = [.. bullet.Hashes.Select(hash => commits.InScope(hash)?.Release).Distinct()];
            if (tags is [{ } tag] && (NewSectionOfOld(tag) ?? closed.Find(tag)) is { } section)
            {
                movedAny = true;
                Move(bullet, unreleased, section, isAlreadyThere: bullet.Hashes.TrueForAll(section.CitesCommit));
            }
        }

        return movedAny;
    }

    /// <summary>
    /// If Unreleased has become a release, moves its text there. Then sends each entry on to the release of its own commits.
    /// </summary>
    /// <param name="newest">The file's newest named release.</param>
    /// <returns>Whether it has become one.</returns>
    public bool MoveToAwaitedReleases(ReleaseSection unreleased, ReleaseSection? newest, Changelog changelog)
    {
        if (ReleaseOfNotes(unreleased, newest, changelog) is not { } release)
        {
            return false;
        }

        // A new section takes the prose too. One that the file already had takes only the bullets.
        ReleaseSection source = unreleased;
        if (release.IsNew)
        {
            unreleased.MoveBodyTo(release.Section);
            source = release.Section;
        }

        foreach (Bullet bullet in source.Bullets.ToList())
        {
            ReleaseSection destination = EarliestWith(bullet.Hashes, targets)?.Section
                ?? (IsOutOfScope(bullet) ? unreleased : release.Section);
            if (destination != source)
            {
                bool isAlreadyThere = untouched.Contains(bullet) && destination.Bullets.Any(other => other.Text == bullet.Text);
                Move(bullet, source, destination, isAlreadyThere);
            }
        }

        return true;
    }

    private ReleaseSection? NewSectionOfOld(string tag) =>
        targets.Find(target => target.IsNew && !target.Pending.IsAwaited && target.Release.Name == tag)?.Section;

    // The entry is for another package, or for a commit after the input's end.
    private bool IsOutOfScope(Bullet bullet) => bullet.Hashes.Exists(hash => commits.InHistory(hash) != commits.InScope(hash));

    // The release that the Unreleased section has become; null if it is still unreleased.
    private TargetRelease? ReleaseOfNotes(ReleaseSection unreleased, ReleaseSection? newest, Changelog changelog)
    {
        List<TargetRelease> awaited = targets.FindAll(target => target.Pending.IsAwaited);
        List<string> hashes = [.. unreleased.Bullets
            .SelectMany(bullet => bullet.Hashes)
            .Where(hash => commits.InHistory(hash) is not null)];
        if (hashes.Count > 0)
        {
            return EarliestWith(hashes, awaited);
        }

        // With no commit to go by, notes belong to the release right after the file's newest.
        bool FollowsNewest(Release release) => newest is null
            ? changelog.Releases.Count == 1
            : release.Previous is not null && newest.Heading.Names(release.Previous);

        return awaited.FindLast(target => !target.Release.IsTagged || FollowsNewest(target.Release));
    }

    // The oldest of the releases that has one of these commits.
    private TargetRelease? EarliestWith(List<string> hashes, List<TargetRelease> releases)
    {
        HashSet<string?> tags = [.. hashes.Select(commits.InScope).OfType<Commit>().Select(commit => commit.Release)];
        return releases.FindLast(target => tags.Contains(target.Release.IsTagged ? target.Release.Name : null));
    }

    private void Move(Bullet bullet, ReleaseSection source, ReleaseSection destination, bool isAlreadyThere)
    {
        HeadingGroup group = bullet.Group;
        if (isAlreadyThere)
        {
            source.Remove(bullet, withHeading: destination.FindGroup(group.Title) is not null);
            return;
        }

        List<string> laterTitles = [.. source.Groups.SkipWhile(other => other != group).Select(other => other.Title)];
        int? level = source.HeadingLine.HeadingLevel == destination.HeadingLine.HeadingLevel ? group.Level : null;
        Bullet moved = destination.FindOrAddGroup(group.Title, laterTitles, level).Append(bullet.Lines, bullet.Parent?.FirstLine);
        source.Remove(bullet, withHeading: true);
        if (untouched.Remove(bullet))
        {
            untouched.Add(moved);
        }
    }
}

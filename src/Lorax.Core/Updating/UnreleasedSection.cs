using Lorax.Changelogs;

namespace Lorax.Updating;

/// <summary>Moves what stands under Unreleased to the releases that it has joined.</summary>
/// <param name="untouched">The bullets that are just as Lorax wrote them. One that moves stays in the set.</param>
internal sealed class UnreleasedSection(Part part, ListedCommits commits, HashSet<Item> untouched)
{
    private bool _gave;

    /// <summary>It gave all that it had, and its heading is in nobody's own words.</summary>
    public bool IsSpent => _gave && part.HeadingLine is { HeadingText: Release.Unreleased, HeadingLength: 1 } heading && part.AllLines.All(line => line.IsBlank || line == heading);

    /// <summary>An entry whose release is closed, or older than the file's newest, goes there by itself.</summary>
    /// <param name="sectionOf">The section of such a release; null for any other tag.</param>
    public void ReturnStragglers(Func<string, Part?> sectionOf)
    {
        foreach (Item item in part.Items.Where(untouched.Contains).ToList())
        {
            if (item.Hashes.Select(hash => commits.Own(hash)?.Release).Distinct().ToList() is [{ } tag] && sectionOf(tag) is { } release)
            {
                _gave = true;
                Move(item, part, release, isThere: item.Hashes.TrueForAll(release.CitesCommit));
            }
        }
    }

    /// <summary>The release that the section has become, if any.</summary>
    /// <param name="awaited">The named releases that the file waits for, newest first.</param>
    /// <param name="newest">The file's newest named release.</param>
    public Release? Heir(List<Release> awaited, Part? newest, Changelog changelog)
    {
        List<string> hashes = [.. part.Items.SelectMany(item => item.Hashes).Where(hash => commits.Alive(hash) is not null)];
        if (hashes.Count > 0)
        {
            return Earliest(awaited, hashes);
        }

        // With no commit to go by, notes belong to the release right after the file's last; not to one from before they were written.
        return awaited.FindLast(release => !release.IsTagged
            || (newest is null ? changelog.Releases.Count == 1 : release.Previous is not null && newest.Heading!.Names(release.Previous)));
    }

    /// <param name="whole">The heir's section is new, and takes the prose too.</param>
    public void HandOver(Release heir, bool whole, List<Release> releases, Dictionary<Release, Part> parts)
    {
        _gave = true;
        Part source = part;
        if (whole)
        {
            source = parts[heir];
            // Headings with nothing under them wait for the next release's notes.
            List<Group> waiting = [.. part.Groups.Skip(1).Where(part.IsVacant)];
            (source.Groups, part.Groups) = ([.. part.Groups.Except(waiting)], [.. Group.Parse([Line.Separator()]), .. waiting]);
        }

        foreach (Item item in source.Items.ToList())
        {
            Part target = Earliest(releases, item.Hashes) is { } joined ? parts[joined]
                : item.Hashes.Exists(hash => commits.Alive(hash) != commits.Own(hash)) ? part
                : parts[heir];
            if (target != source)
            {
                Move(item, source, target, isThere: untouched.Contains(item) && target.Items.Any(other => other.Text == item.Text));
            }
        }
    }

    private Release? Earliest(List<Release> releases, List<string> hashes)
    {
        HashSet<string?> joined = [.. hashes.Select(commits.Own).OfType<Commit>().Select(commit => commit.Release)];
        return releases.FindLast(release => joined.Contains(release.IsTagged ? release.Name : null));
    }

    private void Move(Item item, Part source, Part target, bool isThere)
    {
        if (isThere)
        {
            source.Remove(item, withHeading: target.Titled(item.Group.Title) is not null);
            return;
        }

        List<string> later = [.. source.Groups.SkipWhile(group => group != item.Group).Select(group => group.Title)];
        int? level = source.HeadingLine.HeadingLevel == target.HeadingLine.HeadingLevel ? item.Group.Level : null;
        Item moved = target.GroupFor(item.Group.Title, later, level).Append(item.Lines, item.Parent?.Start);
        source.Remove(item, withHeading: true);
        _ = untouched.Remove(item) && untouched.Add(moved);
    }
}

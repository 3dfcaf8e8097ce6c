using Lorax.Changelogs;

namespace Lorax.Updating;

/// <summary>Finds each pending release's section, and adds a heading for each one that the file lacks.</summary>
internal static class SectionCreator
{
    /// <returns>The pending releases with their sections, newest first.</returns>
    public static List<TargetRelease> FindOrCreate(
        ChangelogDocument document, Changelog changelog, List<PendingRelease> pending, GeneratedText generated)
    {
        // Two tags may spell one version, so the sections that are made here are not searched.
        List<ReleaseSection> existing = [.. document.Releases];
        Dictionary<Release, PendingRelease> pendingOf = pending.ToDictionary(each => each.Release);
        int level = UsualLevel(document) ?? generated.Layout.Style.Heading.Marks.Level;

        List<TargetRelease> targets = [];
        List<ReleaseSection> newer = [];
        foreach (Release release in changelog.Releases)
        {
            ReleaseSection? section = existing.Find(other => other.Heading.Names(release));
            if (section is null)
            {
                section = ReleaseSection.New(new(release.Name, release.Date?.Date, true), level, generated.HeadingOf(release));
                document.Insert(section, newer);
            }

            newer.Add(section);
            if (pendingOf.TryGetValue(release, out PendingRelease? toWrite))
            {
                targets.Add(new(toWrite, section));
            }
        }

        return targets;
    }

    // The level of the file's first release. Where its groups have that level too, new releases stand one above.
    private static int? UsualLevel(ChangelogDocument document)
    {
        if (document.Releases.FirstOrDefault() is not { } first)
        {
            return null;
        }

        int level = first.HeadingLine.HeadingLevel;
        bool sharesLevel = level > 1 && !first.Heading.IsUnreleased && first.Groups.Any(group => group.Level == level);
        return Math.Min(5, sharesLevel ? level - 1 : level);
    }
}

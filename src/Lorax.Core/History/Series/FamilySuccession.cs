using Lorax.Versions;

namespace Lorax.History;

/// <summary>Tells a product that changed its tags' prefix from two products that are tagged side by side.</summary>
/// <param name="families">The most used comes first.</param>
internal sealed class FamilySuccession(List<TagFamily> families, SeriesHints hints, TagClock clock)
{
    /// <summary>A family, then those that carry the same count of versions before it or after it.</summary>
    public List<TagFamily> SeriesOf(TagFamily chosen)
    {
        List<TagFamily> series = [chosen];
        while (families.Find(family => !series.Contains(family) && Belongs(family, series)) is { } next)
        {
            series.Add(next);
        }

        return series;
    }

    private bool Belongs(TagFamily family, List<TagFamily> series)
    {
        TagFamily oldest = series.OrderBy(member => member.Lowest.Version).First();
        TagFamily newest = series.OrderBy(member => member.Highest.Version).Last();
        if (family.IsCalendar != newest.IsCalendar && family.IsCalendar != oldest.IsCalendar)
        {
            return family.IsCalendar ? TurnsToCalendar(newest, family) : TurnsToCalendar(family, oldest);
        }

        if (NamesNoPackage(family) && series.Exists(NamesNoPackage))
        {
            return IsInStep(family, [.. series.SelectMany(member => member.Tags)]);
        }

        // One tag under a new name may as well be a new package's first.
        bool isEstablished = NamesNoPackage(family) || family.Tags.Count(tag => !tag.IsPrerelease) > 1;
        return Replaces(family, oldest) || (isEstablished && Replaces(newest, family));
    }

    private bool NamesNoPackage(TagFamily family) => family.IsGeneric || hints.IsProducts(family);

    /// <summary>Whether one family's numbers and dates both end where another's begin.</summary>
    private bool Replaces(TagFamily earlier, TagFamily later)
    {
        bool areTwoPackages = (earlier.IsMarkedAsPackage && later.IsMarkedAsPackage)
            || (earlier.IsFolder && !NamesNoPackage(earlier))
            || (later.IsFolder && !NamesNoPackage(later));
        bool startsLower = earlier.Lowest.Version!.CompareTo(later.Lowest.Version) < 0;
        return !areTwoPackages && startsLower
            && IsNextStep(earlier.Highest.Version!, later.Lowest.Version!) && EndsBefore(earlier, later);
    }

    // Projects often tag the release at the change both ways.
    private static bool IsNextStep(TagVersion last, TagVersion first) =>
        first.CompareTo(last) >= 0
        && new[] { Bump.None, Bump.Patch, Bump.Minor, Bump.Major }.Any(bump => last.Number.Raise(bump) == first.Number);

    private bool EndsBefore(TagFamily earlier, TagFamily later)
    {
        long start = clock.MomentOf(later.Lowest);
        return earlier.Tags.All(tag =>
            clock.MomentOf(tag) < start || tag.Version!.CompareTo(later.Lowest.Version) == 0);
    }

    /// <summary>
    /// Whether a project went over from counted versions to dates, and did not just stamp a deployment.
    /// </summary>
    private bool TurnsToCalendar(TagFamily counted, TagFamily calendar)
    {
        bool keepsPrefix = counted.Highest.Version!.Prefix == calendar.Lowest.Version!.Prefix;
        bool isEstablished = NamesNoPackage(counted) && hints.IsProducts(calendar)
            && (calendar.Tags.Count > counted.Tags.Count || HasGoneOnForLong(calendar));
        return (keepsPrefix || isEstablished) && EndsBefore(counted, calendar);
    }

    // Several dates over more than a year, with no counted version among them, are the releases.
    private static bool HasGoneOnForLong(TagFamily calendar)
    {
        const int FewestTags = 4;
        return calendar.Tags.Count >= FewestTags && MonthOf(calendar.Highest) - MonthOf(calendar.Lowest) > 12;

        static long MonthOf(ReleaseTag tag) => (tag.Version!.Major * 12L) + tag.Version.Minor;
    }

    /// <summary>Whether most of a family's versions lie where the series stood at their time.</summary>
    private bool IsInStep(TagFamily family, List<ReleaseTag> series)
    {
        // The releases that took the series to a new height, oldest first. Fixes to older lines are not among them.
        List<ReleaseTag> peaks = [];
        foreach (ReleaseTag tag in series.OrderBy(clock.MomentOf).ThenBy(tag => tag.Version))
        {
            if (peaks.Count == 0 || tag.IsHigherThan(peaks[peaks.Count - 1]))
            {
                peaks.Add(tag);
            }
        }

        return family.Tags.Count(Fits) * 2 > family.Tags.Count;

        bool Fits(ReleaseTag tag)
        {
            long time = clock.MomentOf(tag);
            ReleaseTag? before = peaks.FindLast(peak => clock.MomentOf(peak) < time);
            ReleaseTag? after = peaks.Find(peak => clock.MomentOf(peak) > time);
            return tag.Version!.CompareTo(before?.Version) >= 0
                && (after is null || tag.Version.CompareTo(after.Version) <= 0);
        }
    }
}

using Lorax.Versions;

namespace Lorax.Changelogs;

/// <summary>Sorts entries into their releases.</summary>
internal static class ReleaseOrder
{
    /// <summary>Each release's entries: unreleased work first, and then the newest release.</summary>
    public static List<List<Entry>> Of(IEnumerable<Entry> entries)
    {
        List<List<Entry>> releases =
            [.. entries.GroupBy(entry => entry.Commit.Release).Select(release => release.ToList())];
        List<Tagged> tagged =
        [
            .. releases.Where(release => release[0].Commit.Release is not null)
                .Select(release => new Tagged(release, TagVersion.Parse(release[0].Commit.Release!))),
        ];

        // A pipeline may have sorted the input, so versions decide wherever they can be compared.
        if (tagged.TrueForAll(release => release.Version is not null))
        {
            List<Tagged> byVersion = [.. tagged.OrderByDescending(release => release.Version)];
            tagged = IsOneSeries(byVersion) ? byVersion : tagged;
        }

        return [.. releases.Where(release => release[0].Commit.Release is null), .. tagged.Select(release => release.Entries)];
    }

    // One prefix may have replaced another. Then each has one run of versions, and the higher run is the later.
    private static bool IsOneSeries(List<Tagged> byVersion)
    {
        HashSet<string> seen = [];
        for (int i = 0; i < byVersion.Count; i++)
        {
            bool startsRun = i == 0 || byVersion[i].Package != byVersion[i - 1].Package;
            if (startsRun
                && (!seen.Add(byVersion[i].Package) || (i > 0 && !(byVersion[i].Date < byVersion[i - 1].Date))))
            {
                return false;
            }
        }

        return true;
    }

    private sealed record Tagged(List<Entry> Entries, TagVersion? Version)
    {
        public string Package => Version?.Package ?? "";

        public DateTimeOffset? Date => Entries[0].Commit.ReleaseDate;
    }
}

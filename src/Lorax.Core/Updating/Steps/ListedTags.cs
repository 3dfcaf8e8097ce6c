using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>Which kinds of tag a file has sections for, judged by the tags that it has passed over.</summary>
internal sealed class ListedTags
{
    // A project may have changed its habit, so only its latest pre-releases are looked at.
    private const int LatestPrereleases = 8;

    // Pre-releases that were listed before this many newer releases show no habit any more.
    private const int NewestReleases = 5;

    // A patch is forgotten more easily than left out on purpose, so it takes several to show a habit.
    private const int FewestPatches = 3;

    private readonly bool _skipsPatches;

    /// <param name="tags">The repository's tags.</param>
    public ListedTags(ChangelogDocument document, IEnumerable<string> tags)
    {
        List<TagVersion> listed = [.. document.NamedReleases
            .Select(section => section.Heading.Version)
            .OfType<TagVersion>()];
        if (listed.Count == 0)
        {
            return;
        }

        List<(string Name, TagVersion Version)> passed = [.. PassedTags(tags, listed[0], listed.Min()!)];
        List<string> prereleases = [.. passed
            .Where(tag => tag.Version.IsPrerelease)
            .Select(tag => tag.Name)
            .Take(LatestPrereleases)];
        if (listed.Take(NewestReleases).Any(version => version.IsPrerelease))
        {
            ListsPrereleases = true;
        }
        else if (prereleases.Count > 0 && prereleases.TrueForAll(tag => document.Find(tag) is null))
        {
            ListsPrereleases = false;
        }

        _skipsPatches = listed.Count >= FewestPatches
            && !listed.Exists(IsPatch)
            && passed.Count(tag => IsPatch(tag.Version)) >= FewestPatches;
    }

    /// <summary>Null when the file has had no pre-release to list or to leave out, or none for a long time.</summary>
    public bool? ListsPrereleases { get; }

    public bool IsOfListedKind(string tag)
    {
        if ((ListsPrereleases != false && !_skipsPatches) || TagVersion.Parse(tag) is not { } version)
        {
            return true;
        }

        return version.IsPrerelease ? ListsPrereleases != false : !(_skipsPatches && IsPatch(version));
    }

    private static bool IsPatch(TagVersion version) => version is { Patch: > 0, IsPrerelease: false };

    // The tags from the pre-releases of the file's oldest release up to its newest, newest first.
    private static IEnumerable<(string Name, TagVersion Version)> PassedTags(
        IEnumerable<string> tags, TagVersion newest, TagVersion oldest)
    {
        bool LeadsToOldest(TagVersion version) =>
            (version.Major, version.Minor, version.Patch) == (oldest.Major, oldest.Minor, oldest.Patch);

        return from tag in tags
               let version = TagVersion.Parse(tag)
               where ReleaseName.Compare(version, newest) <= 0
                   && (version.CompareTo(oldest) >= 0 || LeadsToOldest(version))
               orderby version descending
               select (tag, version);
    }
}

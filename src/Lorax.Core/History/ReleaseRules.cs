using Lorax.Configuration;
using Lorax.Versions;

namespace Lorax.History;

/// <summary>Decides which tags are releases, and reads a range under them.</summary>
/// <param name="readTag">Gives the tag with a name, or null when it points to no commit.</param>
/// <param name="read">Gives the commit with a hash.</param>
internal sealed class ReleaseRules(
    Settings settings, Func<string, TagVersion?, ReleaseTag?> readTag, Func<string, CommitRecord> read)
{
    private readonly List<string> _plainNames = [];
    private List<ReleaseTag> _versions = [];

    /// <summary>Null when a pattern chooses the tags, or none is a version.</summary>
    public ReleaseSeries? Series { get; private set; }

    public static Func<string, bool> Matcher(string? pattern) => new TagPattern(pattern).Matches;

    /// <summary>
    /// Takes the versions that the pattern matches or, when there is no pattern, those of one series.
    /// </summary>
    public void ChooseTags(IEnumerable<string> tagNames, SeriesHints hints)
    {
        var pattern = new TagPattern(settings.TagPattern);
        foreach (string name in tagNames.Where(pattern.Matches))
        {
            if (pattern.VersionOf(name) is not { } version)
            {
                _plainNames.Add(name);
            }
            else if (readTag(name, version) is { } tag)
            {
                _versions.Add(tag);
            }
        }

        RemoveMovingTags(_versions);
        if (pattern.Text is null && _versions.Count > 0)
        {
            Series = ReleaseSeries.Choose(TagFamily.Of(_versions), hints, read);
            _versions = Series.Tags();
        }
    }

    /// <summary>
    /// A range that ends at a tag ends with that release, though its commit has a higher one.
    /// A pre-release still yields to the stable release that it became.
    /// </summary>
    public void EndAt(string revision)
    {
        ReleaseTag? end = _versions.Find(tag => revision == tag.Name || revision == "refs/tags/" + tag.Name);
        if (end is not null)
        {
            _versions.RemoveAll(tag => tag != end && tag.Commit == end.Commit && tag.IsPrerelease == end.IsPrerelease);
        }
    }

    /// <summary>
    /// The chosen versions are the releases. If none of them bears on the range's end, the other tags are.
    /// </summary>
    public ReleaseHistory Read(CommitRange range)
    {
        if (_versions.Count > 0 || _plainNames.Count == 0)
        {
            List<ReleaseTag> releases = _versions.FindAll(tag => !(settings.SkipPrerelease && tag.IsPrerelease));
            var history = new ReleaseHistory(read, releases, range);
            if (history.Latest is not null || _plainNames.Count == 0
                || (settings.SkipPrerelease && new ReleaseHistory(read, _versions, range).Latest is not null))
            {
                return history;
            }
        }

        return new ReleaseHistory(read, _plainNames.Select(name => readTag(name, null)).OfType<ReleaseTag>(), range);
    }

    // Beside v1.2.0, the tag v1.2 follows the newest release of its line.
    private static void RemoveMovingTags(List<ReleaseTag> tags)
    {
        if (tags.Exists(IsShort))
        {
            HashSet<string> names = [.. tags.Select(tag => tag.Name)];
            tags.RemoveAll(tag => IsShort(tag) && names.Contains($"{tag.Name}{tag.Version!.Separator}0"));
        }

        static bool IsShort(ReleaseTag tag) => tag.Version is { Digits.Count: 2, Tail: "" };
    }
}

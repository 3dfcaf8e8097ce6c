using Lorax.Rendering;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>
/// The lines of a file that could head a release, read together, since each is understood by its likeness to the rest.
/// </summary>
internal sealed class ReleaseLines
{
    private const int MaxUnmarkedLength = 200;

    private readonly Dictionary<Line, ReleaseHeading> _headings = [];
    private readonly ILookup<(int Level, string Lead), Line> _byShape;

    /// <summary>Reads the headings. A line such as <c>**1.0.0**</c> that serves as one is marked as one.</summary>
    public ReleaseLines(List<Line> lines, ICollection<string> tags)
    {
        // The titles of groups recur in every release.
        Dictionary<string, ReleaseHeading?> parsed = [];
        List<Line> named = [];
        foreach (Line line in lines.Where(line => line.IsHeading))
        {
            if (!parsed.TryGetValue(line.HeadingText, out ReleaseHeading? heading))
            {
                parsed[line.HeadingText] = heading = ReleaseHeading.Parse(line.HeadingText, tags);
            }

            if (heading is not null)
            {
                _headings[line] = heading;
                named.AddRange(heading.IsUnreleased ? [] : [line]);
            }
        }

        MarkMinorLines(lines);
        named.RemoveAll(line => line.MinorLine is not null);
        _byShape = named.ToLookup(line => (line.HeadingLevel, _headings[line].Lead));
        Line? sure = named.Find(line => _headings[line] is { IsPlain: true } or { WrittenDate: not null });
        UsualLevel = (sure ?? named.Find(line => IsRepeated(line, _headings[line])))?.HeadingLevel ?? 2;
        MarkUnmarked(lines, named.FindLast(line => _headings[line].IsPlain || line.HeadingLevel == UsualLevel));
        AddBuilds(tags);
        AddPackages(tags);
    }

    /// <summary>The level of the first heading that is surely a release.</summary>
    public int UsualLevel { get; }

    /// <summary>Whether a heading says "Unreleased" or the like in so many words.</summary>
    public bool HasPlainUnreleased => _headings.Values.Any(heading => heading is { IsUnreleased: true, IsBare: true });

    /// <summary>Null for a heading that names no release.</summary>
    public ReleaseHeading? HeadingOf(Line line) =>
        _headings.TryGetValue(line, out ReleaseHeading? heading) ? heading : null;

    /// <summary>Whether another heading has the same level and the same words before its version.</summary>
    public bool IsRepeated(Line line, ReleaseHeading heading) =>
        heading.Lead.Length > 0 && _byShape[(line.HeadingLevel, heading.Lead)].Count() > 1;

    // "v1.0.0...v1.1.0" is a link to a comparison, and no heading.
    private static bool CouldBeUnmarked(Line line) =>
        line is { IsHeading: false, IsVerbatim: false, IsBullet: false, Indent: < 2, DefinedLabel: null }
        && line.Text.Length < MaxUnmarkedLength
        && line.Text.At(0) is not ('|' or '>' or '<' or '#')
        && (line.Text.Any(Ascii.IsDigit) || line.Text.ContainsIgnoreCase("unreleased"))
        && !line.Text.Split(']')[0].Contains("..");

    // "# v1.20" right above "## v1.20.3" heads a line of releases. It is none itself where 1.20.0 has a heading too.
    private void MarkMinorLines(List<Line> lines)
    {
        HashSet<string> begun = [.. _headings.Values
            .Select(heading => heading.Version)
            .Where(version => version is { Digits.Count: > 2, Patch: 0 })
            .Select(version => version!.MinorLine)];
        List<Line> written = lines.FindAll(line => !line.IsBlank);
        foreach ((Line line, Line below) in written.Zip(written.Skip(1), (line, below) => (line, below)))
        {
            if (HeadingOf(line) is { WrittenDate: null, Version: { Digits.Count: 2, Tail: "" } named }
                && begun.Contains(named.MinorLine)
                && below.HeadingLevel > line.HeadingLevel
                && named.IsOfMinorLine(HeadingOf(below)?.Version))
            {
                line.MinorLine = named;
                _headings.Remove(line);
            }
        }
    }

    // Such lines count where a file has no real headings, and where its older releases had none.
    private void MarkUnmarked(List<Line> lines, Line? lastNamed)
    {
        TagVersion? oldest = lastNamed is null ? null : _headings[lastNamed].Version;
        bool Counts(ReleaseHeading heading) => lastNamed is null
            ? heading.Version is not null || heading.IsUnreleased
            : ReleaseName.Compare(heading.Version, oldest) < 0;

        List<(Line Line, ReleaseHeading Heading)> found = [];
        foreach (Line line in lines.Skip(lastNamed is null ? 0 : lines.LastIndexOf(lastNamed)).Where(CouldBeUnmarked))
        {
            if (ReleaseHeading.Parse(line.Text.Trim(), []) is { IsBare: true } heading && Counts(heading))
            {
                found.Add((line, heading));
            }
        }

        foreach ((Line line, ReleaseHeading heading) in found.Exists(each => !each.Heading.IsUnreleased) ? found : [])
        {
            line.HeadingLevel = HeadingMarks.Unmarked;
            line.HeadingText = line.Text.Trim();
            _headings[line] = heading;
        }
    }

    // In a file that packages share, "router 0.20.0" means that package's tag, and no other's with the same version.
    private void AddPackages(ICollection<string> tags)
    {
        if (_byShape.Select(same => same.Key.Lead).Distinct().Count() < 2)
        {
            return;
        }

        List<string> packages = [.. tags
            .Select(tag => TagVersion.Parse(tag)?.Package ?? "")
            .Where(name => name.Length > 0)
            .Distinct()];
        foreach (KeyValuePair<Line, ReleaseHeading> each in _headings.Where(
            each => each.Value.Version is { Package: "" }).ToList())
        {
            if (packages.Find(each.Value.IsLedBy) is { } package)
            {
                _headings[each.Key] = each.Value with { Spellings = [$"{package}-{each.Value.Name}"] };
            }
        }
    }

    // The heading 1.2.0 means the tag v1.2.0+45, if that is the version's first tag.
    private void AddBuilds(ICollection<string> tags)
    {
        List<string> builds = [.. tags
            .Where(tag => tag.Contains("+") && TagVersion.Parse(tag) is not null)
            .OrderBy(TagVersion.Parse)];
        if (builds.Count == 0)
        {
            return;
        }

        var firstTags = new ReleaseIndex<string>();
        foreach (string tag in tags.Except(builds).Concat(builds))
        {
            firstTags.Add(tag.Split('+')[0], tag);
        }

        foreach (KeyValuePair<Line, ReleaseHeading> each in _headings.ToList())
        {
            if (each.Value.Name is { } name && firstTags.Find(name) is { } tag && tag.Contains("+"))
            {
                _headings[each.Key] = each.Value with { Spellings = [.. each.Value.Spellings, tag] };
            }
        }
    }
}

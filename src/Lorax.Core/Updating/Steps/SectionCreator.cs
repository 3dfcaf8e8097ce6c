using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>Finds each pending release's section, and adds a heading for each one that the file lacks.</summary>
/// <param name="planned">The planned section, while its release is still to come. Unreleased work goes there.</param>
internal sealed class SectionCreator(ChangelogDocument document, ReleaseSection? planned, GeneratedText generated)
{
    private readonly List<ReleaseSection> _newestFirst = [.. document.IsOldestFirst
        ? document.Releases.Reverse()
        : document.Releases];

    // The file's sections that the history puts after the release in hand. They decide where versions cannot.
    private readonly HashSet<ReleaseSection> _knownNewer = [];

    private readonly List<TagVersion> _begunMinorLines = [];

    // Releases come newest first, so the search for each one's place goes on from the last one's.
    private int _place;
    private TagVersion? _lastVersion;

    /// <returns>The pending releases with their sections, newest first.</returns>
    public List<TargetRelease> FindOrCreate(Changelog changelog, List<PendingRelease> pending)
    {
        Dictionary<Release, PendingRelease> pendingOf = pending.ToDictionary(each => each.Release);
        List<TargetRelease> targets = [];
        List<(ReleaseSection Section, ReleaseSection? Newer)> created = [];
        foreach (Release release in changelog.Releases)
        {
            ReleaseSection? section = Find(release);
            if (section is not null)
            {
                _knownNewer.Add(section);
            }

            if (!pendingOf.TryGetValue(release, out PendingRelease? toWrite))
            {
                continue;
            }

            if (section is null)
            {
                section = Create(release);
                created.Add((section, NextNewer(section, release.Date?.Date)));
            }

            targets.Add(new(toWrite, section));
        }

        document.Insert(created);
        return targets;
    }

    private ReleaseSection? Find(Release release)
    {
        if (release.Name is null)
        {
            return document.Unreleased ?? planned;
        }

        return document.Find(release.Name) ?? (planned?.Heading.Names(release) == true ? planned : null);
    }

    private ReleaseSection Create(Release release)
    {
        HeadingStyle style = generated.Style.Heading;
        IEnumerable<string> above = HeadingOfNewMinorLine(release)
            .Concat(style.Fill(style.LinesAbove, release).Select(generated.EscapeForEncoding));
        HeadingMarks marks = style.MarksOf(release);
        string text = generated.HeadingOf(release);

        // A heading that the next run could not read would have the release listed again, so the name alone must do.
        ReleaseHeading? read = ReleaseHeading.Parse(text, release.Name is null ? [] : [release.Name]);
        bool isUnmarked = marks.Level == HeadingMarks.Unmarked;
        if (read?.Names(release) != true
            || (isUnmarked && !(read.IsBare && (read.IsUnreleased || read.Version is not null))))
        {
            marks = isUnmarked ? new(2) : marks;
            text = generated.EscapeForEncoding(MarkdownText.Escape(release.Name ?? Release.Unreleased));
        }

        return ReleaseSection.New(new(release.Name), above, marks, text);
    }

    // A file that has "## 1.20" above "### 1.20.0" gets "## 1.21" above the newest of that line.
    private string[] HeadingOfNewMinorLine(Release release)
    {
        if (document.IsOldestFirst
            || document.MinorLineHeadings.FirstOrDefault() is not { HeadingLength: 1, MinorLine: { } newest } model
            || !newest.IsOfMinorLine(document.Newest?.Heading.Version)
            || TagVersion.Parse(release.Name ?? "") is not { } version
            || ReleaseName.Compare(version, newest) is not > 0
            || _begunMinorLines.Prepend(newest).Any(version.IsOfMinorLine))
        {
            return [];
        }

        _begunMinorLines.Add(version);
        return [model.Text.Replace(newest.MinorLine, version.MinorLine), ""];
    }

    // The file's section that the new one follows; null if it is the newest.
    private ReleaseSection? NextNewer(ReleaseSection section, DateTime? date)
    {
        if (section.Heading.IsUnreleased)
        {
            return null;
        }

        // Unreleased stays on top, even where a planned release stands above it.
        int unreleased = _newestFirst.FindIndex(
            0, Math.Min(_newestFirst.Count, document.Planned.Count + 1), other => other.Heading.IsUnreleased);
        bool isOutOfOrder = ReleaseName.Compare(section.Heading.Version, _lastVersion) > 0;
        _place = Math.Max(isOutOfOrder ? 0 : _place, unreleased + 1);
        _lastVersion = section.Heading.Version;
        while (_place < _newestFirst.Count && IsNewer(_newestFirst[_place], section.Heading.Version, date))
        {
            _place++;
        }

        return _place == 0 ? null : _newestFirst[_place - 1];
    }

    private bool IsNewer(ReleaseSection other, TagVersion? version, DateTime? date) =>
        ReleaseName.Compare(other.Heading.Version, version) is { } order
            ? order > 0
            : other.Heading.IsUnreleased || _knownNewer.Contains(other) || other.Heading.Date > date;
}

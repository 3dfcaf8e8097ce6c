using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>
/// A changelog file as a row of parts: its releases, and whatever stands before, between and after them.
/// </summary>
internal sealed class ChangelogDocument
{
    public const int MaxBytes = 1 << 29;

    private readonly List<Line> _original;
    private readonly ReleaseIndex<ReleaseSection> _byName = new();
    private readonly List<ReleaseSection> _buried = [];
    private List<DocumentPart> _parts;

    /// <param name="origin">The file's path.</param>
    /// <param name="tags">Names that are releases though they look like no version.</param>
    public ChangelogDocument(string text, string origin, ICollection<string>? tags = null)
    {
        Origin = origin;
        _original = MarkdownLines.Read(text, origin);
        (_parts, List<Line> footer) = SectionParser.Parse(_original, tags ?? []);
        Definitions = new(_original, footer);

        List<ReleaseSection> named = [.. Releases.Where(section => !section.Heading.IsUnreleased)];
        PatchesUnderRelease = FindPatchesUnderRelease(named);
        IsOldestFirst = RunsUpwards(named);
        List<ReleaseSection> newestFirst = IsOldestFirst ? [.. Enumerable.Reverse(named)] : named;
        Planned = [.. newestFirst.TakeWhile(section => section.Heading.AwaitsDate)];
        NamedReleases = [.. newestFirst.Skip(Planned.Count)];
        FindBuried();
        foreach (ReleaseSection section in named.Except(Planned))
        {
            foreach (string name in section.Heading.Spellings)
            {
                _byName.Add(name, section);
            }
        }
    }

    public string Origin { get; }

    /// <summary>The lines before the first release.</summary>
    public IEnumerable<Line> Introduction => _parts[0].Lines;

    /// <summary>Every section, in the file's order: the releases and the unreleased work.</summary>
    public IEnumerable<ReleaseSection> Releases => _parts.OfType<ReleaseSection>();

    public ReleaseSection? Unreleased =>
        Releases.Except(_buried).FirstOrDefault(section => section.Heading.IsUnreleased);

    /// <summary>The releases that were read as still to come, such as <c>1.3.0 - TBD</c>, the newest first.</summary>
    public IReadOnlyList<ReleaseSection> Planned { get; }

    /// <summary>The other named releases that the file had when it was read, tagged or not, the newest first.</summary>
    public IReadOnlyList<ReleaseSection> NamedReleases { get; }

    public ReleaseSection? Newest => NamedReleases.Count > 0 ? NamedReleases[0] : null;

    /// <summary>The sections with "Unreleased" in their heading that stand among the old releases.</summary>
    public IReadOnlyList<ReleaseSection> Buried => _buried;

    /// <summary>The planned release that comes first.</summary>
    public ReleaseSection? NextPlanned => Planned.Count > 0 ? Planned[Planned.Count - 1] : null;

    /// <summary>The sections such as <c>### 1.2.1</c> that stand within their own <c>## 1.2.0</c>.</summary>
    public HashSet<ReleaseSection> PatchesUnderRelease { get; }

    /// <summary>The headings such as <c>1.20</c> that stand above a line of releases.</summary>
    public IEnumerable<Line> MinorLineHeadings => _original.Where(line => line.MinorLine is not null);

    public bool IsOldestFirst { get; }

    public LinkDefinitions Definitions { get; }

    public IEnumerable<Line> Lines => Definitions.Weave(_parts.SelectMany(part => part.Lines));

    /// <summary>The published release that a tag names.</summary>
    public ReleaseSection? Find(string tag) => _byName.Find(tag);

    /// <summary>Puts new sections in their places.</summary>
    /// <param name="sections">
    /// The newest first, each with the section that it is older than; null for the newest of all.
    /// </param>
    public void Insert(List<(ReleaseSection Section, ReleaseSection? Newer)> sections)
    {
        List<ReleaseSection> existing = [.. Releases];
        if (existing.Count == 0)
        {
            _parts.AddRange(sections.Select(each => each.Section));
            return;
        }

        // A new section stands right before the next older one. Text between two releases stays with the upper,
        // but the heading of a minor line stays with its own releases.
        ILookup<ReleaseSection?, ReleaseSection> byNewer = sections.ToLookup(each => each.Newer, each => each.Section);
        List<DocumentPart> parts = [];
        List<ReleaseSection> aboveMinorLine = [];
        ReleaseSection? above = null;
        foreach (DocumentPart part in _parts)
        {
            if (part is ReleaseSection section)
            {
                parts.AddRange(IsOldestFirst ? byNewer[section].Reverse() : byNewer[above].Except(aboveMinorLine));
                above = section;
            }
            else if (!IsOldestFirst && part.Lines.FirstOrDefault()?.MinorLine is { } minorLine)
            {
                aboveMinorLine =
                    [.. byNewer[above].TakeWhile(added => !minorLine.IsOfMinorLine(added.Heading.Version))];
                parts.AddRange(aboveMinorLine);
            }

            parts.Add(part);
            if (part == existing[existing.Count - 1])
            {
                parts.AddRange(IsOldestFirst ? byNewer[null].Reverse() : byNewer[above]);
            }
        }

        _parts = parts;
    }

    public void Remove(HashSet<ReleaseSection> sections) =>
        _parts.RemoveAll(part => part is ReleaseSection section && sections.Contains(section));

    public override string ToString() => LineWriter.Write(Lines, _original);

    private static HashSet<ReleaseSection> FindPatchesUnderRelease(List<ReleaseSection> sections)
    {
        HashSet<ReleaseSection> patches = [];
        ReleaseSection? above = null;
        foreach (ReleaseSection section in sections)
        {
            bool isUnder = above?.Heading.Version is { Patch: 0 } release
                && section.HeadingLine.HeadingLevel > above.HeadingLine.HeadingLevel
                && section.Heading.Version is { Patch: > 0 } patch
                && release.IsOfMinorLine(patch);
            if (isUnder)
            {
                patches.Add(section);
            }
            else
            {
                above = section;
            }
        }

        return patches;
    }

    // A file may run downwards, and list each release's patches upwards under it. So the other releases are asked first.
    private bool RunsUpwards(List<ReleaseSection> sections)
    {
        int descent = Descent([.. sections.Except(PatchesUnderRelease)]);
        return (descent == 0 ? Descent(sections) : descent) < 0;
    }

    // The number of steps to a lower version, less those to a higher one.
    private static int Descent(List<ReleaseSection> sections)
    {
        List<TagVersion> versions = [.. sections.Select(section => section.Heading.Version).OfType<TagVersion>()];
        int Step(TagVersion upper, TagVersion lower) =>
            upper.Package == lower.Package ? Math.Sign(upper.CompareTo(lower)) : 0;

        return versions.Zip(versions.Skip(1), Step).Sum();
    }

    // Among the old releases, a section such as "Unreleased changes of the old fork" is history.
    private void FindBuried()
    {
        int newer = -Planned.Count;
        foreach (ReleaseSection section in IsOldestFirst ? Releases.Reverse() : Releases)
        {
            if (!section.Heading.IsUnreleased)
            {
                newer++;
            }
            else if (newer > 0 && !section.Heading.IsBare)
            {
                _buried.Add(section);
            }
        }
    }
}

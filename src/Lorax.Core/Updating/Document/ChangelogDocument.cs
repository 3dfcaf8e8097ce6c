using Lorax.Changelogs;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>A changelog file as a row of parts: its releases, and whatever stands before, between and after them.</summary>
internal sealed class ChangelogDocument
{
    public const int MaxBytes = 1 << 29;

    private readonly List<Line> _original;
    private readonly List<DocumentPart> _parts;
    private readonly List<Line> _footer;

    /// <param name="origin">The file's path, for errors.</param>
    /// <param name="tags">Names that are releases though they look like no version.</param>
    public ChangelogDocument(string text, string origin, ICollection<string>? tags = null)
    {
        FileName = Path.GetFileName(origin);
        _original = MarkdownLines.Read(text, origin);
        (_parts, _footer) = SectionParser.Parse(_original, tags ?? []);
    }

    public string FileName { get; }

    /// <summary>The lines before the first release.</summary>
    public IEnumerable<Line> Introduction => _parts[0].Lines;

    /// <summary>The releases and the unreleased work, in the file's order.</summary>
    public IEnumerable<ReleaseSection> Releases => _parts.OfType<ReleaseSection>();

    public ReleaseSection? Unreleased => Releases.FirstOrDefault(section => section.Heading.IsUnreleased);

    /// <summary>The named release at the end of the file where new ones go.</summary>
    public ReleaseSection? Newest =>
        (IsOldestFirst ? Releases.Reverse() : Releases).FirstOrDefault(section => !section.Heading.IsUnreleased);

    public IEnumerable<Line> Lines => _parts.SelectMany(part => part.Lines).Concat(_footer);

    /// <summary>A line that names a release and is no heading, in a file that has no heading for any.</summary>
    public Line? FalseHeading => Releases.Any() ? null : _original.Find(NamesRelease);

    private bool IsOldestFirst
    {
        get
        {
            List<TagVersion> versions = [.. Releases.Select(section => section.Heading.Version).OfType<TagVersion>()];
            IEnumerable<int> steps = versions.Zip(versions.Skip(1), (upper, lower) => ReleaseName.Compare(upper, lower) ?? 0);
            return steps.Sum(Math.Sign) < 0;
        }
    }

    public ReleaseSection? Find(Release release) => Releases.FirstOrDefault(section => section.Heading.Names(release));

    public ReleaseSection? Find(string tag) => Releases.FirstOrDefault(section => section.Heading.Names(tag));

    /// <summary>Puts a new release in its place.</summary>
    /// <param name="knownNewer">The releases in the file that the history puts after it.</param>
    public void Insert(ReleaseSection section, ICollection<ReleaseSection> knownNewer)
    {
        bool oldestFirst = IsOldestFirst;
        if (Releases.FirstOrDefault(other => IsNewer(other, section, knownNewer) == oldestFirst) is { } next)
        {
            _parts.Insert(_parts.IndexOf(next), section);
        }
        else
        {
            _parts.Insert(Releases.LastOrDefault() is { } last ? _parts.IndexOf(last) + 1 : _parts.Count, section);
        }
    }

    public void Remove(ReleaseSection section) => _parts.Remove(section);

    /// <summary>Adds a link definition beside those of the neighbouring releases, unless the label has one.</summary>
    public void AddDefinition(ReleaseSection release, string definition)
    {
        var line = new Line(definition);
        if (FindDefinition(line.DefinedLabel) is not null)
        {
            return;
        }

        int before = _footer.FindIndex(DefinesOneOf(Releases.SkipWhile(section => section != release)));
        int after = _footer.FindLastIndex(DefinesOneOf(Releases));
        if (before >= 0 || after >= 0)
        {
            _footer.Insert(before >= 0 ? before : after + 1, line);
        }
        else
        {
            _footer.InsertRange(0, [Line.Separator(), line, Line.Separator()]);
        }
    }

    public Line? FindDefinition(string? label) =>
        Lines.FirstOrDefault(line => line.DefinedLabel?.Equals(label, StringComparison.OrdinalIgnoreCase) == true);

    public override string ToString() => MarkdownLines.Write(Lines, _original);

    private static bool NamesRelease(Line line) =>
        line is { IsVerbatim: false, IsBullet: false, DefinedLabel: null }
        && ReleaseHeading.Parse(line.Text, []) is { IsPlain: true, Version: not null };

    private static Predicate<Line> DefinesOneOf(IEnumerable<ReleaseSection> sections)
    {
        var labels = new HashSet<string>(sections.Select(section => section.LinkLabel), StringComparer.OrdinalIgnoreCase);
        return line => line.DefinedLabel is { } label && labels.Contains(label);
    }

    private static bool IsNewer(ReleaseSection other, ReleaseSection section, ICollection<ReleaseSection> knownNewer)
    {
        if (other.Heading.IsUnreleased || section.Heading.IsUnreleased)
        {
            return other.Heading.IsUnreleased;
        }

        return ReleaseName.Compare(other.Heading.Version, section.Heading.Version) is { } order
            ? order > 0
            : knownNewer.Contains(other) || other.Heading.Date > section.Heading.Date;
    }
}

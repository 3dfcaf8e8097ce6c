using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>A changelog file as a row of parts: its releases, and whatever stands before, between and after them.</summary>
internal sealed class ChangelogDocument
{
    public const int MaxBytes = 1 << 29;

    private readonly List<Line> _original;
    private readonly List<Part> _parts = [new(null, [])];

    /// <param name="origin">The file's name, for errors.</param>
    /// <param name="tags">Names that are releases though they look like no version.</param>
    public ChangelogDocument(string text, string origin, ICollection<string>? tags = null)
    {
        FileName = Path.GetFileName(origin);
        _original = MarkdownLines.Read(text, origin);
        int level = 0;
        bool first = true;
        foreach (Line line in _original)
        {
            if (line.HeadingLevel > 0)
            {
                ReleaseHeading? heading = ReleaseHeading.Parse(line.HeadingText, tags ?? []);
                // "# 7.5 Changelog" is a title, and "### Move to .NET 8.0" is part of a release.
                bool isTitle = first && line.HeadingLevel == 1 && (line.HeadingText.ContainsIgnoreCase("change") || line.HeadingText.ContainsIgnoreCase("notes") || line.HeadingText.ContainsIgnoreCase("history"));
                // A group may be called "Next" or "Upcoming".
                bool isGroup = heading is { Name: null } && level > 0 && line.HeadingLevel > level
                    && (!line.HeadingText.ContainsIgnoreCase(Release.Unreleased) || _parts[_parts.Count - 1].Heading is { Name: null });
                if (heading is not null && !isGroup && (heading.IsPlain || (!isTitle && line.HeadingLevel <= (level > 0 ? level : 2))))
                {
                    _parts.Add(new(heading, TakeTail(_parts[_parts.Count - 1].Lines, LeadsIn)));
                    level = line.HeadingLevel;
                }
                else if (_parts[_parts.Count - 1].Heading is not null && EndsRelease(line, level))
                {
                    _parts.Add(new(null, []));
                }

                first = false;
            }

            _parts[_parts.Count - 1].Lines.Add(line);
        }

        _parts.Add(new(null, TakeTail(_parts[_parts.Count - 1].Lines, IsFooter)));
    }

    public string FileName { get; }

    /// <summary>The releases, in the file's order.</summary>
    public IEnumerable<Part> Releases => _parts.Where(part => part.Heading is not null);

    public Part? Unreleased => Releases.FirstOrDefault(part => part.Heading!.Name is null);

    /// <summary>The named release at the end of the file where new ones go.</summary>
    public Part? Newest => (IsOldestFirst ? Releases.Reverse() : Releases).FirstOrDefault(part => part.Heading!.Name is not null);

    public IEnumerable<Line> Lines => _parts.SelectMany(part => part.AllLines);

    /// <summary>The level for a new release's heading, if the file has a habit.</summary>
    public int? Level => Releases.FirstOrDefault() is { } top
        ? Math.Min(5, top.HeadingLine.HeadingLevel - (top.Lines.Count(line => line.HeadingLevel == top.HeadingLine.HeadingLevel) > 1 && top.HeadingLine.HeadingLevel > 1 ? 1 : 0))
        : null;

    public bool IsKeepAChangelog =>
        _parts[0].Lines.Exists(line => line.Text.ContainsIgnoreCase("keepachangelog") || line.Text.ContainsIgnoreCase("Keep a Changelog"))
        || (Releases.FirstOrDefault()?.HeadingLine.HeadingText is { } top && top.At(0) == '[' && !top.Contains("]("))
        || (Releases.Take(3).SelectMany(part => part.Lines.Where(line => line.HeadingLevel > 0 && line != part.HeadingLine)).ToList() is { Count: > 0 } groups
            && groups.Count(group => KeepAChangelogLayout.Kinds.Contains(group.HeadingText)) * 2 > groups.Count);

    /// <summary>A line that names a release and is no heading, in a file that has no heading for any.</summary>
    public Line? FalseHeading => Releases.Any() ? null
        : _original.Find(line => !line.IsVerbatim && !line.IsBullet && line.DefinedLabel is null && ReleaseHeading.Parse(line.Text, []) is { IsPlain: true, Version: not null });

    private bool IsOldestFirst
    {
        get
        {
            List<TagVersion> versions = [.. Releases.Select(part => part.Heading!.Version).OfType<TagVersion>()];
            return versions.Zip(versions.Skip(1), (upper, lower) => Math.Sign(ReleaseName.Compare(upper, lower) ?? 0)).Sum() < 0;
        }
    }

    public Part? Find(Release release) => Releases.FirstOrDefault(part => part.Heading!.Names(release));

    /// <summary>Puts a new release in its place.</summary>
    /// <param name="newer">The releases in the file that are known to come after it.</param>
    public void Insert(Part part, ICollection<Part> newer)
    {
        bool oldestFirst = IsOldestFirst;
        Part? next = Releases.FirstOrDefault(other => IsNewer(other, part, newer) == oldestFirst);
        Part? last = Releases.LastOrDefault();
        _parts.Insert(next is not null ? _parts.IndexOf(next) : last is not null ? _parts.IndexOf(last) + 1 : _parts.Count - 1, part);
    }

    public void Remove(Part part) => _parts.Remove(part);

    /// <summary>Adds a link definition beside those of the neighbouring releases, unless the label has one.</summary>
    public void Define(Part release, string definition)
    {
        var line = new Line(definition);
        if (Definition(line.DefinedLabel) is not null)
        {
            return;
        }

        List<Line> footer = _parts[_parts.Count - 1].Lines;
        List<string> later = [.. Releases.SkipWhile(part => part != release).Select(part => part.Label)];
        List<string> all = [.. Releases.Select(part => part.Label)];
        int before = footer.FindIndex(other => later.Contains(other.DefinedLabel, StringComparer.OrdinalIgnoreCase));
        int after = footer.FindLastIndex(other => all.Contains(other.DefinedLabel, StringComparer.OrdinalIgnoreCase));
        footer.InsertRange(before >= 0 ? before : after + 1, before >= 0 || after >= 0 ? [line] : [Line.Separator(), line, Line.Separator()]);
    }

    public Line? Definition(string? label) => Lines.FirstOrDefault(line => line.DefinedLabel?.Equals(label, StringComparison.OrdinalIgnoreCase) == true);

    public override string ToString() => MarkdownLines.Write(Lines, _original);

    private static bool IsNewer(Part other, Part part, ICollection<Part> newer)
    {
        (ReleaseHeading theirs, ReleaseHeading ours) = (other.Heading!, part.Heading!);
        return theirs.Name is null || (ours.Name is not null
            && (ReleaseName.Compare(theirs.Version, ours.Version) is { } order ? order > 0 : newer.Contains(other) || theirs.Date > ours.Date));
    }

    // conventional-changelog and standard-version give a release and its groups the same level, from the third down.
    private static bool EndsRelease(Line heading, int level) => heading.HeadingLevel < level || (heading.HeadingLevel == level && level <= 2);

    private static bool LeadsIn(Line line) => Array.Exists(["<a name=", "<a id=", "<details", "<summary", "</summary"], tag => line.Text.TrimStart().StartsAt(tag)) && !line.Text.Contains("</details");

    private static bool IsFooter(Line line) => line.DefinedLabel is not null || line.Text.StartsAt("<!-- generated by ");

    private static List<Line> TakeTail(List<Line> lines, Func<Line, bool> belongs)
    {
        int start = lines.FindLastIndex(line => !line.IsBlank && !belongs(line)) + 1;
        while (start < lines.Count && lines[start].IsBlank)
        {
            start++;
        }

        List<Line> tail = lines.GetRange(start, lines.Count - start);
        lines.RemoveRange(start, tail.Count);
        return tail;
    }
}

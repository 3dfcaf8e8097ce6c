using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>A stretch of a changelog file.</summary>
internal abstract class DocumentPart
{
    public abstract IEnumerable<Line> Lines { get; }
}

/// <summary>Text that belongs to no release: the title, the introduction, or a section about something else.</summary>
internal sealed class TextPart(List<Line> lines) : DocumentPart
{
    public override IEnumerable<Line> Lines => lines;
}

/// <summary>One release in a changelog file, or its unreleased work: a heading and the groups under it.</summary>
internal sealed class ReleaseSection : DocumentPart
{
    // The section is these four, in this order. The opening lines are only ever new ones.
    private readonly List<Line> _headingLines;
    private readonly List<Line> _openingLines = [];
    private List<HeadingGroup> _groups;
    private readonly List<Line> _closingLines;

    /// <param name="lines">Any anchor that leads up to the heading, then the heading, then the text under it.</param>
    public ReleaseSection(ReleaseHeading heading, List<Line> lines)
    {
        int at = lines.FindIndex(line => line.IsHeading);
        int bodyStart = Math.Min(at + lines[at].HeadingLength, lines.Count);
        int bodyEnd = StartOfClosingLines(lines, bodyStart);
        Heading = heading;
        HeadingLine = lines[at];
        _headingLines = lines.GetRange(0, bodyStart);
        _groups = GroupParser.Parse(lines.GetRange(bodyStart, bodyEnd - bodyStart));
        _closingLines = lines.GetRange(bodyEnd, lines.Count - bodyEnd);
    }

    public ReleaseHeading Heading { get; }

    public Line HeadingLine { get; }

    /// <summary>The heading's one or two lines, after any that lead up to it.</summary>
    public IReadOnlyList<Line> HeadingLines => _headingLines;

    public HeadingMarks Marks => HeadingLine.MarksUpTo(_headingLines[_headingLines.Count - 1]);

    /// <summary>This update made the section.</summary>
    public bool IsNew => HeadingLine.IsNew;

    /// <summary>The date in the heading, or on a line of its own under it.</summary>
    public WrittenDate? WrittenDate =>
        Heading.WrittenDate ?? WrittenDate.AloneIn(Body.FirstOrDefault(line => !line.IsBlank)?.Text ?? "");

    /// <summary>The label that the heading's link definition would have: the last in its brackets.</summary>
    public string LinkLabel =>
        HeadingLine.HeadingText.Split('[').Skip(1).Select(rest => rest.Split(']')[0]).Take(2).LastOrDefault(IsLabel)
        ?? HeadingLine.HeadingText;

    /// <summary>The first group has no heading of its own.</summary>
    public IReadOnlyList<HeadingGroup> Groups => _groups;

    public IEnumerable<Bullet> Bullets => _groups.SelectMany(group => group.Bullets);

    /// <summary>The lines of text that are in no bullet, and are no heading or definition.</summary>
    public IEnumerable<Line> Prose => _groups
        .SelectMany(group => group.Blocks)
        .Where(block => block is not Bullet)
        .Select(block => block.Lines[0])
        .Where(line => !IsDecoration(line) && line.DefinedLabel is null);

    /// <summary>The lines under the heading.</summary>
    public IEnumerable<Line> Body =>
        _openingLines.Concat(_groups.SelectMany(group => group.Lines)).Concat(_closingLines);

    public override IEnumerable<Line> Lines => _headingLines.Concat(Body).Concat(IsNew ? [Line.Separator()] : []);

    public bool IsEmpty => Body.All(line => line.IsBlank);

    /// <param name="above">The lines that lead up to the heading.</param>
    public static ReleaseSection New(
        ReleaseHeading heading, IEnumerable<string> above, HeadingMarks marks, string text) =>
        new(heading, [Line.Separator(), .. above.Select(line =>
            new Line(line)), .. Line.Heading(marks, text), Line.Separator()]);

    public bool CitesCommit(string hash) =>
        Lines.SelectMany(Citations.HashCandidates).Any(other => other.StartsAt(hash) || hash.StartsAt(other));

    /// <summary>
    /// The commits that people have listed: by a hash in a bullet or a comment, or by a link.
    /// A hash in prose, or in Lorax's own wording as in "Revert 1a2b3c4d", only speaks of its commit.
    /// </summary>
    /// <param name="untouched">The bullets that are just as Lorax wrote them.</param>
    public IEnumerable<string> HashesListedByHand(HashSet<Bullet> untouched)
    {
        HashSet<Line> inBullets = [.. Bullets.SelectMany(bullet => bullet.Lines)];
        IEnumerable<Line> generated = Bullets.Where(untouched.Contains).SelectMany(bullet => bullet.Lines);
        return Body.Except(generated).SelectMany(line =>
            inBullets.Contains(line) || line.IsVerbatim || line.Text.Contains("<!--")
                ? Citations.HashCandidates(line)
                : Citations.LinkedHashes(line));
    }

    public HeadingGroup? FindGroup(string title)
    {
        string key = Citations.KeyOf(title);
        return _groups.Find(group => group.Title == title || (key.Length > 0 && group.TitleKey == key));
    }

    /// <summary>The group with this title, which is made if need be.</summary>
    /// <param name="laterTitles">
    /// A new group goes before the first of these that the section has, or else before the fold.
    /// </param>
    /// <param name="style">That of a new heading, unless the section's other groups have another.</param>
    public HeadingGroup FindOrAddGroup(string title, IEnumerable<string> laterTitles, GroupStyle style)
    {
        if (FindGroup(title) is { } found)
        {
            return found;
        }

        HashSet<string> laterKeys = [.. laterTitles.Select(Citations.KeyOf).Where(key => key.Length > 0)];
        bool endsRelease = title == Changelogs.Contributors.Title;
        int at = _groups.FindIndex(1, group => laterKeys.Contains(group.TitleKey) || (group.IsFold && !endsRelease));
        HeadingGroup created = title == MarkdownGroup.FoldTitle
            ? HeadingGroup.NewFold()
            : HeadingGroup.New(title, StyleOfGroups(style));
        _groups.Insert(at < 0 ? _groups.Count : at, created);
        return created;
    }

    /// <param name="withHeading">Whether the bullet's group goes too, if this leaves it empty.</param>
    public void Remove(Bullet bullet, bool withHeading)
    {
        HeadingGroup group = bullet.Group;
        group.Remove(bullet);
        if ((withHeading || group.IsFold) && group != _groups[0] && group.IsEmpty && !HasSubgroups(group))
        {
            _groups[_groups.IndexOf(group) - 1].AddSeparator();
            _groups.Remove(group);
        }
    }

    /// <summary>
    /// Gives the text to a new section. Headings with no notes under them stay, for the next release's.
    /// </summary>
    public void MoveNotesTo(ReleaseSection target)
    {
        List<HeadingGroup> staying = _groups.FindAll(group => IsTemplate(group) || group.IsNamedUnreleased);
        target._groups = WithUntitledFirst([.. _groups.Except(staying)]);
        _groups = WithUntitledFirst(staying);
        _groups[_groups.Count - 1].AddSeparator();
    }

    /// <summary>Gives all that stands under the heading to a new section.</summary>
    public void MoveBodyTo(ReleaseSection target)
    {
        target._groups = _groups;
        target._closingLines.AddRange(_closingLines);
        _groups = WithUntitledFirst([]);
        _closingLines.Clear();
    }

    /// <summary>Adds a paragraph right under the heading, after any that were added before.</summary>
    public void AddOpening(string line) => _openingLines.AddRange([Line.Separator(), new(line), Line.Separator()]);

    /// <summary>Adds a paragraph at the very end.</summary>
    public void AddClosing(IEnumerable<Line> lines) =>
        _closingLines.AddRange([Line.Separator(), .. lines, Line.Separator()]);

    private static bool IsLabel(string text) => text.Any(char.IsDigit) || text.ContainsIgnoreCase("unreleased");

    // A line that says nothing of a release. A comment with a hash does: it keeps that commit out.
    private static bool IsDecoration(Line line) =>
        line.IsBlank || line.IsRule || (line.IsComment && !Citations.HashCandidates(line).Any());

    // The comments and rules at a section's end mark a place in the file, so new entries go above them.
    private static int StartOfClosingLines(List<Line> lines, int bodyStart)
    {
        int lastText = lines.FindLastIndex(
            line => !IsDecoration(line) || (!line.IsBlank && line.Indent > 0 && !line.IsComment));
        int start = Math.Max(
            bodyStart, lastText + (lastText >= 0 && lines[lastText].IsHeading ? lines[lastText].HeadingLength : 1));

        // Part of a comment cannot be cut off from the rest.
        while (start < lines.Count
            && (lines[start].IsBlank || (lines[start].IsComment && !lines[start].Text.StartsAt("<!--"))))
        {
            start++;
        }

        return Math.Min(start, lines.Count);
    }

    private static List<HeadingGroup> WithUntitledFirst(List<HeadingGroup> groups) =>
        groups is [{ Title: "", HeadingLines: [] }, ..]
            ? groups
            : [.. GroupParser.Parse([Line.Separator()]), .. groups];

    // The group has only comments, such as those that tell contributors what to write there.
    private bool IsTemplate(HeadingGroup group)
    {
        bool hasNoNotes = group.Blocks.All(block => block is not Bullet && IsDecoration(block.Lines[0]));
        return group.HeadingLines.Count == 0 ? hasNoNotes && !group.IsEmpty : hasNoNotes && !HasSubgroups(group);
    }

    private bool HasSubgroups(HeadingGroup group)
    {
        int next = _groups.IndexOf(group) + 1;
        return group.Level > 0 && next < _groups.Count && _groups[next].Level > group.Level;
    }

    private GroupStyle StyleOfGroups(GroupStyle usual)
    {
        // A line such as "For example:" is no model for a heading, unless the file's groups look like that.
        bool IsModel(HeadingGroup group) =>
            group.Level > 0 && (group.Level < HeadingMarks.Unmarked || usual.Marks?.Level == HeadingMarks.Unmarked);

        HeadingGroup? model = _groups.Find(group => IsModel(group) && group.Level == usual.Marks?.Level)
            ?? _groups.Find(IsModel);
        if (model is not null)
        {
            return model.Style;
        }

        int level = HeadingLine.HeadingLevel;
        if (usual.Marks is { } marks && (marks.Level > level || (marks.Level == level && level > 2)))
        {
            return usual;
        }

        return level < 6 ? new(new(level + 1)) : new(new(HeadingMarks.Unmarked), "**{title}**");
    }
}

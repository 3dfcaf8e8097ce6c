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
    private readonly List<Line> _headingLines;
    private List<HeadingGroup> _groups;

    /// <param name="lines">Any anchor that leads up to the heading, then the heading, then the text under it.</param>
    public ReleaseSection(ReleaseHeading heading, List<Line> lines)
    {
        int at = lines.FindIndex(line => line.IsHeading);
        int bodyStart = Math.Min(at + lines[at].HeadingLength, lines.Count);
        Heading = heading;
        HeadingLine = lines[at];
        _headingLines = lines.GetRange(0, bodyStart);
        _groups = GroupParser.Parse(lines.GetRange(bodyStart, lines.Count - bodyStart));
    }

    public ReleaseHeading Heading { get; }

    public Line HeadingLine { get; }

    /// <summary>The label that the heading's link definition would have.</summary>
    public string LinkLabel => HeadingLine.HeadingText.Split(']')[0].TrimStart('[');

    /// <summary>The first group has no heading of its own.</summary>
    public IReadOnlyList<HeadingGroup> Groups => _groups;

    public IEnumerable<Bullet> Bullets => _groups.SelectMany(group => group.Bullets);

    /// <summary>The lines under the heading.</summary>
    public IEnumerable<Line> Body => _groups.SelectMany(group => group.Lines);

    public override IEnumerable<Line> Lines =>
        _headingLines.Concat(Body).Concat(HeadingLine.IsNew ? [Line.Separator()] : []);

    public bool IsEmpty => Body.All(line => line.IsBlank);

    public static ReleaseSection New(ReleaseHeading heading, int level, string text) =>
        new(heading, [Line.Separator(), Line.Heading(level, text), Line.Separator()]);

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
        string key = Citations.WordsOf(title);
        return _groups.Find(group => group.Title == title || (key.Length > 0 && group.TitleKey == key));
    }

    /// <summary>The group with this title, which is made if need be.</summary>
    /// <param name="laterTitles">A new group goes before the first of these that the section has, or else last.</param>
    /// <param name="level">That of a new heading, where the section's own is not wanted.</param>
    public HeadingGroup FindOrAddGroup(string title, IEnumerable<string> laterTitles, int? level = null)
    {
        if (FindGroup(title) is { } found)
        {
            return found;
        }

        HashSet<string> laterKeys = [.. laterTitles.Select(Citations.WordsOf)];
        int at = _groups.FindIndex(1, group => laterKeys.Contains(group.TitleKey));
        int usualLevel = _groups.Count > 1 ? _groups[1].Level : HeadingLine.HeadingLevel + 1;
        var created = HeadingGroup.New(Math.Min(6, level ?? usualLevel), title);
        _groups.Insert(at < 0 ? _groups.Count : at, created);
        return created;
    }

    /// <param name="withHeading">Whether the bullet's group goes too, if this leaves it empty.</param>
    public void Remove(Bullet bullet, bool withHeading)
    {
        HeadingGroup group = bullet.Group;
        group.Remove(bullet);
        if (withHeading && group != _groups[0] && IsVacant(group))
        {
            _groups[_groups.IndexOf(group) - 1].AddSeparator();
            _groups.Remove(group);
        }
    }

    /// <summary>Gives all the text to a new section. Headings with nothing under them stay, for the next release's notes.</summary>
    public void MoveBodyTo(ReleaseSection target)
    {
        List<HeadingGroup> vacant = [.. _groups.Skip(1).Where(IsVacant)];
        target._groups = [.. _groups.Except(vacant)];
        _groups = [.. GroupParser.Parse([Line.Separator()]), .. vacant];
    }

    // The group has neither text nor deeper headings.
    private bool IsVacant(HeadingGroup group)
    {
        HeadingGroup? next = _groups.SkipWhile(other => other != group).Skip(1).FirstOrDefault();
        return group.IsEmpty && (next is null || next.Level <= group.Level);
    }
}

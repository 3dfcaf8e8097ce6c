using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>Where a new bullet goes, and what stands around it.</summary>
/// <param name="Scope">The scope to list it under; null for a bullet by itself.</param>
/// <param name="After">
/// The bullet that it follows; null to put it before Lorax's others, or else after people's.
/// </param>
internal sealed record BulletPlace(string? Scope, Bullet? After, ListSpacing Spacing)
{
    /// <summary>With no bullet to follow, it goes before people's too.</summary>
    public bool IsFirst { get; init; }
}

/// <summary>The lines under one heading of a release, such as "Bug Fixes", with their bullets picked out.</summary>
/// <param name="title">In Markdown. Empty for lines that stand under no group's heading.</param>
internal sealed class HeadingGroup(List<Line> headingLines, string title, GroupStyle style)
{
    private readonly List<GroupBlock> _blocks = [];
    private readonly List<Line> _closingLines = [];

    public List<Line> HeadingLines => headingLines;

    public string Title => title;

    /// <summary>The title in the form in which titles are compared.</summary>
    public string TitleKey => field ??= Citations.KeyOf(title);

    /// <summary>How its heading is written.</summary>
    public GroupStyle Style => style;

    /// <summary>That of its heading; 0 if it has none.</summary>
    public int Level => style.Marks?.Level ?? 0;

    /// <summary>It is the <c>details</c> block that holds the housekeeping.</summary>
    public bool IsFold => title == MarkdownGroup.FoldTitle;

    /// <summary>Under a release, its heading would start another section for unreleased work.</summary>
    public bool IsNamedUnreleased => title.ContainsIgnoreCase(Changelogs.Release.Unreleased);

    public IReadOnlyList<GroupBlock> Blocks => _blocks;

    /// <summary>The bullets that say something: those under a scope, and not the scope itself.</summary>
    public IEnumerable<Bullet> Bullets => _blocks.OfType<Bullet>().SelectMany(bullet => bullet.Children ?? [bullet]);

    public IEnumerable<Line> Lines =>
        headingLines.Concat(_blocks.SelectMany(block => block.AllLines)).Concat(_closingLines);

    public bool IsEmpty => _blocks.TrueForAll(block => block.IsBlank);

    public static HeadingGroup Untitled() => new([], "", new());

    /// <param name="style">It has its marks.</param>
    public static HeadingGroup New(string title, GroupStyle style) =>
        new([Line.Separator(), .. Line.Heading(style.Marks!, style.Pattern.Replace("{title}", title))], title, style);

    public static HeadingGroup NewFold()
    {
        // The summary is corrected last, when the entries can be counted.
        IEnumerable<Line> start = MarkdownGroup.FoldStart("0 changes to internals").Select(text => new Line(text));
        var fold = new HeadingGroup([Line.Separator(), .. start], MarkdownGroup.FoldTitle, new());
        fold._closingLines.AddRange([Line.Separator(), new(MarkdownGroup.FoldEnd), Line.Separator()]);
        return fold;
    }

    /// <summary>Adds a block at the end, just as it is.</summary>
    public void Add(GroupBlock block) => _blocks.Add(block);

    /// <summary>The runs of lines that are in no bullet. Code and HTML run on through their blank lines.</summary>
    public List<List<Line>> Paragraphs()
    {
        List<List<Line>> paragraphs = [[]];
        foreach (GroupBlock block in _blocks)
        {
            if (block is Bullet || block.Lines[0] is { IsBlank: true, IsVerbatim: false })
            {
                paragraphs.Add([]);
            }
            else
            {
                paragraphs[paragraphs.Count - 1].Add(block.Lines[0]);
            }
        }

        return paragraphs.FindAll(lines => lines.Count > 0);
    }

    /// <summary>Adds a paragraph before the first bullet.</summary>
    public void AddParagraph(List<Line> lines)
    {
        int at = _blocks.FindIndex(block => block is Bullet);
        _blocks.InsertRange(
            at < 0 ? _blocks.Count : at, [Separator(), .. lines.Select(line => new GroupBlock([line])), Separator()]);
    }

    public void RemoveParagraph(List<Line> lines) =>
        _blocks.FindAll(block => lines.Contains(block.Lines[0])).ForEach(RemoveBlock);

    /// <summary>Adds the line that ends a fold.</summary>
    public void Close(Line end) => _closingLines.Add(end);

    /// <summary>Keeps what follows the group apart from it.</summary>
    public void AddSeparator() => _closingLines.Add(Line.Separator());

    /// <summary>Adds a bullet and returns it.</summary>
    public Bullet Insert(List<Line> lines, BulletPlace place)
    {
        if (place.Scope is null)
        {
            var alone = new Bullet(this, lines);
            Place(alone, place);
            return alone;
        }

        Bullet parent = ScopeBullet(place);
        Bullet? sibling = place.After?.Parent == parent ? place.After : null;
        var child = new Bullet(this, lines) { Parent = parent };
        parent.Children!.Insert(sibling is null ? 0 : parent.Children.LastIndexOf(sibling) + 1, child);
        SetApart(child, sibling, place.Spacing);
        return child;
    }

    /// <summary>Adds a bullet after every other.</summary>
    public Bullet Append(List<Line> lines, string? scope, ListSpacing spacing)
    {
        var last = (Bullet?)_blocks.FindLast(block => block is Bullet { Children: null or [_, ..] });
        return Insert(lines, new(scope, last?.Children?.Last() ?? last, spacing));
    }

    /// <summary>Takes a bullet out, and its scope's bullet too if that has nothing else.</summary>
    public void Remove(Bullet bullet)
    {
        if (bullet.Parent is not { } scope)
        {
            RemoveBlock(bullet);
            return;
        }

        scope.Children!.Remove(bullet);
        if (scope.Children.Count == 0 && scope.Lines.Count(line => !line.IsBlank) == 1)
        {
            RemoveBlock(scope);
        }
    }

    private static GroupBlock Separator() => new([Line.Separator()]);

    private static void SetApart(Bullet bullet, Bullet? previous, ListSpacing spacing)
    {
        foreach (Bullet each in new[] { previous, bullet }.OfType<Bullet>())
        {
            if (spacing == ListSpacing.Loose || (spacing == ListSpacing.AfterDetails && each.HasDetails))
            {
                each.Lines.Add(Line.Separator());
            }
        }
    }

    // In Markdown, another marker would start another list, and another indent would put one bullet inside the other.
    private static void TakeMarkerOf(Bullet neighbour, Bullet bullet)
    {
        const int IndentOfCode = 4;
        if (!bullet.Lines[0].IsNew || neighbour.Lines[0].Indent >= IndentOfCode)
        {
            return;
        }

        string own = bullet.Marker;
        string theirs = neighbour.Marker.TrimEnd() + own.Substring(own.TrimEnd().Length);
        foreach (Line line in bullet.Lines.Where(line => !line.IsBlank))
        {
            line.Text = (line == bullet.Lines[0] ? theirs : new string(' ', theirs.Length))
                + line.Text.Substring(own.Length);
        }
    }

    private void RemoveBlock(GroupBlock block)
    {
        int at = _blocks.IndexOf(block);
        if (at < 0)
        {
            return;
        }

        // With a blank line on each side, one of them goes too.
        bool blankAbove = at > 0 && _blocks[at - 1].IsBlank;
        bool blankBelow = at + 1 < _blocks.Count && _blocks[at + 1].Lines[0] is { IsBlank: true, IsSeparator: false };
        _blocks.RemoveRange(at, blankAbove && blankBelow ? 2 : 1);
    }

    // The bullet that holds a scope's entries. It is made if the group has none.
    private Bullet ScopeBullet(BulletPlace place)
    {
        if (place.After?.Parent is { } parent && parent.FirstLine == place.Scope)
        {
            return parent;
        }

        Bullet? found = _blocks.OfType<Bullet>()
            .FirstOrDefault(bullet => bullet.Children is not null && bullet.FirstLine == place.Scope);
        if (found is null)
        {
            found = new(this, [new("- " + place.Scope)]) { Children = [] };
            Place(found, place);
        }

        return found;
    }

    private void Place(Bullet bullet, BulletPlace place)
    {
        if (place.After is { } after)
        {
            PlaceBelow(after.Parent ?? after, bullet, place.Spacing);
        }
        else if (Bullets.FirstOrDefault(other => place.IsFirst || other.Hashes.Count > 0) is { } first)
        {
            PlaceAbove(first.Parent ?? first, bullet, place.Spacing);
        }
        else if (_blocks.FindLast(block => block is Bullet) is Bullet last)
        {
            PlaceBelow(last, bullet, place.Spacing);
        }
        else
        {
            // A new list stands after any prose, apart from it and from what follows.
            int end = _blocks.FindLastIndex(block => !block.IsBlank) + 1;
            _blocks.InsertRange(end, [Separator(), bullet, Separator()]);
        }
    }

    private void PlaceAbove(Bullet neighbour, Bullet bullet, ListSpacing spacing)
    {
        TakeMarkerOf(neighbour, bullet);
        _blocks.Insert(_blocks.LastIndexOf(neighbour), bullet);
        SetApart(bullet, null, spacing);
    }

    private void PlaceBelow(Bullet neighbour, Bullet bullet, ListSpacing spacing)
    {
        TakeMarkerOf(neighbour, bullet);
        _blocks.Insert(_blocks.LastIndexOf(neighbour) + 1, bullet);
        SetApart(bullet, neighbour.Children?.LastOrDefault() ?? neighbour, spacing);
    }
}

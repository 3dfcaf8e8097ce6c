namespace Lorax.Updating;

/// <summary>The lines under one heading of a release, such as "Bug Fixes", with their bullets picked out.</summary>
/// <param name="headingLines">Empty for the lines that stand before a release's first group.</param>
internal sealed class HeadingGroup(List<Line> headingLines)
{
    private readonly List<GroupBlock> _blocks = [];

    /// <summary>Empty for the group that has no heading.</summary>
    public string Title => HeadingLine?.HeadingText ?? "";

    /// <summary>The title in the form in which titles are compared.</summary>
    public string TitleKey => Citations.WordsOf(Title);

    public int Level => HeadingLine?.HeadingLevel ?? 0;

    /// <summary>The bullets that say something: those under a scope, and not the scope itself.</summary>
    public IEnumerable<Bullet> Bullets => _blocks.OfType<Bullet>().SelectMany(bullet => bullet.Children ?? [bullet]);

    public IEnumerable<Line> Lines => headingLines.Concat(_blocks.SelectMany(block => block.AllLines));

    public bool IsEmpty => _blocks.TrueForAll(block => block.IsBlank);

    private Line? HeadingLine => headingLines.Find(line => line.IsHeading);

    public static HeadingGroup New(int level, string title) => new([Line.Separator(), Line.Heading(level, title)]);

    /// <summary>Adds a block at the end, just as it is.</summary>
    public void Add(GroupBlock block) => _blocks.Add(block);

    /// <summary>Keeps what follows the group apart from it.</summary>
    public void AddSeparator() => _blocks.Add(Separator());

    /// <summary>Adds a bullet and returns it.</summary>
    /// <param name="scope">The scope to list it under; null for a bullet by itself.</param>
    /// <param name="after">The bullet that it follows; null to put it before Lorax's others, or else after people's.</param>
    public Bullet Insert(List<Line> lines, string? scope, Bullet? after)
    {
        if (scope is null)
        {
            var alone = new Bullet(this, lines);
            Place(alone, after);
            return alone;
        }

        Bullet parent = ScopeBullet(scope, after);
        Bullet? sibling = after?.Parent == parent ? after : null;
        var child = new Bullet(this, lines) { Parent = parent };
        parent.Children!.Insert(sibling is null ? 0 : parent.Children.LastIndexOf(sibling) + 1, child);
        SetDetailsApart(child, sibling);
        return child;
    }

    /// <summary>Adds a bullet after every other.</summary>
    public Bullet Append(List<Line> lines, string? scope) => Insert(lines, scope, Bullets.LastOrDefault());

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

    // A bullet with further paragraphs has a blank line after it.
    private static void SetDetailsApart(Bullet bullet, Bullet? previous)
    {
        if (previous?.HasDetails == true)
        {
            previous.Lines.Add(Line.Separator());
        }

        if (bullet.HasDetails)
        {
            bullet.Lines.Add(Line.Separator());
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
    private Bullet ScopeBullet(string scope, Bullet? after)
    {
        if (after?.Parent?.FirstLine == scope)
        {
            return after.Parent;
        }

        Bullet? found = _blocks.OfType<Bullet>()
            .FirstOrDefault(bullet => bullet.Children is not null && bullet.FirstLine == scope);
        if (found is null)
        {
            found = new(this, [new("- " + scope)]) { Children = [] };
            Place(found, after);
        }

        return found;
    }

    private void Place(Bullet bullet, Bullet? after)
    {
        if (after is not null)
        {
            PlaceBelow(after.Parent ?? after, bullet);
        }
        else if (Bullets.FirstOrDefault(other => other.Hashes.Count > 0) is { } generated)
        {
            PlaceAbove(generated.Parent ?? generated, bullet);
        }
        else if (_blocks.FindLast(block => block is Bullet) is Bullet last)
        {
            PlaceBelow(last, bullet);
        }
        else
        {
            // A new list stands after any prose, apart from it and from what follows.
            int end = _blocks.FindLastIndex(block => !block.IsBlank) + 1;
            _blocks.InsertRange(end, [Separator(), bullet, Separator()]);
        }
    }

    private void PlaceAbove(Bullet neighbour, Bullet bullet)
    {
        TakeMarkerOf(neighbour, bullet);
        _blocks.Insert(_blocks.LastIndexOf(neighbour), bullet);
        SetDetailsApart(bullet, null);
    }

    private void PlaceBelow(Bullet neighbour, Bullet bullet)
    {
        TakeMarkerOf(neighbour, bullet);
        _blocks.Insert(_blocks.LastIndexOf(neighbour) + 1, bullet);
        SetDetailsApart(bullet, neighbour.Children?.LastOrDefault() ?? neighbour);
    }

    // In Markdown, another marker would start another list.
    private static void TakeMarkerOf(Bullet neighbour, Bullet bullet)
    {
        Line first = bullet.Lines[0];
        if (first.IsNew)
        {
            first.Text = neighbour.Marker + first.Text.Substring(1);
        }
    }
}

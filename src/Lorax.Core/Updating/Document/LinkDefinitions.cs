namespace Lorax.Updating;

/// <summary>A file's link definitions, <c>[label]: address</c>, and the new ones that go beside them.</summary>
internal sealed class LinkDefinitions
{
    private readonly List<Line> _footer;
    private readonly Dictionary<string, Line> _byLabel = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Line> _read;

    // New definitions, by the line of the file that they stand beside.
    private readonly Dictionary<Line, List<Line>> _above = [];
    private readonly Dictionary<Line, List<Line>> _below = [];
    private readonly List<Line> _inNewBlock = [];

    /// <param name="footer">The lines after the file's last part.</param>
    public LinkDefinitions(List<Line> lines, List<Line> footer)
    {
        _footer = footer;
        _read = lines.FindAll(line => line.DefinedLabel is not null);
        _read.ForEach(Register);
    }

    /// <summary>The definitions that the file had, in its order.</summary>
    public IReadOnlyList<Line> Read => _read;

    public Line? Find(string? label) => label is not null && _byLabel.TryGetValue(label, out Line? line) ? line : null;

    /// <summary>Makes a definition known that a section holds. In Markdown, the first for a label counts.</summary>
    public void Register(Line definition)
    {
        if (definition.DefinedLabel is { } label && !_byLabel.ContainsKey(label))
        {
            _byLabel[label] = definition;
        }
    }

    /// <summary>Adds a definition above or below one that was read, after any that were added there before.</summary>
    /// <param name="neighbour">Null to add it to a block of its own after the last release.</param>
    public void Add(Line definition, Line? neighbour, bool isAbove)
    {
        Register(definition);
        if (neighbour is null)
        {
            _inNewBlock.Add(definition);
            return;
        }

        Dictionary<Line, List<Line>> side = isAbove ? _above : _below;
        side[neighbour] = Beside(side, neighbour);
        side[neighbour].Add(definition);
    }

    /// <summary>The file's lines and its footer, with the new definitions in their places.</summary>
    public IEnumerable<Line> Weave(IEnumerable<Line> parts)
    {
        IEnumerable<Line> newBlock = _inNewBlock.Count == 0 ? [] : [Line.Separator(), .. _inNewBlock, Line.Separator()];
        IEnumerable<Line> lines = parts.Concat(newBlock).Concat(_footer);
        return _above.Count + _below.Count == 0
            ? lines
            : lines.SelectMany(line => Beside(_above, line).Append(line).Concat(Beside(_below, line)));
    }

    private static List<Line> Beside(Dictionary<Line, List<Line>> side, Line neighbour) =>
        side.TryGetValue(neighbour, out List<Line>? added) ? added : [];
}

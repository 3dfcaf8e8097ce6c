using Lorax.Text;

namespace Lorax.Classification;

internal enum LineKind
{
    Blank,
    Text,
    OpeningFence,
    FencedCode,
    ClosingFence,
    IndentedCode,
}

/// <param name="Text">The line, without spaces at its end.</param>
/// <param name="Margin">The column where the list item or the fence that holds the line starts its content.</param>
/// <param name="Indent">The column of its first character.</param>
internal readonly record struct BodyLine(string Text, LineKind Kind, int Margin, int Indent)
{
    public bool IsCode => Kind > LineKind.Text;

    /// <summary>Whether it is text that is not set in as far as code is. Only such a line can open a footer.</summary>
    public bool IsFlush => Kind == LineKind.Text && Indent - Margin < BodyLines.CodeIndent;
}

/// <summary>Tells a body's code from its text, by CommonMark's rules for fences, indentation and lists.</summary>
internal sealed class BodyLines
{
    public const int CodeIndent = 4;

    // A limit on nested lists and on unclosed fences, either of which could take quadratic time.
    private const int MaxRepeats = 20;

    private readonly string[] _source;
    private readonly BodyLine[] _lines;
    private readonly bool _isSquashedLog;

    // The content's column in each list item that is open, outermost first.
    private readonly List<int> _margins = [];
    private bool _inParagraph;
    private int _unclosedFences;

    private BodyLines(string body, bool isSquashedLog)
    {
        _source = body.Split('\n');
        _lines = new BodyLine[_source.Length];
        _isSquashedLog = isSquashedLog;
    }

    private int Margin => _margins.Count == 0 ? 0 : _margins[_margins.Count - 1];

    /// <param name="isSquashedLog">The body is from <c>git merge --squash</c>, which indents each message.</param>
    public static BodyLine[] Read(string body, bool isSquashedLog = false)
    {
        var reader = new BodyLines(body, isSquashedLog);
        for (int next = 0; next < reader._lines.Length;)
        {
            next = reader.ReadBlock(next);
        }

        return reader._lines;
    }

    /// <summary>The column of the character at <paramref name="index"/>, with a tab stop at every fourth.</summary>
    public static int Column(string line, int index)
    {
        int column = 0;
        for (int i = 0; i < index; i++)
        {
            column += line[i] == '\t' ? CodeIndent - (column % CodeIndent) : 1;
        }

        return column;
    }

    // Reads one line, or a whole fenced block, and returns the number of the next.
    private int ReadBlock(int number)
    {
        string line = _source[number].TrimEnd();
        if (line.Length == 0)
        {
            _lines[number] = new(line, LineKind.Blank, Margin, 0);
            _inParagraph = false;
            return number + 1;
        }

        int start = line.SkipSpaces(0);
        int indent = Column(line, start);
        int depth = _margins.Count;
        while (depth > 0 && _margins[depth - 1] > indent)
        {
            depth--;
        }

        int margin = depth == 0 ? 0 : _margins[depth - 1];
        bool isDeep = indent - margin >= CodeIndent;
        bool isInItem = depth == _margins.Count;
        if (_inParagraph && (isDeep || !BlockMarks.InterruptsParagraph(line, start, isInItem)))
        {
            _lines[number] = new(line, LineKind.Text, margin, indent);
            _inParagraph = isDeep || !isInItem || !BlockMarks.IsUnderline(line, start);
            return number + 1;
        }

        _margins.RemoveRange(depth, _margins.Count - depth);
        if (isDeep)
        {
            _lines[number] = new(line, LineKind.IndentedCode, margin, indent);
            return number + 1;
        }

        bool mayOpenBlock = OpenListItems(line, ref start);
        if (mayOpenBlock && BlockMarks.FenceLength(line, start) > 0)
        {
            _lines[number] = new(line, LineKind.OpeningFence, Margin, Column(line, start));
            _inParagraph = false;
            return ReadFencedCode(number + 1, line[start], BlockMarks.FenceLength(line, start));
        }

        _lines[number] = new(line, LineKind.Text, margin, indent);
        _inParagraph = mayOpenBlock && !BlockMarks.IsHeadingOrRule(line, start);
        if (_isSquashedLog && indent == 0 && line.StartsAt("commit "))
        {
            _margins.Add(CodeIndent);
        }

        return number + 1;
    }

    // Moves past the markers. False when what follows them is a sample, and opens no block.
    private bool OpenListItems(string line, ref int start)
    {
        while (_margins.Count < MaxRepeats && BlockMarks.ListMarkerEnd(line, start) is var end && end > start)
        {
            start = line.SkipSpaces(end);
            int gap = Column(line, start) - Column(line, end);
            _margins.Add(Column(line, end) + (gap > CodeIndent ? 1 : gap));

            // PowerShell underlines an error with "+ ~~~~~".
            if (gap > CodeIndent || line.StartsAt("~~~~", start))
            {
                return false;
            }
        }

        return true;
    }

    private int ReadFencedCode(int first, char mark, int length)
    {
        int end = first;
        while (end < _source.Length && !LeavesListItem(_source[end]) && !Closes(_source[end], mark, length))
        {
            end++;
        }

        bool isClosed = end < _source.Length && !LeavesListItem(_source[end]);
        if (!isClosed && ++_unclosedFences <= MaxRepeats)
        {
            end = FootersStart(first, end);
        }

        int margin = _lines[first - 1].Indent;
        for (int i = first; i < end; i++)
        {
            _lines[i] = new(_source[i].TrimEnd(), LineKind.FencedCode, margin, margin);
        }

        if (isClosed)
        {
            _lines[end] = new(_source[end].TrimEnd(), LineKind.ClosingFence, margin, margin);
        }

        return isClosed ? end + 1 : end;
    }

    // CommonMark lets a fence that is never closed run to the end. Git still reads the trailers, and so does Lorax.
    private int FootersStart(int first, int end)
    {
        for (int i = first; i + 1 < end; i++)
        {
            if (_source[i].Trim().Length == 0
                && Footer.Parse(_source[i + 1].TrimEnd()) is { } footer
                && (footer.IsBreaking || footer.IsWellKnown || footer.Value.At(0) == '#'))
            {
                return i;
            }
        }

        return end;
    }

    private bool LeavesListItem(string line) =>
        line.SkipSpaces(0) is var start && start < line.Length && Column(line, start) < Margin;

    private bool Closes(string line, char mark, int length)
    {
        int start = line.SkipSpaces(0);
        return line.At(start) == mark
            && Column(line, start) - Margin < CodeIndent
            && line.SkipRun(start) - start >= length
            && line.SkipSpaces(line.SkipRun(start)) == line.Length;
    }
}

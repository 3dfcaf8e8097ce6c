using Lorax.Rendering;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>One line of a changelog file, with its own line end.</summary>
/// <param name="end">Null for a new line, which takes the file's usual end.</param>
internal sealed class Line(string text, string? end = null)
{
    public string Text { get; set; } = text;

    public string? End { get; } = end;

    /// <summary>This update made the line: it was not read from the file.</summary>
    public bool IsNew => End is null;

    /// <summary>It is code or HTML, where nothing is a heading, a bullet or a definition.</summary>
    public bool IsVerbatim { get; set; }

    /// <summary>It is fenced code or front matter.</summary>
    public bool IsCode { get; set; }

    /// <summary>It is part of an HTML comment that has its lines to itself.</summary>
    public bool IsComment { get; set; }

    /// <summary>The level of the heading that starts here, or 0.</summary>
    public int HeadingLevel { get; set; }

    public bool IsHeading => HeadingLevel > 0;

    /// <summary>The heading's text, without its marks.</summary>
    public string HeadingText { get; set; } = "";

    /// <summary>The line of releases, such as 1.20, that this heading stands above. Null for any other line.</summary>
    public TagVersion? MinorLine { get; set; }

    /// <summary>How many lines the heading takes: two when it is underlined.</summary>
    public int HeadingLength { get; set; } = 1;

    /// <summary>A blank line that is written only where its neighbours would otherwise touch.</summary>
    public bool IsSeparator { get; private init; }

    /// <summary>How many blank lines a separator right above this line stands for, where that is not one.</summary>
    public int? GapAbove { get; set; }

    /// <summary>The same for a separator right below. It outranks the next line's <see cref="GapAbove"/>.</summary>
    public int? GapBelow { get; set; }

    /// <summary>The number of blanks before the text. A leading tab counts as two.</summary>
    public int Indent => Text.SkipSpaces(0) + (Text.At(0) == '\t' ? 1 : 0);

    public bool IsBlank => Text.SkipSpaces(0) == Text.Length;

    /// <summary>It is a line across the page, such as <c>---</c>, or a heading's underline.</summary>
    public bool IsRule =>
        !IsVerbatim && Text.Trim() is { Length: >= 3 } marks && marks.Trim('-', '*', '_', ' ').Length == 0;

    public bool IsBullet
    {
        get
        {
            int marker = Text.SkipSpaces(0);
            bool hasMarker = Text.At(marker) is '-' or '*' or '+' && Text.At(marker + 1) is ' ' or '\t';
            // A line of nothing but markers, such as "* * *", is a rule.
            return hasMarker && !IsVerbatim && Text.Trim(' ', '-', '*').Length > 0;
        }
    }

    /// <summary>The label of a link definition, <c>[label]: address</c>; null for any other line.</summary>
    public string? DefinedLabel
    {
        get
        {
            if (IsVerbatim || Text.At(0) != '[')
            {
                return null;
            }

            int close = Text.IndexOf("]:", StringComparison.Ordinal);
            return close > 1 && Text.IndexOf('[', 1, close - 1) < 0 ? Text.Substring(1, close - 1) : null;
        }
    }

    public static Line Separator() => new("") { IsSeparator = true };

    /// <summary>A new heading's one or two lines.</summary>
    public static List<Line> Heading(HeadingMarks marks, string text)
    {
        List<Line> lines = [.. marks.Around(text).Select(line => new Line(line))];
        lines[0].HeadingLevel = marks.Level;
        lines[0].HeadingText = text;
        lines[0].HeadingLength = lines.Count;
        return lines;
    }

    /// <summary>The marks of the heading that starts here.</summary>
    /// <param name="last">The heading's last line.</param>
    public HeadingMarks MarksUpTo(Line last)
    {
        int underline = last == this ? 0 : last.Text.Trim().Length;
        return new(HeadingLevel)
        {
            IsUnderlined = underline > 0,
            UnderlineLength = underline > 0 && underline != HeadingText.Length ? underline : null,
            IsClosed = underline == 0
                && Text.TrimEnd().EndsWith(" " + new string('#', HeadingLevel), StringComparison.Ordinal),
        };
    }
}

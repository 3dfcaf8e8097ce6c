using System.Text.RegularExpressions;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>Turns one release's heading, or a line that goes with it, into a pattern that fits any release.</summary>
/// <remarks>
/// The date becomes <see cref="DateSlot"/> with no format, since one date alone may not show which that is.
/// </remarks>
internal static class HeadingPattern
{
    public const string DateSlot = "{date}";
    public const string NameSlot = "{name}";

    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex Address = new(@"https?://[^\s)>""]+|(?<=\]\(|\]: )[./][^\s)]+", Options);
    private static readonly Regex Comparison = new(
        @"(?<=/compare/)(?<previous>\S+?)(?<dots>\.\.\.?)[^\s#?]+", Options);
    private static readonly Regex TagPage = new(
        @"(?<=/(?:tags?|tree|commits|blob|download)/)(?:@[^/]+/)?[^/#?]*\{version\}[^/#?]*", Options);
    private static readonly Regex LinkWithoutSlot = new(@"\[(?<text>[^\[\]]*)\]\([^{)]*\)", Options);

    // What may follow a slot without being part of a title: the ends of brackets, emphasis, tags and links.
    private static readonly Regex Closers = new(@"^(?:\]\([^)]*\)|\]\[[^\]]*\]|</\w+>|[)\]*_`）])*", Options);
    private static readonly Regex Openers = new(
        @"(?:\s*[-–—/,|]\s*|\s+)?[*_(\[（]*(?:released?:? (?:on |date:? )?)?$", Options);
    private static readonly Regex NoWords = new(
        @"^(?:\W|_|\]\([^)]*\)|\]\[[^\]]*\]|<[^>]*>|released?|date|on)*$", Options);

    /// <summary>The heading's text, with all its words.</summary>
    public static string Of(ReleaseSection section)
    {
        ReleaseHeading heading = section.Heading;
        List<(TextSpan Span, string Slot)> slots = [(heading.NameSpan, NameSlot)];
        if (heading.DateSpan is { } date)
        {
            slots.Add((date, DateSlot));
        }

        string text = WithoutBraces(section.HeadingLine.HeadingText);
        foreach ((TextSpan span, string slot) in slots.OrderByDescending(each => each.Span.Start))
        {
            text = text.Remove(span.Start, span.Length).Insert(span.Start, slot);
        }

        // "## ## 1.2.0" is a slip.
        return WithVersionSlots(text.StartsAt("#") ? text.TrimStart('#', ' ') : text, heading);
    }

    /// <summary>Another line of the release, such as its link definition or a line with its date.</summary>
    public static string OfLine(string line, ReleaseHeading heading)
    {
        line = WithoutBraces(line);
        var visible = new VisibleText(line);
        if (WrittenDate.FindAll(visible.Text).Find(
            date => !date.IsDotted || WrittenDate.AloneIn(line) is not null) is { } written)
        {
            TextSpan span = visible.SourceOf(written.Span);
            line = line.Remove(span.Start, span.Length).Insert(span.Start, DateSlot);
        }

        return WithVersionSlots(line.Replace($"[{heading.Name}]", $"[{NameSlot}]"), heading).TrimEnd();
    }

    /// <summary>
    /// The pattern without what belongs to one release alone: a title, a code name, or a link that has no slot.
    /// </summary>
    public static string WithoutTitle(string pattern)
    {
        string[] pieces = Regex.Split(LinkWithoutSlot.Replace(pattern, "${text}"), @"(\{name\}|\{date\})");
        for (int i = 2; i < pieces.Length; i += 2)
        {
            bool leadsToName = i + 1 < pieces.Length && pieces[i + 1] == NameSlot;
            if (!leadsToName && !IsPunctuation(pieces[i], isLast: i == pieces.Length - 1))
            {
                string rest = pieces[i].Substring(EndOfTitle(string.Concat(pieces.Take(i)), pieces[i]));
                string closers = Closers.Match(rest).Value;
                pieces[i] = i == pieces.Length - 1 ? closers : closers + Openers.Match(rest, closers.Length).Value;
            }
        }

        // Where the markup cannot be put together again, the name and the date do without it.
        string result = Balanced(string.Concat(pieces));
        string plain = pattern.Contains(DateSlot) ? $"{NameSlot} - {DateSlot}" : NameSlot;
        return OpenMark(result) is null && Count(result, "(") == Count(result, ")") ? result : plain;
    }

    /// <summary>Whether a number outside any address would be wrong for the next release.</summary>
    public static bool HasStaleNumber(string pattern) => Address.Replace(pattern, "").Any(Ascii.IsDigit);

    // A title may stand inside the name's brackets or emphasis, as in "[1.2.0 - Iron](address)". Their end must stay.
    private static int EndOfTitle(string before, string piece) =>
        OpenMark(before) is { } mark ? Math.Max(0, piece.IndexOf(mark, StringComparison.Ordinal)) : 0;

    // The mark that would close what the text leaves open; null if it leaves nothing open.
    private static string? OpenMark(string text)
    {
        if (Count(text, "[") != Count(text, "]"))
        {
            return "]";
        }

        return Count(text, "**") % 2 == 1 ? "**" : null;
    }

    private static int Count(string text, string mark) => text.Split([mark], StringSplitOptions.None).Length - 1;

    // The file's own braces would be taken for slots.
    private static string WithoutBraces(string text) => text.Replace('{', '(').Replace('}', ')');

    // An emoji after the date is as much one release's own as a word is.
    private static bool IsPunctuation(string piece, bool isLast) =>
        NoWords.IsMatch(piece) && !(isLast && piece.Any(c => c > '\u2100' && c != '）'));

    // A title may have stood inside the date's parentheses, and taken the closing one with it.
    private static string Balanced(string pattern) =>
        pattern + new string(')', Math.Max(0, pattern.Count(c => c == '(') - pattern.Count(c => c == ')')));

    private static string WithVersionSlots(string text, ReleaseHeading heading)
    {
        string name = heading.Spellings.Count > 1 ? heading.Spellings[0] : heading.Name!;
        string number = heading.Version is { } version ? name.Substring(version.Prefix.Length) : name;
        string spellings = $"{Regex.Escape(number)}|{Regex.Escape(LinkBuilder.Tag(number))}";
        text = Regex.Replace(text, $@"(?<![\d{{]|\d\.)(?:{spellings})(?!\.?\d|\w*\}})", "{version}");

        // A link to the comparison may spell it out: "[v1.1.0...v1.2.0](address)".
        if (Comparison.Match(text).Groups["previous"] is { Success: true, Value: var previous })
        {
            text = Regex.Replace(text, $@"(?<![\w/.]){Regex.Escape(previous)}(?=\.\.)", "{previous}");
        }

        return Address.Replace(text, address => WithTagSlots(address.Value));
    }

    private static string WithTagSlots(string address)
    {
        if (Comparison.IsMatch(address))
        {
            return Comparison.Replace(address, "{previous}${dots}{tag}");
        }

        // The other hosts' comparisons have no one form to take apart, so Lorax builds the whole address.
        return address.ContainsIgnoreCase("compare") && address.Contains("{version}")
            ? "{compare}"
            : TagPage.Replace(address, "{tag}");
    }
}

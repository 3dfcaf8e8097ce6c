using System.Globalization;
using System.Text.RegularExpressions;
using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>One way to understand a written date.</summary>
/// <param name="Format">The .NET format that writes other dates in the same way.</param>
/// <param name="Date">Null for a month without a day.</param>
/// <param name="Order">The order of its parts, such as <c>dMy</c>.</param>
internal sealed record DateReading(string Format, DateTime? Date, string Order);

/// <summary>A date in a text, in any of the usual ways to write one.</summary>
/// <param name="Readings">
/// The likeliest first. 03/04/2026 has two dates, and 2026-11-12 has one date and several formats.
/// </param>
internal sealed record WrittenDate(TextSpan Span, IReadOnlyList<DateReading> Readings)
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string MonthNames = "janfebmaraprmayjunjulaugsepoctnovdec";
    private const string Weekday = @"(?:mon|tue|wed|thu|fri|sat|sun)(?:day|sday|nesday|rsday|urday)?";
    private const string Day = "[0-9]{1,2}(?:st|nd|rd|th)?";
    private const string Year = "(?:19|2[0-9])[0-9]{2}";
    private const string Month = "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
        + @"|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\.?";

    private static readonly Regex Dates = new(
        $@"(?<![A-Za-z0-9_.])(?:{Weekday},? )?(?:"
        + $@"{Year}(?<mark>[-/.])[0-9]{{1,2}}\k<mark>[0-9]{{1,2}}"
        + $@"|[0-9]{{1,2}}(?<mark>[-/.])[0-9]{{1,2}}\k<mark>{Year}"
        + "|[0-9]{1,2}/[0-9]{1,2}/[0-9]{2}"
        + $"|{Month}[-/ ]{Day}(?:, ?|[-/ ]){Year}"
        + $@"|{Day}(?:\.| of)?[-/ ]{Month},?[-/ ]{Year}"
        + $"|{Year}[-/ ]{Month}[-/ ]{Day}"
        + $"|{Year}年[0-9]{{1,2}}月[0-9]{{1,2}}日"
        + $"|{Month},? {Year}"
        + @")(?!\.?[0-9]|[a-su-z])",
        Options);

    private static readonly Regex Pieces = new(@"[0-9]+|\p{L}+|.", Options);

    /// <summary>Null where day and month are ambiguous, or the day is missing.</summary>
    public DateTime? Date => Readings.Select(reading => reading.Date).Distinct().ToList() is [var only] ? only : null;

    /// <summary>The text also reads as a version, as 2026.3.9 does.</summary>
    public bool IsDotted => Readings[0].Format.Contains("M.d") || Readings[0].Format.Contains("d.M");

    public static List<WrittenDate> FindAll(string text) =>
    [
        .. Dates.Matches(text).Cast<Match>()
            .Select(match => new WrittenDate(new(match.Index, match.Length), Read(match.Value)))
            .Where(date => date.Readings.Count > 0),
    ];

    /// <summary>The date of a line that says nothing else, such as "Released on 2026-03-09."</summary>
    public static WrittenDate? AloneIn(string line)
    {
        const int MaxLength = 100;
        string text = line.Length > MaxLength ? "" : new VisibleText(line).Text;
        if (FindAll(text) is not [var date])
        {
            return null;
        }

        string rest = text.Remove(date.Span.Start, date.Span.Length);
        return Regex.IsMatch(rest, @"^(?:\W|released?|published|date|on)*$", Options) ? date : null;
    }

    private static List<DateReading> Read(string text)
    {
        List<string> pieces = [.. Pieces.Matches(text).Cast<Match>().Select(piece => piece.Value)];
        List<string> parts = pieces.FindAll(IsPart);
        List<DateReading> readings = [];
        foreach (string order in OrdersOf(parts, text))
        {
            int year = NumberOf(parts[order.IndexOf('y')]);
            int month = NumberOf(parts[order.IndexOf('M')]);
            int? day = order.Contains("d") ? NumberOf(parts[order.IndexOf('d')]) : null;
            year += year < 100 ? 2000 : 0;
            if (month is >= 1 and <= 12 && (day is null || (day >= 1 && day <= DateTime.DaysInMonth(year, month))))
            {
                DateTime? date = day is null ? null : new DateTime(year, month, day.Value);
                readings.AddRange(FormatsOf(pieces, order).Select(format => new DateReading(format, date, order)));
            }
        }

        return readings;
    }

    private static string[] OrdersOf(List<string> parts, string text)
    {
        if (parts.Count == 2)
        {
            return ["My"];
        }

        if (MonthOf(parts[0]) > 0)
        {
            return ["Mdy"];
        }

        if (parts[0].Length == 4)
        {
            return ["yMd"];
        }

        if (MonthOf(parts[1]) > 0)
        {
            return ["dMy"];
        }

        return text.Contains("/") ? ["Mdy", "dMy"] : ["dMy", "Mdy"];
    }

    // Every combination of the formats that each piece allows.
    private static List<string> FormatsOf(List<string> pieces, string order)
    {
        bool namesMonth = pieces.Exists(piece => MonthOf(piece) > 0);
        List<string> formats = [""];
        int part = 0;
        foreach (string piece in pieces)
        {
            string[] choices = IsPart(piece) ? FormatsOfPart(piece, order[part++], namesMonth) : [FormatOfWord(piece)];
            formats = [.. formats.SelectMany(_ => choices, (start, choice) => start + choice)];
        }

        return formats;
    }

    private static string[] FormatsOfPart(string piece, char role, bool namesMonth)
    {
        if (role == 'y')
        {
            return [new('y', piece.Length)];
        }

        if (MonthOf(piece) > 0)
        {
            return piece.ToLowerInvariant() switch
            {
                "may" => ["MMMM", "MMM"],
                { Length: 3 } or "sept" => ["MMM"],
                _ => ["MMMM"],
            };
        }

        string plain = new(role, 1);
        string padded = new(role, 2);
        return piece switch
        {
            { Length: 1 } => [plain],
            ['0', _] => [padded],
            _ => namesMonth ? [plain, padded] : [padded, plain],
        };
    }

    private static string FormatOfWord(string piece) => piece.ToLowerInvariant() switch
    {
        "st" or "nd" or "rd" or "th" => HeadingStyle.Ordinal,
        "of" => "'of'",
        { Length: 1 } => piece,
        { Length: 3 } => "ddd",
        _ => "dddd",
    };

    private static bool IsPart(string piece) => Ascii.IsDigit(piece[0]) || MonthOf(piece) > 0;

    private static int NumberOf(string part) =>
        Ascii.IsDigit(part[0]) ? int.Parse(part, CultureInfo.InvariantCulture) : MonthOf(part);

    // From 1 to 12; 0 for a word that is no month.
    private static int MonthOf(string word)
    {
        int at = word.Length < 3 ? -1 : MonthNames.IndexOf(word.Substring(0, 3), StringComparison.OrdinalIgnoreCase);
        return at >= 0 && at % 3 == 0 ? (at / 3) + 1 : 0;
    }
}

using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Lorax.Changelogs;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>What a heading says of its release, in the ways that tools and people write it.</summary>
/// <param name="Name">Null for unreleased work.</param>
/// <param name="IsPlain">The heading is a name and at most a date, so it is a release at any level.</param>
internal sealed record ReleaseHeading(string? Name, DateTime? Date, bool IsPlain)
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string Month = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
    private const int MaxLength = 1000;

    private static readonly Regex Markup = new(@"\\(?<kept>\p{P}|\p{S})|\]\([^)]*\)|\]\[[^\]]*\]|<[^>]*>|[\[\]*`]|(?<!\w)_+|_+(?!\w)|:[a-z_]+:", Options);
    private static readonly Regex Dates = new($@"(?<![\w.-])(?:(?<iso>\d{{4}}[-/]\d\d?[-/]\d\d?)(?![\w.])|{Month}\.? \d\d?(?:st|nd|rd|th)?,? \d{{4}}|\d\d?(?:st|nd|rd|th)? {Month},? \d{{4}})", Options);
    private static readonly Regex DottedDate = new(@"^\d\d?\.\d\d?\.(?:19|20)\d\d$", Options);
    private static readonly Regex Upcoming = new(@"^\W*(?:unreleased\b|not yet released\b|(?:upcoming|next|vnext)(?: release| version| changes)?\W*$)", Options);
    private static readonly Regex Prose = new(@"^\W*(?:upgrad|migrat|roadmap|support|requir|compatib|(?!change|notes|release)\w+ (?:to|for|from|with|since|on) )|(?:migration|upgrade) guide", Options);
    private static readonly Regex NameAndDate = new(@"^(?:(?<name>.+) \(\d{4}/\d\d?/\d\d?\)|\[(?<name>[^\]]+)\] - \d{4}-\d\d-\d\d)$", Options);

    public TagVersion? Version { get; } = Name is null ? null : TagVersion.Parse(Name);

    public bool IsUnreleased => Name is null;

    /// <param name="tags">Names that are releases though they look like no version.</param>
    /// <returns>Null for a heading that names no release.</returns>
    public static ReleaseHeading? Parse(string heading, ICollection<string> tags)
    {
        if (heading.Length > MaxLength)
        {
            return null;
        }

        string text = Plain(heading);
        Match dated = Dates.Match(text);
        DateTime? date = dated.Success ? ReadDate(dated.Value) : null;
        if (tags.Contains(text) || (dated.Success && tags.Contains(text.Substring(0, dated.Index).TrimEnd(' ', '(', '-'))))
        {
            return new(tags.Contains(text) ? text : text.Substring(0, dated.Index).TrimEnd(' ', '(', '-'), date, true);
        }

        // Lorax's own two forms, in which any tag may stand. Several words are a name only when none is a version.
        Match shaped = NameAndDate.Match(heading);
        string name = Plain(shaped.Groups["name"].Value);
        DateTime? last = Dates.Matches(text).Cast<Match>().Select(match => ReadDate(match.Value)).LastOrDefault();
        if (shaped.Success && !name.Contains(' ') && !Upcoming.IsMatch(text))
        {
            return new(name, last, true);
        }

        string[] words = [.. (dated.Success ? text.Remove(dated.Index, dated.Length) : text).Split(' ', '\t', '(', ')', ',')
            .Select(word => word.Trim(':', '.', '-', '/', '"', '\'')).Where(word => word.Any(char.IsLetterOrDigit))];
        // Which of 02.01.2024 is the month cannot be known, but beside a version it is no version.
        words = Array.Exists(words, word => IsVersion(word) && !DottedDate.IsMatch(word)) ? Array.FindAll(words, word => !DottedDate.IsMatch(word)) : words;
        int at = Array.FindIndex(words, IsVersion);
        if (at != 0 && Upcoming.IsMatch(text))
        {
            return new(null, null, true);
        }

        int lead = words.TakeWhile(word => word.ToLowerInvariant() is "version" or "release" or "released" or "v").Count();
        return at >= 0 && at <= lead + 2 && (date is not null || !Prose.IsMatch(text)) ? new(words[at], date, at == lead && (words.Length == at + 1 || date is not null))
            : shaped.Success ? new(name, last, false) : null;
    }

    /// <summary>The date that a line consists of, as auto-changelog writes one under the heading.</summary>
    public static DateTime? DateIn(string line) =>
        line.Length <= MaxLength && line.Trim(' ', '>', '_', '*') is var text && Dates.Match(text).Length == text.Length ? ReadDate(text) : null;

    public bool Names(Release release) => Name is null ? release.Name is null : release.Name is not null && Names(release.Name);

    public bool Names(string tag) => Name is not null && (Name.Equals(tag, StringComparison.OrdinalIgnoreCase) || ReleaseName.Compare(Version, TagVersion.Parse(tag)) == 0);

    private static string Plain(string heading) => PlainText.Line(WebUtility.HtmlDecode(Markup.Replace(heading, "${kept}")));

    // "3.4.x" heads a series of releases.
    private static bool IsVersion(string word) => TagVersion.Parse(word) is { Label: not ("x" or "X") };

    private static DateTime? ReadDate(string text) =>
        DateTime.TryParse(Regex.Replace(text, @"(?<=\d)(?:st|nd|rd|th)|\.|(?<=\bsep)t\b", "", Options), CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime date) ? date : null;
}

using System.Text.RegularExpressions;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>Reads a release's name and date from a heading, in the ways that tools and people write them.</summary>
internal sealed class HeadingParser
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int MaxLength = 1000;

    // Besides a word such as "Version", this many may stand before the version: "New in 6.0.0".
    private const int MaxLeadingWords = 2;

    // "2026-xx-xx", "YYYY-MM-DD".
    private const string BlankDate = @"[\dxy?]{4}[-/.][\dxm?]{2}[-/.][xd?]{2}";

    private static readonly char[] WordEdges = [':', '.', '-', '/', '"', '\'', '!'];
    private static readonly Regex WordPattern = new(@"[^ (),|]+", Options);

    private static readonly Regex Unreleased = new(
        @"^\W*(?:unreleased\b|not yet released\b"
        + $@"|(?:upcoming|next|vnext)(?: release| version| changes)?(?:\W+(?:tb[adc]|{BlankDate}))?\W*$)",
        Options);

    private static readonly Regex VaguelyUnreleased = new(
        @"^\W*(?:(?:in|under) (?:development|progress)|(?:development|dev|future) (?:version|release)"
        + @"|not released|unplanned|version next|v?\d+\.xx\.0(?: \(\d*x+-xx-xx\))?|current(?: version)?$"
        + @"|work in progress|wip|pending|tb[ad]|main|master|trunk|develop|dev|head)(?: changes| branch| release)?\W*$"
        + @"|\b(?:unreleased|not yet released|in development)\W*$",
        Options);

    private static readonly Regex DatePlaceholder = new(
        @"^(?:[^\w?]|released? )*(?<words>unreleased|not (?:yet )?released(?: yet)?"
        + "|(?:in|under) (?:development|progress)"
        + $@"|tb[adc]|next|upcoming|pending|wip|release ?date|{BlankDate})\W*$",
        Options);

    // A heading that is about a version, such as "Upgrading to 2.0".
    private static readonly Regex Prose = new(
        @"^\W*(?:upgrad|migrat|roadmap|support|requir|compatib"
        + @"|(?!change|notes|release)\w+ (?:to|for|from|with|since|on) )"
        + "|(?:migration|upgrade) guide",
        Options);

    // The two forms of Lorax's own, in which any tag may stand.
    private static readonly Regex OwnForm = new(
        @"^(?:.+ \(\d{4}/\d\d?/\d\d?\)|\[[^\]]+\] - \d{4}-\d\d-\d\d)$", Options);

    private readonly string _markdown;
    private readonly VisibleText _visible;
    private readonly List<WrittenDate> _dates;

    private HeadingParser(string markdown)
    {
        _markdown = markdown;
        _visible = new(markdown);
        _dates = WrittenDate.FindAll(Text);
    }

    private string Text => _visible.Text;

    /// <param name="tags">Names that are releases though they look like no version.</param>
    /// <returns>Null for a heading that names no release.</returns>
    public static ReleaseHeading? Parse(string markdown, ICollection<string> tags)
    {
        if (markdown.Length > MaxLength)
        {
            return null;
        }

        var parser = new HeadingParser(markdown);
        return parser.Text.Length == 0 ? null : parser.AsTag(tags) ?? parser.AsWords();
    }

    // "3.4.x" heads a series of releases.
    private static bool IsVersion(string word) => TagVersion.Parse(word) is { Label: not ("x" or "X") };

    private static bool IsFiller(string word) => word.ToLowerInvariant() is "version" or "release" or "released" or "v";

    private ReleaseHeading? AsTag(ICollection<string> tags)
    {
        if (tags.Contains(Text))
        {
            ReleaseHeading whole = Named(new(0, Text.Length), null);
            return whole with { WrittenDate = _dates.FirstOrDefault(), IsPlain = true, IsBare = true };
        }

        WrittenDate? date = _dates.LastOrDefault();
        TextSpan name = Before(date);
        bool isOwn = IsOwnForm(name) && !TextOf(name).Contains(" ") && !Unreleased.IsMatch(Text);
        return isOwn || (name.Length > 0 && tags.Contains(TextOf(name)))
            ? Named(name, date) with { IsPlain = true, IsBare = Text.Length - date!.Span.End <= 1 }
            : null;
    }

    private ReleaseHeading? AsWords()
    {
        WrittenDate? date = ChooseDate();
        List<TextSpan> words = WordsBeside(date);
        int at = IndexOfVersion(words);
        if (at != 0 && Unreleased.IsMatch(Text))
        {
            return new(null) { IsPlain = true, IsBare = words.Count == 1 };
        }

        if (at >= 0 && NamesRelease(words, at, date))
        {
            return Versioned(words, at, date);
        }

        if (at < 0 && VaguelyUnreleased.IsMatch(Text))
        {
            return new(null) { IsPlain = true, IsVague = true };
        }

        // In Lorax's own forms, several words are a name when none of them is a version.
        TextSpan name = Before(_dates.LastOrDefault());
        return IsOwnForm(name) ? Named(name, _dates[_dates.Count - 1]) : null;
    }

    // A date that could be a version, or the end of one, counts only beside another version.
    private WrittenDate? ChooseDate()
    {
        bool CouldBeVersion(WrittenDate date) =>
            date.IsDotted || (Text.At(date.Span.Start - 1) == '-' && Ascii.IsWord(Text.At(date.Span.Start - 2)));

        return _dates.Find(date => !CouldBeVersion(date))
            ?? _dates.FindLast(date => WordsBeside(date).Exists(word => IsVersion(TextOf(word))));
    }

    private List<TextSpan> WordsBeside(WrittenDate? date)
    {
        string text = date is null
            ? Text
            : Text.Remove(date.Span.Start, date.Span.Length).Insert(date.Span.Start, new(' ', date.Span.Length));
        List<TextSpan> words = [];
        foreach (Match match in WordPattern.Matches(text))
        {
            string word = match.Value.Trim(WordEdges);
            if (word.Any(char.IsLetterOrDigit))
            {
                words.Add(new(match.Index + match.Value.IndexOf(word, StringComparison.Ordinal), word.Length));
            }
        }

        return words;
    }

    // "Changes between 1.1 and 1.2" is the release 1.2, and "Changes since 1.2" is none.
    private int IndexOfVersion(List<TextSpan> words)
    {
        int first = words.FindIndex(word => IsVersion(TextOf(word)));
        string before = first > 0 ? TextOf(words[first - 1]).ToLowerInvariant() : "";
        return before is "since" or "after" or "before" or "from" or "between"
            ? words.FindIndex(first + 1, word => IsVersion(TextOf(word)))
            : first;
    }

    private bool NamesRelease(List<TextSpan> words, int at, WrittenDate? date)
    {
        int first = words.FindIndex(word => IsVersion(TextOf(word)));
        int fillers = words.TakeWhile(word => IsFiller(TextOf(word))).Count();
        return first <= fillers + MaxLeadingWords && at <= first + 2 && (date is not null || !Prose.IsMatch(Text));
    }

    private ReleaseHeading Versioned(List<TextSpan> words, int at, WrittenDate? date)
    {
        bool startsWithName = words.Take(at).All(word => IsFiller(TextOf(word)));
        bool endsWithName = words.Skip(at + 1).All(word => IsFiller(TextOf(word)));
        ReleaseHeading heading = Named(words[at], date) with
        {
            Lead = string.Join(" ", words.Take(at).Select(TextOf)),
            IsPlain = startsWithName && (endsWithName || date is not null),
            IsBare = startsWithName && endsWithName,
        };
        if (date is not null || DatePlaceholder.Match(Text.Substring(words[at].End)) is not { Success: true } match)
        {
            return heading;
        }

        Group placeholder = match.Groups["words"];
        return heading with
        {
            AwaitsDate = true,
            IsPlain = startsWithName,
            IsBare = startsWithName,
            DateSpan = _visible.SourceOf(new(words[at].End + placeholder.Index, placeholder.Length)),
        };
    }

    private ReleaseHeading Named(TextSpan name, WrittenDate? date) => new(TextOf(name))
    {
        NameSpan = _visible.SourceOf(name),
        WrittenDate = date,
        DateSpan = date is null ? null : _visible.SourceOf(date.Span),
    };

    private bool IsOwnForm(TextSpan name) => name.Length > 0 && OwnForm.IsMatch(_markdown);

    // All the text before the date; nothing when there is no date.
    private TextSpan Before(WrittenDate? date) =>
        new(0, Text.Substring(0, date?.Span.Start ?? 0).TrimEnd(' ', '(', '-', '/').Length);

    private string TextOf(TextSpan span) => Text.Substring(span.Start, span.Length);
}

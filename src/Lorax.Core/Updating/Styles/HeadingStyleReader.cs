using System.Text.RegularExpressions;
using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>Reads how a file heads its releases.</summary>
/// <param name="releases">Named releases, newest first. At least one.</param>
internal sealed class HeadingStyleReader(ChangelogDocument document, List<ReleaseSection> releases)
{
    private const string UsualDateFormat = "yyyy-MM-dd";

    // So many releases vote on a form, and so many lines at each end of a release may be the same in all.
    private const int Voters = 6;
    private const int StandingLines = 3;

    private readonly List<ReleaseSection> _voters = [.. releases.Take(Voters)];

    /// <param name="tags">The repository's tags.</param>
    public HeadingStyle Read(IEnumerable<string> tags)
    {
        string pattern = ReadPattern();
        string format = DateFormat(releases.Select(section => section.Heading.WrittenDate));
        (HeadingMarks marks, int? minorLevel) = ReadMarks();
        var style = new HeadingStyle(marks, WithDateFormat(pattern, format))
        {
            MinorLevel = minorLevel,
            DropsZeroPatch = DropsZeroPatch(tags),
            UnreleasedText = UnreleasedText(pattern, marks),
            LinesAbove = Standing(LinesAbove),
            OpeningLines = Standing(OpeningLines),
            ClosingLines = [.. Enumerable.Reverse(Standing(ClosingLines))],
        };
        bool isDefinedInSection = style.OpeningLines
            .Concat(style.ClosingLines)
            .Any(line => new Line(line).DefinedLabel is not null);
        return WithSpelling(style with { Definition = isDefinedInSection ? null : ReadDefinition() }, tags);
    }

    /// <summary>Headings such as "What's Changed" that have nothing but groups under them.</summary>
    public static IEnumerable<Line> HoldersOfGroups(ReleaseSection section) => section.Groups
        .Zip(section.Groups.Skip(1), (outer, inner) => inner.Level > outer.Level && !outer.Bullets.Any() ? outer : null)
        .Where(outer => outer is { HeadingLines: [_] } && outer.Title.StartsAtIgnoreCase("What"))
        .Select(outer => outer!.HeadingLines[0]);

    private static string WithDateFormat(string pattern, string format) =>
        pattern.Replace(HeadingPattern.DateSlot, $"{{date:{format}}}");

    // A date such as 2026-11-12 votes for every format that could have written it. Only those of the newest can win.
    private static string DateFormat(IEnumerable<WrittenDate?> dates)
    {
        List<List<string>> formats =
            [.. dates.OfType<WrittenDate>().Select(date => date.Readings.Select(reading => reading.Format).ToList())];
        return Vote.Weighted(
            formats.SelectMany((own, age) => own.Intersect(formats[0]).Select(format => (format, Vote.WeightOf(age)))),
            UsualDateFormat);
    }

    private static string UnreleasedText(string pattern, HeadingMarks marks)
    {
        if (marks.Level == HeadingMarks.Unmarked && pattern.StartsAt("**"))
        {
            return $"**{Release.Unreleased}**";
        }

        return pattern.Contains("[{name}]") && !pattern.Contains("[{name}](")
            ? $"[{Release.Unreleased}]"
            : Release.Unreleased;
    }

    private static IEnumerable<Line> LinesAbove(ReleaseSection section) =>
        section.HeadingLines
            .TakeWhile(line => line != section.HeadingLine)
            .Where(line => line.Text.TrimStart().StartsAt("<a "));

    // The lines before the first bullet or group, a date as a heading, and one such as
    // "What's Changed" that only holds the groups.
    private static IEnumerable<Line> OpeningLines(ReleaseSection section)
    {
        IEnumerable<Line> prose = section.Groups[0].Blocks
            .TakeWhile(block => block is not Bullet)
            .Select(block => block.Lines[0]);
        IEnumerable<Line> holders = HoldersOfGroups(section).Take(1);
        IEnumerable<Line> dates = section.Groups.Skip(1).Take(1)
            .Where(group => group.HeadingLines.Count == 1 && WrittenDate.AloneIn(group.Title) is not null)
            .Select(group => group.HeadingLines[0]);
        return prose.Where(line => !line.IsBlank).Take(StandingLines).Concat(dates).Concat(holders);
    }

    // From the end backwards. In a release without bullets, they cannot be told from the opening lines.
    private static IEnumerable<Line> ClosingLines(ReleaseSection section)
    {
        Line? lastOfBullets = section.Bullets.LastOrDefault()?.Lines.Last();
        IEnumerable<Line> after = section.Body.SkipWhile(line => line != lastOfBullets).Skip(1);
        return after.Where(line => !line.IsBlank && !line.IsHeading && !line.IsCode).Reverse().Take(StandingLines);
    }

    private static bool IsMinor(ReleaseSection section) => section.Heading.Version is { Patch: 0 };

    // The newest release such as v1.2.0 shows it, where its tag has the part that its heading lacks.
    private bool DropsZeroPatch(IEnumerable<string> tags) =>
        releases.Find(IsMinor)?.Heading is { Name: { } name } heading
        && name.Count(c => c == '.') == 1
        && tags.Where(heading.Names).Select(tag => tag.Count(c => c == '.')).DefaultIfEmpty().Min() > 1;

    // Words after the version count only where they recur.
    private string ReadPattern()
    {
        List<string> patterns = _voters.ConvertAll(HeadingPattern.Of);
        bool Recurs(string pattern) =>
            patterns.Count(other => other == pattern) > 1 && !HeadingPattern.HasStaleNumber(pattern);

        IEnumerable<string> usable = patterns
            .Select(pattern => Recurs(pattern) ? pattern : HeadingPattern.WithoutTitle(pattern))
            .Select(pattern => HeadingPattern.HasStaleNumber(pattern.Split('{')[0]) ? WithoutLead(pattern) : pattern);

        // Projects change their form now and then, and keep the new one. A missing date is more often a slip.
        string newest = usable.First();
        return newest.Contains(HeadingPattern.DateSlot) ? newest : Vote.Among(usable, newest);

        // "Changes from 1.1 to {name}" names the release before.
        string WithoutLead(string pattern)
        {
            string lead = pattern.Split('{')[0];
            bool isShared = patterns.Count(other => other.StartsAt(lead)) > 1 || !lead.Contains(".");
            return isShared ? pattern : Regex.Replace(pattern, @"^([^{]*?)v?\d[\w.]*", "$1{previous}");
        }
    }

    // conventional-changelog gives 1.2.0 a higher level than 1.2.1.
    private (HeadingMarks Marks, int? MinorLevel) ReadMarks()
    {
        const int Enough = 2;
        HeadingMarks marks = Vote.Among(
            _voters.Select(section => section.Marks with { UnderlineLength = null }), _voters[0].Marks);
        int? underline = Vote.Among(_voters.Select(section => section.Marks.UnderlineLength), null);
        marks = marks with { UnderlineLength = underline };

        List<ReleaseSection> minors = [.. releases.Where(IsMinor).Take(Enough)];
        List<ReleaseSection> patches = [.. releases.Where(section => !IsMinor(section)).Take(Enough)];
        if (minors.Select(section => section.Marks.Level).Distinct().ToList() is not [var minorLevel]
            || patches.Select(section => section.Marks.Level).Distinct().ToList() is not [var patchLevel]
            || patchLevel != minorLevel + 1)
        {
            return (marks, null);
        }

        // A file that once changed its level has all of the one level below all of the other.
        int Changes(IEnumerable<int> levels) => levels.Zip(levels.Skip(1), (a, b) => a == b ? 0 : 1).Sum();
        bool alternates = Changes(releases.Select(section => section.Marks.Level).ToList()) > 1
            || (releases.TrueForAll(section => section.Marks.Level == (IsMinor(section) ? minorLevel : patchLevel))
                && releases.Count > 1);
        return alternates ? (marks with { Level = patchLevel }, minorLevel) : (marks, null);
    }

    // The lines that most releases have in one place, and that differ only in the release's own name, date or link.
    private List<string> Standing(Func<ReleaseSection, IEnumerable<Line>> linesOf)
    {
        List<List<(string Pattern, Line Line)>> found = _voters.ConvertAll(section => linesOf(section)
            .Where(line => line.Text.Length < 1000)
            .Select(line => (HeadingPattern.OfLine(line.Text, section.Heading), line))
            .ToList());
        List<string> standing = [];
        foreach (IGrouping<string, Line> same in found.SelectMany(lines => lines).GroupBy(
            each => each.Pattern, each => each.Line))
        {
            bool isUsual = Vote.Among(found.Select(lines => lines.Exists(each => each.Pattern == same.Key)), false)
                || (same.First().IsRule && same.Count() + 1 == found.Count);
            if (isUsual && CanStand(same.Key, same.First(), recurs: same.Count() > 1))
            {
                IEnumerable<WrittenDate?> dates = same.Select(
                    line => WrittenDate.FindAll(new VisibleText(line.Text).Text).FirstOrDefault());
                standing.Add(WithDateFormat(same.Key, DateFormat(dates)));
            }
        }

        return standing;
    }

    private static bool CanStand(string pattern, Line line, bool recurs)
    {
        const int MaxWordsAlone = 4;
        if (line.IsRule || line.IsHeading)
        {
            return recurs || line.IsRule;
        }

        // A comment such as "generated for 1.2.0" tells of another tool's run.
        if (line.Text.StartsAt("<!--"))
        {
            return false;
        }

        bool isShort = new VisibleText(pattern).Text.Split(' ').Length <= MaxWordsAlone;
        return pattern.Contains("{") && !HeadingPattern.HasStaleNumber(pattern) && (recurs || isShort);
    }

    private string? ReadDefinition()
    {
        List<string?> patterns = _voters.ConvertAll(section =>
            document.Definitions.Find(section.LinkLabel) is { } line
                ? HeadingPattern.OfLine(line.Text, section.Heading)
                : null);

        // People forget a definition now and then, and the first release links to its tag for want of a comparison.
        List<string> defined = [.. patterns.OfType<string>().Where(pattern => pattern.Split(']')[0].Contains("{"))];
        if (defined.Count == 0 || patterns.Take(3).All(pattern => pattern is null))
        {
            return null;
        }

        string pattern = Vote.Among(defined, "");
        int address = pattern.IndexOf("]:", StringComparison.Ordinal) + "]:".Length;
        bool isOwnUsable = pattern.IndexOf('{', address) >= 0 && (defined.Count > 1 || pattern.Contains("{previous}"));
        return isOwnUsable ? pattern : pattern.Substring(0, address) + " {compare}";
    }

    // A file whose headings have no package's name, though the tags have one, is that package's own.
    private HeadingStyle WithSpelling(HeadingStyle style, IEnumerable<string> tags)
    {
        IEnumerable<string?> prefixes = _voters.Select(
            section => section.Heading.Version is { Package: "" } version ? version.Prefix : null);
        if (prefixes.First() is not { } prefix)
        {
            return style;
        }

        IEnumerable<TagVersion> own = tags
            .Where(_voters[0].Heading.Names)
            .Select(TagVersion.Parse)
            .OfType<TagVersion>();
        return style with { VersionPrefix = prefix, DroppedPackages = [.. own.Select(tag => tag.Package).Distinct()] };
    }
}

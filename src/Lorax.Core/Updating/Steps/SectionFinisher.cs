using System.Globalization;
using System.Text.RegularExpressions;
using Lorax.Changelogs;
using Lorax.Rendering;

namespace Lorax.Updating;

/// <summary>
/// Writes what depends on a section's final entries: its date, its fold's count, its standing lines and its gaps.
/// </summary>
internal sealed class SectionFinisher(GeneratedText generated)
{
    private HeadingStyle Heading => generated.Style.Heading;

    /// <summary>Tells the separators around a section's headings how many blank lines the style has there.</summary>
    public static void SetGaps(ReleaseSection section, Spacing spacing, bool followsRelease)
    {
        Line first = section.HeadingLines.First(line => !line.IsSeparator);
        first.GapAbove = followsRelease ? spacing.AboveRelease : null;

        // A line that only serves as a heading would run into the paragraph under it.
        bool isMarked = section.Marks.Level != HeadingMarks.Unmarked;
        if (!section.IsEmpty && (isMarked || section.Body.First(line => !line.IsBlank).IsBullet))
        {
            section.HeadingLines[section.HeadingLines.Count - 1].GapBelow = spacing.BelowRelease;
        }

        foreach (HeadingGroup group in section.Groups.Where(group => group.Level > 0))
        {
            group.HeadingLines.First(line => !line.IsSeparator).GapAbove = spacing.AboveGroup;
            group.HeadingLines[group.HeadingLines.Count - 1].GapBelow = group.IsEmpty ? null : spacing.BelowGroup;
        }
    }

    /// <summary>Brings the count in a fold's summary up to date.</summary>
    /// <param name="release">Null for a section that no release is written to.</param>
    public static void CountFold(ReleaseSection section, PendingRelease? release)
    {
        foreach (HeadingGroup fold in section.Groups.Where(group => group.IsFold))
        {
            Line summary = fold.HeadingLines[fold.HeadingLines.Count - 1];
            int count = fold.Bullets.Count();
            string start = count.ToString("N0", CultureInfo.InvariantCulture)
                + (section.Bullets.Count() > count ? " more" : "")
                + (count == 1 ? " change" : " changes");
            if (!summary.Text.Contains($">{start} "))
            {
                string? fresh = release?.Groups.Find(group => group.FoldSummary is not null)?.FoldSummary;
                string text = fresh is null ? summary.Text : MarkdownGroup.FoldStart(fresh)[1];
                summary.Text = Regex.Replace(text, @"(?<=>)[\d,]+ (?:more )?changes?", start);
            }
        }
    }

    /// <summary>Adds to a new release the lines that open and end each of the file's others.</summary>
    public void AddStandingLines(TargetRelease target)
    {
        ReleaseSection section = target.Section;
        HashSet<string> present = [.. section.Body.Select(line => line.Text)];
        IEnumerable<string> Lacking(IEnumerable<string> patterns) =>
            Heading.Fill(patterns, target.Release)
                .Select(generated.EscapeForEncoding)
                .Where(line => !present.Contains(line));

        // A heading such as "What's Changed" is there only to hold the groups.
        bool hasGroups = section.Groups.Any(group => group.Level > 0);
        foreach (string line in Lacking(
            Heading.OpeningLines.Where(pattern => hasGroups || pattern[0] != '#' || pattern.Contains("{"))))
        {
            section.AddOpening(line);
        }

        foreach (string line in Lacking(Heading.ClosingLines))
        {
            section.AddClosing([new(line)]);
        }
    }

    /// <summary>
    /// Gives a release with no tag yet a new date, as long as nobody has reworded the line that has the old one.
    /// </summary>
    /// <param name="isDue">Whether the date that is written has to give way.</param>
    public void Redate(TargetRelease target, Func<DateTime, bool> isDue)
    {
        ReleaseSection section = target.Section;
        if (section.IsNew || target.Release is not { IsTagged: false, Date: not null, Name: not null } release)
        {
            return;
        }

        IEnumerable<DateTime> dates =
            section.WrittenDate?.Readings.Select(reading => reading.Date).OfType<DateTime>().Distinct() ?? [];
        Line? opening = section.Body.FirstOrDefault(line => !line.IsBlank);
        foreach (DateTime written in dates.Where(isDue))
        {
            // The heading may spell the name otherwise than this run does.
            foreach (Release now in new[] { release, release with { Name = section.Heading.Name } })
            {
                Release then = now with { Date = new(written, TimeSpan.Zero) };
                if (section.HeadingLine.HeadingText == generated.HeadingOf(then))
                {
                    section.HeadingLine.Text = section.HeadingLine.Text.Replace(
                        generated.HeadingOf(then), generated.HeadingOf(now));
                }

                if (Heading.Fill(Heading.OpeningLines, then) is [var old, ..] && opening?.Text == old)
                {
                    opening.Text = Heading.Fill(Heading.OpeningLines, now)[0];
                }
            }
        }
    }
}

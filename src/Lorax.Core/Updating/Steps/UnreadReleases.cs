using System.Text.RegularExpressions;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>
/// Finds the releases that a file lists in a form that Lorax cannot add to: as bullets, in a table, or in HTML.
/// They must not be listed again.
/// </summary>
internal sealed class UnreadReleases(ChangelogDocument document)
{
    private const int Looked = 300;

    // A version at the start of a line, or after a word or two:
    // "- [1.2.0](...)", "| 2026-03-09 | v1.2.0 |", "widget (1.2.0)".
    private static readonly Regex Mention = new(
        @"^\W*(?:(?:version|release)\W+)?(?<lead>(?:[\w-]+\W+){1,2}?)??(?<version>v?\d+\.\d[\w.+-]*)(?<![.-])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private readonly Lazy<List<(Line Line, string Version, bool IsFirst)>> _mentions = new(
        () => [.. MentionsIn(document)]);

    private ReleaseIndex<Line> Leading => field ??= IndexOf(_mentions.Value.Where(each => each.IsFirst));

    /// <summary>Whether a line that is no heading starts with the release's name.</summary>
    public bool Lists(string tag) => Leading.Find(tag) is not null;

    /// <summary>A line that shows that the file has releases, though none was found; null if there is none.</summary>
    public Line? Evidence(IEnumerable<string> tags)
    {
        if (document.NamedReleases.Count + document.Planned.Count > 0)
        {
            return null;
        }

        List<Line> leading = [.. _mentions.Value.Where(each => each.IsFirst).Select(each => each.Line)];
        ReleaseIndex<Line> all = IndexOf(_mentions.Value);
        List<Line> tagged = [.. tags.Select(all.Find).OfType<Line>().Distinct()];
        List<Line> dated = [.. document.Lines.Where(
            line => line.IsHeading && WrittenDate.AloneIn(line.HeadingText) is not null)];

        // One line is enough if it starts with a tag's name and is no pending note. Any other sign takes two.
        return tagged.Intersect(leading).Except(document.Unreleased?.Lines ?? []).FirstOrDefault()
            ?? new[] { leading, tagged, dated }.FirstOrDefault(lines => lines.Count > 1)?[0];
    }

    /// <summary>Stops the update of a file whose releases would all be listed a second time.</summary>
    public void RefuseIfNoneIsFound(IEnumerable<string> tags)
    {
        if (Evidence(tags) is { } line)
        {
            string message =
                $"{Describe(line)} It stops, so as not to list them again. Give each a heading, such as '## 1.2.0'.";
            throw new LoraxException("ReleasesNotRecognized", ErrorKind.InvalidData, message, document.Origin);
        }
    }

    /// <summary>Says, in a sentence, that the line is no release to Lorax.</summary>
    public string Describe(Line line)
    {
        const int Quoted = 60;
        int number = document.Lines.TakeWhile(other => other != line).Count() + 1;
        string text = line.Text.Trim().Length > Quoted
            ? line.Text.Trim().Substring(0, Quoted) + "..."
            : line.Text.Trim();
        return PlainText.Line($"'{document.Origin}' seems to list releases, as on line {number} ('{text}'), "
            + "but Lorax finds no heading with a version.");
    }

    private static ReleaseIndex<Line> IndexOf(IEnumerable<(Line Line, string Version, bool IsFirst)> mentions)
    {
        var index = new ReleaseIndex<Line>();
        foreach ((Line line, string version, _) in mentions)
        {
            index.Add(version, line);
        }

        return index;
    }

    private static IEnumerable<(Line Line, string Version, bool IsFirst)> MentionsIn(ChangelogDocument document)
    {
        // An entry may speak of a version, as that of the commit "1.0.1" does.
        HashSet<Line> entries = [.. document.Releases
            .SelectMany(section => section.Bullets)
            .Where(bullet => bullet.Hashes.Count + bullet.Numbers.Count > 0)
            .SelectMany(bullet => bullet.Lines)];
        HashSet<Line> notes = [.. document.Unreleased?.Lines ?? []];
        foreach (Line line in document.Lines.Where(
            line => line is { IsCode: false, IsComment: false, DefinedLabel: null }))
        {
            string start = line.Text.Substring(0, Math.Min(line.Text.Length, Looked));
            if (!start.Any(Ascii.IsDigit)
                || entries.Contains(line)
                || Mention.Match(new VisibleText(start).Text) is not { Success: true } match)
            {
                continue;
            }

            bool isFirst = !match.Groups["lead"].Success && !line.IsHeading;
            if (TagVersion.Parse(match.Groups["version"].Value) is not null && (isFirst || !notes.Contains(line)))
            {
                yield return (line, match.Groups["version"].Value, isFirst);
            }
        }
    }
}

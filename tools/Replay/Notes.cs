using System.Text.RegularExpressions;
using Lorax.Learning;

namespace Lorax.Replay;

/// <summary>One release's section, by its maintainers or by Lorax, as the measures see it.</summary>
internal sealed partial class Notes
{
    /// <param name="inRange">The pull requests of the release's commits.</param>
    public Notes(Section section, List<ListedLine> lines, HashSet<int> inRange)
    {
        Text = section.Text.TrimEnd();
        Shown = lines.Where(line => !line.IsFolded)
            .SelectMany(line => line.Numbers.Where(inRange.Contains), (line, number) => (line, number))
            .ToLookup(cited => cited.number, cited => string.Join(' ', Words.Of(cited.line.Heading ?? "")));
        Lines = lines.SelectMany(line => line.Numbers, (line, number) => (line.Text, number))
            .ToLookup(cited => cited.number, cited => cited.Text);
        HeadingForm = section.Lines.Length == 0 ? "" : FormOf(section);
        Bullet = section.Lines.Select(line => BulletMark().Match(line).Groups[1].Value)
            .Where(mark => mark.Length > 0)
            .CountBy(mark => mark)
            .OrderByDescending(mark => mark.Value)
            .FirstOrDefault().Key;
    }

    public string Text { get; }

    /// <summary>The pull requests that a reader sees without unfolding anything, each with its headings.</summary>
    public ILookup<int, string> Shown { get; }

    /// <summary>The Markdown of the lines that cite each number, without their bullets.</summary>
    public ILookup<int, string> Lines { get; }

    /// <summary>The heading with its version, numbers, month and address taken out: <c>## [V] - 0-0-0</c>.</summary>
    public string HeadingForm { get; }

    public string? Bullet { get; }

    private static string FormOf(Section section)
    {
        string form = Address().Replace(section.Lines[0].Trim(), "ADDRESS");
        form = form.Replace(section.Name.TrimStart('v', 'V'), "V");
        form = Number().Replace(Month().Replace(form, "MONTH"), "0");
        string underline = string.Concat(section.Lines.ElementAtOrDefault(1)?.Take(3) ?? []);
        return form.StartsWith('#') ? form : $"{form} {underline}";
    }

    [GeneratedRegex(@"https?://[^\s)]+")]
    private static partial Regex Address();

    [GeneratedRegex(@"\b(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*")]
    private static partial Regex Month();

    [GeneratedRegex(@"\d+(?:st|nd|rd|th)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"^ {0,3}([-*+]) ")]
    private static partial Regex BulletMark();
}

using System.Text.RegularExpressions;
using Lorax.Changelogs;
using Lorax.Updating;
using Lorax.Versions;

namespace Lorax.Replay;

/// <summary>One release's part of a changelog, from its heading to the next release's.</summary>
internal sealed record Section(string Name, string[] Lines)
{
    public string Text => string.Join('\n', Lines);
}

/// <summary>A changelog's text, parted at its releases' headings, so that some can be cut out.</summary>
internal sealed partial class SplitChangelog
{
    private readonly string[] _preamble;

    // A heading such as "1.20" belongs to no one release. It stands above the newest of its line that is kept.
    private readonly List<(TagVersion Version, string Heading)> _minorLines;

    public SplitChangelog(string text)
    {
        var document = new ChangelogDocument(text, "CHANGELOG.md");
        string[] lines = [.. document.Lines.Select(line => line.Text)];
        Dictionary<Line, int> places = document.Lines.Index().ToDictionary(each => each.Item, each => each.Index);
        List<(string Name, int Line)> starts =
        [
            .. from section in document.Releases
               select (section.Heading.Name ?? Release.Unreleased, places[section.HeadingLine]),
        ];

        int End(int index) => index + 1 < starts.Count ? starts[index + 1].Line : lines.Length;
        _minorLines = [.. document.MinorLineHeadings.Select(line => (line.MinorLine!, line.Text))];
        string[] Own(Range range) => [.. lines[range].Where(line => !_minorLines.Exists(each => each.Heading == line))];

        _preamble = Own(..End(-1));
        Sections = [.. starts.Select((start, index) => new Section(start.Name, Own(start.Line..End(index))))];
    }

    public List<Section> Sections { get; }

    /// <summary>The text with only these releases, and without the link definitions that only the others use.</summary>
    public string Keep(List<Section> kept)
    {
        List<string> lines = [.. _preamble, .. kept.SelectMany(section => Above(section, kept).Concat(section.Lines))];
        HashSet<string> used = Labels(lines);
        HashSet<string> usedByOthers = Labels(Sections.Except(kept).SelectMany(section => section.Lines));
        lines.RemoveAll(line => Definition().Match(line) is { Success: true, Groups: [_, { Value: var label }] }
            && !used.Contains(label) && usedByOthers.Contains(label));
        return string.Join('\n', lines);
    }

    private IEnumerable<string> Above(Section section, List<Section> kept) =>
        from minorLine in _minorLines
        where kept.Find(each => minorLine.Version.IsOfMinorLine(TagVersion.Parse(each.Name))) == section
        from line in new[] { minorLine.Heading, "" }
        select line;

    private static HashSet<string> Labels(IEnumerable<string> lines) =>
        lines.Where(line => !Definition().IsMatch(line))
            .SelectMany(line => Bracketed().Matches(line))
            .Select(match => match.Groups[1].Value)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex(@"^\[([^\]]+)\]:")]
    private static partial Regex Definition();

    [GeneratedRegex(@"\[([^\[\]]+)\]")]
    private static partial Regex Bracketed();
}

using System.Text.RegularExpressions;
using Lorax.Changelogs;
using Lorax.Updating;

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
        _preamble = lines[..End(-1)];
        Sections = [.. starts.Select((start, index) => new Section(start.Name, lines[start.Line..End(index)]))];
    }

    public List<Section> Sections { get; }

    /// <summary>The text with only these releases, and without the link definitions that only the others use.</summary>
    public string Keep(List<Section> kept)
    {
        List<string> lines = [.. _preamble, .. kept.SelectMany(section => section.Lines)];
        HashSet<string> used = Labels(lines);
        HashSet<string> usedByOthers = Labels(Sections.Except(kept).SelectMany(section => section.Lines));
        lines.RemoveAll(line => Definition().Match(line) is { Success: true, Groups: [_, { Value: var label }] }
            && !used.Contains(label) && usedByOthers.Contains(label));
        return string.Join('\n', lines);
    }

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

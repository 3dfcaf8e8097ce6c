using System.Text.RegularExpressions;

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
        string[] lines = text.Split('\n');
        List<(string Name, int Line)> starts = [];
        foreach (ChangelogRelease release in ChangelogRelease.Parse(text, "CHANGELOG.md", version: null))
        {
            int from = starts.Count == 0 ? 0 : starts[^1].Line + 1;
            int line = Enumerable.Range(from, lines.Length - from)
                .FirstOrDefault(at => Heads(lines, at, release.Version), -1);
            if (line >= 0)
            {
                starts.Add((release.Version, line));
            }
        }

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

    private static bool Heads(string[] lines, int at, string name)
    {
        bool isHeading = lines[at].StartsWith('#') || (at + 1 < lines.Length && Underline().IsMatch(lines[at + 1]));
        string pattern = name == "Unreleased"
            ? "unreleased|upcoming|next|develop"
            : $@"(?<![\d.]){Regex.Escape(name)}(?![.-]?\w)";
        return isHeading && Regex.IsMatch(lines[at].Replace("\\", ""), pattern, RegexOptions.IgnoreCase);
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

    [GeneratedRegex(@"^(?:-{3,}|={3,})\s*$")]
    private static partial Regex Underline();
}

using System.Text.RegularExpressions;
using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>
/// Adds the link definitions that new citations such as <c>[#4]</c> need, where the file keeps its others.
/// </summary>
internal sealed class CitationLinks(ChangelogDocument document)
{
    private LinkDefinitions Definitions => document.Definitions;

    // Whether each release has its own definitions. The oldest cannot show it: its end is also the end of the file.
    private readonly bool _areInSections = document.NamedReleases
        .Take(Math.Min(3, document.NamedReleases.Count - 1))
        .Any(section => section.Body.Any(line => IsNumber(line.DefinedLabel)));

    public void Add(ReleaseSection section, List<MarkdownItem> added)
    {
        List<Line> lacking = [.. added
            .SelectMany(item => item.Definitions)
            .Distinct()
            .Select(text => new Line(text))
            .Where(line => Definitions.Find(line.DefinedLabel) is null)
            .OrderBy(line => line.DefinedLabel!.Length)
            .ThenBy(line => line.DefinedLabel, StringComparer.Ordinal)];
        if (lacking.Count == 0)
        {
            return;
        }

        if (_areInSections)
        {
            AddToSection(section, lacking);
            return;
        }

        foreach (IGrouping<bool, Line> alike in lacking.GroupBy(line => IsNumber(line.DefinedLabel)))
        {
            AddBeside(Definitions.Read.Where(line =>
                alike.Key ? IsNumber(line.DefinedLabel) : line.DefinedLabel!.At(0) == '@').ToList(), alike);
        }
    }

    private static bool IsNumber(string? label) => label is not null && Regex.IsMatch(label, "^(?:[#!]|PR ?#?)[0-9]+$");

    private static bool IsHigher(string? label, string? other) =>
        IsNumber(label)
            && (label!.Length == other!.Length ? string.CompareOrdinal(label, other) > 0 : label.Length > other.Length);

    private void AddToSection(ReleaseSection section, List<Line> definitions)
    {
        if (section.Body.LastOrDefault(line => IsNumber(line.DefinedLabel)) is { } last)
        {
            definitions.ForEach(definition => Definitions.Add(definition, last, isAbove: false));
            return;
        }

        definitions.ForEach(Definitions.Register);
        section.AddClosing(definitions);
    }

    // New numbers are the highest, so they go to the end of the list that has those.
    private void AddBeside(List<Line> others, IEnumerable<Line> definitions)
    {
        bool isHighestFirst = others.Count > 1
            && IsHigher(others[0].DefinedLabel, others[others.Count - 1].DefinedLabel);
        foreach (Line definition in isHighestFirst ? definitions.Reverse() : definitions)
        {
            Definitions.Add(definition, isHighestFirst ? others[0] : others.LastOrDefault(), isAbove: isHighestFirst);
        }
    }
}

using System.Text;
using Lorax.Changelogs;

namespace Lorax.Rendering;

/// <summary>A list item, escaped and ready to indent.</summary>
/// <param name="Scope">The label, such as <c>**api:**</c>; empty for none.</param>
/// <param name="Lines">The text after the label, then any further lines.</param>
/// <param name="Change">Null for a contributor's name.</param>
internal sealed record MarkdownItem(string Scope, string Summary, IReadOnlyList<string> Lines, Change? Change)
{
    /// <summary>What stands before the label, in a style that cites first. It may end with a line feed.</summary>
    public string Front { get; init; } = "";

    /// <summary>The link definitions that its citations need.</summary>
    public IReadOnlyList<string> Definitions { get; init; } = [];

    public bool HasDetails => Lines.Count > 2 && Lines.Contains("");

    /// <summary>Appends the lines that <see cref="Indented"/> gives. A single line needs no copy.</summary>
    public void AppendTo(StringBuilder text, string marker, bool nested)
    {
        if (Lines.Count == 1 && Front.Length == 0)
        {
            bool hasLabel = !nested && Scope.Length > 0;
            text.Append(nested ? "  " : "").Append(marker).Append(hasLabel ? Scope : "").Append(hasLabel ? " " : "");
            text.Append(Lines[0]).Append('\n');
            return;
        }

        foreach (string line in Indented(marker, nested))
        {
            text.Append(line).Append('\n');
        }
    }

    /// <summary>The item's lines: with its label, or indented under a label that it shares.</summary>
    /// <param name="marker">The indent, the bullet's character and the space after it.</param>
    public IEnumerable<string> Indented(string marker, bool nested)
    {
        string start = nested ? "  " + marker : marker;
        string label = nested || Scope.Length == 0 ? "" : Scope + " ";
        string[] first = (start + Front + label + Lines[0]).Split('\n');
        yield return first[0];
        foreach (string line in first.Skip(1).Concat(Lines.Skip(1)))
        {
            yield return line.Length == 0 ? "" : new string(' ', start.Length) + line;
        }
    }
}

/// <summary>A heading within a release, and the items under it.</summary>
/// <param name="Title">Empty for items that stand right under the release's heading.</param>
internal sealed record MarkdownGroup(string Title, IReadOnlyList<MarkdownItem> Items)
{
    /// <summary>The title of the folded housekeeping, whose place a <c>details</c> block takes.</summary>
    public const string FoldTitle = "<details>";

    public const string FoldEnd = "</details>";

    /// <summary>What a reader sees of a fold before opening it. Null for any other group.</summary>
    public string? FoldSummary { get; init; }

    /// <summary>The lines that open a fold.</summary>
    public static string[] FoldStart(string summary) => [FoldTitle, $"<summary>{summary}</summary>"];
}

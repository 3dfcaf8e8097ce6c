using System.Text;
using Lorax.Changelogs;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>A list item, escaped and ready to indent.</summary>
/// <param name="Scope">The label, such as <c>**api:**</c>; empty for none.</param>
/// <param name="Rest">What follows the summary: its citation and its details. It may have line feeds.</param>
/// <param name="Change">Null for a contributor's name.</param>
internal sealed record MarkdownItem(string Scope, string Summary, string Rest, Change? Change)
{
    /// <summary>What stands before the label, in a style that cites first. It may end with a line feed.</summary>
    public string Front { get; init; } = "";

    /// <summary>The link definitions that its citations need.</summary>
    public IReadOnlyList<string> Definitions { get; init; } = [];

    public bool HasDetails => Rest.Contains("\n\n");

    /// <summary>Appends the item: with its label, or indented under a label that it shares.</summary>
    /// <param name="marker">The indent, the bullet's character and the space after it.</param>
    public StringBuilder AppendTo(StringBuilder text, string marker, bool nested)
    {
        int nesting = nested ? 2 : 0;
        int indent = nesting + marker.Length;
        text.Append(' ', nesting).Append(marker);
        AppendIndented(text, Front, indent);
        if (!nested && Scope.Length > 0)
        {
            text.Append(Scope).Append(' ');
        }

        return AppendIndented(text.Append(Summary), Rest, indent);
    }

    /// <summary>The lines that <see cref="AppendTo"/> writes.</summary>
    public string[] Indented(string marker, bool nested) => AppendTo(new(), marker, nested).ToString().Split('\n');

    // A blank line gets no indent.
    private static StringBuilder AppendIndented(StringBuilder text, string lines, int indent)
    {
        int start = 0;
        while (lines.IndexOf('\n', start) + 1 is > 0 and int next)
        {
            text.Append(lines, start, next - start).Append(' ', lines.At(next) == '\n' ? 0 : indent);
            start = next;
        }

        return text.Append(lines, start, lines.Length - start);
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

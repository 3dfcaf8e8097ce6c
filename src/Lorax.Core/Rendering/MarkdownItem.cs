using Lorax.Changelogs;

namespace Lorax.Rendering;

/// <summary>A list item, escaped and ready to indent.</summary>
/// <param name="Scope">The bold label, such as <c>**api:**</c>; empty for none.</param>
/// <param name="Lines">The text after the label, then any further lines.</param>
/// <param name="Change">Null for a contributor's name.</param>
internal sealed record MarkdownItem(string Scope, string Summary, IReadOnlyList<string> Lines, Change? Change)
{
    public bool HasDetails => Lines.Count > 2;

    /// <summary>The item's lines: with its label, or indented under a label that it shares.</summary>
    public IEnumerable<string> Indented(bool nested)
    {
        string indent = nested ? "  " : "";
        string label = nested || Scope.Length == 0 ? "" : Scope + " ";
        yield return $"{indent}- {label}{Lines[0]}";
        for (int i = 1; i < Lines.Count; i++)
        {
            yield return Lines[i].Length == 0 ? "" : $"{indent}  {Lines[i]}";
        }
    }
}

/// <summary>A heading within a release, and the items under it.</summary>
internal sealed record MarkdownGroup(string Title, IReadOnlyList<MarkdownItem> Items);

using System.Text;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Lorax.HelpConverter;

/// <summary>Markdown as a console shows it: no marks, code indented, and tables in columns where they fit.</summary>
internal static class PlainText
{
    // Get-Help indents by four, and 80 columns is the narrowest console to cater for.
    private const int Width = 75;

    public static string Topic(string name, Page page) =>
        $"TOPIC\n    {name}\n" + string.Concat(page.Sections.Select(TopicSection));

    /// <summary>With no width, a paragraph is one line, which Get-Help wraps to the console.</summary>
    public static string Of(Block block, int? width = null) => block switch
    {
        CodeBlock code => Indent(code.Lines.ToString(), "    "),
        LeafBlock leaf => Wrap(Of(leaf.Inline), width),
        ListBlock list => Of(list),
        Table table => Of(table),
        ContainerBlock container => string.Join('\n', container.Select(child => Of(child, width))),
        _ => "",
    };

    public static string Of(Inline? inline) => inline switch
    {
        LiteralInline literal => literal.Content.ToString(),
        CodeInline code => code.Content,
        LineBreakInline => " ",
        HtmlInline html => html.Tag,
        HtmlEntityInline entity => entity.Transcoded.ToString(),
        AutolinkInline link => link.Url,
        LinkInline link when WebAddress(link) is { } address => $"{Label(link)} ({address})",
        ContainerInline container => Label(container),
        _ => "",
    };

    public static string Label(ContainerInline container) => string.Concat(container.Select(Of));

    /// <summary>Null for a link to another page, which a console cannot follow.</summary>
    public static string? WebAddress(LinkInline link) =>
        link.Url?.StartsWith("http", StringComparison.Ordinal) == true ? link.Url : null;

    private static string TopicSection(Section section)
    {
        string text = string.Join("\n\n", section.Blocks.Select(block => Of(block, Width)));
        return $"\n{section.Title.ToUpperInvariant()}\n{Indent(text, "    ")}\n";
    }

    private static string Of(ListBlock list) =>
        string.Join('\n', list.Select((item, index) => Hang(list.IsOrdered ? $"{index + 1}. " : "- ", item)));

    private static string Of(Table table)
    {
        string[][] rows = [.. table.Cast<TableRow>().Select(row => row.Select(cell => Of(cell)).ToArray())];
        string[] titles = rows[0];
        int[] widths =
            [.. titles.Select((_, column) => 2 + rows.Max(row => row.ElementAtOrDefault(column)?.Length ?? 0))];
        if (widths.Sum() - 2 > Width - 4)
        {
            IEnumerable<string> listed = rows.Skip(1).SelectMany(row => AsList(row, titles));
            return string.Join('\n', listed.Where(line => line.Length > 0));
        }

        string[] rule = [.. titles.Select(title => new string('-', title.Length))];
        string[][] lines = [titles, rule, .. rows.Skip(1)];
        return string.Join('\n', lines.Select(row => InColumns(row, widths)));
    }

    private static string InColumns(string[] row, int[] widths) =>
        string.Concat(row.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd();

    /// <summary>A row of a table that is too wide: its first cell, and the others indented below it.</summary>
    private static IEnumerable<string> AsList(string[] row, string[] titles)
    {
        yield return Wrap(row[0], Width - 4);
        foreach ((string cell, string title) in row.Zip(titles).Skip(1).Where(pair => pair.First.Length > 0))
        {
            yield return Indent(Wrap(row.Length > 2 ? $"{title}: {cell}" : cell, Width - 8), "    ");
        }
    }

    // Get-Help would wrap a long item under its bullet, so items are wrapped here.
    // The width leaves room for a parameter's deeper indent.
    private static string Hang(string bullet, Block item) =>
        bullet + Indent(Of(item, Width - 4 - bullet.Length), new string(' ', bullet.Length)).TrimStart();

    private static string Indent(string text, string margin) =>
        string.Join('\n', text.Split('\n').Select(line => line.Length == 0 ? "" : margin + line));

    private static string Wrap(string text, int? width)
    {
        var wrapped = new StringBuilder();
        int lineStart = 0;
        foreach (string word in text.Split(' '))
        {
            if (wrapped.Length > lineStart && wrapped.Length - lineStart + 1 + word.Length > width)
            {
                lineStart = wrapped.Append('\n').Length;
            }

            wrapped.Append(wrapped.Length > lineStart ? " " : "").Append(word);
        }

        return wrapped.ToString();
    }
}

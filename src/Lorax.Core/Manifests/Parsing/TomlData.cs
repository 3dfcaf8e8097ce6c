using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Lorax.Manifests;

/// <summary>Reads a TOML file as one tree, however its headers, dotted keys and inline tables spell it.</summary>
internal static class TomlData
{
    public static DataNode Parse(string text, string path)
    {
        DocumentSyntax document = ParseSyntax(text, path);
        var root = new DataNode();
        AddAll(root, document.KeyValues);
        foreach (TableSyntaxBase header in document.Tables)
        {
            DataNode table = Descend(root, Names(header.Name!));
            if (header is TableArraySyntax)
            {
                DataNode array = Descend(root, Names(header.Name!), intoLastItem: false);
                array.Items.Add(table = new());
            }

            AddAll(table, header.Items);
        }

        return root;
    }

    private static DocumentSyntax ParseSyntax(string text, string path)
    {
        DocumentSyntax document;
        try
        {
            document = SyntaxParser.Parse(text, path, validate: true);
        }
        catch (TomlException problem)
        {
            throw ManifestErrors.Invalid(path, problem.Line ?? 1, problem.Message);
        }
        catch (ArgumentOutOfRangeException) when (text.EndsWith("\\", StringComparison.Ordinal))
        {
            // Tomlyn fails while it words this error.
            throw ManifestErrors.Invalid(path, 1 + text.Count(c => c == '\n'), "The file ends inside a string");
        }

        return document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } error
            ? throw ManifestErrors.Invalid(path, error.Span.Start.Line + 1, error.Message)
            : document;
    }

    private static void AddAll(DataNode table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (KeyValueSyntax pair in pairs)
        {
            List<string> names = Names(pair.Key!);
            DataNode parent = Descend(table, names.GetRange(0, names.Count - 1));
            parent.Keys[names[names.Count - 1]] = ToNode(pair.Value);
        }
    }

    private static DataNode ToNode(ValueSyntax? value)
    {
        var node = new DataNode();
        switch (value)
        {
            case StringValueSyntax { Token.Span: var span } text:
                return new(span.Offset, span.Offset + span.Length) { Text = text.Value };
            case InlineTableSyntax table:
                AddAll(node, table.Items.Select(item => item.KeyValue!));
                break;
            case ArraySyntax array:
                node.Items.AddRange(array.Items.Select(item => ToNode(item.Value)));
                break;
        }

        return node;
    }

    // A name that is an array of tables stands for its latest table.
    private static DataNode Descend(DataNode table, List<string> names, bool intoLastItem = true)
    {
        for (int i = 0; i < names.Count; i++)
        {
            table = table[names[i]] ?? (table.Keys[names[i]] = new());
            if (table.Items is [.., var latest] && (intoLastItem || i < names.Count - 1))
            {
                table = latest;
            }
        }

        return table;
    }

    private static List<string> Names(KeySyntax key) => [Name(key.Key), .. key.DotKeys.Select(part => Name(part.Key))];

    private static string Name(BareKeyOrStringValueSyntax? key) =>
        (key as BareKeySyntax)?.Key?.Text ?? (key as StringValueSyntax)?.Value ?? "";
}

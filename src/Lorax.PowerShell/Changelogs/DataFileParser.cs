using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using Lorax.Manifests;

namespace Lorax.Commands.Changelogs;

/// <summary>Reads a <c>.psd1</c> file for Core with PowerShell's own parser. Nothing in the file is run.</summary>
internal static class DataFileParser
{
    public static PowerShellData Parse(string text, string path)
    {
        ScriptBlockAst script = Parser.ParseInput(WithoutImports(text), out Token[] tokens, out ParseError[] errors);
        if (errors.Length > 0)
        {
            throw ManifestErrors.Invalid(path, errors[0].Extent.StartLineNumber, errors[0].Message);
        }

        DataNode root = script.EndBlock?.Statements is [var statement, ..] ? ToNode(statement) : new();
        IEnumerable<IScriptExtent> comments =
            tokens.Where(token => token.Kind == TokenKind.Comment).Select(token => token.Extent);
        return new(root, [.. comments.Select(comment => Constant(comment, comment.Text))]);
    }

    // These two keywords make the parser itself look for modules.
    // No data file has them outside its strings and comments.
    private static string WithoutImports(string text) => Regex.Replace(
        text,
        @"\b(?:using|configuration)\b",
        word => "_" + word.Value.Remove(0, 1),
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static DataNode ToNode(Ast ast) => ast switch
    {
        PipelineAst { PipelineElements: [CommandExpressionAst only] } => ToNode(only.Expression),
        ParenExpressionAst { Pipeline: var inner } => ToNode(inner),
        HashtableAst table => Table(table),
        ArrayLiteralAst list => List(list, list.Elements),
        ArrayExpressionAst list => List(list, list.SubExpression.Statements),
        StringConstantExpressionAst text => Constant(text.Extent, text.Value),
        ConstantExpressionAst number => Constant(number.Extent, number.Extent.Text),
        VariableExpressionAst variable when IsNull(variable) => Constant(variable.Extent, ""),
        _ => new(ast.Extent.StartOffset, ast.Extent.EndOffset),
    };

    private static bool IsNull(VariableExpressionAst variable) =>
        variable.VariablePath.UserPath.Equals("null", StringComparison.OrdinalIgnoreCase);

    private static DataNode Constant(IScriptExtent extent, string text) =>
        new(extent.StartOffset, extent.EndOffset) { Text = text };

    private static DataNode Table(HashtableAst table)
    {
        var node = new DataNode(table.Extent.StartOffset, table.Extent.EndOffset, StringComparer.OrdinalIgnoreCase);
        foreach (Tuple<ExpressionAst, StatementAst> pair in table.KeyValuePairs)
        {
            DataNode value = ToNode(pair.Item2);
            value.KeyStart = pair.Item1.Extent.StartOffset;
            node.Keys[(pair.Item1 as StringConstantExpressionAst)?.Value ?? pair.Item1.Extent.Text] = value;
        }

        return node;
    }

    private static DataNode List(Ast list, IEnumerable<Ast> elements)
    {
        var node = new DataNode(list.Extent.StartOffset, list.Extent.EndOffset);
        foreach (DataNode element in elements.Select(ToNode))
        {
            // In @('a', 'b') the one statement is itself a list.
            node.Items.AddRange(element.Items.Count > 0 ? element.Items : [element]);
        }

        return node;
    }
}

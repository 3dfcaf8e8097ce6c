using System.Management.Automation;
using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using Lorax.Arguments;

namespace Lorax.Commands.Arguments;

/// <summary>
/// A command's own help, read when it is first needed. Comments are read from the source, since Get-Help is slow and
/// does not find a private function. Examples are left out, because they are in PowerShell's spelling.
/// </summary>
internal sealed class CommandHelp(CommandInfo command, CommandSource source)
{
    // Gives the synopsis, the description, and then each parameter's name and text.
    private const string AskGetHelp = """
        $help = Microsoft.PowerShell.Core\Get-Help $args[0] -Full -ErrorAction Ignore
        Microsoft.PowerShell.Core\Set-StrictMode -Off
        if ($help.description) {
            "$($help.Synopsis)"
            $help.description.Text -join "`n`n"
            foreach ($parameter in $help.parameters.parameter) {
                $parameter.name
                $parameter.description.Text -join "`n`n"
            }
        }
        """;

    private readonly Dictionary<string, string> _parameters = new(StringComparer.OrdinalIgnoreCase);
    private string? _description;

    /// <summary>The synopsis, and the description as further paragraphs.</summary>
    public string? Description()
    {
        Load();
        return _description is "" ? null : _description;
    }

    public string? Of(ParameterMetadata parameter)
    {
        Load();
        return _parameters.TryGetValue(parameter.Name, out string? text) && text.Length > 0
            ? text
            : parameter.ParameterSets.Values.Select(set => set.HelpMessage).OfType<string>().FirstOrDefault();
    }

    // The lines of a paragraph were broken to fit the source, and are joined to be wrapped afresh.
    // A line that starts an item of a list stays a line.
    private static string Paragraphs(string? text)
    {
        string trimmed = Regex.Replace((text ?? "").Trim(), @"[ \t\r]*\n[ \t]*", "\n");
        return Regex.Replace(trimmed, @"(?<!\n)\n(?!\n|[-*] |\d+\. )", " ");
    }

    private static string FirstParagraph(string? text) => Regex.Split(Paragraphs(text), "\n\n")[0];

    private static string Uncommented(string comment) =>
        comment is ['<', ..] ? comment.Substring(2, comment.Length - 4) : comment.TrimStart('#');

    private void Load()
    {
        if (_description is not null)
        {
            return;
        }

        _description = "";
        ReadParameterComments();
        if ((source.Function?.GetHelpContent() ?? source.Body?.GetHelpContent()) is { MamlHelpFile: null } comments)
        {
            SetDescription(comments.Synopsis, comments.Description);
            foreach (KeyValuePair<string, string> parameter in comments.Parameters)
            {
                _parameters[parameter.Key] = FirstParagraph(parameter.Value);
            }
        }
        else if (command.Module is not null || command is CmdletInfo)
        {
            ReadHelpFile();
        }
    }

    private void SetDescription(string? synopsis, string? description) =>
        _description = (Paragraphs(synopsis) + "\n\n" + Paragraphs(description)).Trim();

    private void ReadHelpFile()
    {
        string name = command.ModuleName + "\\" + command.Name;
        string[] texts = [.. ScriptBlock.Create(AskGetHelp).Invoke(name).Select(ValueText.Of)];
        if (texts.Length > 0)
        {
            SetDescription(texts[0], texts[1]);
        }

        for (int i = 2; i + 1 < texts.Length; i += 2)
        {
            _parameters[texts[i]] = FirstParagraph(texts[i + 1]);
        }
    }

    // A comment describes the parameter that ends on its line, or else the one that it stands in or before.
    private void ReadParameterComments()
    {
        ParameterAst[] parameters = source.Parameters;
        if (parameters.Length == 0)
        {
            return;
        }

        Ast owner = parameters[0].Parent;
        int origin = owner.Extent.StartOffset;
        Parser.ParseInput(owner.Extent.Text, out Token[] tokens, out _);
        int end = source.Function?.Parameters is null ? owner.Extent.EndOffset : source.Body!.Extent.StartOffset;
        IEnumerable<Token> comments = tokens
            .TakeWhile(token => origin + token.Extent.StartOffset < end)
            .Where(token => token.Kind == TokenKind.Comment);
        foreach (Token comment in comments)
        {
            int line = owner.Extent.StartLineNumber + comment.Extent.StartLineNumber - 1;
            int offset = origin + comment.Extent.StartOffset;
            ParameterAst? described =
                parameters.LastOrDefault(p => p.Extent.EndLineNumber == line && p.Extent.EndOffset <= offset)
                ?? parameters.FirstOrDefault(p => p.Extent.EndOffset > offset);
            if (described?.Name.VariablePath.UserPath is { } name)
            {
                _parameters.TryGetValue(name, out string? earlier);
                _parameters[name] = FirstParagraph(earlier + "\n" + Uncommented(comment.Text).Trim());
            }
        }
    }
}

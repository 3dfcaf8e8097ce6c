using System.Text;

namespace Lorax.Arguments;

/// <summary>Lays out a command's help. Text is wrapped first and coloured after, so escape sequences take up no width.</summary>
internal sealed class UsageWriter(ArgvParser parser, Scope scope, int terminalWidth, bool color)
{
    public const int DefaultWidth = 80, NarrowestWidth = 20;
    private const string Indent = "  ", Gap = "   ", Heading = "usage:", RequiredNote = "[required]";

    private readonly int _width = Math.Max(parser.Width ?? terminalWidth, NarrowestWidth);
    private readonly UsageColors? _colors = color ? parser.Colors : null;
    private readonly List<string> _lines = [];

    public string Help()
    {
        WriteUsage();
        if (!parser.UsageOnly || scope.Command.Usage is null)
        {
            WriteParagraph(scope.Command.Help);
            WriteTable(null, Visible(positional: true).Select(option => (option.Metavar ?? option.Name, Describe(option))), _colors?.PositionalHelp);
            WriteTable("commands:", scope.Listed.Select(command => (string.Join(", ", command.Aliases.Prepend(command.Name)), command.Help ?? "")), _colors?.Help);
            WriteTable("options:", Visible(positional: false).Select(option => (Label(option), Describe(option))).Concat(HelpRow()), _colors?.Help);
            WriteParagraph(parser.Epilog?.Replace("$0", scope.Program));
        }

        return string.Join(Environment.NewLine, _lines);
    }

    public string Refusal(List<string> causes)
    {
        // A cause is left whole, for whoever searches a log for it.
        _lines.AddRange(causes.Select(cause => Paint($"{scope.Title}: {cause}", _colors?.RequiredArg, "\e[31m")));
        WriteUsage();
        if (scope.IsHelp("help"))
        {
            _lines.Add($"Run '{scope.Title} --help' for more.");
        }

        return string.Join(Environment.NewLine, _lines);
    }

    private IEnumerable<ArgvOption> Visible(bool positional) =>
        scope.Options.Where(option => !option.Hidden && option.Position.HasValue == positional).OrderBy(option => option.Position);

    private void WriteUsage()
    {
        if (scope.Command.Usage is { } custom)
        {
            _lines.AddRange(Wrap(custom.Replace("$0", scope.Program), _width).Select(line => Paint(line, _colors?.UsageString)));
            return;
        }

        List<string> words = [scope.Title];
        if (scope.Commands.Count > 0)
        {
            words.Add(scope.Command.Action is null && scope.Positionals.Count == 0 ? "<command>" : "[<command>]");
        }

        foreach (ArgvOption option in Visible(positional: true))
        {
            string word = option.Label + (option.List ? "..." : "");
            words.Add(option.Required ? word : $"[{word}]");
        }

        if (Visible(positional: false).Any())
        {
            words.Add("[options]");
        }

        string lead = Paint(Heading, _colors?.UsageHeading, "\e[1m");
        foreach (string line in Wrap(string.Join(" ", words), _width - Heading.Length - 1))
        {
            _lines.Add(lead + " " + Paint(line, _colors?.UsageString));
            lead = new string(' ', Heading.Length);
        }
    }

    private void WriteParagraph(string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            _lines.Add("");
            _lines.AddRange(Wrap(text!, _width));
        }
    }

    private void WriteTable(string? heading, IEnumerable<(string Label, string Text)> source, Func<string, string>? paint)
    {
        List<(string Label, string Text)> rows = [.. source];
        if (rows.Count == 0)
        {
            return;
        }

        _lines.Add("");
        if (heading is not null)
        {
            _lines.Add(Paint(heading, _colors?.OptionsHeader, "\e[1m"));
        }

        // A label that would leave the descriptions less than half the width gets a line of its own.
        int column = rows.Select(row => Indent.Length + row.Label.Length + Gap.Length).Where(end => end <= _width / 2).Append(2 * Gap.Length).Max();
        foreach ((string label, string text) in rows)
        {
            string lead = Indent + label;
            if (text.Length == 0 || lead.Length + Gap.Length > column)
            {
                _lines.AddRange(Wrap(lead, _width));
                lead = "";
            }

            foreach (string line in text.Length == 0 ? [] : Wrap(text, _width - column))
            {
                _lines.Add((lead.PadRight(column) + Paint(line, paint).Replace(RequiredNote, Paint(RequiredNote, _colors?.RequiredArg, "\e[33m"))).TrimEnd());
                lead = "";
            }
        }
    }

    private IEnumerable<(string, string)> HelpRow() =>
        parser.HelpDescription is { } text && scope.IsHelp("help") ? [(scope.IsHelp("h") ? "-h, --help" : "--help", text)] : [];

    private string Label(ArgvOption option)
    {
        string value = option.Flag ? "" : option.Implied is not null ? $" [{option.Metavar ?? "VALUE"}]" : option.Metavar is null ? "" : " " + option.Metavar;
        IEnumerable<string> names = option.Aliases.Prepend(option.Full).Distinct().OrderBy(name => !Names.IsLetter(name));
        return string.Join(", ", names.Select(name => Names.Dashed(name) + value)) + (scope.IsOnUnlessNegated(option) ? ", --no-" + option.Full : "");
    }

    private static string Describe(ArgvOption option)
    {
        string[] choices = option.ChoiceNames();
        string?[] parts =
        [
            option.Help,
            option.Required ? RequiredNote : null,
            choices.Length > 0 ? $"[choices: {string.Join(", ", choices)}]" : null,
            option.Env is null ? null : $"[env: {option.Env}]",
            option.Default is null ? null : $"[default: {string.Join(", ", Entries.Items(option.Default).Cast<object?>().Select(Show))}]",
        ];
        return string.Join(" ", parts.Where(part => !string.IsNullOrEmpty(part)));
    }

    private static string Show(object? value) =>
        value is "" ? "''" : Names.Printable(value is System.Collections.IDictionary ? JsonWriter.Write(value) : ValueText.Of(value), keepLines: false);

    // Breaks only lines that are too long, and only at spaces. The pieces of a line keep its indentation.
    private static IEnumerable<string> Wrap(string text, int width)
    {
        foreach (string line in text.Replace("\r\n", "\n").TrimEnd('\n').Split('\n'))
        {
            string[] words = line.TrimStart(' ').Split(' ');
            int indent = line.Length - line.TrimStart(' ').Length;
            var current = new StringBuilder().Append(' ', indent).Append(words[0]);
            foreach (string word in words.Skip(1))
            {
                if (current.Length + 1 + word.Length > width && word.Length > 0)
                {
                    yield return current.ToString().TrimEnd();
                    current.Clear().Append(' ', indent).Append(word);
                }
                else
                {
                    current.Append(' ').Append(word);
                }
            }

            yield return current.ToString().TrimEnd();
        }
    }

    private string Paint(string text, Func<string, string>? custom, string? standard = null) =>
        _colors is null || text.Length == 0 ? text : custom?.Invoke(text) ?? (standard is null ? text : UsageColors.Paint(standard)(text));
}

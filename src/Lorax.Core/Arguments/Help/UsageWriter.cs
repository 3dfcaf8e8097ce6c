namespace Lorax.Arguments;

/// <summary>
/// Lays out a command's help. Text is wrapped first and coloured after, so escape sequences take up no width.
/// </summary>
internal sealed class UsageWriter(ArgvParser parser, Scope scope, int terminalWidth, bool color)
{
    public const int DefaultWidth = 80;
    public const int NarrowestWidth = 20;

    private const string Indent = "  ";
    private const string Gap = "   ";
    private const string UsageHeading = "usage:";
    private const string Bold = "\e[1m";
    private const string Red = "\e[31m";
    private const string Yellow = "\e[33m";

    private readonly int _width = Math.Max(parser.Width ?? terminalWidth, NarrowestWidth);
    private readonly UsageColors? _colors = color ? parser.Colors : null;
    private readonly List<string> _lines = [];

    public string Help()
    {
        WriteUsage();
        ArgvCommand command = scope.Command;
        if (!parser.UsageOnly || command.Usage is null)
        {
            WriteParagraph(command.Description ?? command.Help);
            WriteTable("arguments", PositionalRows(), _colors?.PositionalHelp);
            WriteTable("commands", CommandRows(), _colors?.Help);
            WriteTable("options", OptionRows(), _colors?.Help);
            WriteParagraph((command.Epilog ?? parser.Epilog)?.Replace("$0", scope.Program));
        }

        return string.Join(Environment.NewLine, _lines);
    }

    public string Refusal(List<string> causes)
    {
        // A cause is left whole, for whoever searches a log for it.
        _lines.AddRange(causes.Select(cause => Paint($"{scope.Title}: {cause}", _colors?.RequiredArg, Red)));
        WriteUsage();
        if (scope.IsHelp("help"))
        {
            _lines.Add($"Run '{scope.Title} --help' for more.");
        }

        return string.Join(Environment.NewLine, _lines);
    }

    private IEnumerable<Row> PositionalRows() => scope.Options
        .Where(option => option is { Hidden: false, IsShownAsPositional: true })
        .OrderBy(option => option.Position)
        .Select(option => new Row(option.PositionalName, OptionText.Description(option, scope), option.Group));

    private IEnumerable<Row> CommandRows() => scope.Listed.Select(
        command => new Row(string.Join(", ", command.Aliases.Prepend(command.Name)), command.Summary, command.Group));

    private IEnumerable<Row> OptionRows()
    {
        foreach (ArgvOption option in scope.Options.Where(option => !option.Hidden && !option.IsShownAsPositional))
        {
            yield return new Row(OptionText.Forms(option, scope), OptionText.Description(option, scope), option.Group);
        }

        string[] helpNames = Array.FindAll(["h", "help"], scope.IsHelp);
        if (helpNames.Length > 0)
        {
            yield return new Row(string.Join(", ", helpNames.Select(Names.Dashed)), parser.HelpDescription, null);
        }
    }

    private void WriteUsage()
    {
        if (scope.Command.Usage is { } custom)
        {
            IEnumerable<string> lines = TextLayout.Wrap(custom.Replace("$0", scope.Program), _width);
            _lines.AddRange(lines.Select(line => Paint(line, _colors?.UsageString)));
            return;
        }

        string lead = Paint(UsageHeading, _colors?.UsageHeading, Bold);
        string usage = string.Join("\n", UsageLines.Of(scope));
        foreach (string line in TextLayout.Wrap(usage, _width - UsageHeading.Length - 1))
        {
            _lines.Add(lead + " " + Paint(line, _colors?.UsageString));
            lead = new string(' ', UsageHeading.Length);
        }
    }

    private void WriteParagraph(string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            _lines.Add("");
            _lines.AddRange(TextLayout.Wrap(text!, _width));
        }
    }

    // The rows without a group come first, and then each group under its own heading. All share one column.
    private void WriteTable(string heading, IEnumerable<Row> source, Func<string, string>? paint)
    {
        Row[] rows = [.. source];

        // A label that would leave the descriptions less than half the width gets a line of its own.
        int column = rows.Select(row => row.TextStart).Where(start => start <= _width / 2).Append(2 * Gap.Length).Max();
        foreach (IGrouping<string?, Row> group in rows.OrderBy(row => row.Group is not null).GroupBy(row => row.Group))
        {
            _lines.Add("");
            _lines.Add(Paint((group.Key ?? heading).TrimEnd(':') + ":", _colors?.OptionsHeader, Bold));
            foreach (Row row in group)
            {
                WriteRow(row, column, paint);
            }
        }
    }

    private void WriteRow(Row row, int column, Func<string, string>? paint)
    {
        string lead = Indent + row.Label;
        if (row.Text.Length == 0 || row.TextStart > column)
        {
            _lines.AddRange(TextLayout.Wrap(lead, _width));
            lead = "";
        }

        string required = Paint(OptionText.RequiredNote, _colors?.RequiredArg, Yellow);
        foreach (string line in row.Text.Length == 0 ? [] : TextLayout.Wrap(row.Text, _width - column))
        {
            string painted = Paint(line, paint).Replace(OptionText.RequiredNote, required);
            _lines.Add((TextLayout.Pad(lead, column) + painted).TrimEnd());
            lead = "";
        }
    }

    private string Paint(string text, Func<string, string>? custom, string? standard = null)
    {
        if (_colors is null || text.Length == 0)
        {
            return text;
        }

        return custom?.Invoke(text) ?? (standard is null ? text : UsageColors.Paint(standard)(text));
    }

    private sealed record Row(string Label, string Text, string? Group)
    {
        /// <summary>The first column at which the text could stand beside the label.</summary>
        public int TextStart => Indent.Length + TextLayout.Width(Label) + Gap.Length;
    }
}

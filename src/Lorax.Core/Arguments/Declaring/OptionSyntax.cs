namespace Lorax.Arguments;

/// <summary>How an option is spelt, read from a shorthand such as <c>-c FILE, --config=FILE</c>.</summary>
internal sealed class OptionSyntax
{
    private const string Negatable = "[no-]";

    private static readonly char[] NameEnds = [' ', '\t', '=', '[', '<'];
    private static readonly char[] NotInNames = [']', '>', '(', ')', '{', '}', '/', '|', ','];

    public readonly List<string> Aliases = [];
    public string Full;
    public string? Metavar;
    public object? Implied;
    public bool RequiresEquals;
    public bool IsNegatable;

    private readonly string _name;
    private readonly string? _shorthand;
    private bool _hasFull;

    public OptionSyntax(string name, string? shorthand)
    {
        _name = name;
        _shorthand = shorthand;
        Full = Names.Kebab(name);
        if (shorthand is not null)
        {
            Read(shorthand.Trim());
        }
    }

    public bool IsFlag => IsNegatable && Metavar is null;

    private void Read(string shorthand)
    {
        foreach (string form in Forms(shorthand))
        {
            int dashes = form.Length - form.TrimStart('-').Length;
            string rest = form.Substring(dashes);
            if (dashes == 2 && rest.StartsWith(Negatable, StringComparison.Ordinal))
            {
                IsNegatable = true;
                rest = rest.Substring(Negatable.Length);
            }

            int end = rest.IndexOfAny(NameEnds);
            ReadName(end < 0 ? rest : rest.Substring(0, end), dashes);
            if (end >= 0)
            {
                ReadValue(rest.Substring(end));
            }
        }
    }

    // Each form starts at a dash that follows a comma, a bar or a space. A metavar may hold those too: --ids A,B.
    private static List<string> Forms(string shorthand)
    {
        List<string> forms = [];
        int start = 0;
        int openBrackets = 0;
        for (int i = 1; i < shorthand.Length; i++)
        {
            char c = shorthand[i];
            if (c is '[' or '<' or '{' or '(')
            {
                openBrackets++;
            }
            else if (c is ']' or '>' or '}' or ')')
            {
                openBrackets--;
            }
            else if (c == '-' && openBrackets == 0 && shorthand[i - 1] is ',' or '|' or ' ')
            {
                forms.Add(shorthand.Substring(start, i - start).TrimEnd(',', '|', ' '));
                start = i;
            }
        }

        forms.Add(shorthand.Substring(start));
        return forms;
    }

    private void ReadName(string spelling, int dashes)
    {
        bool hasRightDashes = dashes == 1 || (dashes == 2 && !Names.IsLetter(spelling));
        if (spelling.Length == 0 || !hasRightDashes || spelling.IndexOfAny(NotInNames) >= 0)
        {
            throw Malformed();
        }

        // A longer name after one dash, such as nomnom's -k2, is only an alias.
        if (dashes == 2 && !_hasFull)
        {
            Full = spelling;
            _hasFull = true;
        }
        else if (spelling != _name)
        {
            Aliases.Add(spelling);
        }
    }

    // The text after a name: " FILE", "=FILE", " [FILE]", "[=WHEN]" or "[WHEN]".
    private void ReadValue(string text)
    {
        string value = text.TrimStart(' ', '\t', '=').TrimEnd();
        if (value.Length == 0)
        {
            return;
        }

        bool isOptional = value[0] == '[';
        Implied = isOptional ? true : null;
        Metavar = isOptional ? Unbracketed(value) : value;

        // GNU manuals put the bracket straight after the name when the value must be in the same word.
        RequiresEquals |= text[0] == '[' || value.StartsWith("[=", StringComparison.Ordinal);
    }

    private string Unbracketed(string value)
    {
        int close = value.LastIndexOf(']');
        string metavar = close < 0 ? "" : value.Remove(close, 1).Substring(1).TrimStart('=');
        return metavar.Length > 0 ? metavar : throw Malformed();
    }

    private LoraxException Malformed() => Refusals.Declaration(
        $"The option '{_name}' has the shorthand {Names.Quote(_shorthand!)}. "
        + "Write it like '-c FILE, --config=FILE', '--color[=WHEN]' or '--[no-]color'.",
        _name);
}

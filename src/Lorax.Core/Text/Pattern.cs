using System.Text.RegularExpressions;

namespace Lorax.Text;

/// <summary>A user's regular expression, as JavaScript writes it: <c>/source/flags</c>, or the source alone.</summary>
internal sealed class Pattern
{
    public static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(2);

    private readonly string _literal;
    private readonly Regex _regex;

    private Pattern(string literal, Regex regex)
    {
        _literal = literal;
        _regex = regex;
    }

    public static Pattern Parse(string literal)
    {
        int close = literal.LastIndexOf('/');
        bool delimited = literal.At(0) == '/';
        if (delimited && close == 0)
        {
            throw Invalid(literal, "the closing / is missing");
        }

        string source = delimited ? literal.Substring(1, close - 1) : literal;
        string flags = delimited ? literal.Substring(close + 1) : "";
        if (flags.Any(flag => !"dgimsuy".Contains(flag)))
        {
            throw Invalid(literal, $"'{flags}' holds a flag other than d, g, i, m, s, u and y");
        }

        if (source.Length == 0)
        {
            throw Invalid(literal, "it is empty");
        }

        if (source.Contains('\b'))
        {
            throw Invalid(literal, @"it holds a backspace; in JSON a word boundary is written \\b");
        }

        RegexOptions options = RegexOptions.ECMAScript | RegexOptions.CultureInvariant
            | (flags.Contains('i') ? RegexOptions.IgnoreCase : 0)
            | (flags.Contains('m') ? RegexOptions.Multiline : 0);
        try
        {
            return new(literal, new Regex(new JavaScriptRegex(source, flags).Translate(), options, TimeLimit));
        }
        catch (ArgumentException problem)
        {
            throw Invalid(literal, Cause(problem.Message));
        }
    }

    public bool IsMatch(string text) => Match(text, 0).Success;

    public Match Match(string text, int start)
    {
        try
        {
            return _regex.Match(text, start);
        }
        catch (RegexMatchTimeoutException problem)
        {
            string message = $"The pattern {PlainText.Line(_literal)} ran for over {TimeLimit.TotalSeconds} seconds"
                + " on one text. Simplify it: nested repeats such as (a+)+ are the usual cause.";
            throw new LoraxException("PatternTimedOut", ErrorKind.LimitExceeded, message, _literal, problem);
        }
    }

    public override string ToString() => _literal;

    // .NET's message first quotes the translated pattern, which the user never wrote. Each runtime ends that otherwise.
    private static string Cause(string message)
    {
        int start = Math.Max(After(". "), After("\" - "));
        return message.Substring(start).TrimEnd('.');

        int After(string mark) =>
            message.LastIndexOf(mark, StringComparison.Ordinal) is >= 0 and var at ? at + mark.Length : 0;
    }

    private static LoraxException Invalid(string literal, string cause)
    {
        string message = $"{PlainText.Line(literal)} is not a valid regular expression: {PlainText.Line(cause)}.";
        return new("InvalidPattern", ErrorKind.InvalidArgument, message, literal);
    }
}

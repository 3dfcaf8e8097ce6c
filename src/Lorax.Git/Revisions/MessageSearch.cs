using System.Text;
using System.Text.RegularExpressions;
using Lorax.History;
using Lorax.Text;

namespace Lorax.Git.Revisions;

/// <summary>
/// Finds the youngest commit whose message matches, for the revisions <c>:/text</c> and <c>^{/text}</c>.
/// </summary>
internal static class MessageSearch
{
    private static readonly Dictionary<string, string> PosixClasses = new()
    {
        ["[:alnum:]"] = @"\p{L}0-9",
        ["[:alpha:]"] = @"\p{L}",
        ["[:blank:]"] = @" \t",
        ["[:cntrl:]"] = @"\p{Cc}",
        ["[:digit:]"] = "0-9",
        ["[:graph:]"] = @"!-~\u00A1-\uFFFF",
        ["[:lower:]"] = @"\p{Ll}",
        ["[:print:]"] = @" -~\u00A0-\uFFFF",
        ["[:punct:]"] = @"\p{P}\p{S}",
        ["[:space:]"] = @"\s",
        ["[:upper:]"] = @"\p{Lu}",
        ["[:xdigit:]"] = "0-9A-Fa-f",
    };

    /// <param name="pattern">
    /// A POSIX extended regular expression. <c>!-</c> before it asks for a message that does not match, and <c>!!</c>
    /// stands for one exclamation mark.
    /// </param>
    /// <returns>Null when no commit fits, or the pattern is malformed.</returns>
    public static string? Find(
        string pattern, IEnumerable<string> tips, CommitGraph graph, CancellationToken cancellation)
    {
        bool isNegated = pattern.StartsAt("!-");
        string? expression = pattern switch
        {
            ['!', '-', ..] => pattern.Substring(2),
            ['!', '!', ..] => pattern.Substring(1),
            ['!', ..] => null,
            _ => pattern,
        };
        if (expression is null || Compile(expression) is not { } regex)
        {
            return null;
        }

        try
        {
            return YoungestFirst(tips, graph, cancellation)
                .FirstOrDefault(commit => regex.IsMatch(commit.Message + "\n") != isNegated)?.Hash;
        }
        catch (RegexMatchTimeoutException problem)
        {
            throw GitErrors.SearchTimedOut(pattern, problem);
        }
    }

    private static IEnumerable<CommitRecord> YoungestFirst(
        IEnumerable<string> tips, CommitGraph graph, CancellationToken cancellation)
    {
        var seen = new HashSet<string>();
        var waiting = new SortedDictionary<(long Age, int Arrival), CommitRecord>();
        Enqueue(tips);
        while (waiting.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            KeyValuePair<(long, int), CommitRecord> youngest = waiting.First();
            waiting.Remove(youngest.Key);
            yield return youngest.Value;
            Enqueue(youngest.Value.Parents);
        }

        void Enqueue(IEnumerable<string> hashes)
        {
            foreach (CommitRecord commit in hashes.Where(seen.Add).Select(graph.Read))
            {
                waiting.Add((-(commit.CommitDate?.UtcTicks ?? 0), seen.Count), commit);
            }
        }
    }

    private static Regex? Compile(string expression)
    {
        try
        {
            return new(Translate(expression), RegexOptions.Singleline, Pattern.TimeLimit);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>Writes a POSIX expression, with GNU's escapes, as .NET reads it.</summary>
    private static string Translate(string expression)
    {
        var translated = new StringBuilder();
        for (int i = 0; i < expression.Length; i++)
        {
            translated.Append(expression[i] switch
            {
                '$' => @"\z",
                '[' => TranslateBrackets(expression, ref i),
                '\\' => TranslateEscape(expression.At(++i)),
                var plain => plain.ToString(),
            });
        }

        return translated.ToString();
    }

    private static string TranslateEscape(char escaped) => escaped switch
    {
        '\0' => throw new ArgumentException("The pattern ends in a backslash."),
        '<' => @"\b(?=\w)",
        '>' => @"\b(?<=\w)",
        'b' or 'B' or 's' or 'S' or 'w' or 'W' or (>= '1' and <= '9') => @"\" + escaped,
        _ => Regex.Escape(escaped.ToString()),
    };

    /// <summary>Moves from the opening bracket to the closing one. Between them a backslash is plain text.</summary>
    private static string TranslateBrackets(string expression, ref int position)
    {
        bool isNegated = expression.At(position + 1) == '^';
        var set = new StringBuilder(isNegated ? "[^" : "[");
        int first = position + (isNegated ? 2 : 1);
        for (position = first; position < expression.Length; position++)
        {
            char member = expression[position];
            if (member == ']' && position > first)
            {
                return set.Append(']').ToString();
            }

            int start = position;
            if (PosixClasses.Keys.FirstOrDefault(name => expression.StartsAt(name, start)) is { } className)
            {
                set.Append(PosixClasses[className]);
                position += className.Length - 1;
            }
            else
            {
                set.Append(member is '\\' or '[' or ']' ? @"\" : "").Append(member);
            }
        }

        throw new ArgumentException("A bracket is never closed.");
    }
}

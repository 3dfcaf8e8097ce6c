using Lorax.Configuration;
using Lorax.Text;

namespace Lorax.Classification;

/// <summary>A title taken apart: <c>✨ [ABC-12] type(scope)!: summary</c>, where all but the summary may be missing.</summary>
/// <param name="Words">The summary without a leading ticket key, which says nothing of the change.</param>
internal sealed record Headline(string? Type, string? Scope, bool IsMarkedBreaking, string Summary, string Words, string? Gitmoji)
{
    public static Headline Parse(string title, TypeCatalog types)
    {
        int afterEmoji = Classification.Gitmoji.Skip(title, 0, out string? gitmoji);
        int afterTicket = SkipTickets(title, afterEmoji);
        int start = gitmoji is null ? Classification.Gitmoji.Skip(title, afterTicket, out gitmoji) : afterTicket;
        if (start == title.Length)
        {
            return new(null, null, false, title, title, gitmoji);
        }

        string words = title.Substring(start);
        Headline? prefixed = Prefixed(words, types);
        if (prefixed is { Type: null } && Prefixed(prefixed.Summary, types) is { Type: { } type, Scope: null } inner && types.IsType(type))
        {
            // "parser: fix: overflow"
            prefixed = inner with { Scope = prefixed.Scope, IsMarkedBreaking = prefixed.IsMarkedBreaking || inner.IsMarkedBreaking };
        }

        // An emoji that names no type is part of what the author wrote.
        return (prefixed ?? new(null, null, false, gitmoji is null ? title : title.Substring(afterEmoji), words, null)) with { Gitmoji = gitmoji };
    }

    private static Headline? Prefixed(string text, TypeCatalog types)
    {
        int at = text.SkipWhile(0, c => Ascii.IsWord(c) || c is '-' or '.' or '/' or '*' or '@' or '+' or ',');
        if (at is 0 or > 60)
        {
            return null;
        }

        string word = text.Substring(0, at);
        bool isType = types.IsType(word), breaking = text.At(at) == '!';
        at += breaking ? 1 : 0;
        string? scope = null;
        int open = isType ? text.SkipSpaces(at) : at;
        int close = text.At(open) == '(' ? ClosingParenthesis(text, open) : -1;
        if (close > 0)
        {
            scope = text.Substring(open + 1, close - open - 1).Trim();
            // "read_cache(): ..." and "git-am(1): ..." name a function and a manual page.
            isType |= scope.Length > 0 && word.All(char.IsLetter);
            word = isType ? word : text.Substring(0, close + 1);
            at = close + 1;
        }

        if (text.At(at) == '!')
        {
            breaking = true;
            at++;
        }

        // A well-known type survives slips of the hand: "fix : x", "fix:x", "fix(core) x".
        bool lenient = types.IsType(word);
        int colon = lenient ? text.SkipSpaces(at) : at;
        bool hasColon = text.At(colon) == '：' || (text.At(colon) == ':' && (text.At(colon + 1) == ' ' || (lenient && text.At(colon + 1) is not (':' or '/'))));
        if (!hasColon && !(lenient && close > 0 && text.At(open - 1) != ' ' && text.At(at) == ' '))
        {
            return null;
        }

        string summary = text.Substring(hasColon ? colon + 1 : at).Trim();
        return summary.Length == 0 && !isType ? null
            : new(isType ? word : null, !isType ? word : scope is "" ? null : scope, breaking, summary.Length > 0 ? summary : text, summary, null);
    }

    private static int ClosingParenthesis(string text, int open)
    {
        for (int i = open, depth = 0; i < text.Length; i++)
        {
            depth += text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
            if (depth == 0)
            {
                return i;
            }
        }

        return -1;
    }

    // "[ABC-12] ", "ABC-12: ", "(ABC-12) - ", "[#12] ".
    private static int SkipTickets(string title, int at)
    {
        while (true)
        {
            bool bracketed = title.At(at) is '[' or '(';
            int key = bracketed ? at + 1 : at;
            int dash = title.At(key) is >= 'A' and <= 'Z' ? title.SkipWhile(key, c => c is (>= 'A' and <= 'Z') or (>= '0' and <= '9')) : key;
            int end = title.SkipDigits(dash + 1);
            bool isKey = end > dash + 1 && (dash == key ? title.At(dash) == '#' : dash > key + 1 && title.At(dash) == '-');
            if (!isKey || (bracketed ? title.At(end++) is not (']' or ')') : title.At(end) is not (' ' or ':')))
            {
                return at;
            }

            at = title.SkipWhile(title.At(end) == ':' ? end + 1 : end, c => c is ' ' or '-' or ',');
        }
    }
}

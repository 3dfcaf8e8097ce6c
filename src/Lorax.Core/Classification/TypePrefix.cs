using Lorax.Configuration;
using Lorax.Text;

namespace Lorax.Classification;

/// <summary>Reads <c>type(scope)!: </c> or <c>scope: </c>, in ASCII or in full-width punctuation.</summary>
internal static class TypePrefix
{
    private const int MaxNameLength = 60;

    public static bool IsNameCharacter(char c) => Ascii.IsWord(c) || c is '-' or '.' or '/' or '*' or '@' or '+' or ',';

    /// <summary>The headline of a text that starts with a prefix; null for any other.</summary>
    public static Headline? Read(string text, TypeCatalog types)
    {
        int at = text.SkipWhile(0, IsNameCharacter);
        if (at is 0 or > MaxNameLength)
        {
            return null;
        }

        string name = text.Substring(0, at);
        bool isKnown = types.IsType(name);
        bool isBreaking = SkipBreakingMark(text, ref at);

        // A known type survives slips of the hand: "fix (core): x", "fix : x", "fix:x", "fix(core) x".
        int open = isKnown ? text.SkipSpaces(at) : at;
        int close = ClosingParenthesis(text, open);
        bool mayLackColon = isKnown && close > 0 && open == at;
        string? scope = close > 0 ? text.Substring(open + 1, close - open - 1).Trim() : null;
        at = close > 0 ? close + 1 : at;
        int nameEnd = at;
        isBreaking |= SkipBreakingMark(text, ref at);

        int summaryStart = ColonEnd(text, at, isLenient: isKnown);
        if (summaryStart < 0 && !(mayLackColon && text.At(at) == ' '))
        {
            return null;
        }

        string summary = text.Substring(Math.Max(summaryStart, at)).Trim();
        if (isKnown || IsOwnType(name, scope))
        {
            string shown = summary.Length > 0 ? summary : text;
            return new(name, scope is "" ? null : scope, isBreaking, shown, summary, null);
        }

        string area = close > 0 ? text.Substring(0, nameEnd) : name;
        return summary.Length == 0 ? null : new(null, area, isBreaking, summary, summary, null);
    }

    // "polish(ui)" and "i18n(de)" are types. "read_cache()", "git-am(1)" and "base64(1)" are functions and manuals.
    private static bool IsOwnType(string name, string? scope)
    {
        if (string.IsNullOrEmpty(scope))
        {
            return false;
        }

        return name.All(char.IsLetter)
            || (char.IsLetter(name[0]) && name.All(char.IsLetterOrDigit) && !Ascii.IsDigit(scope![0]));
    }

    private static bool SkipBreakingMark(string text, ref int at)
    {
        bool isMark = text.At(at) is '!' or '！';
        at += isMark ? 1 : 0;
        return isMark;
    }

    // The index after the prefix's colon; -1 when there is none.
    private static int ColonEnd(string text, int at, bool isLenient)
    {
        int colon = isLenient ? text.SkipSpaces(at) : at;
        char next = text.At(colon + 1);
        bool isColon = text.At(colon) switch
        {
            '：' => true,
            ':' => char.IsWhiteSpace(next) || (isLenient && next is not (':' or '/')),
            _ => false,
        };
        return isColon ? colon + 1 : -1;
    }

    private static int ClosingParenthesis(string text, int open)
    {
        int depth = 0;
        for (int i = open; i < text.Length; i++)
        {
            if (text[i] is '(' or '（')
            {
                depth++;
            }
            else if (depth == 0)
            {
                break;
            }
            else if (text[i] is ')' or '）' && --depth == 0)
            {
                return i;
            }
        }

        return -1;
    }
}

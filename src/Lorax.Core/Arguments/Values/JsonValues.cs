using System.Globalization;
using System.Text;

namespace Lorax.Arguments;

/// <summary>
/// Reads the values of a declared parser's untyped options. Newtonsoft.Json would not do: it also accepts text that
/// is not JSON, so the pattern <c>[007]</c> would silently become a list that holds 7.
/// </summary>
internal sealed class JsonValues(string text)
{
    private static readonly object Invalid = new();
    private int _at;

    /// <summary>
    /// The value that the text spells in JSON, or else the text. A quoted string keeps its quotes, and a number that
    /// would print differently stays text.
    /// </summary>
    public static object? Read(string text)
    {
        if (text.Length == 0 || text[0] is not ('[' or '{'))
        {
            return text switch
            {
                "true" => true,
                "false" => false,
                "null" => null,
                _ => Numbers.Read(text, NumberRule.Exact),
            };
        }

        var reader = new JsonValues(text);
        object? value = reader.ReadValue(depth: 1);
        reader.SkipSpace();
        return value != Invalid && reader._at == text.Length ? value : text;
    }

    private object? ReadValue(int depth)
    {
        bool isArray = Take('[');
        if (!isArray && !Take('{'))
        {
            return Take('"') ? ReadString() : ReadWord();
        }

        if (depth > Argv.MaxDepth)
        {
            throw Refusals.TooDeep(text);
        }

        return isArray ? ReadArray(depth) : ReadObject(depth);
    }

    private object ReadArray(int depth)
    {
        List<object?> items = [];
        while (!Take(']'))
        {
            object? item = items.Count == 0 || Take(',') ? ReadValue(depth + 1) : Invalid;
            if (item == Invalid)
            {
                return Invalid;
            }

            items.Add(item);
        }

        return items.ToArray();
    }

    private object ReadObject(int depth)
    {
        var members = new ValueTree();
        for (bool isFirst = true; !Take('}'); isFirst = false)
        {
            bool startsMember = (isFirst || Take(',')) && Take('"');
            if (!startsMember || ReadString() is not string name || !Take(':'))
            {
                return Invalid;
            }

            object? value = ReadValue(depth + 1);
            if (value == Invalid)
            {
                return Invalid;
            }

            members.Locate(name, dotted: false).Set(value);
        }

        return members.ToResult();
    }

    private object ReadString()
    {
        var read = new StringBuilder();
        while (_at < text.Length && text[_at] >= ' ')
        {
            char c = text[_at++];
            if (c == '"')
            {
                return read.ToString();
            }

            if (c == '\\' && !TryReadEscape(out c))
            {
                break;
            }

            read.Append(c);
        }

        return Invalid;
    }

    // Reads what follows a backslash.
    private bool TryReadEscape(out char escaped)
    {
        const string Letters = "\"\\/bfnrt";
        const string Meanings = "\"\\/\b\f\n\r\t";
        int known = _at < text.Length ? Letters.IndexOf(text[_at]) : -1;
        if (known >= 0)
        {
            escaped = Meanings[known];
            _at++;
            return true;
        }

        string digits = _at + 4 < text.Length && text[_at] == 'u' ? text.Substring(_at + 1, 4) : "";
        bool isCode =
            ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ushort code);
        escaped = (char)code;
        _at += isCode ? 1 + digits.Length : 0;
        return isCode;
    }

    private object? ReadWord()
    {
        int start = _at;
        while (_at < text.Length && (char.IsLetterOrDigit(text[_at]) || text[_at] is '-' or '+' or '.'))
        {
            _at++;
        }

        string word = text.Substring(start, _at - start);
        if (word is "true" or "false" or "null")
        {
            return Read(word);
        }

        return IsNumber(word) ? Numbers.Force(word, lossless: true) ?? Invalid : Invalid;
    }

    // JSON allows no plus sign, no leading zero, and no point without a digit on each side.
    private static bool IsNumber(string word)
    {
        string digits = word.TrimStart('-');
        if (!Numbers.IsDecimal(word, anyCase: true) || !char.IsDigit(digits[0]))
        {
            return false;
        }

        int point = digits.IndexOf('.');
        bool hasLeadingZero = digits[0] == '0' && digits.Length > 1 && char.IsDigit(digits[1]);
        bool hasBarePoint = point >= 0 && (point + 1 == digits.Length || !char.IsDigit(digits[point + 1]));
        return !hasLeadingZero && !hasBarePoint;
    }

    private bool Take(char expected)
    {
        SkipSpace();
        bool found = _at < text.Length && text[_at] == expected;
        _at += found ? 1 : 0;
        return found;
    }

    private void SkipSpace()
    {
        while (_at < text.Length && text[_at] is ' ' or '\t' or '\r' or '\n')
        {
            _at++;
        }
    }
}

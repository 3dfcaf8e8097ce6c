using System.Globalization;
using System.Text;

namespace Lorax.Text;

/// <summary>
/// Rewrites what JavaScript reads differently from .NET's ECMAScript mode.
/// Bad syntax is an <see cref="ArgumentException"/>.
/// </summary>
internal sealed class JavaScriptRegex(string source, string flags)
{
    // JavaScript's \s and \S, as members of a class.
    private const string Spaces = @"\t-\r \u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff";
    private const string NotSpaces = @"\x00-\x08\x0e-\x1f!-\u009f\u00a1-\u167f\u1681-\u1fff\u200b-\u2027\u202a-\u202e"
        + @"\u2030-\u205e\u2060-\u2fff\u3001-\ufefe\uff00-\uffff";

    private const string SurrogatePair = @"[\ud800-\udbff][\udc00-\udfff]";
    private const string Dash = @"\x2d";

    private readonly bool _isUnicode = flags.Contains('u');

    // .NET numbers named groups after all the others, so each name is replaced by its number in JavaScript.
    private readonly List<string?> _groupNames = GroupNames(source);
    private int _at;

    public string Translate()
    {
        var result = new StringBuilder();
        while (_at < source.Length)
        {
            result.Append(ReadAstral() is { } astral ? $"(?:{char.ConvertFromUtf32(astral)})" : ReadAtom());
        }

        return flags.Contains('y') ? $@"\G(?:{result})" : result.ToString();
    }

    private string ReadAtom() => source[_at++] switch
    {
        '\\' => ReadEscape(inClass: false),
        '[' => ReadClass(),
        '(' => ReadGroupStart(),
        '.' => OneCharacter(flags.Contains('s') ? @"[\s\S]" : @"[^\n\r\u2028\u2029]"),
        '$' when !flags.Contains('m') => @"(?![\s\S])",
        var other => other.ToString(),
    };

    // The name of each capturing group, from left to right; null for one that has none.
    private static List<string?> GroupNames(string source)
    {
        List<string?> names = [];
        bool inClass = false;
        for (int i = 0; i < source.Length; i += source[i] == '\\' ? 2 : 1)
        {
            inClass = source[i] == '[' || (inClass && source[i] != ']');
            if (source[i] == '(' && !inClass && (source.At(i + 1) != '?' || NameAt(source, i + 2) is not null))
            {
                names.Add(source.At(i + 1) == '?' ? NameAt(source, i + 2) : null);
            }
        }

        return names;
    }

    // The name in "<name>".
    private static string? NameAt(string source, int open)
    {
        int close = source.SkipWhile(open + 1, c => Ascii.IsWord(c) || c == '$');
        bool isName = source.At(open) == '<' && close > open + 1 && source.At(close) == '>';
        return isName ? source.Substring(open + 1, close - open - 1) : null;
    }

    private string ReadGroupStart()
    {
        if (source.At(_at) == '?' && NameAt(source, _at + 1) is { } name)
        {
            _at += name.Length + "?<>".Length;
        }

        return "(";
    }

    private string ReadNamedReference()
    {
        if (_groupNames.TrueForAll(name => name is null))
        {
            return "k";
        }

        if (NameAt(source, _at) is not { } wanted || !_groupNames.Contains(wanted))
        {
            throw new ArgumentException(@"\k names no group");
        }

        _at += wanted.Length + "<>".Length;
        return $@"\k<{_groupNames.IndexOf(wanted) + 1}>";
    }

    private string OneCharacter(string set) => _isUnicode ? $"(?>{SurrogatePair}|{set})" : set;

    // Under the u flag, a character beyond the basic plane is one character, written out or as \u{1F41B}.
    private int? ReadAstral()
    {
        if (_isUnicode && _at < source.Length && char.IsSurrogatePair(source, _at))
        {
            _at += 2;
            return char.ConvertToUtf32(source, _at - 2);
        }

        if (source.At(_at) == '\\' && BracedCodePoint(_at + 1, out int end) is > 0xffff and var value)
        {
            _at = end;
            return value;
        }

        return null;
    }

    private int? BracedCodePoint(int at, out int end)
    {
        end = _isUnicode && source.StartsAt("u{", at) ? source.IndexOf('}', at) + 1 : 0;
        string digits = end > 0 ? source.Substring(at + "u{".Length, end - at - "u{}".Length) : "";
        bool isNumber =
            int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int value);
        return isNumber && value is >= 0 and <= 0x10ffff ? value : null;
    }

    private string ReadEscape(bool inClass)
    {
        if (BracedCodePoint(_at, out int end) is { } value)
        {
            _at = end;
            return @"\u" + value.ToString("x4", CultureInfo.InvariantCulture);
        }

        char c = _at < source.Length ? source[_at++] : throw new ArgumentException("it ends with a backslash");
        return c switch
        {
            's' => inClass ? Spaces : $"[{Spaces}]",
            'S' => inClass ? NotSpaces : OneCharacter($"[^{Spaces}]"),
            'p' or 'P' when _isUnicode => @"\" + c + ReadThrough('}'),
            'k' when !inClass => ReadNamedReference(),
            'x' when HasHexDigits(2) => @"\x" + Read(2),
            'u' when HasHexDigits(4) => @"\u" + Read(4),
            'c' => Ascii.IsLetter(source.At(_at)) ? @"\c" + Read(1) : @"\\c",
            '-' => Dash,
            'b' or 'd' or 'D' or 'f' or 'n' or 'r' or 't' or 'v' or 'w' or 'W' or (>= '0' and <= '9') => @"\" + c,
            'B' when !inClass => @"\B",

            // An escaped letter that has no meaning is the letter. To .NET, "\<1>" is a reference to a group.
            _ when Ascii.IsWord(c) || c is '<' or '\'' => c.ToString(),
            _ => @"\" + c,
        };
    }

    private bool HasHexDigits(int count) => source.SkipWhile(_at, Uri.IsHexDigit) >= _at + count;

    private string Read(int length) => source.Substring((_at += length) - length, length);

    private string ReadThrough(char last) => Read(Math.Max(source.IndexOf(last, _at) + 1 - _at, 0));

    private string ReadClass()
    {
        bool isNegated = source.At(_at) == '^';
        _at += isNegated ? 1 : 0;
        var members = new StringBuilder();
        List<string> astral = [];
        while (source.At(_at) != ']')
        {
            if (ReadAstral() is { } first)
            {
                astral.Add(AstralRange(first, SkipRangeDash() ? ReadAstral() ?? 0 : first));
            }
            else
            {
                members.Append(ReadMemberOrRange());
            }
        }

        _at++;
        string pairs = astral.Count > 0 ? string.Join("|", astral) : "(?!)";
        if (isNegated)
        {
            return $"(?:(?!{pairs}){OneCharacter(members.Length > 0 ? $"[^{members}]" : @"[\s\S]")})";
        }

        if (members.Length == 0)
        {
            return $"(?:{pairs})";
        }

        return astral.Count == 0 ? $"[{members}]" : $"(?:{pairs}|[{members}])";
    }

    // Beside a set such as \s, a dash is a dash.
    private string ReadMemberOrRange()
    {
        bool hasSet = IsAtSet();
        string first = ReadMember();
        if (!SkipRangeDash())
        {
            return first;
        }

        hasSet |= IsAtSet();
        return first + (hasSet ? Dash : "-") + ReadMember();
    }

    private bool IsAtSet() =>
        source.At(_at) == '\\'
        && ("dDsSwW".Contains(source.At(_at + 1)) || (_isUnicode && source.At(_at + 1) is 'p' or 'P'));

    private bool SkipRangeDash()
    {
        bool isRange = source.At(_at) == '-' && source.At(_at + 1) != ']';
        _at += isRange ? 1 : 0;
        return isRange;
    }

    private string ReadMember()
    {
        char c = _at < source.Length ? source[_at++] : throw new ArgumentException("a [ is never closed");
        return c switch
        {
            '\\' => ReadEscape(inClass: true),
            '[' or '^' => @"\" + c,
            '-' => Dash,
            _ => c.ToString(),
        };
    }

    private static string AstralRange(int first, int last)
    {
        if (last < first)
        {
            throw new ArgumentException("a range is in reverse order");
        }

        // The 1,024 characters that share a high surrogate make one class.
        List<string> blocks = [];
        for (int from = first; from <= last; from = (from | 0x3ff) + 1)
        {
            string low = char.ConvertFromUtf32(from);
            string high = char.ConvertFromUtf32(Math.Min(last, from | 0x3ff));
            blocks.Add($"{low[0]}[{low[1]}-{high[1]}]");
        }

        return string.Join("|", blocks);
    }
}

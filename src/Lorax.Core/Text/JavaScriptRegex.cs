using System.Globalization;
using System.Text;

namespace Lorax.Text;

/// <summary>Rewrites what JavaScript reads differently from .NET's ECMAScript mode. Bad syntax is an <see cref="ArgumentException"/>.</summary>
internal sealed class JavaScriptRegex(string source, string flags)
{
    private const string Spaces = @"\s\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff";
    private const string Pair = @"[\ud800-\udbff][\udc00-\udfff]";

    private readonly bool _unicode = flags.Contains('u');
    private int _at;

    public string Translate()
    {
        var result = new StringBuilder();
        while (_at < source.Length)
        {
            result.Append(ReadCodePoint() is { } astral ? $"(?:{char.ConvertFromUtf32(astral)})" : source[_at++] switch
            {
                '\\' => ReadEscape(inClass: false),
                '[' => ReadClass(),
                '.' => OneCharacter(flags.Contains('s') ? @"[\s\S]" : @"[^\n\r\u2028\u2029]"),
                '$' when !flags.Contains('m') => @"(?![\s\S])",
                var other => other.ToString(),
            });
        }

        return flags.Contains('y') ? $@"\G(?:{result})" : result.ToString();
    }

    private string OneCharacter(string set) => _unicode ? $"(?>{Pair}|{set})" : set;

    // Under the u flag, a character beyond the basic plane is one character, written out or as \u{1F41B}.
    private int? ReadCodePoint()
    {
        if (_unicode && _at < source.Length && char.IsSurrogatePair(source, _at))
        {
            _at += 2;
            return char.ConvertToUtf32(source, _at - 2);
        }

        if (BracedCodePoint(_at + 1, out int end) is > 0xffff and var value && source.At(_at) == '\\')
        {
            _at = end;
            return value;
        }

        return null;
    }

    private int? BracedCodePoint(int at, out int end)
    {
        end = _unicode && source.StartsAt("u{", at) ? source.IndexOf('}', at) + 1 : 0;
        return end > 0 && int.TryParse(source.Substring(at + 2, end - at - 3), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int value)
            && value is >= 0 and <= 0x10ffff ? value : null;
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
            'S' when !inClass => OneCharacter($"[^{Spaces}]"),
            'p' or 'P' when _unicode => @"\" + c,
            // JavaScript reads an escaped letter that has no meaning as the letter.
            _ when Ascii.IsWord(c) && !Ascii.IsDigit(c) && !"bBcdDfknrStuvwWx".Contains(c) => c.ToString(),
            '-' => @"\x2d",
            _ => @"\" + c,
        };
    }

    private string ReadClass()
    {
        bool negated = source.At(_at) == '^';
        _at += negated ? 1 : 0;
        var members = new StringBuilder();
        var astral = new List<string>();
        while (source.At(_at) != ']')
        {
            if (ReadCodePoint() is { } first)
            {
                bool range = source.At(_at) == '-' && source.At(_at + 1) != ']';
                _at += range ? 1 : 0;
                astral.Add(AstralRange(first, range ? ReadCodePoint() ?? 0 : first));
                continue;
            }

            char c = _at < source.Length ? source[_at++] : throw new ArgumentException("a [ is never closed");
            members.Append(c switch { '\\' => ReadEscape(inClass: true), '[' or '^' => @"\" + c, _ => c.ToString() });
        }

        _at++;
        string pairs = astral.Count > 0 ? string.Join("|", astral) : "(?!)";
        if (negated)
        {
            return $"(?:(?!{pairs}){OneCharacter(members.Length > 0 ? $"[^{members}]" : @"[\s\S]")})";
        }

        return members.Length == 0 ? $"(?:{pairs})" : astral.Count == 0 ? $"[{members}]" : $"(?:{pairs}|[{members}])";
    }

    private static string AstralRange(int first, int last)
    {
        if (last < first)
        {
            throw new ArgumentException("a range is in reverse order");
        }

        var blocks = new List<string>();
        for (int from = first; from <= last; from = (from | 0x3ff) + 1)
        {
            string low = char.ConvertFromUtf32(from), high = char.ConvertFromUtf32(Math.Min(last, from | 0x3ff));
            blocks.Add($"{low[0]}[{low[1]}-{high[1]}]");
        }

        return string.Join("|", blocks);
    }
}

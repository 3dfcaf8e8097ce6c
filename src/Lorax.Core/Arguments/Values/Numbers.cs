using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Lorax.Arguments;

/// <summary>
/// Numbers to and from text, in no culture. A whole number is an <c>int</c> if it fits, and else a <c>long</c>.
/// </summary>
internal static class Numbers
{
    private const double LargestExactInteger = 9007199254740992;

    // No long or double prints as more characters than this.
    private const int LongestNumber = 25;

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>The number that the rule sees in the text, or else the text.</summary>
    public static object Read(string text, NumberRule rule) => rule switch
    {
        NumberRule.Exact => ReadExact(text),
        NumberRule.Literal => ReadLiteral(text),
        NumberRule.JavaScript => ReadFinite(text) ?? text,
        _ => text,
    };

    /// <summary>The number in the text of an option that is declared one; null when there is none.</summary>
    public static object? Force(string text, bool lossless)
    {
        if (!lossless)
        {
            return Coerce(text) is double number ? Narrow(number) : null;
        }

        return long.TryParse(text, NumberStyles.Integer, Invariant, out long whole) ? Narrow(whole) : ReadFinite(text);
    }

    /// <summary>Whether the text is a sign, digits, a fraction and an exponent. Only some digit is required.</summary>
    public static bool IsDecimal(string text, bool anyCase)
    {
        int at = text.Length > 0 && text[0] is '-' or '+' ? 1 : 0;
        int digits = SkipDigits(text, ref at);
        if (at < text.Length && text[at] == '.')
        {
            at++;
            digits += SkipDigits(text, ref at);
        }

        if (digits > 0 && at + 1 < text.Length && (text[at] == 'e' || (anyCase && text[at] == 'E')))
        {
            at += text[at + 1] is '-' or '+' ? 2 : 1;
            digits = SkipDigits(text, ref at);
        }

        return digits > 0 && at == text.Length;
    }

    /// <summary>The shortest text that reads back as the number, with an exponent where JavaScript has one.</summary>
    public static string Write(double number)
    {
        string text = number == 0 ? "0" : number.ToString("R", Invariant);
        int e = text.IndexOf('E');
        if (e < 0)
        {
            return text;
        }

        int exponent = int.Parse(text.Substring(e + 1), Invariant);
        string sign = number < 0 ? "-" : "";
        string digits = text.Substring(sign.Length, e - sign.Length).Replace(".", "");
        return exponent switch
        {
            >= 0 and < 21 when digits.Length <= exponent + 1 => sign + digits.PadRight(exponent + 1, '0'),
            >= 0 and < 21 => sign + digits.Insert(exponent + 1, "."),
            < 0 and > -7 => sign + "0." + new string('0', -exponent - 1) + digits,
            _ => text.Substring(0, e) + (exponent < 0 ? "e" : "e+") + exponent.ToString(Invariant),
        };
    }

    /// <summary>The base that a prefix such as <c>0x</c> names, or 0 if the text has no prefix with digits.</summary>
    public static int RadixOf(string text) => text.Length < 3 || text[0] != '0' ? 0 : text[1] switch
    {
        'x' or 'X' => 16,
        'o' or 'O' => 8,
        'b' or 'B' => 2,
        _ => 0,
    };

    /// <summary>A digit's value, or -1 if it is no digit in that base.</summary>
    public static int DigitOf(char c, int radix) => "0123456789abcdef".IndexOf(char.ToLowerInvariant(c), 0, radix);

    private static object ReadExact(string text)
    {
        if (text.Length is 0 or > LongestNumber || text[0] is not ((>= '0' and <= '9') or '-'))
        {
            return text;
        }

        if (long.TryParse(text, NumberStyles.AllowLeadingSign, Invariant, out long whole))
        {
            return whole.ToString(Invariant) == text ? Narrow(whole) : text;
        }

        // Digits alone that are too many for a long are an id.
        bool isReal = text.Contains(".") || text.Contains("e");
        if (isReal && double.TryParse(text, NumberStyles.Float, Invariant, out double number) && Write(number) == text)
        {
            return number;
        }

        return text;
    }

    private static object ReadLiteral(string text)
    {
        if (IsDecimal(text, anyCase: false))
        {
            return Narrow(ParseDecimal(text));
        }

        return RadixOf(text) == 16 && ParsePrefixed(text) is double number ? Narrow(number) : text;
    }

    private static object? ReadFinite(string text) =>
        !string.IsNullOrWhiteSpace(text) && Coerce(text) is double number && !double.IsInfinity(number)
            ? Narrow(number)
            : null;

    // What JavaScript's Number() gives, with null for NaN.
    private static double? Coerce(string text) => text.Trim() switch
    {
        "" => 0,
        "Infinity" or "+Infinity" => double.PositiveInfinity,
        "-Infinity" => double.NegativeInfinity,
        var trimmed when IsDecimal(trimmed, anyCase: true) => ParseDecimal(trimmed),
        var trimmed => ParsePrefixed(trimmed),
    };

    private static double ParseDecimal(string text)
    {
        if (double.TryParse(text, NumberStyles.Float, Invariant, out double number))
        {
            return number;
        }

        // .NET Framework fails on a number too large, where later runtimes give infinity.
        return text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
    }

    // The value of a 0x, 0o or 0b literal; null for any other text.
    private static double? ParsePrefixed(string text)
    {
        int radix = RadixOf(text);
        if (radix == 0)
        {
            return null;
        }

        double number = 0;
        foreach (char c in text.Substring(2))
        {
            int digit = DigitOf(c, radix);
            if (digit < 0)
            {
                return null;
            }

            number = (number * radix) + digit;
        }

        return number;
    }

    private static object Narrow(double number) =>
        Math.Abs(number) <= LargestExactInteger && Math.Floor(number) == number ? Narrow((long)number) : number;

    [SuppressMessage("Performance", "CA1859", Justification = "The type of the box is the point.")]
    private static object Narrow(long number) =>
        number is >= int.MinValue and <= int.MaxValue ? (object)(int)number : number;

    private static int SkipDigits(string text, ref int at)
    {
        int start = at;
        while (at < text.Length && text[at] is >= '0' and <= '9')
        {
            at++;
        }

        return at - start;
    }
}

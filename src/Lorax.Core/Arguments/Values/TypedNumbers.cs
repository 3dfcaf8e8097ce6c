using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;

namespace Lorax.Arguments;

/// <summary>
/// Reads the value of an option whose type is a number. The text is a decimal number or a <c>0x</c>, <c>0o</c> or
/// <c>0b</c> literal, and may end in a size such as <c>kb</c>. It gives its true value or is refused. PowerShell's and
/// .NET's own conversions would read <c>5d</c> as 5, <c>1.5</c> as 2 and <c>0xFFFFFFFF</c> as -1.
/// </summary>
internal static class TypedNumbers
{
    // Each is 1024 times the one before.
    private static readonly string[] Sizes = ["kb", "mb", "gb", "tb", "pb"];

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static bool IsNumber(Type type) => IsWhole(type) || IsReal(type);

    public static bool IsWhole(Type type) =>
        !type.IsEnum && (Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.UInt64 || IsBigInteger(type));

    /// <exception cref="FormatException">The text is no number, or the type cannot hold it.</exception>
    public static object Read(string text, Type type)
    {
        text = text.Trim();
        try
        {
            if (IsBigInteger(type))
            {
                return ReadBigInteger(text);
            }

            if (type == typeof(double) || type == typeof(float))
            {
                return ReadFloating(text, type);
            }

            return Convert.ChangeType(type == typeof(decimal) ? ReadDecimal(text) : ReadWhole(text), type, Invariant);
        }
        catch (OverflowException overflow)
        {
            throw new FormatException(overflow.Message, overflow);
        }
    }

    private static bool IsReal(Type type) => Type.GetTypeCode(type) is >= TypeCode.Single and <= TypeCode.Decimal;

    // By name, so that its library is loaded only for an option of that type.
    private static bool IsBigInteger(Type type) => type.FullName == "System.Numerics.BigInteger";

    [SuppressMessage("Performance", "CA1859", Justification = "Its caller must not need the type's library.")]
    private static object ReadBigInteger(string text) =>
        BigInteger.TryParse(text, NumberStyles.AllowLeadingSign, Invariant, out BigInteger number)
            ? number
            : new BigInteger(ReadWhole(text));

    private static object ReadFloating(string text, Type type)
    {
        bool isNamed = text is "NaN" or "Infinity" or "-Infinity";
        double number = isNamed || Numbers.IsDecimal(text, anyCase: true)
            ? double.Parse(text, NumberStyles.Float, Invariant)
            : (double)ReadDecimal(text);
        bool overflows = type == typeof(float) ? float.IsInfinity((float)number) : double.IsInfinity(number);
        return overflows && !isNamed ? throw new FormatException() : Convert.ChangeType(number, type, Invariant);
    }

    private static decimal ReadWhole(string text)
    {
        decimal number = ReadDecimal(text);

        // A decimal rounds 1e-40 to zero.
        bool wasRounded = number == 0 && Numbers.IsDecimal(text, anyCase: true) && double.Parse(text, Invariant) != 0;
        return number == decimal.Truncate(number) && !wasRounded ? number : throw new FormatException();
    }

    private static decimal ReadDecimal(string text)
    {
        decimal factor = 1;
        foreach (string size in Sizes)
        {
            factor *= 1024;
            if (text.EndsWith(size, StringComparison.OrdinalIgnoreCase))
            {
                return ReadLiteral(text.Substring(0, text.Length - size.Length)) * factor;
            }
        }

        return ReadLiteral(text);
    }

    private static decimal ReadLiteral(string text)
    {
        if (Numbers.IsDecimal(text, anyCase: true))
        {
            return decimal.Parse(text, NumberStyles.Float, Invariant);
        }

        string unsigned = text.Length > 0 && text[0] is '-' or '+' ? text.Substring(1) : text;
        int radix = Numbers.RadixOf(unsigned);
        if (radix == 0)
        {
            throw new FormatException();
        }

        decimal number = 0;
        foreach (char c in unsigned.Substring(2))
        {
            int digit = Numbers.DigitOf(c, radix);
            number = digit >= 0 ? (number * radix) + digit : throw new FormatException();
        }

        return text[0] == '-' ? -number : number;
    }
}

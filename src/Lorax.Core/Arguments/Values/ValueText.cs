using System.Globalization;

namespace Lorax.Arguments;

/// <summary>A value as it is written on a command line, the same in every culture.</summary>
internal static class ValueText
{
    private const string IsoTime = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK";

    public static string Of(object? value) => value switch
    {
        null => "",
        string text => text,
        bool flag => flag ? "true" : "false",
        double number => Numbers.Write(number),
        float number => number.ToString("R", CultureInfo.InvariantCulture),
        DateTime time => time.ToString(IsoTime, CultureInfo.InvariantCulture),
        DateTimeOffset time => time.ToString(IsoTime, CultureInfo.InvariantCulture),
        Uri address => address.OriginalString,
        FileSystemInfo file => file.FullName,
        IFormattable other => other.ToString(IsDateOrTimeOnly(other) ? "O" : null, CultureInfo.InvariantCulture),
        _ => value.ToString() ?? "",
    };

    // These two types are newer than this library's target.
    private static bool IsDateOrTimeOnly(object value) =>
        value.GetType().FullName is "System.DateOnly" or "System.TimeOnly";
}

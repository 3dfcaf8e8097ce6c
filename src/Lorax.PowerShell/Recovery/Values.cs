using System.Collections;
using System.Globalization;
using System.Management.Automation;

namespace Lorax.Commands.Recovery;

/// <summary>What one item of <c>$args</c> says about itself.</summary>
internal static class Values
{
    public static object? Unwrap(object? value) =>
        value is PSObject { BaseObject: not PSCustomObject } wrapper ? wrapper.BaseObject : value;

    /// <summary>The name, if PowerShell read the item as a parameter. It notes that on the string.</summary>
    public static string? ParameterName(object? value) =>
        value is PSObject { BaseObject: string } wrapper
            ? wrapper.Properties["<CommandParameterName>"]?.Value as string
            : null;

    /// <summary>Whether the item is the first half of <c>-name:value</c>.</summary>
    public static bool AwaitsValue(object? value) =>
        Unwrap(value) is string { Length: > 0 } text
        && text[text.Length - 1] == ':'
        && ParameterName(value) is not null;

    /// <summary>Text for what can be typed as a word; anything else as it is.</summary>
    public static object Simplify(object value)
    {
        object plain = Unwrap(value)!;
        if (plain is string)
        {
            return plain;
        }

        Type type = plain.GetType();
        if (!type.IsPrimitive && plain is not decimal && type.FullName != "System.Numerics.BigInteger")
        {
            return plain;
        }

        // A wrapped number may hold the text of its token, such as 007. If not, it prints in the current culture.
        string? token = value is PSObject ? value.ToString() : null;
        if (token is not null && token != plain.ToString() && LanguagePrimitives.TryConvertTo(token, out double _))
        {
            return token;
        }

        return plain is double real
            ? real.ToString("R", CultureInfo.InvariantCulture)
            : Convert.ToString(plain, CultureInfo.InvariantCulture)!;
    }

    /// <summary>The text of a value that is only part of a word, as in <c>--file=(Get-Item x)</c>.</summary>
    public static string Text(object? value)
    {
        switch (value is null ? "" : Simplify(value))
        {
            case string text:
                return text;
            case FileSystemInfo file:
                return file.FullName;
            case IList list:
                string[] parts = new string[list.Count];
                for (int i = 0; i < parts.Length; i++)
                {
                    parts[i] = list[i] is IList ? LanguagePrimitives.ConvertTo<string>(list[i]) : Text(list[i]);
                }

                return string.Join(",", parts);
            default:
                return LanguagePrimitives.ConvertTo<string>(value);
        }
    }

    public static object?[] Slice(object?[] values, int start, int count)
    {
        object?[] slice = new object?[count];
        Array.Copy(values, start, slice, 0, count);
        return slice;
    }
}

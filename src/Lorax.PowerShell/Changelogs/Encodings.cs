using System.Globalization;
using System.Management.Automation;
using System.Runtime.InteropServices;
using System.Text;

namespace Lorax.Commands.Changelogs;

/// <summary>Reads <c>-Encoding</c> as PowerShell 7's own cmdlets do, in Windows PowerShell too.</summary>
internal static class Encodings
{
    public static Encoding? From(object? value)
    {
        value = (value as PSObject)?.BaseObject ?? value;
        if (value is null or Encoding)
        {
            return (Encoding?)value;
        }

        string name = value.ToString() ?? "";
        try
        {
            return name.ToLowerInvariant() switch
            {
                "utf8" or "utf-8" or "utf8nobom" => new UTF8Encoding(false, true),
                "utf8bom" => new UTF8Encoding(true, true),
                "bigendianunicode" => Encoding.BigEndianUnicode,
                "string" or "unknown" => Encoding.Unicode,
                "utf32" => Encoding.UTF32,
                "bigendianutf32" => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
                "oem" when RuntimeInformation.IsOSPlatform(OSPlatform.Windows) => Encoding.GetEncoding(GetOEMCP()),
                "oem" or "default" => Default(),
                "ansi" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
                _ when int.TryParse(name, out int codePage) => Encoding.GetEncoding(codePage),
                _ => Encoding.GetEncoding(name),
            };
        }
        catch (Exception problem) when (problem is ArgumentException or NotSupportedException)
        {
            throw Errors.UnknownEncoding(name);
        }
    }

    /// <summary>UTF-8 in PowerShell 7, and the system's code page in Windows PowerShell.</summary>
    private static Encoding Default() =>
        Encoding.Default is UTF8Encoding ? new UTF8Encoding(false, true) : Encoding.Default;

    [DllImport("kernel32")]
    private static extern int GetOEMCP();
}

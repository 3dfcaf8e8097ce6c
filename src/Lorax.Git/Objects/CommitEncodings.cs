using System.Globalization;
using System.Text;
using Lorax.Text;

namespace Lorax.Git.Objects;

/// <summary>
/// Finds the encoding that a commit declares. Git gives the name to iconv, which knows many that .NET lacks.
/// </summary>
internal static class CommitEncodings
{
    private const int Iso8859 = 28590;

    // Each of these is followed by the number of a code page.
    private static readonly string[] NumberedFamilies = ["WINDOWS", "MSCP", "MS", "CP", "IBM", ""];

    /// <summary>
    /// An encoding that throws at bytes that it cannot have written. Null for UTF-8, and for a name that is unknown.
    /// </summary>
    public static Encoding? Find(string name)
    {
        // iconv takes options after two slashes, and an ISO name may end in a year, as in ISO_8859-1:1987.
        name = name.Split('/', ':')[0].Trim();
        string plain = name.ToUpperInvariant().Replace("-", "").Replace("_", "");
        try
        {
            int? codePage = ByAlias(plain) ?? ByIsoPart(plain) ?? ByNumber(plain);
            Encoding encoding = codePage is { } number ? Get(number) : Get(name);
            if (!IsLegacy(encoding))
            {
                return null;
            }

            var strict = (Encoding)encoding.Clone();
            strict.DecoderFallback = DecoderFallback.ExceptionFallback;
            return strict;
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

#if NET
    // The provider is asked directly, because registering it would change the whole process.
    public static Encoding Get(int codePage) =>
        CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);

    private static Encoding Get(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
#else
    public static Encoding Get(int codePage) => Encoding.GetEncoding(codePage);

    private static Encoding Get(string name) => Encoding.GetEncoding(name);
#endif

    /// <summary>
    /// The default serves UTF-8 and ASCII. A commit holds no zero byte, so it cannot be UTF-16 or UTF-32.
    /// </summary>
    private static bool IsLegacy(Encoding encoding) =>
        encoding is not (UTF8Encoding or ASCIIEncoding or UnicodeEncoding or UTF32Encoding);

    private static int? ByAlias(string plain) => plain switch
    {
        "SJIS" or "SHIFTJIS" or "WINDOWS31J" or "SJISWIN" or "SJISOPEN" or "MSKANJI" => 932,
        "EUCJP" or "UJIS" or "EUCJPMS" or "EUCJPWIN" or "EUCJPOPEN" => 51932,
        "ISO2022JP" or "ISO2022JP2" => 50220,
        "EUCCN" or "CNGB" or "GB13000" => 936,
        "BIG5" or "BIGFIVE" or "CNBIG5" or "BIG5HKSCS" => 950,
        "EUCKR" or "UHC" => 949,
        "ISO2022KR" => 50225,
        "TIS620" or "TIS6200" or "ISO885911" => 874,
        "KOI8R" => 20866,
        "KOI8U" or "KOI8RU" => 21866,
        "MAC" or "MACROMAN" => 10000,
        "MACCYRILLIC" or "MSMACCYRILLIC" => 10007,
        "MACUK" or "MACUKRAINIAN" or "MACUKRAINE" => 10017,
        "MACCENTRALEUROPE" => 10029,
        "MSEE" => 1250,
        "MSCYRL" => 1251,
        "MSANSI" => 1252,
        "MSGREEK" => 1253,
        "MSTURK" => 1254,
        "MSHEBR" => 1255,
        "MSARAB" => 1256,
        "WINBALTRIM" => 1257,
        _ => null,
    };

    /// <summary>The parts of ISO 8859, by their number or by their other names.</summary>
    private static int? ByIsoPart(string plain) => Iso8859 + plain switch
    {
        "LATIN1" or "L1" or "CP819" or "IBM819" => 1,
        "LATIN2" or "L2" or "CP912" or "IBM912" => 2,
        "LATIN3" or "L3" => 3,
        "LATIN4" or "L4" => 4,
        "CP915" or "IBM915" => 5,
        "CP1089" or "IBM1089" => 6,
        "CP813" or "IBM813" => 7,
        "CP916" or "IBM916" => 8,
        "LATIN5" or "L5" or "CP920" or "IBM920" => 9,
        "LATIN7" or "L7" or "BALTIC" => 13,
        "LATIN9" => 15,
        _ => NumberAfter("ISO8859", plain) ?? NumberAfter("8859", plain),
    };

    private static int? ByNumber(string plain) =>
        NumberedFamilies.Select(family => NumberAfter(family, plain)).FirstOrDefault(number => number is not null);

    // Zero is left out: to .NET it means the system's own code page, which would differ from machine to machine.
    private static int? NumberAfter(string prefix, string plain)
    {
        string digits = plain.StartsAt(prefix) ? plain.Substring(prefix.Length) : "";
        bool isNumber = ushort.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out ushort number);
        return isNumber && number > 0 ? number : null;
    }
}

using Lorax.Text;

namespace Lorax.Classification;

/// <summary>The keys of issue trackers: <c>ABC-12</c>, <c>#12</c> and Azure Boards' <c>AB#12</c>.</summary>
internal static class Tickets
{
    /// <summary>The index after the key at <paramref name="at"/>; the same index when there is none.</summary>
    public static int End(string text, int at)
    {
        int mark = ProjectEnd(text, at);
        int end = text.SkipDigits(mark + 1);
        bool isNumber = text.At(at) == '#' || text.StartsAt("AB#", at);
        bool isKey = text.At(mark) == '-' && mark > at + 1;
        return (isNumber || isKey) && end > mark + 1 ? end : at;
    }

    /// <summary>Whether the text, such as a scope, is nothing but one key or a list of them.</summary>
    public static bool Fill(string text)
    {
        // These trackers' keys are written in lower case too.
        bool isLowerCase = text.StartsAt("gh-") || text.StartsAt("bpo-") || text.StartsAt("sc-");
        string keys = isLowerCase ? text.ToUpperInvariant() : text;
        int at = 0;
        while (End(keys, at) is var end && end > at)
        {
            at = keys.SkipWhile(end, c => c is ' ' or ',' or '/' or '&' or '+');
        }

        return at > 0 && at == keys.Length;
    }

    /// <summary>Whether what looks like a key is a name such as <c>UTF-8</c> or <c>[SHA-256]</c>.</summary>
    public static bool NamesStandard(string text, int at)
    {
        int start = text.At(at) is '[' or '(' ? at + 1 : at;
        return text.Substring(start, ProjectEnd(text, start) - start)
            is "UTF" or "UCS" or "SHA" or "MD" or "AES" or "RSA" or "CRC" or "ISO" or "IEEE" or "RFC" or "PEP" or "ECMA"
            or "HTTP" or "TLS" or "CVE" or "CWE" or "FIPS" or "GPL" or "LGPL" or "BSD" or "GPT" or "X86" or "PSR";
    }

    private static int ProjectEnd(string text, int at) => text.At(at) is >= 'A' and <= 'Z'
        ? text.SkipWhile(at, c => c is (>= 'A' and <= 'Z') or (>= '0' and <= '9'))
        : at;
}

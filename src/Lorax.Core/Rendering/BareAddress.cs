using Lorax.Links;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>
/// An address in running text. The hosts link it themselves, and would take a backslash as part of it.
/// </summary>
internal static class BareAddress
{
    private const string Www = "www.";

    private static readonly char[] Markdown = ['_', '*', '~', '$', '&', '!', '+', '@'];

    public static bool StartsAt(string line, int at)
    {
        if (Ascii.IsWord(line.At(at - 1)))
        {
            return false;
        }

        if (line.StartsAt(Www, at))
        {
            bool isInName = line.At(at - 1) is '.' or '/' or '@' or '-';
            return !isInName && Ascii.IsLetter(line.At(line.SkipDigits(at + Www.Length)));
        }

        return line.StartsAtIgnoreCase("https://", at)
            || line.StartsAtIgnoreCase("http://", at)
            || line.StartsAt("ftp://", at);
    }

    /// <summary>Where it ends: before a bracket that it did not open, and before the sentence's punctuation.</summary>
    public static int End(string line, int start)
    {
        int end = start;
        for (int depth = 0; IsAddressCharacter(line.At(end)); end++)
        {
            if (line[end] == '(')
            {
                depth++;
            }
            else if (line[end] == ')' && --depth < 0)
            {
                break;
            }
        }

        while (line[end - 1] is '.' or ',' or ';' or ':' or '!' or '?' or '\'' or '*' or '_')
        {
            end--;
        }

        return end;
    }

    /// <summary>The address as it is where that is safe, and else as an explicit link.</summary>
    public static string Markup(string line, int start, int end)
    {
        string address = line.Substring(start, end - start);
        if (!address.StartsAt(Www))
        {
            return address.IndexOfAny(Markdown) < 0 && line.At(end) is ' ' or '\0' ? address : $"<{address}>";
        }

        // Angle brackets need a scheme. The hosts give such an address http.
        bool endsWord = line.At(line.SkipWhile(end, c => c is '.' or ',' or ';' or ')' or '?')) is ' ' or '\0';
        bool isPlain = endsWord && MarkdownText.Escape(address) == address && address.IndexOf('@') < 0;
        string url = WebAddress.Encode("http://" + address).Replace("&", "&amp;");
        return isPlain ? address : MarkdownInline.Link(address, url);
    }

    private static bool IsAddressCharacter(char c) =>
        c is > ' ' and < '\x7f' and not ('<' or '>' or '"' or '`' or '[' or ']' or '{' or '}' or '|' or '\\' or '^');
}

using System.Text;

namespace Lorax.Text;

/// <summary>
/// Keeps printed text from commanding a CI runner. GitHub Actions obeys <c>::name::</c> at a line's start.
/// It, Azure Pipelines and TeamCity obey <c>##[</c>, <c>##vso[</c> and <c>##teamcity[</c> anywhere in a line.
/// </summary>
internal static class CiLog
{
    private static readonly string[] Openers = ["##[", "##vso[", "##teamcity["];

    // A space breaks each mark. An invisible character would not: a search by culture passes over it.
    private const string SpacedColon = ": ";
    private const string SpacedNumberSign = "# ";

    /// <summary>Text that is printed line for line, with <c>: :error::</c> and <c>## vso[</c> for the marks.</summary>
    public static string Inert(string text) => Defuse(text, mayWrap: false, SpacedColon, SpacedNumberSign);

    /// <summary>The same for a message or a table's cell, where the host may move any word to a line's start.</summary>
    public static string InertWhenWrapped(string text) => Defuse(text, mayWrap: true, SpacedColon, SpacedNumberSign);

    /// <summary>The same for JSON, whose strings keep their values.</summary>
    public static string InertJson(string json) => Defuse(json, mayWrap: false, @"\u003a", @"\u0023");

    /// <summary>The same for a page, which looks as it did.</summary>
    public static string InertHtml(string html) => Defuse(html, mayWrap: false, "&#58;", "&#35;");

    private static string Defuse(string text, bool mayWrap, string colon, string numberSign)
    {
        if (!text.Contains("::") && !text.Contains("##"))
        {
            return text;
        }

        var inert = new StringBuilder(text.Length + 8);
        bool mayStartLine = true;
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (c == ':' && mayStartLine && OpensCommand(text, i))
            {
                inert.Append(colon);
            }
            else if (c == '#' && text.At(i - 1) == '#' && HasOpener(text, i - 1))
            {
                inert.Append(numberSign);
            }
            else
            {
                inert.Append(c);
            }

            bool breaksLine = c is '\n' or '\r' || (mayWrap && char.IsWhiteSpace(c));
            mayStartLine = breaksLine || (mayStartLine && IsBlank(c));
        }

        return inert.ToString();
    }

    private static bool IsBlank(char c) =>
        char.IsWhiteSpace(c) || char.GetUnicodeCategory(c) == System.Globalization.UnicodeCategory.Format;

    private static bool OpensCommand(string text, int at) => text.At(at + 1) == ':' && Ascii.IsLetter(text.At(at + 2));

    private static bool HasOpener(string text, int at) =>
        Array.Exists(Openers, opener => text.StartsAtIgnoreCase(opener, at));
}

using Lorax.Text;

namespace Lorax.Classification;

/// <summary>Finds <c>Closes #1, #2 and #3</c>. A number with no closing word before it closes nothing.</summary>
internal static class ClosedIssues
{
    private const string AzureFooter = "Related work items";

    /// <param name="issuePage">The start of this repository's issue addresses, which count as numbers do.</param>
    public static IReadOnlyList<int> Find(string title, string body, string? issuePage)
    {
        if (!MayRefer(title, issuePage) && !MayRefer(body, issuePage))
        {
            return [];
        }

        string text = title + "\n" + body;
        var numbers = new List<int>();
        for (int at = 0; at < text.Length; at++)
        {
            if (MayStartKeyword(text[at]) && !Ascii.IsWord(text.At(at - 1)) && text.At(at - 1) != '/')
            {
                at = Math.Max(at, Read(text, at, issuePage, numbers) - 1);
            }
        }

        return numbers.Count < 2 ? [.. numbers] : [.. numbers.Distinct()];
    }

    /// <summary>Whether a line says nothing but which issues it closes.</summary>
    public static bool FillLine(string line)
    {
        if (line.IndexOf('#') < 0)
        {
            return false;
        }

        var numbers = new List<int>();
        int at = 0;
        for (int end; (end = Read(line, at, null, numbers)) > at;)
        {
            at = line.SkipWhile(end, c => c is ' ' or ',' or '.' or ';');
        }

        return at == line.Length;
    }

    private static bool MayRefer(string text, string? issuePage) => text.IndexOf('#') >= 0 || text.Contains("GH-") || (issuePage is not null && text.Contains(issuePage));

    private static bool MayStartKeyword(char c) => (c | 0x20) is 'c' or 'f' or 'r' or 'i';

    // Returns the index after the list that starts at the keyword, or the keyword's own when there is none.
    private static int Read(string text, int keyword, string? issuePage, List<int> numbers)
    {
        int at = text.StartsAt(AzureFooter, keyword) ? keyword + AzureFooter.Length : KeywordEnd(text, keyword);
        if (at == keyword)
        {
            return keyword;
        }

        at = text.SkipSpaces(text.At(at) == ':' ? at + 1 : at);
        at = text.SkipSpaces(text.StartsAtIgnoreCase("issue", at) ? text.SkipLetters(at) : at);
        int end = keyword;
        while (Reference(text, ref at, issuePage) is { } number)
        {
            numbers.Add(number);
            end = at;
            at = text.SkipWhile(at, c => c is ' ' or ',' or '&');
            at = text.StartsAtIgnoreCase("and ", at) ? text.SkipSpaces(at + 3) : at;
        }

        return end;
    }

    private static int KeywordEnd(string text, int start)
    {
        int end = MayStartKeyword(text.At(start)) ? text.SkipLetters(start) : start;
        return text.Substring(start, end - start).ToLowerInvariant() is "close" or "closes" or "closed" or "closing" or "fix" or "fixes" or "fixed" or "fixing"
            or "resolve" or "resolves" or "resolved" or "resolving" or "implement" or "implements" or "implemented" or "implementing" ? end : start;
    }

    private static int? Reference(string text, ref int at, string? issuePage)
    {
        int mark = text.At(at) == '#' ? 1 : text.StartsAt("GH-", at) ? 3 : issuePage is not null && text.StartsAtIgnoreCase(issuePage, at) ? issuePage.Length : 0;
        at += mark;
        return mark > 0 ? text.ReadNumber(ref at) : null;
    }
}

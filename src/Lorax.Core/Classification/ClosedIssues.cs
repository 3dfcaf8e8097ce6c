using Lorax.Links;
using Lorax.Text;

namespace Lorax.Classification;

/// <summary>Finds <c>Closes #1, #2 and #3</c>. A number with no closing word before it closes nothing.</summary>
internal sealed class ClosedIssues
{
    private const string AzureFooter = "Related work items";

    private static readonly ClosedIssues WithoutAddress = new(null);

    // What stands before the number of one of this repository's issues.
    private readonly List<string> _marks = ["#", "GH-"];

    public ClosedIssues(LinkBuilder? links)
    {
        if (links?.Issue(0) is { } page && page.EndsWith("/0", StringComparison.Ordinal))
        {
            _marks.Add(page.Substring(0, page.Length - 1));
        }

        if (links?.Address is { } address)
        {
            _marks.Add(address.RepositoryPath + "#");
            if (address.Host == HostKind.GitLab)
            {
                _marks.AddRange([address.Url + "/issues/", address.Url + "/-/work_items/"]);
            }
        }
    }

    /// <summary>Whether a line says nothing but which issues it closes.</summary>
    public static bool FillLine(string line)
    {
        if (!MayStartKeyword(line.At(0)) || line.IndexOf('#') < 0)
        {
            return false;
        }

        List<int> numbers = [];
        int at = 0;
        while (WithoutAddress.ReadList(line, at, numbers) is var end && end > at)
        {
            at = line.SkipWhile(end, c => c is ' ' or ',' or '.' or ';');
        }

        return at == line.Length && numbers.Count > 0;
    }

    public IReadOnlyList<int> Find(string title, string body)
    {
        if (!MayRefer(title) && !MayRefer(body))
        {
            return [];
        }

        string text = title + "\n" + body;
        List<int> numbers = [];
        for (int at = 0; at < text.Length; at++)
        {
            if (MayStartKeyword(text[at]) && !Ascii.IsWord(text.At(at - 1)) && text.At(at - 1) != '/')
            {
                at = Math.Max(at, ReadList(text, at, numbers) - 1);
            }
        }

        return numbers.Count < 2 ? [.. numbers] : [.. numbers.Distinct()];
    }

    private bool MayRefer(string text) =>
        text.IndexOf('#') >= 0 || text.Contains("GH-") || (text.Contains("://") && _marks.Skip(2).Any(text.Contains));

    private static bool MayStartKeyword(char c) => (c | 0x20) is 'c' or 'f' or 'r' or 'i';

    // Returns the index after the list that starts at the keyword, or the keyword's own when there is none.
    private int ReadList(string text, int keyword, List<int> numbers)
    {
        int at = text.StartsAt(AzureFooter, keyword) ? keyword + AzureFooter.Length : KeywordEnd(text, keyword);
        if (at == keyword)
        {
            return keyword;
        }

        at = text.SkipSpaces(at);
        at = text.SkipSpaces(text.At(at) is ':' or '：' ? at + 1 : at);
        int end = keyword;
        while (ReadReference(text, at, numbers) is var after && after > at)
        {
            end = after;
            at = text.SkipWhile(end, c => c is ' ' or ',' or '&' or '，' or '、');
            at = text.StartsAtIgnoreCase("and ", at) ? text.SkipSpaces(at + "and".Length) : at;
        }

        return end;
    }

    private static int KeywordEnd(string text, int start)
    {
        int end = MayStartKeyword(text.At(start)) ? text.SkipLetters(start) : start;
        bool isKeyword = text.Substring(start, end - start).ToLowerInvariant()
            is "close" or "closes" or "closed" or "closing"
            or "fix" or "fixes" or "fixed" or "fixing"
            or "resolve" or "resolves" or "resolved" or "resolving"
            or "implement" or "implements" or "implemented" or "implementing";
        return isKeyword ? end : start;
    }

    // Returns the index after the reference, or the same index when there is none.
    private int ReadReference(string text, int start, List<int> numbers)
    {
        int at = text.StartsAtIgnoreCase("issue", start) ? text.SkipSpaces(text.SkipLetters(start)) : start;
        foreach (string mark in _marks)
        {
            int end = at + mark.Length;
            if (text.StartsAtIgnoreCase(mark, at) && text.ReadNumber(ref end) is { } number)
            {
                numbers.Add(number);
                return end;
            }
        }

        int foreignEnd = ForeignReferenceEnd(text, at);
        return foreignEnd > at ? foreignEnd : start;
    }

    private static bool IsReferenceCharacter(char c) => Ascii.IsWord(c) || c is '/' or '#' or '-' or '.' or ':';

    // Another project's issue does not end the list: "acme/other#2", its address, or "ABC-12".
    private static int ForeignReferenceEnd(string text, int start)
    {
        const int MaxLength = 200;
        int end = start;
        while (end - start < MaxLength && IsReferenceCharacter(text.At(end)))
        {
            end++;
        }

        string word = text.Substring(start, end - start).TrimEnd('.', ':');
        string beforeNumber = word.TrimEnd('0', '1', '2', '3', '4', '5', '6', '7', '8', '9');
        bool isReference = beforeNumber.Length < word.Length
            && ((beforeNumber.Length > 1 && beforeNumber[beforeNumber.Length - 1] == '#')
                || beforeNumber.EndsWith("/issues/", StringComparison.Ordinal)
                || (word[0] != '#' && Tickets.Fill(word)));
        return isReference ? start + word.Length : start;
    }
}

using System.Text;
using System.Text.RegularExpressions;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>
/// One line of a commit as Markdown: code spans as they are, references as links, all else as plain text.
/// </summary>
internal sealed class MarkdownInline
{
    private readonly string _line;
    private readonly LinkBuilder? _links;
    private readonly ICollection<string>? _linked;
    private readonly bool _alone;
    private readonly StringBuilder _result;

    // The next match of each of the user's patterns.
    private readonly Match[] _matches;

    // Where the plain text that is not yet written starts.
    private int _written;

    private MarkdownInline(string line, LinkBuilder? links, ICollection<string>? linked, bool alone)
    {
        (_line, _links, _linked, _alone) = (line, links, linked, alone);
        _result = new(line.Length + 16);
        _matches = links is { Patterns.Count: > 0 } ? FirstMatches(line, links) : [];
    }

    /// <param name="linked">Collects the addresses that were linked.</param>
    /// <param name="alone">It is a summary: all else in its paragraph is escaped in full.</param>
    public static string Render(
        string text, LinkBuilder? links, ICollection<string>? linked = null, bool alone = false) =>
        CiLog.Inert(new MarkdownInline(PlainText.Line(text), links, linked, alone).Render());

    public static string Link(string label, string? url)
    {
        // Only at the start of a line does a number sign need its backslash.
        string text = label.At(0) is '#' or '!'
            ? label[0] + MarkdownText.Escape(label.Substring(1))
            : MarkdownText.Escape(label);
        return url is null ? text : $"[{text}]({url})";
    }

    /// <summary>
    /// The index after the code span that opens at <paramref name="start"/>; -1 when it never closes.
    /// </summary>
    public static int CodeSpanEnd(string text, int start)
    {
        int length = text.SkipRun(start) - start;
        for (int close = text.IndexOf('`', start + length); close >= 0; close = text.IndexOf('`', text.SkipRun(close)))
        {
            if (text.SkipRun(close) - close == length)
            {
                return close + length;
            }
        }

        return -1;
    }

    private static Match[] FirstMatches(string line, LinkBuilder links) =>
        [.. links.Patterns.Select(rule => rule.Pattern.Match(line, 0))];

    private string Render()
    {
        for (int at = 0; at < _line.Length;)
        {
            at = _line[at] switch
            {
                '`' => WriteCodeSpan(at),
                'h' or 'H' or 'f' or 'w' when BareAddress.StartsAt(_line, at) => WriteAddress(at),
                _ when _matches.Length > 0 && RuleAt(at) is >= 0 and var rule => WriteMatch(at, rule),
                '#' or '!' => WriteNumber(at),
                '@' => WriteMention(at),
                _ => at + 1,
            };
        }

        MarkdownText.Append(_result, _line, _written, _line.Length, _alone);

        // Markup only ever adds characters, and most lines need none.
        return _result.Length == _line.Length ? _line : _result.ToString();
    }

    // Each of these returns the index to go on from.
    private int Write(int start, int end, string markup)
    {
        MarkdownText.Append(_result, _line, _written, start, _alone);
        _result.Append(markup);
        return _written = end;
    }

    private int WriteLink(int start, int end, string? url)
    {
        if (url is null)
        {
            return end;
        }

        _linked?.Add(url);
        return Write(start, end, Link(_line.Substring(start, end - start), url));
    }

    private int WriteCodeSpan(int start)
    {
        int end = CodeSpanEnd(_line, start);
        return end < 0 ? _line.SkipRun(start) : Write(start, end, _line.Substring(start, end - start));
    }

    private int WriteAddress(int start)
    {
        int end = BareAddress.End(_line, start);
        return Write(start, end, BareAddress.Markup(_line, start, end));
    }

    private int WriteMatch(int start, int rule) =>
        WriteLink(start, start + _matches[rule].Length, _links!.Patterns[rule].AddressOf(_matches[rule]));

    private int WriteNumber(int mark)
    {
        int end = mark + 1;
        char before = _line.At(mark - 1);
        bool isInName = Ascii.IsWord(before) || before is '&' or '/';
        if (_links is null || isInName || _line.ReadNumber(ref end) is not { } number)
        {
            return mark + 1;
        }

        if (_line[mark] == '!')
        {
            return WriteLink(mark, end, _links.Host.ReadsExclamationMark() ? _links.PullRequest(number) : null);
        }

        // Where an issue and a pull request can have the same number, the words before it tell which is meant.
        bool isPullRequest = !_links.Host.SharesNumbers() && FollowsWordForPullRequest(mark);
        return WriteLink(mark, end, isPullRequest ? _links.PullRequest(number) : _links.Issue(number));
    }

    private bool FollowsWordForPullRequest(int mark)
    {
        string[] words = ["PR ", "MR ", "pull request ", "merge request "];
        return Array.Exists(words, word =>
            _line.StartsAtIgnoreCase(word, mark - word.Length) && !Ascii.IsWord(_line.At(mark - word.Length - 1)));
    }

    // A host notifies whoever is named after an @, even behind a backslash, but not in code.
    private int WriteMention(int start)
    {
        bool isInWord = start > _written && IsAsciiWord(_line.At(start - 1));
        if (isInWord || !IsAsciiWord(_line.At(start + 1)))
        {
            return start + 1;
        }

        int end = _line.SkipWhile(start + 1, c => IsAsciiWord(c) || c is '-' or '.' or '/' or '@');
        while (!IsAsciiWord(_line[end - 1]))
        {
            end--;
        }

        // Two code spans cannot touch, so there a word joiner parts the name from its sign.
        return _line.At(start - 1) == '`' || _line.At(end) == '`'
            ? Write(start, start + 1, "@&#8288;")
            : Write(start, end, $"`{_line.Substring(start, end - start)}`");
    }

    private static bool IsAsciiWord(char c) => Ascii.IsLetter(c) || Ascii.IsDigit(c) || c == '_';

    // The first of the user's patterns that matches here; -1 for none.
    private int RuleAt(int at)
    {
        for (int i = 0; i < _matches.Length; i++)
        {
            if (_matches[i].Success && _matches[i].Index < at)
            {
                _matches[i] = _links!.Patterns[i].Pattern.Match(_line, at);
            }

            Match match = _matches[i];
            bool startsHere = match is { Success: true, Length: > 0 } && match.Index == at;
            if (startsHere && match.Value.Trim().Length == match.Length)
            {
                return i;
            }
        }

        return -1;
    }
}

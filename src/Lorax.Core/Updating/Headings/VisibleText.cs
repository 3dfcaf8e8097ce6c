using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Lorax.Updating;

/// <summary>A stretch of a text.</summary>
internal readonly record struct TextSpan(int Start, int Length)
{
    public int End => Start + Length;
}

/// <summary>What a reader sees of one line of Markdown, and where each character of that stands in the line.</summary>
internal sealed class VisibleText
{
    private static readonly Regex Markup = new(
        @"\\(?<kept>\p{P}|\p{S})|(?<entity>&#?\w{1,10};)|(?<gap>\]\([^)]*\)|\]\[[^\]]*\]|\])"
        + @"|<[^>]*>|[\[*`]|(?<!\w)_+|_+(?!\w)|:[a-z_]+:",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private readonly List<TextSpan> _sources = [];

    public VisibleText(string markdown)
    {
        var text = new StringBuilder(markdown.Length);
        int at = 0;
        foreach (Match markup in Markup.Matches(markdown))
        {
            for (; at < markup.Index; at++)
            {
                Append(text, markdown[at], new(at, 1));
            }

            foreach (char shown in Shown(markup))
            {
                Append(text, shown, new(markup.Index, markup.Length));
            }

            at = markup.Index + markup.Length;
        }

        for (; at < markdown.Length; at++)
        {
            Append(text, markdown[at], new(at, 1));
        }

        Text = text.ToString().TrimEnd();
    }

    /// <summary>The text without markup, with single plain spaces, and with ASCII's hyphens and parentheses.</summary>
    public string Text { get; }

    /// <summary>The stretch of the Markdown that a stretch of <see cref="Text"/> came from.</summary>
    public TextSpan SourceOf(TextSpan span)
    {
        int start = _sources[span.Start].Start;
        return new(start, _sources[span.End - 1].End - start);
    }

    private static string Shown(Match markup)
    {
        if (markup.Groups["entity"].Success)
        {
            return WebUtility.HtmlDecode(markup.Value);
        }

        // A closing bracket ends a word, as in "[1.2.0]-2026-03-09".
        return markup.Groups["gap"].Success ? " " : markup.Groups["kept"].Value;
    }

    private static char Plain(char c) => c switch
    {
        >= '\u2010' and <= '\u2015' or '\u2212' => '-',
        '（' => '(',
        '）' => ')',
        '：' => ':',
        _ => char.IsWhiteSpace(c) || char.IsControl(c) ? ' ' : c,
    };

    private void Append(StringBuilder text, char c, TextSpan source)
    {
        char plain = Plain(c);
        bool isSpare = plain == ' ' && (text.Length == 0 || text[text.Length - 1] == ' ');
        bool isInvisible = c is '\u200b' or '\ufeff' or (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
        if (!isSpare && !isInvisible)
        {
            text.Append(plain);
            _sources.Add(source);
        }
    }
}

using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>Finds the commits and pull requests that a line of a changelog cites.</summary>
internal static class Citations
{
    private const RegexOptions Options = RegexOptions.CultureInvariant;

    // A hexadecimal word that has both a letter and a digit is hardly anything but a hash.
    private const string SureHash = "(?=[0-9]*[a-f])(?=[a-f]*[0-9])[0-9a-f]{7,64}";

    private const string NumberInAddress =
        @"/(?:pulls?|pull-requests)/(?<pull>\d+)|/(?:merge_requests|pullrequest)/(?<merge>\d+)";

    private const string SpeltOut = @"\[PR (?<pull>\d+)\]";

    private static readonly Regex LinkedHash = new(
        $@"\[`?(?<hash>[0-9a-f]{{7,64}})`?\]\([^)\s]*|/commits?/(?<hash>[0-9a-f]{{7,64}})\b"
        + $@"|(?<=\(|, )`?(?<hash>{SureHash}|[0-9a-f]{{8}})`?(?=[,)])",
        Options);

    private static readonly Regex HexWord = new(@"\b[0-9a-f]{7,64}\b", Options);

    private static readonly Regex CitedNumber = new(
        $@"(?<=[(\[](?:PR ?|[#!]\d+, )?)(?<marked>[#!]\d+)(?=[)\],]| by | @)|{SpeltOut}|{NumberInAddress}",
        Options);

    private static readonly Regex AnyNumber = new(
        $@"(?<![&/])(?<marked>[#!]\d+)\b|\bGH-(?<pull>\d+)|{SpeltOut}|{NumberInAddress}", Options);

    private static readonly Regex AnyCitation = new(
        $@"\]\([^)\s]{{0,2000}}\)|[#!]\d+|\b{SureHash}\b|(?<=[(\[])[0-9a-f]{{8}}(?=\]|, [#!\[0-9a-f])|\b[a-f]{{8}}\b",
        Options);

    /// <summary>The hashes that a line cites as a tool does: in a link, or in parentheses.</summary>
    public static IEnumerable<string> LinkedHashes(Line line) =>
        LinkedHash.Matches(line.Text).Cast<Match>().Select(match => match.Groups["hash"].Value);

    /// <summary>
    /// Whether a hash that the line cites may be any number in parentheses, as in "Update tz data (20240101)".
    /// </summary>
    public static bool MayBeNumber(string hash, Line line) =>
        hash.All(Ascii.IsDigit) && !line.Text.Contains(hash + "](") && !line.Text.TrimStart().StartsAt("(");

    /// <summary>Every word that could be a hash.</summary>
    public static IEnumerable<string> HashCandidates(Line line) =>
        HexWord.Matches(line.Text).Cast<Match>().Select(match => match.Value);

    /// <summary>
    /// The pull requests or issues that a line cites in brackets or by their address, each with its mark: <c>#4</c>.
    /// </summary>
    public static IEnumerable<string> Numbers(Line line) => NumbersBy(CitedNumber, line);

    /// <summary>The same, with those that stand in the running text.</summary>
    public static IEnumerable<string> MentionedNumbers(Line line) => NumbersBy(AnyNumber, line);

    /// <summary>Replaces each hash that has a successor, and keeps its length.</summary>
    public static string ReplaceHashes(string text, Func<string, string?> successorOf) => HexWord.Replace(text, old =>
        successorOf(old.Value) is { } hash ? hash.Substring(0, Math.Min(hash.Length, old.Length)) : old.Value);

    /// <summary>
    /// A key by which two texts say the same:
    /// what a reader sees, in lower case, without citations, spaces and punctuation.
    /// Signs that tell names apart stay, so that C++ is not C#, and 1.21 is not 12.1.
    /// </summary>
    public static string KeyOf(string markdown)
    {
        string text = AnyCitation.Replace(WebUtility.HtmlDecode(markdown), "").Replace("\\", "").ToLowerInvariant();
        var key = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsLetterOrDigit(text[i]) || TellsApart(text, i))
            {
                key.Append(text[i]);
            }
        }

        return key.ToString();
    }

    private static bool TellsApart(string text, int at) => text[at] switch
    {
        '#' or '%' or '&' => true,
        '.' => Ascii.IsDigit(text.At(at + 1)),
        '-' => Ascii.IsDigit(text.At(at + 1)) && !Ascii.IsWord(text.At(at - 1)),
        '!' => text.At(at + 1) == '=',
        '?' => Ascii.IsWord(text.At(at + 1)) || text.At(at + 1) is '.' or '?',
        '~' => false,
        var sign => char.GetUnicodeCategory(sign) is UnicodeCategory.MathSymbol or UnicodeCategory.CurrencySymbol,
    };

    private static IEnumerable<string> NumbersBy(Regex pattern, Line line) =>
        pattern.Matches(line.Text).Cast<Match>().Select(WithMark).Distinct();

    private static string WithMark(Match number)
    {
        if (number.Groups["marked"].Success)
        {
            return number.Groups["marked"].Value;
        }

        return number.Groups["pull"].Success ? "#" + number.Groups["pull"].Value : "!" + number.Groups["merge"].Value;
    }
}

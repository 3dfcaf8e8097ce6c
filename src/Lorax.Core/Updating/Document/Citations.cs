using System.Net;
using System.Text.RegularExpressions;

namespace Lorax.Updating;

/// <summary>Finds the commits and pull requests that a line of a changelog cites.</summary>
internal static class Citations
{
    private const RegexOptions Options = RegexOptions.CultureInvariant;

    private static readonly Regex LinkedHash =
        new(@"\[`?(?<hash>[0-9a-f]{7,64})`?\]\(|(?<=\(|, )(?<hash>[0-9a-f]{8})(?=[,)])", Options);

    private static readonly Regex HexWord = new(@"\b[0-9a-f]{7,64}\b", Options);
    private static readonly Regex BracketedNumber = new(@"(?<=[(\[])[#!]\d+(?=[)\],])", Options);
    private static readonly Regex AnyCitation = new(@"\]\([^)\s]{0,2000}\)|[#!]\d+|\b[0-9a-f]{8}\b", Options);

    /// <summary>The hashes that a line cites as a tool does: in a link, or in parentheses.</summary>
    public static IEnumerable<string> LinkedHashes(Line line) =>
        LinkedHash.Matches(line.Text).Cast<Match>().Select(match => match.Groups["hash"].Value);

    /// <summary>Every word that could be a hash.</summary>
    public static IEnumerable<string> HashCandidates(Line line) =>
        HexWord.Matches(line.Text).Cast<Match>().Select(match => match.Value);

    /// <summary>The pull requests or issues that a line cites in brackets, each with its mark: <c>#4</c>.</summary>
    public static IEnumerable<string> Numbers(Line line) =>
        BracketedNumber.Matches(line.Text).Cast<Match>().Select(match => match.Value);

    /// <summary>Replaces each hash that has a successor, and keeps its length.</summary>
    public static string ReplaceHashes(string text, Func<string, string?> successorOf) => HexWord.Replace(text, old =>
        successorOf(old.Value) is { } hash ? hash.Substring(0, Math.Min(hash.Length, old.Length)) : old.Value);

    /// <summary>
    /// A key by which two texts say the same: the letters and digits that a reader sees, in lower case and without citations.
    /// </summary>
    public static string WordsOf(string markdown)
    {
        string text = AnyCitation.Replace(WebUtility.HtmlDecode(markdown), "");
        return new([.. text.ToLowerInvariant().Where(char.IsLetterOrDigit)]);
    }
}

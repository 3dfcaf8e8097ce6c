using System.Text.RegularExpressions;
using Lorax.Rendering;

namespace Lorax.Updating;

/// <summary>One bullet of a file, taken apart into its summary and the citations around it.</summary>
internal sealed class EntrySample
{
    private const RegexOptions Options = RegexOptions.CultureInvariant;
    private const int MaxLength = 4000;

    // While a bullet is taken apart, each citation is one of these characters.
    private const string Number = "\ue001";
    private const string Hash = "\ue002";
    private const string Author = "\ue003";
    private const string Any = "[\ue001-\ue003]";

    private const string Numbered =
        @"https?://[^\s)>]*/(?:pulls?|issues|merge_requests|pullrequest|pull-requests)/\d+[^\s)>,.]*";
    private const string NumberLabel = @"[^\[\]\d]{0,12}\d+`?";
    private const string Hex = "(?=[0-9]*[a-f])(?=[a-f]*[0-9])[0-9a-f]{7,40}";
    private const string Handle = @"[A-Za-z0-9][\w-]*(?:\\?\[bot\\?\])?";
    private const string Linking = @"(?i:\b(?:by|in|see|via|from|thanks(?: to)?|thx|contributed|commit)\b)";

    private static readonly Regex Cited = new(
        $@"(?<number>(?:PR:? )?(?:(?:\[\[{NumberLabel}\]\]|\[{NumberLabel}\])\({Numbered}\)"
        + $@"|<{Numbered}>|(?<!\]\(){Numbered}"
        + @"|\[(?:[#!]|PR ?#?)\d+\](?:\[\])?(?!\()|(?<![\w&/])(?:GH-|\\?#|!)\d+\b))"
        + $@"|(?<hash>\[`?[0-9a-f]{{7,40}}`?\]\([^\s)]+\)"
        + $@"|(?<!\]\()https?://[^\s)]*/commits?/{Hex}|(?<![\w/])`?{Hex}\b`?)"
        + $@"|(?<author>\[(?:[^\[\]]|\[bot\]){{1,40}}\]\(https?://(?:github|gitlab)\.com/(?:apps/)?[\w%-]+/?\)"
        + $@"|\[@{Handle}\](?:\[\])?(?!\()|(?<![\w`/])@{Handle}(?![\w/]))",
        Options);

    // "[Close the port](address)" and "[#4: Close the port](address)".
    private static readonly Regex LinkedSummary = new(
        $@"^\[(?<lead>#?\d+: )?(?!{NumberLabel}\])(?<summary>(?:\\.|[^\[\]\\])+)\]\((?<url>{Numbered})\)"
        + @"(?=$|\.?\s*[(\-]|\.$| by )",
        Options);

    private static readonly Regex Repeated = new($@"({Any})(?:(?:,? and|[,;]| &)?\s\1)+", Options);
    private static readonly Regex ClosedIssues = new(
        $@"[,;]?\s*\(?\b(?i:closes|fixes|resolves|refs?):? {Number}\)?", Options);
    private static readonly Regex Start = new(
        $@"^[(\[*]*[{Number}{Hash}][)\]*]*(?:\s*[-–—:])?\s+(?:{Author}\s*[-–—:]\s+)?", Options);

    private static readonly Regex End = new(
        $@"\s*(?:[-–—,;]\s*)?[*_]*[(\[]*(?:{Linking}:?\s+)*{Any}(?>(?:[\s\p{{P}}|]|{Linking}|{Any})*)$", Options);

    /// <param name="weight">How much its habits count.</param>
    public EntrySample(Bullet bullet, double weight)
    {
        Bullet = bullet;
        Weight = weight;
        string text = string.Join("\n", bullet.FirstParagraph).TrimEnd();
        text = WithoutSummaryLink(text.Length > MaxLength ? "" : text, out string? summaryLink);
        text = Repeated.Replace(Cited.Replace(text, Record), "$1");

        // The issues that a change closes come and go from line to line, and are no part of the form.
        string withoutIssues = ClosedIssues.Replace(text, "");
        text = withoutIssues.Contains(Number) || withoutIssues.Contains(Hash) ? withoutIssues : text;

        string before = Start.Match(text).Value;
        before = IsBalanced(before) ? before : "";
        string after = End.Match(text, before.Length).Value;
        after = IsBalanced(after) ? after : "";
        Summary = Regex.Replace(text.Substring(before.Length, text.Length - before.Length - after.Length), Any, "")
            .Replace('\n', ' ');

        // A bullet of nothing but a citation shows no space before it, and a summary needs one.
        after = Summary.Length == 0 && after.Length > 0 ? " " + after.TrimStart() : after;
        Citations = new(WithSlots(before, ""), WithSlots(after.TrimEnd(':'), before)) { SummaryLink = summaryLink };
    }

    public Bullet Bullet { get; }

    public double Weight { get; }

    /// <summary>The first paragraph, without its citations.</summary>
    public string Summary { get; }

    /// <summary>What stands around the summary, with slots for the citations.</summary>
    public CitationStyle Citations { get; }

    // Each citation of a kind, in the bullet's own Markdown.
    public List<string> Numbers { get; } = [];

    public List<string> Hashes { get; } = [];

    public List<string> Authors { get; } = [];

    private static bool IsBalanced(string text) =>
        text.Count(c => c is '(' or '[') == text.Count(c => c is ')' or ']');

    // Each kind of citation has one slot, so any further place for the same kind goes.
    private static string WithSlots(string text, string earlier)
    {
        HashSet<string> seen = [.. earlier.Select(c => c.ToString())];
        string marked = Regex.Replace(text.Replace("{", "").Replace("}", ""), Any, citation =>
            seen.Add(citation.Value) ? citation.Value : "{repeated}");
        return Slots.Fill(marked, (_, _) => null)
            .Replace(Number, "{numbers}")
            .Replace(Hash, "{hashes}")
            .Replace(Author, "{author}");
    }

    private string WithoutSummaryLink(string text, out string? lead)
    {
        lead = null;
        if (LinkedSummary.Match(text) is not { Success: true } link)
        {
            return text;
        }

        lead = Regex.Replace(Regex.Replace(link.Groups["lead"].Value, @"#\d+", "{label}"), @"\d+", "{number}");
        string url = link.Groups["url"].Value;
        Numbers.Add($"[#{Regex.Match(url, @"\d+", RegexOptions.RightToLeft).Value}]({url})");
        return link.Groups["summary"].Value + text.Substring(link.Length);
    }

    private string Record(Match citation)
    {
        if (citation.Groups["number"].Success)
        {
            Numbers.Add(citation.Value);
            return Number;
        }

        bool isHash = citation.Groups["hash"].Success;
        (isHash ? Hashes : Authors).Add(citation.Value);
        return isHash ? Hash : Author;
    }
}

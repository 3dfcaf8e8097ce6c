using System.Text.RegularExpressions;
using Lorax.Text;

namespace Lorax.Classification;

/// <summary>Takes a change's title out of the words that people and bots put around it for a backport.</summary>
internal static class Backports
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private const string Verb = @"(?:auto(?:mated|matic)? )?(?:backport|cherry[- ]pick)(?:e?d|s)?(?: of)?";

    // "Backport", "Backport of #12 to 1.x", "Cherry-pick PR #12 on branch 5.x".
    private const string Mark = Verb + @"(?: PR)?(?: #\d+(?:,|,? and)?)*"
        + @"(?: (?:to|for|on|onto|into|from)(?: branch)? [^\s:]+)?";

    /// <summary>Whether the text says that it is a backport, and nothing of the change.</summary>
    public static bool IsOnlyMark(string text) => MaySpeakOfOne(text) && Patterns.OnlyMark.IsMatch(text);

    /// <summary>Null when nothing stands around the title.</summary>
    public static string? TitleIn(string summary) => MaySpeakOfOne(summary)
        ? Patterns.Wrappers.Select(wrapper => wrapper.Match(summary).Groups["title"])
            .FirstOrDefault(title => title.Success)?.Value
        : null;

    // Few titles pass this, so the patterns cost little, and no title is long enough to make them slow.
    private static bool MaySpeakOfOne(string text) =>
        text.Length < 500 && (text.ContainsIgnoreCase("backport") || text.ContainsIgnoreCase("cherry"));

    // Built for the first title that speaks of a backport. Most histories have none.
    private static class Patterns
    {
        public static readonly Regex OnlyMark = new($"^{Mark}$", Options);

        public static readonly Regex[] Wrappers =
        [
            new($@"^{Mark}(?:\([^)]*\):?|:) (?<title>.+)$", Options),
            new($@"^(?=.* on branch ){Mark} \((?<title>.+)\)$", Options),
            new($@"^{Mark} ""(?<title>.+)""(?: (?:to|for|on) \S+)?$", Options),
            new($@"^{Verb} (?<title>[^#\s]\S* .+) into release/\S+$", Options),
            new($@"^{Mark} (?<title>\w+(?:\([^)]*\))?!: .+)$", Options),
            new($@"^(?<title>.+?)(?: by @\S+ in #\d+)? [(\[](?!cherry.pick[)\]]){Mark}[)\]]$", Options),
        ];
    }
}

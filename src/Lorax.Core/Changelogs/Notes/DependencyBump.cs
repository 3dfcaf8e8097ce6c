using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>A summary such as "Bump walrus from 1.0 to 1.1 in /docs", taken apart.</summary>
/// <param name="Start">The verb and the name, as written: "Bump walrus".</param>
/// <param name="Name">The dependency, in lower case.</param>
/// <param name="To">Null where no version is named, as for a group of dependencies.</param>
/// <param name="Place">What follows the versions: "in /docs".</param>
internal sealed record DependencyBump(string Start, string Name, string? From, string? To, string Place)
{
    private const int MaxNameWords = 5;

    private static readonly HashSet<string> Verbs = SummaryWords.Set(
        "bump bumps bumped update updates updated upgrade upgrades upgraded");

    // Words that bots put around a name.
    private static readonly HashSet<string> Padding = SummaryWords.Set(
        "the dependency requirement action digest module package crate rust docker tag plugin version");

    // Raising one of these is a change for the project's users.
    private static readonly HashSet<string> NotDependencies = SummaryWords.Set(
        "msrv minimum minimal min maximum max required default defaults supported support protocol limit timeout");

    public static bool StartsWithVerb(string summary) => Verbs.Contains(ChangeKinds.Verb(summary));

    public static bool AffectsUsers(string word) => NotDependencies.Contains(word);

    /// <summary>Null for any other summary.</summary>
    public static DependencyBump? Parse(string summary)
    {
        if (!StartsWithVerb(summary))
        {
            return null;
        }

        string[] words = summary.TrimEnd('.').Split([' '], StringSplitOptions.RemoveEmptyEntries);
        int to = Array.IndexOf(words, "to");
        int from = Array.IndexOf(words, "from");
        if (to < 2 || to + 1 == words.Length || !IsVersion(words[to + 1]))
        {
            return ParseGroup(words);
        }

        bool hasFrom = from > 1 && from + 1 < to && IsVersion(words[from + 1]);
        string[] start = [.. words.Take(hasFrom ? from : to)];
        string[] name = [.. SummaryWords.Of(string.Join(" ", start.Skip(1))).Where(word => !Padding.Contains(word))];
        string[] place = [.. words.Skip(to + 2)];

        // Anything else after the version says more than a bump does: "Bump walrus to 1.1 to fix a crash".
        bool isPlain = place is [] or ["in", ..] || place[0].At(0) is '(' or '[';
        if (!isPlain || name.Length is 0 or > MaxNameWords || Array.Exists(name, AffectsUsers))
        {
            return null;
        }

        string? oldVersion = hasFrom ? string.Join(" ", words, from + 1, to - from - 1) : null;
        return new(string.Join(" ", start), string.Join(" ", name), oldVersion, words[to + 1], string.Join(" ", place));
    }

    /// <summary>One line for several bumps of one dependency, from the first version to the last.</summary>
    /// <param name="bumps">Newest first.</param>
    public static string Describe(IReadOnlyList<DependencyBump> bumps)
    {
        DependencyBump newest = bumps[0];
        string? from = bumps[bumps.Count - 1].From;
        string?[] parts =
        [
            newest.Start,
            from is null ? null : $"from {from}",
            newest.To is null ? null : $"to {newest.To}",
            bumps.All(bump => bump.Place == newest.Place) ? newest.Place : null,
        ];
        return string.Join(" ", parts.Where(part => !string.IsNullOrEmpty(part)));
    }

    // "Bump the xunit group with 2 updates".
    private static DependencyBump? ParseGroup(string[] words) => words is [_, "the", var name, "group", ..]
        ? new(string.Join(" ", words, 0, 4), $"{name.ToLowerInvariant()} group", null, null, "")
        : null;

    // "1.2", "v4", "^1.2", ">=1.2,<2", or a commit's hash. A bare "30" is more likely a limit.
    private static bool IsVersion(string word)
    {
        string bare = word.Trim('`', '\'', '"').TrimStart('^', '~', '>', '<', '=');
        return SummaryWords.IsVersion(bare)
            || (bare.At(0) == 'v' && Ascii.IsDigit(bare.At(1)))
            || (bare.Length >= 7 && bare.All(Ascii.IsHex));
    }
}

using System.Text.RegularExpressions;
using Lorax.Learning;

namespace Lorax.Trainer;

/// <summary>
/// Reads the kind of a change from the headings above its line, or from a tag such as "[BUGFIX]" in front of it.
/// </summary>
internal static partial class Headings
{
    /// <summary>
    /// Null under a heading such as "Other", which holds changes for users in one project and chores in the next.
    /// </summary>
    public static ReaderLabel? Label(ListedLine line)
    {
        if (line.IsFolded)
        {
            return ReaderLabel.Housekeeping;
        }

        string[] names = [.. line.Headings.Reverse(), Tag().Match(line.Text).Groups[1].Value];
        if (names.Select(Kind).FirstOrDefault(kind => kind is not null) is { } named)
        {
            return named;
        }

        return Array.Exists(names, Leftovers().IsMatch) ? null : ReaderLabel.Listed;
    }

    // The order matters: "Development Fixes" are housekeeping, and "Removed features" are no features.
    private static ReaderLabel? Kind(string name) => name switch
    {
        _ when Leftovers().IsMatch(name) && !Housekeeping().IsMatch(name) => null,
        _ when Housekeeping().IsMatch(name) => ReaderLabel.Housekeeping,
        _ when Break().IsMatch(name) => ReaderLabel.Changed,
        _ when Fix().IsMatch(name) => ReaderLabel.Fix,
        _ when Feature().IsMatch(name) => ReaderLabel.Feature,
        _ when Change().IsMatch(name) => ReaderLabel.Changed,
        _ => null,
    };

    [GeneratedRegex(@"^\W{0,3}\[([A-Za-z ]{3,14})\](?![(\[])")]
    private static partial Regex Tag();

    [GeneratedRegex(
        @"(?i)\b(misc|other|merged|closed issues|what.s (changed|new)|contribut|thank|highlight|uncategor|commits|"
        + "full change)")]
    private static partial Regex Leftovers();

    [GeneratedRegex(
        @"(?i)\b(doc(s|umentation)?\b|maintenance|internal|chore|depend|deps\b|ci\b|continuous|test(s|ing)?\b|"
        + @"build\b|refactor|clean|housekeeping|develop(ment|er)|site\b|infra|tooling|code quality|"
        + @"repo(sitory)?\b|meta\b|examples?\b|dev\b)")]
    private static partial Regex Housekeeping();

    [GeneratedRegex(@"(?i)\b(breaking|remov|deprecat|incompatib|performance|perf\b|backward)")]
    private static partial Regex Break();

    [GeneratedRegex(@"(?i)\b(fix|bug|security)")]
    private static partial Regex Fix();

    [GeneratedRegex(@"(?i)\b(feat|add(ed|itions?)?\b|new\b|enhancement)")]
    private static partial Regex Feature();

    [GeneratedRegex(@"(?i)\b(chang(e|ed|es)\b|improve|update)")]
    private static partial Regex Change();
}

using System.Globalization;
using Lorax.Versions;
using NuGet.Versioning;

namespace Lorax.Releasing;

/// <summary>Spells a version as the series spells its tags.</summary>
internal static class TagSpelling
{
    /// <param name="label">
    /// The name of a pre-release series, whose next member is written; null for a stable version.
    /// </param>
    public static string Write(VersionFacts facts, VersionNumber number, string? label)
    {
        string tail = label is null ? facts.Stable?.StableMark ?? "" : PrereleaseLabel.NextTail(facts, number, label);
        return Join(facts, number, tail);
    }

    /// <summary>A version that somebody named. Its label and build metadata stay as they were given.</summary>
    public static string Write(VersionFacts facts, TagVersion given)
    {
        string tail = given.Tail.Length > 0 ? given.Tail : facts.Stable?.StableMark ?? "";
        if (given.IsPrerelease && IsSemVer(facts.Latest))
        {
            tail = "-" + given.Label;
        }

        return Join(facts, given.Number, given.Build.Length > 0 ? $"{tail}+{given.Build}" : tail);
    }

    /// <summary>Whether a version, without its prefix, is valid SemVer 2.0. The first tag is, so null counts.</summary>
    public static bool IsSemVer(TagVersion? version) =>
        version is null
        || SemanticVersion.TryParse(string.Join($"{version.Separator}", version.Digits) + version.Tail, out _);

    private static string Join(VersionFacts facts, VersionNumber number, string tail)
    {
        long[] parts = [number.Major, number.Minor, number.Patch, number.Revision];
        int needed = Array.FindLastIndex(parts, part => part != 0) + 1;
        IEnumerable<string> digits = parts.Take(Math.Max(needed, facts.Latest?.Digits.Count ?? 3))
            .Select((part, place) => part.ToString(CultureInfo.InvariantCulture).PadLeft(Width(facts, place), '0'));
        return facts.Prefix + string.Join($"{facts.Latest?.Separator ?? '.'}", digits) + tail + facts.Pattern.Suffix;
    }

    /// <summary>
    /// How many digits a place is padded to. Since 2024.10.1 does not show it, an earlier tag may have to.
    /// </summary>
    private static int Width(VersionFacts facts, int place)
    {
        if (facts.Latest is not { } latest || place >= latest.Digits.Count)
        {
            return 1;
        }

        string? telling = facts.Tags.Select(tag => tag.Version).Prepend(latest)
            .Where(version => place < version.Digits.Count && version.Number.IsCalendar == latest.Number.IsCalendar)
            .Select(version => version.Digits[place])
            .FirstOrDefault(digits => digits.Length == 1 || digits[0] == '0');

        // An old, padded tag must not cost the series its SemVer.
        bool keepsSemVer = IsSemVer(latest) && !latest.Number.IsCalendar;
        return telling is null || keepsSemVer ? 1 : telling.Length;
    }
}

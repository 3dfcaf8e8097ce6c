using Lorax.Changelogs;
using Lorax.Updating;

namespace Lorax.Exporting;

/// <summary>What a Markdown file would lose if it were written afresh.</summary>
internal static class DroppedText
{
    private const int MaxNamed = 5;

    /// <returns>The loss in a few words; null if there is none.</returns>
    public static string? Describe(ChangelogDocument old, Changelog changelog, string newText)
    {
        List<string> releases = [.. old.Releases
            .Select(section => section.Heading)
            .Where(heading => !changelog.Releases.Any(heading.Names))
            .Select(heading => heading.Name)
            .OfType<string>()];
        if (releases.Count > 0)
        {
            string more = releases.Count > MaxNamed ? $" and {releases.Count - MaxNamed} more releases" : "";
            return string.Join(", ", releases.Take(MaxNamed)) + more;
        }

        return LosesPeoplesText(old, newText) ? "text that a person wrote" : null;
    }

    private static bool LosesPeoplesText(ChangelogDocument old, string newText)
    {
        HashSet<string> kept = [.. newText.Split('\n')];
        IEnumerable<Line> generated = old.Releases
            .SelectMany(section => section.Bullets)
            .Where(bullet => bullet.Hashes.Count > 0)
            .SelectMany(bullet => bullet.Lines);
        return old.Lines.Except(generated).Any(line =>
            line is { IsBlank: false, IsHeading: false, DefinedLabel: null } && !Bullet.IsScope(line) && !kept.Contains(line.Text));
    }
}

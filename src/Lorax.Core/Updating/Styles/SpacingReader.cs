using Lorax.Rendering;

namespace Lorax.Updating;

/// <summary>Reads where a file has blank lines.</summary>
internal static class SpacingReader
{
    private const int MaxGap = 3;

    /// <param name="sections">Releases that have text, newest first.</param>
    public static Spacing Read(List<ReleaseSection> sections, ChangelogDocument document)
    {
        // The file's last release ends with the file, and not with a gap.
        ReleaseSection? last = document.Releases.LastOrDefault();
        List<(HeadingGroup Upper, HeadingGroup Lower)> neighbours = [.. sections
            .SelectMany(section => section.Groups.Zip(section.Groups.Skip(1), (upper, lower) => (upper, lower)))
            .Where(pair => pair.lower.Level > 0)];
        IEnumerable<int> afterReleases = sections
            .Where(section => section != last)
            .Select(section => Blanks(section.Body.Reverse()));
        IEnumerable<int> afterGroups = neighbours
            .Where(pair => !pair.Upper.IsEmpty)
            .Select(pair => Blanks(pair.Upper.Lines.Reverse()));
        IEnumerable<int> belowGroups = neighbours
            .Select(pair => pair.Lower)
            .Where(group => group.Bullets.Any())
            .Select(group => Blanks(group.Lines.Skip(group.HeadingLines.Count)));
        return new(
            AboveRelease: Math.Max(1, Usual(afterReleases)),
            BelowRelease: Usual(sections.Select(section => Blanks(section.Body))),
            AboveGroup: Math.Max(1, Usual(afterGroups)),
            BelowGroup: Usual(belowGroups))
        {
            List = IsLoose(sections) ? ListSpacing.Loose : ListSpacing.Tight,
        };
    }

    private static int Blanks(IEnumerable<Line> lines) => lines.TakeWhile(line => line.IsBlank).Count();

    private static int Usual(IEnumerable<int> gaps) => Math.Min(MaxGap, Vote.Among(gaps, 1));

    // Whether most bullets that follow another have a blank line above them.
    private static bool IsLoose(List<ReleaseSection> sections)
    {
        int loose = 0;
        int tight = 0;
        foreach (IReadOnlyList<GroupBlock> blocks in sections
            .SelectMany(section => section.Groups)
            .Select(group => group.Blocks))
        {
            for (int i = 1; i < blocks.Count; i++)
            {
                tight += blocks[i] is Bullet && blocks[i - 1] is Bullet ? 1 : 0;
                loose += blocks[i] is Bullet && blocks[i - 1].IsBlank && i > 1 && blocks[i - 2] is Bullet ? 1 : 0;
            }
        }

        return loose > tight;
    }
}

using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>Works out the style in which a file's new releases are written.</summary>
internal static class StyleReader
{
    /// <param name="given">The style that the user asked for; null to go by the file.</param>
    public static MarkdownStyle Read(ChangelogDocument? document, ChangelogFormat? given, bool isNotes)
    {
        bool keepsAChangelog = document is not null && FollowsKeepAChangelog(document);
        MarkdownStyle style = (given ?? (keepsAChangelog ? ChangelogFormat.KeepAChangelog : ChangelogFormats.Default(isNotes))).Style(isNotes);
        bool writesV = document?.Newest?.Heading.Version is { Prefix: "v" };
        return writesV ? style with { Heading = style.Heading with { VersionPrefix = null } } : style;
    }

    public static bool IsInLoraxLayout(ChangelogDocument document)
    {
        List<Bullet> bullets = [.. document.Releases.Take(3).SelectMany(section => section.Bullets)];
        int own = bullets.Count(bullet => bullet.Lines is [_, var second, ..] && Citations.LinkedHashes(second).Any());
        return own * 2 > bullets.Count;
    }

    private static bool FollowsKeepAChangelog(ChangelogDocument document)
    {
        bool saysSo = document.Introduction.Any(line =>
            line.Text.ContainsIgnoreCase("keepachangelog") || line.Text.ContainsIgnoreCase("Keep a Changelog"));
        string heading = document.Releases.FirstOrDefault()?.HeadingLine.HeadingText ?? "";
        bool hasItsHeading = heading.At(0) == '[' && !heading.Contains("](");
        List<HeadingGroup> groups = [.. document.Releases.Take(3).SelectMany(section => section.Groups.Skip(1))];
        bool hasItsGroups = groups.Count(group => MarkdownStyle.KeepAChangelog.Grouping.Titles.Contains(group.Title)) * 2 > groups.Count;
        return saysSo || hasItsHeading || hasItsGroups;
    }
}

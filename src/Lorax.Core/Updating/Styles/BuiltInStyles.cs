using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>
/// Tells whether a file is in one of the two styles that Lorax writes by itself, so that it goes on as it is.
/// </summary>
internal static class BuiltInStyles
{
    private const int NewestSections = 3;
    private const int HashLength = 8;

    /// <summary>
    /// The format in which Lorax wrote the newest releases' entries; null if people or another tool wrote them.
    /// </summary>
    public static ChangelogFormat? OfEntries(ChangelogDocument document, IEnumerable<ReleaseSection> newestFirst)
    {
        List<Bullet> bullets = [.. newestFirst
            .Where(section => section.Bullets.Any())
            .Take(NewestSections)
            .SelectMany(section => section.Bullets)
            .Where(bullet => bullet.Group.Title != Changelogs.Contributors.Title)];

        // People add lines of their own to Lorax's, mostly with no citation.
        int citing = bullets.Count(bullet => bullet.Hashes.Count + bullet.Numbers.Count > 0);
        bool AreMost(Func<Bullet, bool> isOwn) =>
            bullets.Count(isOwn) is var own && own * 2 > citing && own * 3 >= bullets.Count;

        if (AreMost(CitesOnOwnLine))
        {
            return ChangelogFormat.Lorax;
        }

        // Notes cite a pull request as many people do, so only the introduction shows whose they are.
        string introduction = MarkdownStyle.KeepAChangelog.Introduction.TrimEnd().Split('\n').Last();
        bool hasOwnIntroduction = document.Introduction.Any(line => line.Text == introduction);
        bool hasOwnHeading = newestFirst.FirstOrDefault()?.HeadingLine.HeadingText is ['[', ..] heading
            && !heading.Contains("](");
        bool IsOwn(Bullet bullet) =>
            IsUnderKind(bullet) && EndsWithCitation(bullet) && (hasOwnIntroduction || CitesHash(bullet));

        return hasOwnHeading && AreMost(IsOwn) ? ChangelogFormat.KeepAChangelog : null;
    }

    /// <summary>
    /// The format whose headings these are. The original lorax writes its dates without leading zeros.
    /// </summary>
    public static ChangelogFormat? OfHeadings(HeadingStyle heading)
    {
        if (heading.MinorLevel is not null || heading.Marks.IsUnderlined)
        {
            return null;
        }

        if (heading.Pattern.Replace("/M/d}", "/MM/dd}") == MarkdownStyle.Lorax.Heading.Pattern)
        {
            return ChangelogFormat.Lorax;
        }

        return heading.Pattern == MarkdownStyle.KeepAChangelog.Heading.Pattern ? ChangelogFormat.KeepAChangelog : null;
    }

    /// <summary>
    /// Whether the file is in the Lorax layout, with an entry for each commit and not for each pull request.
    /// </summary>
    public static bool ListsEveryCommit(ChangelogDocument document)
    {
        List<Bullet> bullets = [.. document.Releases.Take(NewestSections).SelectMany(section => section.Bullets)];
        return OfEntries(document, document.Releases) == ChangelogFormat.Lorax
            && !bullets.Exists(bullet => bullet.Group.IsFold)
            && bullets.Count(bullet => bullet.Hashes.Count > 0) * 2 > bullets.Count;
    }

    /// <summary>Whether the file's introduction, newest heading or groups are those of Keep a Changelog.</summary>
    public static bool LooksLikeKeepAChangelog(ChangelogDocument document)
    {
        string heading = document.Releases.FirstOrDefault()?.HeadingLine.HeadingText ?? "";
        return (heading.At(0) == '[' && !heading.Contains("](")) || ExpectsKinds(document);
    }

    /// <summary>
    /// Whether the file's introduction or its newest groups call for Keep a Changelog's kinds of change.
    /// </summary>
    public static bool ExpectsKinds(ChangelogDocument document)
    {
        bool saysSo = document.Introduction.Any(line =>
            line.Text.ContainsIgnoreCase("keepachangelog") || line.Text.ContainsIgnoreCase("Keep a Changelog"));
        List<HeadingGroup> groups = [.. document.Releases
            .Take(NewestSections)
            .SelectMany(section => section.Groups)
            .Where(group => group.Level > 0)];
        return saysSo || groups.Count(group => IsKind(group.Title)) * 2 > groups.Count;
    }

    /// <summary>Whether a group's title is one that Lorax gives by itself.</summary>
    public static bool IsOwnTitle(string title) => IsKind(title) || MarkdownStyle.Lorax.Grouping.Titles.Contains(title);

    private static bool IsKind(string title) => MarkdownStyle.KeepAChangelog.Grouping.Titles.Contains(title);

    private static bool IsUnderKind(Bullet bullet) =>
        bullet.Marker == "- "
            && (bullet.Group.IsFold || IsKind(bullet.Group.Title) || bullet.Group.Title == "Reverted");

    // Notes in the Lorax layout have a number there in place of the hash.
    // So have some people's, but not under its heading.
    private static bool CitesOnOwnLine(Bullet bullet) =>
        bullet.Lines is [_, var second, ..]
        && second.Text.Trim() is ['(', .., ')']
        && (Citations.LinkedHashes(second).Any(hash => hash.Length == HashLength)
            || (Citations.Numbers(second).Any() && bullet.Group.Level == 2));

    private static bool CitesHash(Bullet bullet) => bullet.Hashes is [{ Length: HashLength }, ..];

    private static bool EndsWithCitation(Bullet bullet) =>
        bullet.FirstLine.EndsWith(")", StringComparison.Ordinal) && bullet.Hashes.Count + bullet.Numbers.Count > 0;
}

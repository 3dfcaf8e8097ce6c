using Lorax.Changelogs;
using Lorax.History;
using Lorax.Rendering;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>One of a file's releases, with a sample of its entries.</summary>
internal sealed record ReleaseSample(ReleaseSection Section, List<EntrySample> Entries);

/// <summary>Works out the style in which a file's new releases are written.</summary>
/// <param name="tags">The repository's tags.</param>
internal sealed class StyleReader(
    ChangelogDocument document,
    ChangelogBuilder builder,
    RepositoryContext? repository,
    HashSet<string> tags,
    bool isNotes)
{
    // The newest releases show the style.
    // Older ones can only add a group that is seldom used, or settle a date's format.
    private const int MaxReleases = 30;
    private const int ReleasesForEntries = 10;
    private const int MaxEntriesOfGroup = 25;

    // A file lists housekeeping of every kind if this share of its entries is housekeeping.
    private const double HousekeepingShare = 0.3;

    /// <summary>The built-in style for a file that is written afresh, or whose format the user gave.</summary>
    /// <param name="document">What the file holds; null for a new one.</param>
    public static MarkdownStyle BuiltIn(ChangelogDocument? document, ChangelogFormat? given, bool isNotes)
    {
        bool keepsAChangelog = document is not null && BuiltInStyles.LooksLikeKeepAChangelog(document);
        ChangelogFormat format = given
            ?? (keepsAChangelog ? ChangelogFormat.KeepAChangelog : ChangelogFormats.Default(isNotes));
        MarkdownStyle style = format.Style(isNotes);
        bool writesV = document?.Newest?.Heading.Version is { Prefix: "v" };
        return writesV ? style with { Heading = style.Heading with { VersionPrefix = null } } : style;
    }

    /// <param name="given">The format that the user asked for; null to go by the file.</param>
    /// <param name="upcoming">
    /// The name of the release to come. Its section is still being written, and shows no style.
    /// </param>
    public MarkdownStyle Read(ChangelogFormat? given, string? upcoming)
    {
        List<ReleaseSection> releases = [.. document.NamedReleases.Take(MaxReleases)];

        // Lines that only serve as headings are not recognised above real ones.
        if (releases.Exists(section => section.Marks.Level < HeadingMarks.Unmarked))
        {
            releases.RemoveAll(section => section.Marks.Level == HeadingMarks.Unmarked);
        }

        // Patches that are listed under their own release have a lesser heading than a new release needs.
        releases.RemoveAll(section => !document.IsOldestFirst && document.PatchesUnderRelease.Contains(section));

        // In a file that packages share, each has its name in its own headings.
        string package = TagVersion.Parse(repository?.LatestRelease ?? "")?.Package ?? "";
        if (package.Length > 0 && releases.Exists(section => section.Heading.IsLedBy(package)))
        {
            releases.RemoveAll(section => !section.Heading.IsLedBy(package));
        }

        if (releases.Count > 1 && upcoming is not null)
        {
            releases.RemoveAll(section => section.Heading.Names(upcoming));
        }

        List<ReleaseSection> headed = releases.Count > 0 ? releases : [.. document.Planned];
        if (given is not null || headed.Count == 0)
        {
            return AtFilesLevel(
                BuiltIn(document, given ?? BuiltInStyles.OfEntries(document, document.Releases), isNotes));
        }

        // Pending entries show whose file it is only where the releases have none, or have Lorax's own headings.
        HeadingStyle heading = new HeadingStyleReader(document, headed).Read(tags);
        ChangelogFormat? ownHeadings = BuiltInStyles.OfHeadings(heading);
        bool hasEntries = releases.Exists(section => section.Bullets.Any());
        ChangelogFormat? own = BuiltInStyles.OfEntries(document, hasEntries ? releases : document.Releases)
            ?? (ownHeadings == ChangelogFormat.Lorax
                ? BuiltInStyles.OfEntries(document, document.Releases.Take(1))
                : null);
        MarkdownStyle builtIn = AtFilesLevel(BuiltIn(document, own ?? (hasEntries ? null : ownHeadings), isNotes));
        if (own is not null && builder.Habits is not null)
        {
            builtIn = builtIn with { Grouping = new LearnedGrouping(builtIn.Grouping, TitlesIn(releases)) };
        }

        if (own is not null && own == ownHeadings)
        {
            return builtIn;
        }

        MarkdownStyle style = builtIn with { Heading = heading };
        return own is null && hasEntries ? WithFilesEntries(style, releases) : style;
    }

    private static ReleaseSample Sample(ReleaseSection section, int age)
    {
        List<Bullet> bullets = [.. section.Groups
            .Where(
                group => GroupNames.MeaningOf(group.Title).Role != GroupRole.Editorial
                    || section.Groups.Count(other => other.Bullets.Any()) == 1)
            .SelectMany(group => group.Bullets.Take(MaxEntriesOfGroup))];

        // A large release counts for more than a small one, though not in proportion.
        double weight = Vote.WeightOf(age) / Math.Sqrt(bullets.Count);
        return new(section, bullets.ConvertAll(bullet => new EntrySample(bullet, weight)));
    }

    private static List<string> TitlesIn(List<ReleaseSection> releases) =>
    [
        .. releases.SelectMany(section => section.Groups)
            .Where(group => group.Level > 0 && GroupNames.MeaningOf(group.Title).Role != GroupRole.Breaks)
            .Select(group => group.Title)
            .Distinct(),
    ];

    private static bool IsHousekeeping(ChangeKind? kind) => kind is > ChangeKind.Documentation;

    // Groups that the newest release has under "What's Changed" need that heading, whatever older releases have.
    private static HeadingStyle WithHolderOfGroups(HeadingStyle heading, ReleaseSection newest, GroupStyle groups) =>
        HeadingStyleReader.HoldersOfGroups(newest).FirstOrDefault() is { } holder
        && holder.HeadingLevel < groups.Marks?.Level
        && !heading.OpeningLines.Any(line => new Line(line).IsHeading)
        && !holder.Text.Any(c => char.IsDigit(c) || c == '{')
            ? heading with { OpeningLines = [.. heading.OpeningLines, holder.Text] }
            : heading;

    // New releases take the level of the file's first. Where its groups have that level too, they stand one above.
    private MarkdownStyle AtFilesLevel(MarkdownStyle style)
    {
        if (document.Releases.FirstOrDefault() is not { Marks.Level: < HeadingMarks.Unmarked and var level } first)
        {
            return style;
        }

        bool sharesLevel = level > 1 && !first.Heading.IsUnreleased && first.Groups.Any(group => group.Level == level);
        var marks = new HeadingMarks(Math.Min(5, sharesLevel ? level - 1 : level));
        return style with { Heading = style.Heading with { Marks = marks } };
    }

    private MarkdownStyle WithFilesEntries(MarkdownStyle style, List<ReleaseSection> releases)
    {
        List<ReleaseSection> sections = releases.FindAll(section => section.Bullets.Any());
        List<ReleaseSample> samples = [.. sections.Select(Sample).Where(release => release.Entries.Count > 0)];
        List<EntrySample> entries = [.. samples.Take(ReleasesForEntries).SelectMany(release => release.Entries)];
        if (entries.Count == 0)
        {
            return style;
        }

        string? newestTag = sections
            .Take(ReleasesForEntries)
            .SelectMany(section => tags.Where(section.Heading.Names))
            .FirstOrDefault();
        var past = new PastCommits(builder, repository, newestTag);
        (List<KnownGroup> groups, GroupStyle groupStyle) = GroupReader.Read(samples, past);

        // A first release often has the one line "Initial release", though the file is meant to have groups.
        if (groups.Count == 0 && samples is [{ Entries.Count: 1 }] && BuiltInStyles.ExpectsKinds(document))
        {
            groups = [new(nameof(ChangeKind.Changed), [], past)];
        }

        // The headings that wait under Unreleased are the file's groups too.
        foreach (HeadingGroup waiting in groups.Count == 0 ? [] : document.Unreleased?.Groups ?? [])
        {
            bool isKnown = groups.Exists(group => Citations.KeyOf(group.Title) == waiting.TitleKey);
            if (waiting.Level > 0 && !isKnown && GroupNames.MeaningOf(waiting.Title).Kind is not null)
            {
                groups.Add(new(waiting.Title, [], past));
            }
        }

        TableGrouping grouping = groups.Count == 0
            ? TableGrouping.Ungrouped
            : new GroupTable(groups, mayAddGroups: true, isNotes).Build();
        bool folds = entries.Exists(entry => entry.Bullet.Group.IsFold);
        bool listsAny = isNotes && !folds && ListsHousekeeping(entries, groups, past);
        return style with
        {
            Heading = groups.Count == 0 ? style.Heading : WithHolderOfGroups(style.Heading, sections[0], groupStyle),
            Grouping = grouping,
            Group = groupStyle,
            Entry = new EntryStyleReader(entries, past, hasGroups: groups.Count > 0).Read(),
            IsOldestFirst = OrderReader.RunsOldestFirst(entries),
            Spacing = SpacingReader.Read([.. sections.Take(ReleasesForEntries)], document),
            KeepsEmptyUnreleased = true,
            MarksBreaks = !grouping.HasGroupForBreaks,
            FoldsHousekeeping = folds,
            Unfolds = change => (listsAny || groups.Exists(group => group.Kind == change.Kind)) && MayBeListed(change),
        };
    }

    // Whether the file has a group for housekeeping in general, or lists much of it among its other entries.
    private static bool ListsHousekeeping(List<EntrySample> entries, List<KnownGroup> groups, PastCommits past)
    {
        double enough = HousekeepingShare * entries.Sum(entry => entry.Weight);
        if (groups.Count > 0)
        {
            return groups.Exists(
                group => group.Kind is ChangeKind.Build or ChangeKind.Refactoring && group.Weight > enough);
        }

        // Words alone mislead now and then, so one such entry among several proves nothing.
        List<EntrySample> chores = entries.FindAll(sample =>
            past.EntryOfWords(sample) is { } entry && IsHousekeeping(ChangeKinds.Of(entry)));
        return chores.Count > Math.Min(1, entries.Count / 4) && chores.Sum(entry => entry.Weight) > enough;
    }

    // The project's past may show that it would leave this very change out.
    private bool MayBeListed(Change change) =>
        change.Kind.IsHousekeeping()
        && change.Note?.Judgement.IsWorkingStep != true
        && builder.Habits?.For(change)?.IsListed != false;
}

using Lorax.Rendering;

namespace Lorax.Updating;

/// <summary>
/// Moves what stands under Unreleased, or under a planned release, to the releases that it has joined.
/// </summary>
/// <param name="untouched">The bullets that are just as Lorax wrote them. One that moves stays in the set.</param>
internal sealed class UnreleasedMover(
    ChangelogDocument document,
    NoteReleases releases,
    ListedCommits commits,
    HashSet<Bullet> untouched,
    MarkdownStyle style)
{
    private readonly Dictionary<ReleaseSection, HashSet<string>> _textsIn = [];

    /// <summary>Whether anything has left a section.</summary>
    public bool HasMoved { get; private set; }

    /// <summary>
    /// Moves each untouched entry whose release is closed, or older than the file's newest, to that release.
    /// </summary>
    public void MoveToEarlierReleases(ReleaseSection source)
    {
        foreach (Bullet bullet in source.Bullets.Where(untouched.Contains).ToList())
        {
            List<string> hashes = commits.HashesOf(bullet);
            if (hashes.Select(releases.TagOf).Distinct().ToList() is [{ } tag] && EarlierSection(tag) is { } section)
            {
                bool isAlreadyThere = hashes.TrueForAll(section.CitesCommit) || HasText(section, bullet);
                Move(bullet, source, section, isAlreadyThere);
            }
        }
    }

    /// <summary>
    /// Gives the notes to the release that they have become, and then each entry to the release of its own commits.
    /// </summary>
    /// <param name="isPlanned">
    /// The notes are for a later release than any of these, so only the entries for commits move.
    /// </param>
    public void MoveToAwaitedReleases(ReleaseSection source, bool isPlanned)
    {
        List<Line> prose = [.. source.Prose.Where(OpenSections.IsNote)];
        IEnumerable<Line> unlinked = source.Bullets
            .Where(bullet => !HasCommits(bullet))
            .Select(bullet => bullet.Lines[0]);
        List<Line> notes = [.. unlinked.Where(OpenSections.IsNote), .. prose];
        bool isDated = !isPlanned && releases.CanDate(notes);
        TargetRelease? byEntries = isPlanned ? null : ReleaseOfEntries(source);

        TargetRelease? ReleaseOfNote(Line note)
        {
            if (!OpenSections.IsNote(note))
            {
                return null;
            }

            return isDated ? releases.FirstAfter(note) : byEntries;
        }

        ReleaseSection PlaceOfNote(Line note) => ReleaseOfNote(note)?.Section ?? source;

        ReleaseSection PlaceOfBullet(Bullet bullet) => IsOutOfScope(bullet) ? source : PlaceOfNote(bullet.Lines[0]);

        // The usual case is that all of it has become one new release. So that release takes the whole text,
        // with its layout, and whatever belongs elsewhere is then sent on, or back.
        TargetRelease? receiver =
            releases.Earliest(notes.Select(ReleaseOfNote).Append(source.Bullets.Any(HasCommits) ? byEntries : null));
        if (receiver is { IsNew: true, Section.IsEmpty: true })
        {
            source.MoveNotesTo(receiver.Section);
            HasMoved = true;
            SendOn(receiver.Section, PlaceOfBullet);
            SendProseOn(receiver.Section, PlaceOfNote);
        }

        SendOn(source, PlaceOfBullet);
    }

    /// <summary>Gives all that stands under a planned release to the release that it has become.</summary>
    public void MoveToItsRelease(ReleaseSection planned, TargetRelease release)
    {
        planned.MoveBodyTo(release.Section);
        SendOn(release.Section, _ => release.Section);
    }

    private ReleaseSection? EarlierSection(string tag) =>
        releases.Find(tag) is { Pending.IsAwaited: false } older ? older.Section : document.Find(tag);

    private bool HasCommits(Bullet bullet) =>
        commits.HashesOf(bullet).Exists(hash => commits.InHistory(hash) is not null);

    // The entry is for another package, or for a commit after the input's end.
    private bool IsOutOfScope(Bullet bullet) =>
        commits.HashesOf(bullet).Exists(hash => commits.InHistory(hash) != commits.InScope(hash));

    // With no dates to go by, notes share the release of the entries beside them.
    private TargetRelease? ReleaseOfEntries(ReleaseSection source) => source.Bullets.Any(HasCommits)
        ? releases.EarliestWith(source.Bullets.SelectMany(commits.HashesOf), onlyAwaited: true)
        : releases.Newest(hasReleases: document.Newest is not null);

    private void SendOn(ReleaseSection holder, Func<Bullet, ReleaseSection> placeWithoutCommits)
    {
        foreach (Bullet bullet in holder.Bullets.ToList())
        {
            ReleaseSection destination = releases.EarliestWith(commits.HashesOf(bullet))?.Section
                ?? placeWithoutCommits(bullet);
            if (destination != holder)
            {
                bool isAlreadyThere = untouched.Contains(bullet) && HasText(destination, bullet);
                Move(bullet, holder, destination, isAlreadyThere);
            }
        }
    }

    private static void SendProseOn(ReleaseSection holder, Func<Line, ReleaseSection> placeOf)
    {
        foreach (HeadingGroup group in holder.Groups.ToList())
        {
            foreach (List<Line> paragraph in group.Paragraphs())
            {
                // A comment or a definition says nothing of its own, and stays with the bullets that need it.
                Line? words = paragraph.Find(
                    line => line is { IsComment: false, DefinedLabel: null } && line.Text.Any(char.IsLetter));
                if (words is not null && placeOf(words) is var destination && destination != holder)
                {
                    group.RemoveParagraph(paragraph);
                    destination.FindOrAddGroup(group.Title, [], group.Style).AddParagraph(paragraph);
                }
            }
        }
    }

    private bool HasText(ReleaseSection section, Bullet bullet)
    {
        if (!_textsIn.TryGetValue(section, out HashSet<string>? texts))
        {
            _textsIn[section] = texts = [.. section.Bullets.Select(other => other.Text)];
        }

        return texts.Contains(bullet.Text);
    }

    private void Move(Bullet bullet, ReleaseSection source, ReleaseSection destination, bool isAlreadyThere)
    {
        HasMoved = true;
        _textsIn.Remove(source);
        HeadingGroup group = bullet.Group;
        if (isAlreadyThere)
        {
            source.Remove(bullet, withHeading: destination.FindGroup(group.Title) is not null);
            return;
        }

        List<string> laterTitles = [.. source.Groups.SkipWhile(other => other != group).Select(other => other.Title)];
        bool keepsLook = source.Marks.Level == destination.Marks.Level || group.Level == HeadingMarks.Unmarked;
        Bullet moved = destination
            .FindOrAddGroup(
                group.IsNamedUnreleased ? "" : group.Title, laterTitles, keepsLook ? group.Style : style.Group)
            .Append(bullet.Lines, bullet.Parent?.FirstLine, style.Spacing.List);
        source.Remove(bullet, withHeading: !group.IsNamedUnreleased);
        if (untouched.Remove(bullet))
        {
            untouched.Add(moved);
        }
    }
}

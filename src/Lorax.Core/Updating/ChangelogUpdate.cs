using Lorax.Changelogs;
using Lorax.History;
using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>Merges entries into a Markdown changelog that people also edit.</summary>
/// <remarks>
/// <para>
/// The <b>open</b> sections are Unreleased, a <b>planned</b> one such as "1.3.0 - TBD", and the <b>upcoming</b> one,
/// which an earlier run wrote under the name that this run gives the unreleased commits. All others are <b>closed</b>.
/// A closed section only ever gains an untouched entry from Unreleased whose commit proves to be in its tag.
/// </para>
/// <para>
/// A release is <b>pending</b> if this run writes to it. It is also <b>awaited</b> if it is named and no older than the
/// file's newest, so that the text under Unreleased may be its own.
/// </para>
/// <para>
/// A bullet is <b>untouched</b> if it is exactly what Lorax would write for its commits. Only those are rewritten.
/// Besides them, only a line in an earlier Lorax's wording is taken out, and only when its change is gone.
/// </para>
/// </remarks>
internal sealed class ChangelogUpdate
{
    private readonly ChangelogDocument _document;
    private readonly IReadOnlyList<Entry> _input;
    private readonly HashSet<string> _tags;
    private readonly string? _upcoming;
    private readonly ListedTags _listedTags;
    private readonly ChangelogBuilder _builder;
    private readonly GeneratedText _generated;
    private readonly FileHistory _history;

    /// <summary>Reads the file's habits: which tags it lists, and its style.</summary>
    /// <param name="input">At least one entry.</param>
    /// <param name="format">The format that the user asked for; null to go by the file.</param>
    /// <param name="escapeForEncoding">Makes Markdown fit the file's encoding.</param>
    public ChangelogUpdate(
        ChangelogDocument document,
        IReadOnlyList<Entry> input,
        ChangelogBuilder builder,
        ChangelogFormat? format,
        Func<string, string> escapeForEncoding)
    {
        _document = document;
        _input = input;
        _tags = TagsOf(input);
        _upcoming = input.FirstOrDefault(entry => entry.Commit.Release is null) is { } entry
            ? builder.NameOf(entry.Commit)
            : null;
        _listedTags = new(document, _tags);
        _builder = builder with { KeepsPrereleases = _listedTags.ListsPrereleases == true, ExplainsFolds = false };
        RepositoryContext? repository = input[0].Commit.Repository;
        MarkdownStyle style = new StyleReader(document, builder, repository, _tags, builder.MakesNotes(input))
            .Read(format, _upcoming);
        EntryStyle entries = style.Entry with { DefinesLink = label => document.Definitions.Find(label) is not null };
        _generated = new(new(style with { Entry = entries }, builder.Projects), _builder, escapeForEncoding);
        _history = new(document, repository?.Path, builder.Repository);
    }

    private Reporter Reporter => _builder.Reporter;

    private bool IsForOnePackage => _input[0].Commit.Repository?.Settings is { } settings
        && (settings.TagPattern is not null || settings.HasPathFilter);

    /// <summary>
    /// Every tag that is known. Commits that came from another process bring only their releases' names.
    /// </summary>
    public static HashSet<string> TagsOf(IReadOnlyList<Entry> input) =>
    [
        .. input.Select(entry => entry.Commit.Release).OfType<string>(),
        .. input.Select(entry => entry.Commit.PreviousRelease).OfType<string>(),
        .. input[0].Commit.Repository?.Tags ?? [],
    ];

    /// <summary>Changes the document. Steps 1 to 4 only read it.</summary>
    /// <returns>Whether another run might differ.</returns>
    public bool Apply()
    {
        // 1. Stop if the file has releases that cannot be found.
        var unread = new UnreadReleases(_document);
        unread.RefuseIfNoneIsFound(_tags);

        // 2. Find the open sections, and what has become of the commits that they link to.
        var open = new OpenSections(_document, _upcoming, _tags);
        var inputReleases = new InputReleases(_document, _listedTags, _builder);
        var chooser = new PendingReleases(_document, unread, Reporter);
        List<Entry> entries = [.. _input, .. Classify(inputReleases.Missed(_input, open.HasUnlinkedNotes, _tags))];
        var listed = new ListedCommits(
            open.Bullets.SelectMany(bullet => bullet.Hashes), entries, _builder.Repository, chooser.IsAwaited);

        // 3. Sort the entries into releases. Keep those that the file lacks or has open, and write out their items.
        Changelog changelog = _builder.Build(inputReleases.Gather([.. entries, .. Classify(listed.BeyondInput)]));
        var closed = new ClosedReleases(
            [.. _document.NamedReleases.Except(open.All)], _tags, IsForOnePackage, _generated, _history, Reporter);
        List<PendingRelease> pending = chooser.Choose(changelog, closed, _generated);

        // 4. Find the commits that the open sections' bullets are about, where they have no hash.
        UnlinkedBullets.Identify(open, pending, JustClosed(changelog), listed, _generated, changelog.IncludeBody);

        // 5. Bring the open sections in step with rebases, reverts and corrections.
        HashSet<Bullet> untouched = new SectionRepair(_generated, listed, pending, Reporter).Repair(open.All);

        // 6. Give each pending release a section.
        PendingRelease? releaseOfPlanned = open.ReleaseOfPlanned(pending, isTagGiven: _builder.Tag is not null);
        ReleaseSection? stillPlanned = releaseOfPlanned is null && !open.IsPlannedTagged ? open.Planned : null;
        List<TargetRelease> targets = new SectionCreator(_document, stillPlanned, _generated)
            .FindOrCreate(changelog, pending);

        // 7. Move the pending notes to the releases that they have joined.
        var mover = new UnreleasedMover(
            _document, new(targets, listed, inputReleases, _history), listed, untouched, _generated.Style);
        HashSet<ReleaseSection> emptied = MoveNotes(
            open, mover, targets.Find(target => target.Pending == releaseOfPlanned));
        LateCommits.Warn(_document, changelog, _input, Reporter);
        targets.ForEach(new PrereleaseEdits(_document, _generated, changelog.IncludeBody).CopyTo);

        // 8. Add the entries that each section lacks.
        var citationLinks = new CitationLinks(_document);
        var housekeeping = new Housekeeping(_generated, changelog.IncludeBody, Reporter);
        foreach (TargetRelease target in targets.Select(target => housekeeping.InPlaceOfNothing(target) ?? target))
        {
            housekeeping.Explain(target.Pending);
            citationLinks.Add(target.Section, Fill(target, listed, untouched, housekeeping));
        }

        // 9. Take out the sections that are left empty, and finish the others.
        emptied.UnionWith(targets.Where(IsNewAndEmpty).Select(target => target.Section));
        emptied.UnionWith(mover.HasMoved && IsLeftOver(open.Unreleased) ? [open.Unreleased!] : []);
        _document.Remove(emptied);
        Finish(targets.FindAll(target => !emptied.Contains(target.Section)), open);
        return MayDifferNextTime(targets, inputReleases);
    }

    private bool MayDifferNextTime(List<TargetRelease> targets, InputReleases inputReleases)
    {
        if (targets.TrueForAll(target => target.Release.IsTagged))
        {
            return false;
        }

        // The next run reads the file's style and habits from an added release too.
        bool hasOwnStyle = !_generated.Style.CitesAsLoraxDoes;
        if (targets.Exists(target => target.IsNew && target.Release.IsTagged))
        {
            return hasOwnStyle || _builder.Habits is not null;
        }

        // It takes new lines without a hash for notes, which may belong to a release that the input skips.
        return hasOwnStyle && inputReleases.SkipsRelease(_input);
    }

    // A new section goes again if other sections list all of its entries, or if it is an Unreleased one whose changes
    // are all housekeeping that the file does not list. A named release with nothing to show keeps its heading.
    private static bool IsNewAndEmpty(TargetRelease target) =>
        target is { IsNew: true, Section.IsEmpty: true }
        && (target.Pending.Groups.Count > 0
            || target.Release is { Name: null, Folded.Count: > 0 } or { Name: null, Omitted.Count: > 0 });

    private IEnumerable<Entry> Classify(IEnumerable<Commit> commits) =>
        commits.SelectMany(commit => _builder.Projects.Classify(commit));

    // The file's newest release with its section, if the input has it.
    private (Release, ReleaseSection)? JustClosed(Changelog changelog) =>
        _document.Newest is { } newest
        && changelog.Releases.FirstOrDefault(each => each.IsTagged && newest.Heading.Names(each)) is { } release
            ? (release, newest)
            : null;

    // Returns the planned section, if it has become a release and so must go.
    private HashSet<ReleaseSection> MoveNotes(OpenSections open, UnreleasedMover mover, TargetRelease? releaseOfPlanned)
    {
        HashSet<ReleaseSection> emptied = [];
        if (open.Planned is { } planned && releaseOfPlanned is { IsNew: true })
        {
            mover.MoveToItsRelease(planned, releaseOfPlanned);
            new ComparisonLinks(_document, _generated).EndAtTag(planned, releaseOfPlanned.Release);
            emptied.Add(planned);
        }

        foreach (ReleaseSection source in open.All.Where(
            section => section != open.Upcoming && !emptied.Contains(section)))
        {
            mover.MoveToEarlierReleases(source);
            mover.MoveToAwaitedReleases(source, isPlanned: source == open.Planned);
        }

        return emptied;
    }

    private List<MarkdownItem> Fill(
        TargetRelease target, ListedCommits listed, HashSet<Bullet> untouched, Housekeeping housekeeping)
    {
        var contents = new SectionContents(target, untouched, _generated, Reporter);
        List<Bullet> unmatched = contents.MatchPeoplesBullets(listed);
        unmatched.RemoveAll(housekeeping.LinesOf(target.Release));
        if (unmatched.Count > 0)
        {
            bool WasWritten(MarkdownItem item) =>
                _history.HadLately(new(_generated.TextOf(item)), _input.Select(entry => entry.Commit));

            new RewordedBullets(target.Pending.Groups, _generated.Style, contents, _history, Reporter)
                .Match(unmatched, WasWritten);
        }

        List<MarkdownItem> added = new SectionFiller(target, contents, _generated, untouched, Reporter).Fill();

        // A date that the user gives always counts. One that was a commit's moves on with new commits.
        bool WasCommitDate(DateTime date) =>
            _input.Any(entry => entry.Commit.Release is null && entry.Commit.Date?.Date == date);
        new SectionFinisher(_generated)
            .Redate(target, date => _builder.Date is not null || (added.Count > 0 && WasCommitDate(date)));

        int total = target.Pending.Groups.Sum(group => group.Items.Count);
        Reporter.Explain(
            PlainText.Line($"{target.Release.Name ?? Release.Unreleased} gains {added.Count} of its {total} entries."));
        IEnumerable<string> hashes = target.Section.Bullets
            .Where(bullet => !bullet.Lines[0].IsNew)
            .SelectMany(listed.CitedBy);
        if (added.Count > 0
            && _builder.Repository is not null
            && hashes.FirstOrDefault(listed.IsUnknown) is { } unknown)
        {
            Reporter.Warn($"The changelog lists the commit {unknown}, which this repository does not have. "
                + "Its entry is kept; delete it if a newer one says the same.");
        }

        return added;
    }

    // The section is now empty and its heading is the standard one, so it can go, unless the style keeps it.
    private bool IsLeftOver(ReleaseSection? unreleased) =>
        !_generated.Style.KeepsEmptyUnreleased
        && unreleased is { HeadingLine.HeadingText: Release.Unreleased, HeadingLines.Count: 1, IsEmpty: true };

    private void Finish(List<TargetRelease> targets, OpenSections open)
    {
        var finisher = new SectionFinisher(_generated);
        foreach (TargetRelease target in targets.Where(target => target.IsNew))
        {
            finisher.AddStandingLines(target);
        }

        Dictionary<ReleaseSection, PendingRelease> written = targets.ToDictionary(
            target => target.Section, target => target.Pending);
        bool followsRelease = false;
        foreach (ReleaseSection section in _document.Releases)
        {
            if (written.TryGetValue(section, out PendingRelease? release)
                || open.All.Contains(section)
                || section.Body.Any(line => line.IsNew))
            {
                SectionFinisher.CountFold(section, release);
            }

            SectionFinisher.SetGaps(section, _generated.Style.Spacing, followsRelease);
            followsRelease = !section.IsEmpty;
        }

        new ComparisonLinks(_document, _generated).Update(targets);
    }
}

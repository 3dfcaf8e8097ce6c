using Lorax.Changelogs;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>Merges entries into a Markdown changelog that people also edit.</summary>
/// <remarks>
/// A section is <b>open</b> if it is Unreleased, or has the name of the release to come. Every other section is <b>closed</b>,
/// and its text stays as it is. A bullet is <b>untouched</b> if it is exactly what Lorax would write for its commits.
/// Only untouched bullets are ever reworded or taken out, so nothing that a person wrote is lost.
/// </remarks>
internal sealed class ChangelogUpdate(ChangelogDocument document, ChangelogBuilder builder, GeneratedText generated)
{
    // The newest named release that the file had before this update.
    private readonly ReleaseSection? _newest = document.Newest;

    private Reporter Reporter => builder.Reporter;

    /// <param name="repository">Null when the commits' repository is out of reach.</param>
    public void Apply(IReadOnlyList<Entry> input, RepositoryProbe? repository)
    {
        // Steps 1 to 3 only read the document.
        // 1. Find the open sections, and what has become of the commits that they list.
        List<ReleaseSection> open = FindOpenSections(input);
        var listed = new ListedCommits(HashesIn(open), input, repository, IsAwaited);

        // 2. Sort the input into releases, together with the listed commits that it lacks.
        Changelog changelog = builder.Build([.. input, .. Classify(listed.BeyondInput)]);

        // 3. Keep the releases that the file lacks or has open, and work out their entries.
        var closed = new ClosedReleases([.. document.Releases.Except(open)], changelog, input, Reporter);
        List<PendingRelease> pending = FindPendingReleases(changelog, closed);

        // 4. Bring the open sections in step with rebases, reverts and corrections.
        HashSet<Bullet> untouched = new SectionRepair(generated, listed, pending, Reporter).Repair(open);

        // 5. Give each pending release a section.
        List<TargetRelease> targets = SectionCreator.FindOrCreate(document, changelog, pending, generated);

        // 6. Move what stands under Unreleased to the releases that it has joined.
        var mover = new UnreleasedMover(listed, untouched, targets);
        ReleaseSection? unreleased = open.Find(section => section.Heading.IsUnreleased);
        bool movedAny = unreleased is not null && mover.MoveToEarlierReleases(unreleased, closed);
        LateCommits.Warn(document, _newest, changelog, input, Reporter);
        movedAny |= unreleased is not null && mover.MoveToAwaitedReleases(unreleased, _newest, changelog);

        // 7. Add the entries that each section lacks.
        foreach (TargetRelease target in targets)
        {
            int added = new SectionFiller(target, generated, untouched, Reporter).Fill();
            Redate(target, added > 0 ? input : []);
            Report(target, added, repository is null ? null : listed);
        }

        // 8. Take out the sections that are left empty, and link the headings of the new ones.
        List<TargetRelease> created = RemoveEmptyNewSections(targets);
        if (movedAny && IsLeftOver(unreleased!))
        {
            document.Remove(unreleased!);
        }

        new ComparisonLinks(document, generated).Update(created, targets);
    }

    private static IEnumerable<string> HashesIn(IEnumerable<ReleaseSection> sections) =>
        sections.SelectMany(section => section.Bullets).SelectMany(bullet => bullet.Hashes);

    private IEnumerable<Entry> Classify(IEnumerable<Commit> commits) =>
        commits.SelectMany(commit => builder.Projects.Classify(commit));

    private List<ReleaseSection> FindOpenSections(IReadOnlyList<Entry> input)
    {
        Commit? untagged = input.FirstOrDefault(entry => entry.Commit.Release is null)?.Commit;
        string? upcoming = untagged is null ? null : builder.Tag ?? untagged.Repository?.UpcomingRelease;
        ReleaseSection? unreleased = document.Unreleased;
        return [.. document.Releases.Where(section =>
            section == unreleased || (upcoming is not null && section.Heading.Names(upcoming)))];
    }

    // The file waits for a tag that it lacks, and that is not older than its newest release.
    private bool IsAwaited(string tag)
    {
        bool isOlder = ReleaseName.Compare(TagVersion.Parse(tag), _newest?.Heading.Version) < 0;
        return !isOlder && document.Find(tag) is null;
    }

    private List<PendingRelease> FindPendingReleases(Changelog changelog, ClosedReleases closed)
    {
        List<PendingRelease> pending = [];
        foreach (Release release in changelog.Releases)
        {
            if (release.IsTagged && document.Find(release) is not null)
            {
                Reporter.Explain(PlainText.Line($"Left out the commits of {release.Name}: the file already has that release."));
                continue;
            }

            bool isAwaited = release.Name is not null && (!release.IsTagged || IsAwaited(release.Name));
            pending.Add(new(release, generated.Layout.Groups(release, changelog.IncludeBody), closed.AlreadyListed(release), isAwaited));
        }

        return pending;
    }

    // The heading of a release with no tag yet may take a new date, as long as nobody has reworded it.
    // It takes one that the user gives. If it had the date of one of its commits, it takes that of the newest.
    private void Redate(TargetRelease target, IEnumerable<Entry> input)
    {
        Line line = target.Section.HeadingLine;
        if (target.Release is not { IsTagged: false, Date: { } due }
            || target.Section.Heading is not { Name: { } name, Date: { } written })
        {
            return;
        }

        string HeadingWith(DateTimeOffset date) => generated.HeadingOf(target.Release with { Name = name, Date = date });

        bool isUntouched = line.HeadingText == HeadingWith(new(written, TimeSpan.Zero));
        bool hadCommitDate = input.Any(entry => entry.Commit.Release is null && entry.Commit.Date?.Date == written);
        if (isUntouched && (builder.Date is not null || hadCommitDate))
        {
            line.Text = line.Text.Replace(line.HeadingText, HeadingWith(due));
        }
    }

    private void Report(TargetRelease target, int added, ListedCommits? listed)
    {
        int total = target.Pending.Groups.Sum(group => group.Items.Count);
        Reporter.Explain(PlainText.Line($"{target.Release.Name ?? Release.Unreleased} gains {added} of its {total} entries."));
        if (added > 0 && listed is not null && HashesIn([target.Section]).FirstOrDefault(listed.IsUnknown) is { } unknown)
        {
            Reporter.Warn($"The changelog lists the commit {unknown}, which this repository does not have. "
                + "Its entry is kept; delete it if a newer one says the same.");
        }
    }

    // A new section stays empty when other sections list all of its commits. Returns the new sections that remain.
    private List<TargetRelease> RemoveEmptyNewSections(List<TargetRelease> targets)
    {
        List<TargetRelease> remaining = [];
        foreach (TargetRelease target in targets.Where(target => target.IsNew))
        {
            if (target.Section.IsEmpty && target.Release.Sections.Count > 0)
            {
                document.Remove(target.Section);
            }
            else
            {
                remaining.Add(target);
            }
        }

        return remaining;
    }

    // The section is now empty and its heading is the standard one, so it can go, unless the style keeps it.
    private bool IsLeftOver(ReleaseSection unreleased) =>
        !generated.Layout.Style.KeepsEmptyUnreleased
        && unreleased.HeadingLine is { HeadingText: Release.Unreleased, HeadingLength: 1 }
        && unreleased.Lines.All(line => line.IsBlank || line == unreleased.HeadingLine);
}

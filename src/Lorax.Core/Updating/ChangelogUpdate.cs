using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>
/// Merges entries into a Markdown changelog. Releases that the file has are closed. Unreleased work is open: it is repaired,
/// filled, and handed to the release that it became. The only lines ever taken out are ones that Lorax itself would write.
/// </summary>
internal sealed class ChangelogUpdate(ChangelogDocument document, ChangelogBuilder builder, Wording wording, Reporter reporter)
{
    private readonly Dictionary<Release, Part> _parts = [];

    public void Apply(IReadOnlyList<Entry> input, RepositoryProbe? repository)
    {
        Part? unreleased = document.Unreleased, newest = document.Newest;
        string? upcoming = input.FirstOrDefault(entry => entry.Commit.Release is null)?.Commit is { } commit ? builder.Tag ?? commit.Repository?.UpcomingRelease : null;
        List<Part> open = [.. document.Releases.Where(part => part == unreleased || (upcoming is not null && part.Heading!.Names(upcoming)))];
        var commits = new ListedCommits(open.SelectMany(part => part.Items).SelectMany(item => item.Hashes), input, repository, tag => IsAwaited(tag, newest));
        Changelog changelog = builder.Build([.. input, .. commits.Further.SelectMany(further => builder.Projects.Classify(further))]);
        var closed = new ClosedReleases([.. document.Releases.Except(open)], changelog, input, reporter);

        List<Release> releases = [.. changelog.Releases.Where(release => !IsClosed(release))];
        Dictionary<Release, List<MarkdownGroup>> groups = releases.ToDictionary(release => release, release => wording.Layout.Groups(release, changelog.IncludeBody));
        Dictionary<Release, List<string>> elsewhere = releases.ToDictionary(release => release, closed.AlreadyListed);
        var repair = new SectionRepair(wording, commits, [.. groups.Values.SelectMany(list => list)], [.. elsewhere.Values.SelectMany(list => list)], reporter);
        open.ForEach(repair.Repair);

        List<Release> awaited = releases.FindAll(release => release.Name is not null && (!release.IsTagged || IsAwaited(release.Name, newest)));
        List<Release> created = Create(changelog, releases);
        UnreleasedSection? waiting = unreleased is null ? null : new(unreleased, commits, repair.Untouched);
        waiting?.ReturnStragglers(tag => created.Except(awaited).FirstOrDefault(old => old.Name == tag) is { } old ? _parts[old] : closed.Named(tag));
        closed.WarnOfLateCommits(newest, unreleased, document.FileName);
        if (waiting?.Heir(awaited, newest, changelog) is { } heir)
        {
            waiting.HandOver(heir, created.Contains(heir), releases, _parts);
        }

        foreach (Release release in releases)
        {
            int added = new SectionFiller(_parts[release], wording, repair.Untouched, reporter).Fill(groups[release], elsewhere[release]);
            Redate(release, added > 0 ? input : []);
            reporter.Explain(PlainText.Line($"{release.Name ?? Release.Unreleased} gains {added} of its {groups[release].Sum(group => group.Items.Count)} entries."));
            if (added > 0 && repository is not null && _parts[release].Items.SelectMany(item => item.Hashes).FirstOrDefault(commits.IsUnknown) is { } unknown)
            {
                reporter.Warn($"The changelog lists the commit {unknown}, which this repository does not have. Its entry is kept; delete it if a newer one says the same.");
            }
        }

        foreach (Release empty in created.FindAll(release => _parts[release].Body.TrueForAll(line => line.IsBlank) && release.Sections.Count > 0))
        {
            document.Remove(_parts[empty]);
            created.Remove(empty);
        }

        // Keep a Changelog keeps the heading for what comes next.
        if (waiting?.IsSpent == true && wording.Layout is LoraxLayout)
        {
            document.Remove(unreleased!);
        }

        new ComparisonLinks(document, wording).Add(created, releases, _parts);
    }

    // A tag that the file lacks, and that is not older than what the file has.
    private bool IsAwaited(string tag, Part? newest) =>
        !document.Releases.Any(part => part.Heading!.Names(tag)) && !(ReleaseName.Compare(TagVersion.Parse(tag), newest?.Heading!.Version) < 0);

    private bool IsClosed(Release release)
    {
        bool closed = release.IsTagged && document.Find(release) is not null;
        if (closed)
        {
            reporter.Explain(PlainText.Line($"Left out the commits of {release.Name}: the file already has that release."));
        }

        return closed;
    }

    private List<Release> Create(Changelog changelog, List<Release> releases)
    {
        List<Release> created = [];
        List<Part> newer = [];
        int level = document.Level ?? wording.Layout.Level;
        foreach (Release release in changelog.Releases)
        {
            // Two tags may spell one version, so the parts made here are not searched.
            Part? part = document.Releases.Except(created.Select(other => _parts[other])).FirstOrDefault(other => other.Heading!.Names(release));
            if (part is null && releases.Contains(release))
            {
                part = Part.New(new(release.Name, release.Date?.Date, true), level, wording.Fit(wording.Layout.Heading(release)));
                document.Insert(part, newer);
                created.Add(release);
            }

            newer.Add(_parts[release] = part!);
        }

        return created;
    }

    // A heading that is still in Lorax's words takes a date that the user gives. One that had a commit's date moves on with new commits.
    private void Redate(Release release, IEnumerable<Entry> input)
    {
        (Line line, ReleaseHeading heading) = (_parts[release].HeadingLine, _parts[release].Heading!);
        if (release is { IsTagged: false, Date: { } due } && heading is { Name: not null, Date: { } written } && line.HeadingText == Heading(new(written, TimeSpan.Zero))
            && (builder.Date is not null || input.Any(entry => entry.Commit.Release is null && entry.Commit.Date?.Date == written)))
        {
            line.Text = line.Text.Replace(line.HeadingText, Heading(due));
        }

        string Heading(DateTimeOffset date) => wording.Fit(wording.Layout.Heading(release with { Name = heading.Name, Date = date }));
    }
}

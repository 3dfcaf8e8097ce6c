using Lorax.Configuration;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>
/// Makes release notes: commits are grouped into drafts, each draft is judged and worded, and then placed.
/// </summary>
internal sealed class NotesBuilder(ChangelogBuilder builder, Settings settings)
{
    public List<Release> Build(IReadOnlyList<Entry> entries)
    {
        List<ReleaseCommitList> releases = ReleaseCommitList.Of(ByRelease(entries), settings.Defaults.RelatesCommits);
        List<CommitEntries> nodes = [.. releases.SelectMany(release => release.Nodes)];
        var drafts = new ChangeDrafts(nodes, builder.Projects);
        List<Change>[] changes =
            Cores.Map(releases, nodes.Count, release => NoteWriter.Write(drafts.Of(release), builder.Projects));
        var placer = new NotePlacer(settings, builder.Habits);
        People? people = settings.Contributors
            ? new(builder.Repository?.Everything() ?? entries.Select(entry => entry.Commit))
            : null;
        return [.. releases.Select((release, index) => ToRelease(release, Placed(changes[index], placer), people))];
    }

    private List<List<Entry>> ByRelease(IReadOnlyList<Entry> entries)
    {
        List<List<Entry>> releases = ReleaseOrder.Of(entries);
        if (builder.KeepsPrereleases)
        {
            return releases;
        }

        string? upcoming = builder.NameOf(releases[0][0].Commit);
        releases = Prereleases.Gather(releases, upcoming);
        if (builder.Repository is { } repository
            && Prereleases.Before(releases, upcoming, repository) is [_, ..] earlier)
        {
            HashSet<string> given = [.. entries.Select(entry => entry.Commit.Hash)];
            Explain($"Read {earlier.Count} more commit(s), from the pre-releases up to {earlier[0].Release}.");
            foreach (Commit commit in earlier.Where(commit => !given.Contains(commit.Hash)))
            {
                releases[releases.Count - 1].AddRange(builder.Projects.Classify(commit, builder.Reporter));
            }
        }

        return releases;
    }

    private List<Change> Placed(List<Change> changes, NotePlacer placer)
    {
        foreach (Change change in changes)
        {
            change.Note = placer.Place(change);
            bool isExplained = change.Placement == Placement.Omitted
                || (change.Placement == Placement.Folded && builder.ExplainsFolds);
            if (isExplained && builder.Reporter.WantsExplanations)
            {
                string verb = change.Placement == Placement.Folded ? "Folded" : "Left out";
                Explain($"{verb} {change.Lead.Commit.ShortHash} {change.Summary}: {change.Reason}.");
            }
        }

        return changes;
    }

    private void Explain(string message) => builder.Reporter.Explain(PlainText.Line(message));

    private Release ToRelease(ReleaseCommitList release, List<Change> changes, People? people)
    {
        ILookup<Placement, Change> placed = changes.ToLookup(change => change.Placement);
        List<Commit> commits = release.Commits;
        List<Contributor> contributors = people?.Behind(commits) ?? [];
        IEnumerable<string> tags = commits.Select(commit => commit.Release).OfType<string>().Distinct();
        return builder.Head(commits) with
        {
            // A stable release builds on what came before the pre-releases that it took over.
            Previous = commits.Find(commit => commit.Release == commits[commits.Count - 1].Release)!.PreviousRelease,
            Sections = NoteSections.Of(placed[Placement.Shown]),
            Folded = NoteSections.Sorted(placed[Placement.Folded]),
            Omitted = [.. placed[Placement.Omitted]],
            Prereleases = [.. tags.Where(name => name != release.Tag)],
            Contributors = [.. contributors.Select(person => person.Name)],
            NewContributors = [.. contributors.Where(person => person.IsNew).Select(person => person.Name)],
        };
    }
}

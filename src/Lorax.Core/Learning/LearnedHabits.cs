using Lorax.Changelogs;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Learning;

/// <summary>The habits that notes follow. The past is read when the first change is asked about.</summary>
/// <remarks>
/// A change is judged only by the releases before its own.
/// So the same notes come out whether a release is written alone or with others, and a second run changes nothing.
/// </remarks>
/// <param name="newest">The input's newest commit. The past ends with the release before it.</param>
/// <param name="readChangelog">Gives null when there is none to learn from.</param>
internal sealed class LearnedHabits(ChangelogBuilder builder, Commit newest, Func<PastChangelog?> readChangelog)
    : ProjectHabits
{
    // More of the past gained nothing in replays. Merged branches make more commits than changes.
    private const int MostChanges = 600;
    private const int MostCommits = 1200;

    private readonly Dictionary<string, Habit?> _ofPastChanges = [];
    private Habits? _habits;
    private TagVersion? _end;

    public override Habit? For(Change change)
    {
        Commit commit = change.Lead.Commit;
        if (commit.Repository?.Path != newest.Repository?.Path)
        {
            return null;
        }

        _habits ??= Learn();
        if (_ofPastChanges.TryGetValue(KeyOf(change), out Habit? habit))
        {
            return habit;
        }

        // What is neither new nor in the part of the past that was read is older than all that was learned.
        bool isNew = commit.Release is null || commit.Release == newest.Release
            || ReleaseName.Compare(TagVersion.Parse(commit.Release), _end) > 0;
        return isNew ? _habits.For(change) : null;
    }

    private static string KeyOf(Change change) => change.Lead.Commit.Hash + change.Lead.Summary;

    private Habits Learn()
    {
        PastChangelog? changelog = readChangelog();
        var habits = new Habits(changelog?.Name);
        string end = End(changelog?.Listing);
        _end = TagVersion.Parse(end);

        // What the file has of the release that is being written, or of later ones, is no part of its past.
        var listing = new Listing(changelog?.Listing.Releases.Where(IsPast) ?? []);
        List<ListedRelease> unremembered = [.. listing.Releases];
        List<PastRelease> past = ReadPast(end, listing);
        foreach (PastRelease release in past)
        {
            var version = TagVersion.Parse(release.Tag);
            unremembered.FindAll(section => section.IsBefore(version)).ForEach(habits.Remember);
            unremembered.RemoveAll(section => section.IsBefore(version));

            List<Habit?> expected = habits.Learn(release);
            for (int i = 0; i < expected.Count; i++)
            {
                _ofPastChanges[KeyOf(release.Changes[i].Change)] = expected[i];
            }
        }

        unremembered.ForEach(habits.Remember);
        string source = changelog is null
            ? "there is no changelog"
            : $"people decided {habits.Decisions} of them in {changelog.Name}";
        Explain($"Learned from {_ofPastChanges.Count} change(s) up to {end}: {source}.");
        return habits;
    }

    private void Explain(string message) => builder.Reporter.Explain(PlainText.Line(message));

    private bool IsPast(ListedRelease section)
    {
        string? own = builder.NameOf(newest);
        if (section.Name == Release.Unreleased || (own is not null && ListedRelease.IsNamed(own)(section)))
        {
            return false;
        }

        return newest.Release is null
            || ReleaseName.Compare(section.Version, TagVersion.Parse(newest.Release)) is null or < 0;
    }

    // Pre-releases that the file does not list teach nothing, and a long row of them would crowd out those that do.
    private string End(Listing? listing)
    {
        string previous = newest.PreviousRelease!;
        bool isUnlisted = listing is not null && listing.Find(previous) is null;
        if (!isUnlisted || TagVersion.Parse(previous) is not { IsPrerelease: true } prerelease)
        {
            return previous;
        }

        IEnumerable<string> stable =
            from tag in newest.Repository!.Tags
            let version = TagVersion.Parse(tag)
            where version is { IsPrerelease: false } && version.Prefix == prerelease.Prefix
            where version.CompareTo(prerelease) < 0
            orderby version descending
            select tag;
        return stable.FirstOrDefault() ?? previous;
    }

    private List<PastRelease> ReadPast(string end, Listing listing)
    {
        try
        {
            List<Commit> commits = [.. builder.Repository!.UpTo(end, MostChanges).Take(MostCommits)];

            // Paths are read on first use, and any damage must be met here.
            commits.ForEach(commit => _ = commit.ChangedPaths);
            return PastRelease.Of(commits, listing, builder.Projects);
        }
        catch (LoraxException problem)
        {
            // The notes need only their own range, so trouble with what lies before it does not stop them.
            Explain($"Could not read the history up to {end}: {problem.Message}");
            return [];
        }
    }
}

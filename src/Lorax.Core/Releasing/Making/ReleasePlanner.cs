using Lorax.Changelogs;
using Lorax.Classification;
using Lorax.Configuration;
using Lorax.Exporting;
using Lorax.History;
using Lorax.Manifests;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Releasing;

/// <summary>Works out a release, and makes every check that can be made without changing anything.</summary>
internal sealed class ReleasePlanner(
    WorkTree tree, SettingsSource source, ProbeOpener openRepository, Reporter reporter, CancellationToken cancellation)
{
    private readonly Projects _projects = new(repository => repository!.Settings);

    private RecentHistory History => new(source, Classifier.PathDemandFor) { Cancellation = cancellation };

    /// <summary>Null when no commit calls for a release.</summary>
    public ReleasePlan? Plan(ReleaseRequest request)
    {
        (RepositoryContext repository, PendingChanges pending) = Read(History with { Reporter = reporter });
        NextVersion next = request.Version is null
            ? NextVersion.After(repository, pending, request.Label, reporter)
            : NextVersion.Named(repository, request.Version, reporter, request.Label);
        if (request.Version is null && next.Bump == Bump.None)
        {
            reporter.Explain(next.Reason);
            return null;
        }

        string start = tree.Head();
        tree.RequireNewTag(next.Next!);
        if (request.LastStage > ReleaseStage.Files)
        {
            tree.RequireIdentity();
        }

        var drafts = new FileDrafts();
        Settings settings = repository.Settings;
        string package = ProjectFiles.PackageFolder(tree.Root, settings, tree.Folder);
        string changelog = ChangelogPath.Of(settings, package, reporter);
        string notes = new ReleaseChangelog(ExportOf(next, request.Date), changelog, settings)
            .Draft(EntriesOf(next, repository, pending), IsListed(next) ? drafts : null);

        var versionFiles = new VersionFiles(tree.Root, package, settings, reporter);
        List<ProjectFile> projectFiles = versionFiles.Choose(LatestAndNext(repository, next));
        CheckNoneIsAhead(projectFiles, next, isNamed: request.Version is not null);
        var stamp = new VersionStamp(next.Version!) { Notes = notes, ChangelogName = Path.GetFileName(changelog) };
        versionFiles.Write(projectFiles, stamp, drafts);

        return new(start, next.Next!, stamp.Text, request.LastStage)
        {
            Previous = next.Current,
            Reason = next.Reason,
            Notes = notes,
            Files = CheckedFiles(drafts),
        };
    }

    private static bool IsPrerelease(NextVersion next) => TagVersion.Parse(next.Version!) is { IsPrerelease: true };

    private static List<TagVersion> LatestAndNext(RepositoryContext repository, NextVersion next)
    {
        var pattern = new TagPattern(repository.Settings.TagPattern);
        string?[] tags = [next.Current, repository.LatestStableRelease, next.Next];
        return [.. tags.OfType<string>().Select(pattern.VersionOf).OfType<TagVersion>()];
    }

    private (RepositoryContext Repository, PendingChanges Pending) Read(RecentHistory history)
    {
        // Each commit is classified while the repository is open, since that may need its paths.
        List<Commit> commits = [];
        Dictionary<string, IReadOnlyList<Entry>> entries = [];
        RepositoryContext repository = tree.Read(history, commit =>
        {
            commits.Add(commit);
            entries[commit.Hash] = _projects.Classify(commit, history.Reporter);
        });
        return (repository, PendingChanges.Of(commits, commit => entries[commit.Hash]));
    }

    // A stable release tells of all since the last stable one, which is what its users have not seen.
    private List<Entry> EntriesOf(NextVersion next, RepositoryContext repository, PendingChanges pending)
    {
        if (!IsPrerelease(next) && pending.Prereleased.Count > 0)
        {
            pending = Read(History with { GathersPrereleases = true, SeriesTag = repository.SeriesTag }).Pending;
        }

        return pending.Entries.FindAll(entry => entry.Commit.Release is null);
    }

    private ChangelogExport ExportOf(NextVersion next, DateTimeOffset? date) =>
        new(new(_projects, next.Next, date) { Reporter = reporter }, openRepository) { Cancellation = cancellation };

    // Settings that skip pre-releases ask for a changelog without them. The history was read with that switched off.
    private bool IsListed(NextVersion next) =>
        !IsPrerelease(next) || !source.Load(tree.Folder, tree.Root, Reporter.Silent).SkipPrerelease;

    // A file that is ahead of the commits was most likely raised on purpose, so only a named version may lower it.
    private void CheckNoneIsAhead(List<ProjectFile> files, NextVersion next, bool isNamed)
    {
        static TagVersion? NumberOf(string version) => TagVersion.Parse(new VersionStamp(version).Number);

        TagVersion? released = NumberOf(next.Version!);
        foreach (ProjectFile file in files.Where(file => NumberOf(file.Version!)?.CompareTo(released) > 0))
        {
            if (!isNamed)
            {
                throw ReleaseErrors.FileIsAhead(file.Path, file.Version!, next.Next!);
            }

            reporter.Warn(PlainText.Line($"'{file.Path}' goes down from {file.Version} to {next.Version}."));
        }
    }

    // A file that needs no change is checked too: it may hold the release only in changes that nobody has committed.
    private List<PlannedFile> CheckedFiles(FileDrafts drafts)
    {
        List<string> names = [.. drafts.All.Select(draft => NameOf(draft.Path))];
        Dictionary<string, FileState> states = tree.StatesOf(names);
        if (names.FindAll(name => states[name] == FileState.Uncommitted) is { Count: > 0 } uncommitted)
        {
            throw ReleaseErrors.Uncommitted(uncommitted);
        }

        if (names.Find(name => states[name] == FileState.Hidden) is { } hidden)
        {
            throw ReleaseErrors.Hidden(hidden);
        }

        IEnumerable<PlannedFile> files =
            names.Zip(drafts.All, (name, draft) => new PlannedFile(name, draft, states[name] == FileState.Ignored));
        return [.. files.Where(file => file.Draft.IsChanged)];
    }

    private string NameOf(string path) =>
        tree.Relative(path) is { } name && !name.Split('/').Contains(".git", StringComparer.OrdinalIgnoreCase)
            ? name
            : throw ReleaseErrors.Outside(path, tree.Root);
}

using Lorax.Configuration;
using Lorax.Git.Readers;
using Lorax.History;

namespace Lorax.Git;

/// <summary>
/// Turns a query into a range of the graph: its commits, their releases, and the context that they carry.
/// </summary>
internal sealed class RangeReader(
    RepositoryReader reader, CommitSource source, Reporter reporter, CancellationToken cancellation)
{
    private int _commitsRead;

    public (ReleaseHistory History, RepositoryContext Context) Read(HistoryQuery query, Settings settings)
    {
        CommitRange range = Resolve(query);
        var rules = new ReleaseRules(settings, source.ReadTag, ReadCommit);
        rules.ChooseTags(source.TagNames, Hints(query, settings));
        rules.Series?.Report(reporter);
        if (query.Until is { } until)
        {
            rules.EndAt(until);
        }

        source.ExpectAncestorsOf(range.End);
        ReleaseHistory history = rules.Read(range);
        Report(history, range, settings);

        bool endsAtHead = query.Until is null || (range.End == source.Find("HEAD") && !history.PrecedesRelease);
        var reading = new RangeFacts([.. source.TagNames], history.Standing)
        {
            SeriesTag = rules.Series?.Anchor,
            HasAllBranches = query.AllBranches,
            End = endsAtHead ? null : range.End,
            CutRelease = query.Since is null || source.TagNames.Contains(query.Since) ? null : history.CutRelease(),
        };
        RepositoryLocation location = reader.Location;
        return (history, RepositoryContexts.Create(location.Root, location.Folder, source.Remote, settings, reading));
    }

    private CommitRange Resolve(HistoryQuery query)
    {
        string revision = query.Until ?? "HEAD";
        string end = source.Require(revision);
        return new()
        {
            End = end,
            Start = query.Since is null ? null : source.Require(query.Since),
            EndsAtEveryRelease = query.AllBranches,
            Released = query.Released,
            IgnoresFuture = query.Until is not null,
            Branch = new BranchReader(reader).Find(revision, end),
        };
    }

    private SeriesHints Hints(HistoryQuery query, Settings settings)
    {
        string?[] revisions = [query.SeriesTag, query.Until, query.Since];
        string?[] places = [source.Remote, reader.Location.Root];
        return new()
        {
            Revisions = [.. revisions.OfType<string>()],
            IncludePaths = settings.IncludePaths,
            RepositoryNames = [.. places.OfType<string>().Select(LastName)],
        };
    }

    private static string LastName(string place)
    {
        string name = place.TrimEnd('/', '\\').Split('/', '\\', ':').Last();
        return name.EndsWith(".git", StringComparison.Ordinal) ? name.Substring(0, name.Length - ".git".Length) : name;
    }

    private CommitRecord ReadCommit(string hash)
    {
        cancellation.ThrowIfCancellationRequested();
        if (++_commitsRead % GitHistory.ProgressStep == 0)
        {
            reporter.Progress(_commitsRead, 0);
        }

        return source.Read(hash);
    }

    private void Report(ReleaseHistory history, CommitRange range, Settings settings)
    {
        string where = Describe(range, history);
        reporter.Explain($"Found {history.Commits.Count} commit(s) {where}, after reading {_commitsRead}.");
        if (history.Standing.Line is { } line && !range.IgnoresFuture)
        {
            reporter.Explain($"This is a maintenance branch of {line}.x.");
        }

        if (source.IsShallow && history.TouchesShallowCut())
        {
            reporter.Warn($"'{reader.Location.Root}' is a shallow clone that ends inside the range, "
                + $"so commits and releases are missing. {GitErrors.ShallowCure}");
        }

        if (settings.TagPattern is { } pattern && source.TagNames.Any()
            && !source.TagNames.Any(ReleaseRules.Matcher(pattern)))
        {
            reporter.Warn($"No tag matches '{pattern}', so every commit is unreleased. "
                + "The pattern is a wildcard such as pkg@*, or a /regular expression/.");
        }
    }

    private static string Describe(CommitRange range, ReleaseHistory history) => range.Released switch
    {
        ReleasedCommits.Kept => "in the range",
        _ when history.Latest is null => "and no release yet",
        ReleasedCommits.LeftOutWhenStable when history.Latest.IsPrerelease => "that no stable release has",
        _ => $"since the last release, {history.Latest.Name}",
    };
}

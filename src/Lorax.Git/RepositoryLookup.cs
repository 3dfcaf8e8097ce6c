using Lorax.Configuration;
using Lorax.History;

namespace Lorax.Git;

/// <summary>Goes back to the repository that commits came from, and opens it only when there is a question.</summary>
internal sealed class RepositoryLookup(RepositoryContext context, CancellationToken cancellation) : RepositoryProbe
{
    private GitHistory? _unreleased;
    private CommittedFiles? _files;

    public override bool IsNarrowed =>
        context.End is not null || context.Settings.HasPathFilter;

    private Settings WithAllMerges => context.Settings with { FirstParent = false, NoMerges = false };

    /// <summary>Null when the commits' repository is not on this machine, or has gone.</summary>
    public static RepositoryProbe? Open(RepositoryContext context, CancellationToken cancellation) =>
        Directory.Exists(context.Path) && UnlessMissing(() => RepositoryLocation.Find(context.Path)) is not null
            ? new RepositoryLookup(context, cancellation)
            : null;

    /// <summary>
    /// What is known of the repository that holds a folder; null when there is none, or it has no commits.
    /// </summary>
    public static RepositoryContext? ContextOf(
        string folder, HistoryQuery query, SettingsSource settings, CancellationToken cancellation)
    {
        using GitHistory? history = HistoryOf(folder, query, settings, Reporter.Silent, cancellation);
        return history?.Context;
    }

    /// <summary>Opens the repository that holds a folder; null when there is none, or it has no commits.</summary>
    public static GitHistory? HistoryOf(
        string folder,
        HistoryQuery query,
        SettingsSource settings,
        Reporter reporter,
        CancellationToken cancellation) =>
        UnlessMissing(() => GitHistory.Open(folder, query, settings, reporter, cancellation));

    public override Commit? Find(string hash)
    {
        _unreleased ??= UnlessMissing(() => OpenHistory(new(), context.Settings));
        return _unreleased?.Find(hash);
    }

    public override IEnumerable<Commit> Everything() =>
        Read(WithAllMerges with { IncludePaths = [], ExcludePaths = [] }, end: null);

    public override IEnumerable<Commit> InScope() => Read(WithAllMerges, context.End);

    public override IEnumerable<Commit> Selected() => Read(context.Settings, context.End);

    public override IEnumerable<Commit> UpTo(string release, int depth)
    {
        using GitHistory history = OpenRecent(release, depth);
        foreach (Commit commit in history.Commits)
        {
            yield return commit;
        }
    }

    public override byte[]? ReadFile(string revision, string path)
    {
        _files ??= new(context.Path);
        return _files.Read(revision, path);
    }

    public override void Dispose()
    {
        _unreleased?.Dispose();
        _files?.Dispose();
    }

    private static T? UnlessMissing<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (LoraxException problem) when (problem.Id is "RepositoryNotFound" or "NoCommits")
        {
            return null;
        }
    }

    private IEnumerable<Commit> Read(Settings settings, string? end)
    {
        var query = new HistoryQuery { All = true, AllBranches = context.HasAllBranches, Until = end };
        using GitHistory history = OpenHistory(query, settings);
        foreach (Commit commit in history.Commits)
        {
            yield return commit;
        }
    }

    private GitHistory OpenRecent(string release, int depth)
    {
        try
        {
            string start = FormattableString.Invariant($"refs/tags/{release}~{depth}");
            return OpenHistory(new() { Since = start, Until = release }, context.Settings);
        }
        catch (LoraxException problem) when (problem.Id == "RevisionNotFound")
        {
            // The history is not that deep.
            return OpenHistory(new() { All = true, Until = release }, context.Settings);
        }
    }

    private GitHistory OpenHistory(HistoryQuery query, Settings settings)
    {
        HistoryQuery inSeries = query with { SeriesTag = context.SeriesTag };
        return GitHistory.Open(context.Path, inSeries, SettingsSource.Of(settings), Reporter.Silent, cancellation);
    }
}

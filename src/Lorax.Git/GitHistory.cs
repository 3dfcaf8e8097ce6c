using Lorax.Configuration;
using Lorax.Git.Objects;
using Lorax.Git.Readers;
using Lorax.History;

namespace Lorax.Git;

/// <summary>
/// The way from a folder to its commits. Opening reads the range's graph; disposing lets go of the repository.
/// </summary>
internal sealed class GitHistory : IDisposable
{
    /// <summary>Progress is reported once for so many commits.</summary>
    public const int ProgressStep = 1024;

    private readonly RepositoryReader _reader;
    private readonly Reporter _reporter;
    private readonly CancellationToken _cancellation;
    private readonly PathDemand? _pathDemand;
    private readonly CommitSource _source;
    private readonly Func<Person, Person> _mailmap;
    private readonly ReleaseHistory _history;
    private readonly List<ChangedPathReader> _pathReaders = [];

    private GitHistory(
        RepositoryReader reader,
        HistoryQuery query,
        Settings settings,
        Reporter reporter,
        CancellationToken cancellation)
    {
        (_reader, _reporter, _cancellation) = (reader, reporter, cancellation);
        _pathDemand = query.PathDemandFor?.Invoke(settings);
        reporter.Explain($"Reading '{reader.Location.Root}' with {reader.Name}.");
        _source = new CommitSource(reader, cancellation);
        _mailmap = _source.Mailmap.Map;
        try
        {
            (_history, Context) = new RangeReader(reader, _source, reporter, cancellation).Read(query, settings);
        }
        catch
        {
            _source.Dispose();
            throw;
        }

        CommitRecord[] records = [.. _history.Commits.Select(node => node.Record)];
        Context.Range = () => records.Select(record => new CommitOutline(record.Hash, record.Parents, record.Message));
        Context.Survey = new HeadSurvey(reader.Location.Root);
    }

    /// <summary>Its settings have the query laid over them.</summary>
    public RepositoryContext Context { get; }

    /// <summary>Newest release first, each release in one run, children before parents.</summary>
    public IEnumerable<Commit> Commits
    {
        get
        {
            Settings settings = Context.Settings;
            bool hasFilter = settings.HasPathFilter;
            PathFilter? filter = hasFilter ? new(settings.IncludePaths, settings.ExcludePaths) : null;
            List<CommitNode> nodes = _history.Choose(settings.FirstParent, settings.NoMerges, LeaveOut);
            string?[] parentTrees = [.. nodes.Select(node => node.FirstParent?.Record.Tree)];
            ChangedPathReader paths = ReadPaths([.. nodes.Select(node => node.Record)], parentTrees, all: hasFilter);
            for (int i = 0; i < nodes.Count; i++)
            {
                Step(i + 1, nodes.Count);
                CommitRecord record = nodes[i].Record;
                if (filter is null || Passes(filter, record, paths, i))
                {
                    WarnIfTruncated(record);
                    yield return Create(record, nodes[i].Release, _history.PreviousRelease(nodes[i]), paths, i);
                }
            }

            if (_reporter != Reporter.Silent)
            {
                filter?.WarnOfUnmatched(FilesAtEnd, _reporter);
            }
        }
    }

    /// <param name="path">Any folder or file in the repository.</param>
    public static GitHistory Open(
        string path, HistoryQuery query, SettingsSource source, Reporter reporter, CancellationToken cancellation)
    {
        var location = RepositoryLocation.Find(path);
        Settings settings = query.Over(source.Load(location.Folder, location.Root, reporter), location);
        RepositoryReader reader = RepositoryReader.Open(location);
        try
        {
            return Open(reader, query, settings, reporter, cancellation);
        }
        catch (LoraxException failure)
            when (failure.Id == GitErrors.DamagedId && reader is LibGit2Reader
                && GitProgram.Find(location) is { } git)
        {
            // What libgit2 takes for damage may be a format that is newer than it.
            return Open(new GitProgramReader(location, git), query, settings, reporter, cancellation);
        }
    }

    /// <summary>Takes over the reader.</summary>
    public static GitHistory Open(
        RepositoryReader reader,
        HistoryQuery query,
        Settings settings,
        Reporter reporter,
        CancellationToken cancellation)
    {
        GitHistory? history = null;
        try
        {
            return history = new GitHistory(reader, query, settings, reporter, cancellation);
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            throw GitErrors.From(reader.Location.Root, failure);
        }
        finally
        {
            if (history is null)
            {
                reader.Dispose();
            }
        }
    }

    /// <summary>
    /// The commit whose hash starts so, reachable or not, with no release. Null when there is none or more than one.
    /// </summary>
    public Commit? Find(string hashPrefix)
    {
        try
        {
            if (!hashPrefix.All(Uri.IsHexDigit) || _source.Find(hashPrefix) is not { } hash
                || !hash.StartsWith(hashPrefix, StringComparison.OrdinalIgnoreCase))
            {
                return null;
            }

            CommitRecord record = _source.Read(hash);
            string? parentTree = record.Parents is [var first, ..] ? _source.Read(first).Tree : null;
            return Create(record, null, null, ReadPaths([record], [parentTree], all: true), 0);
        }
        catch (InvalidDataException)
        {
            // Git may have pruned a part of what is unreachable.
            return null;
        }
    }

    public void Dispose()
    {
        _pathReaders.ForEach(paths => paths.Close());
        _source.Dispose();
        _reader.Dispose();
    }

    private bool Passes(PathFilter filter, CommitRecord record, ChangedPathReader paths, int index)
    {
        // What the commit at a shallow cut changed cannot be known. It is kept, and the warning has been given.
        if (record.IsCutOff)
        {
            return true;
        }

        string[] changed = paths.Read(index) ?? throw GitErrors.PathsUnavailable(Context.Path, record.Hash);
        if (filter.Reject(changed) is { } reason)
        {
            LeaveOut(record, reason);
            return false;
        }

        return true;
    }

    // Against no parent, every file of a commit is a change.
    private string[]? FilesAtEnd() =>
        ReadPaths([new() { Hash = _history.End.Hash, Tree = _history.End.Tree }], [null], all: true).Read(0);

    private void Step(int done, int total)
    {
        _cancellation.ThrowIfCancellationRequested();
        if (done % ProgressStep == 0)
        {
            _reporter.Progress(done, total);
        }
    }

    private void WarnIfTruncated(CommitRecord record)
    {
        if (record.IsTruncated)
        {
            _reporter.Warn($"The message of commit {record.Hash.Substring(0, 8)} is over "
                + $"{ObjectParser.MessageLimit >> 20} MiB. The rest is ignored.");
        }
    }

    private void LeaveOut(CommitRecord record, string reason)
    {
        _cancellation.ThrowIfCancellationRequested();
        _reporter.Explain($"Left out {record.Hash.Substring(0, 8)}: {reason}.");
    }

    private ChangedPathReader ReadPaths(CommitRecord[] records, string?[] parentTrees, bool all)
    {
        PathDemand? demand = all ? null : _pathDemand;
        var paths = new ChangedPathReader(
            _reader, records, parentTrees, record => demand?.Invoke(record.Message, record.IsMerge) ?? true);
        _pathReaders.Add(paths);
        return paths;
    }

    private Commit Create(
        CommitRecord record, CommitNode? release, string? previous, ChangedPathReader paths, int index) =>
        new(record.Message)
        {
            Hash = record.Hash,
            Parents = record.Parents,
            AuthorName = record.AuthorName,
            AuthorEmail = record.AuthorEmail,
            Date = record.AuthorDate ?? record.CommitDate,
            IsMerge = record.IsMerge,
            Mailmap = _mailmap,
            Release = release?.Tag!.Name,
            ReleaseDate = release?.Tag!.Date ?? release?.Record.CommitDate,
            PreviousRelease = previous,
            Repository = Context,
            PathReader = () => paths.Read(index),
        };
}

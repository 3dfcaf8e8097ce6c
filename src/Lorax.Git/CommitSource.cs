using Lorax.Git.Readers;
using Lorax.Git.Revisions;
using Lorax.History;
using Lorax.Versions;

namespace Lorax.Git;

/// <summary>A repository's commits, tags and revisions, the same through either reader.</summary>
internal sealed class CommitSource : IDisposable
{
    private readonly RepositoryReader _reader;
    private readonly Dictionary<string, string> _tags;
    private readonly CommitGraph _graph;
    private readonly RevisionResolver _revisions;

    public CommitSource(RepositoryReader reader, CancellationToken cancellation = default)
    {
        _reader = reader;
        Remote = RemoteAddress.Find(reader.Configuration);
        _tags = reader.ReadReferences("refs/tags/");
        CheckTagFiles();
        _graph = new CommitGraph(reader);
        try
        {
            _revisions = new RevisionResolver(reader, _graph, _tags, cancellation);
            Mailmap = MailmapSources.Read(reader, _graph, _revisions);
        }
        catch
        {
            _graph.Dispose();
            throw;
        }
    }

    public string? Remote { get; }

    public Mailmap Mailmap { get; }

    public IEnumerable<string> TagNames => _tags.Keys;

    public bool IsShallow => _graph.IsShallow;

    /// <summary>The local branches, then the remote ones.</summary>
    public static IEnumerable<string> Branches(RepositoryReader reader) =>
        Sorted(reader.ReadReferences("refs/heads/").Keys).Concat(Sorted(reader.ReadReferences("refs/remotes/").Keys));

    /// <summary>The commit, with its author as the mailmap has them.</summary>
    public CommitRecord Read(string hash)
    {
        CommitRecord record = _graph.Read(hash);
        Mailmap.Apply(record);
        return record;
    }

    public void ExpectAncestorsOf(string hash) => _graph.ExpectAncestorsOf(hash);

    /// <summary>The hash of the commit that a revision names, or null.</summary>
    public string? Find(string revision) => _revisions.FindCommit(revision);

    public string Require(string revision)
    {
        if (Find(revision) is { } hash)
        {
            return hash;
        }

        if (revision is "HEAD" or "@")
        {
            throw GitErrors.NoCommits(_reader.Location.Root);
        }

        string hint = RevisionHint.For(revision, [.. Sorted(TagNames), .. Branches(_reader)]);
        string shallowHint = IsShallow ? " This clone is shallow. " + GitErrors.ShallowCure : "";
        throw GitErrors.UnknownRevision(revision, _reader.Location.Root, hint + shallowHint);
    }

    /// <summary>Null for a tag of something that is no commit.</summary>
    public ReleaseTag? ReadTag(string name, TagVersion? version) =>
        _graph.Peel(_tags[name], out DateTimeOffset? date) is { } commit
            ? new ReleaseTag(name, commit, date) { Version = version }
            : null;

    public void Dispose() => _graph.Dispose();

    private static IEnumerable<string> Sorted(IEnumerable<string> names) =>
        names.OrderBy(name => name, StringComparer.Ordinal);

    /// <summary>
    /// A crash can leave a tag's file empty. Both readers pass over it, which would silently join two releases.
    /// </summary>
    private void CheckTagFiles()
    {
        string folder = Path.Combine(_reader.Location.CommonDirectory, "refs", "tags");
        if (!Directory.Exists(folder))
        {
            return;
        }

        foreach (string file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
        {
            string name = file.Substring(folder.Length + 1).Replace('\\', '/');
            bool isReference = name[0] != '.' && !name.EndsWith(".lock", StringComparison.Ordinal);
            bool isPassedOver = isReference && !_tags.ContainsKey(name) && TagVersion.Parse(name) is not null;
            if (isPassedOver && File.ReadAllText(file).Trim().Length is not (40 or 64))
            {
                throw new InvalidDataException($"the file of tag {name} holds no hash");
            }
        }
    }
}

using Lorax.Git.Objects;
using Lorax.Git.Readers;
using Lorax.History;

namespace Lorax.Git;

/// <summary>
/// A repository's commits as git shows them: with replacements and grafts, and cut off where it is shallow.
/// </summary>
internal sealed class CommitGraph : IDisposable
{
    // Git follows a chain of replacements for this many steps.
    private const int MaxReplacements = 5;
    private const int MaxNestedTags = 100;

    private readonly HashSet<string> _shallowCut;
    private readonly Dictionary<string, string[]> _grafts;
    private readonly Dictionary<string, string> _replacements;
    private readonly ObjectStore _objects;

    public CommitGraph(RepositoryReader reader)
    {
        _shallowCut = reader.Location.ReadShallowCut();
        _grafts = reader.Location.ReadGrafts();
        _replacements = UsesReplacements(reader.Configuration) ? reader.ReadReferences("refs/replace/") : [];
        _objects = reader.OpenObjects();
    }

    public bool IsShallow => _shallowCut.Count > 0;

    public CommitRecord Read(string hash)
    {
        using GitObject stored = _objects.Require(Replaced(hash));
        if (stored.Kind != ObjectKind.Commit)
        {
            throw new InvalidDataException($"object {hash} is no commit");
        }

        CommitRecord record = ObjectParser.ParseCommit(hash, stored.Data);
        if (_grafts.Count > 0 && _grafts.TryGetValue(hash, out string[]? parents))
        {
            record.Parents = parents;
            record.IsMerge = parents.Length > 1;
        }

        if (IsShallow && record.Parents.Length > 0 && _shallowCut.Contains(hash))
        {
            record.Parents = [];
            record.IsCutOff = true;
        }

        return record;
    }

    public void ExpectAncestorsOf(string hash) => _objects.ExpectAncestorsOf(hash);

    public ObjectKind KindOf(string hash)
    {
        using GitObject stored = _objects.Require(Replaced(hash));
        return stored.Kind;
    }

    /// <summary>The commit that an object is, or that it tags; null when it leads to something else.</summary>
    public string? Peel(string hash) => Peel(hash, out _);

    /// <param name="date">That of the outermost tag object.</param>
    public string? Peel(string hash, out DateTimeOffset? date)
    {
        date = null;
        for (int depth = 0; depth < MaxNestedTags; depth++)
        {
            using GitObject stored = _objects.Require(Replaced(hash));
            ObjectKind kind = stored.Kind;
            if (kind == ObjectKind.Tag)
            {
                hash = ObjectParser.ParseTag(hash, stored.Data, out kind, out DateTimeOffset? tagged);
                date ??= tagged;
            }

            if (kind != ObjectKind.Tag)
            {
                return kind == ObjectKind.Commit ? hash : null;
            }
        }

        throw new InvalidDataException($"tag {hash} points to itself");
    }

    public void Dispose() => _objects.Dispose();

    private static bool UsesReplacements(GitConfiguration configuration) =>
        Environment.GetEnvironmentVariable("GIT_NO_REPLACE_OBJECTS") is null
        && configuration.IsTrue("core.usereplacerefs") != false;

    private string Replaced(string hash)
    {
        for (int step = 0; step < MaxReplacements && _replacements.Count > 0; step++)
        {
            if (!_replacements.TryGetValue(hash, out string? replacement))
            {
                break;
            }

            hash = replacement;
        }

        return hash;
    }
}

using Lorax.Changelogs;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>What became of the commits that a file's open sections link to.</summary>
internal sealed class ListedCommits
{
    private readonly HashIndex<Commit> _inHistory = new();
    private readonly HashIndex<Commit> _rewritten = new();
    private readonly HashSet<string> _outOfScope = [];
    private readonly List<Commit> _beyondInput = [];

    // By a bullet's first line, which stays the same when the bullet moves.
    private readonly Dictionary<Line, List<string>> _implied = [];

    /// <param name="hashes">The hashes that the open sections link to.</param>
    /// <param name="isAwaited">Whether a tag is one that the file still waits for.</param>
    public ListedCommits(
        IEnumerable<string> hashes,
        IReadOnlyList<Entry> input,
        RepositoryProbe? repository,
        Func<string, bool> isAwaited)
    {
        foreach (Entry entry in input)
        {
            _inHistory.Add(entry.Commit.Hash, entry.Commit);
        }

        if (repository is null)
        {
            return;
        }

        List<Commit> found = LookUp(hashes.Distinct().Where(hash => InHistory(hash) is null), repository);
        if (found.Count > 0 && repository.IsNarrowed)
        {
            _outOfScope.UnionWith(found.Select(commit => commit.Hash));
            _outOfScope.ExceptWith(
                repository.InScope().TakeWhile(_ => _outOfScope.Count > 0).Select(commit => commit.Hash));
        }

        _beyondInput.AddRange(found
            .Where(commit => !_outOfScope.Contains(commit.Hash))
            .Where(commit => commit.Release is null || isAwaited(commit.Release)));
        CompletePassedReleases(input, repository);
    }

    /// <summary>Commits that the input lacks, and that belong in the sections being written.</summary>
    public IReadOnlyList<Commit> BeyondInput => _beyondInput;

    /// <summary>The commit, while the history has it.</summary>
    public Commit? InHistory(string hash) => _inHistory.Find(hash);

    /// <summary>The same, unless it is another package's or comes after the input's end.</summary>
    public Commit? InScope(string hash) =>
        InHistory(hash) is { } commit && !_outOfScope.Contains(commit.Hash) ? commit : null;

    /// <summary>The commit, when a rebase, an amend or a reset has left it behind.</summary>
    public Commit? Rewritten(string hash) => _rewritten.Find(hash);

    /// <summary>The commit, whether or not the history still has it.</summary>
    public Commit? Find(string hash) => InHistory(hash) ?? Rewritten(hash);

    /// <summary>The hashes that a bullet cites, without any plain number that only looks like one.</summary>
    public List<string> CitedBy(Bullet bullet) =>
    [
        .. bullet.Lines.SelectMany(line =>
            Citations.LinkedHashes(line).Where(hash => !Citations.MayBeNumber(hash, line) || Find(hash) is not null)),
    ];

    /// <summary>
    /// The hashes of the commits that a bullet is about: those that it cites, or else those that it implies.
    /// </summary>
    public List<string> HashesOf(Bullet bullet) =>
        _implied.TryGetValue(bullet.Lines[0], out List<string>? implied) ? implied : CitedBy(bullet);

    /// <summary>Notes the commits that a bullet without a hash is about.</summary>
    public void Imply(Bullet bullet, List<Commit> commits)
    {
        List<Commit> real = commits.FindAll(commit => commit.Hash.Length > 0);
        _implied[bullet.Lines[0]] = real.ConvertAll(commit => commit.Hash);
        foreach (Commit commit in real.Where(commit => InHistory(commit.Hash) is null))
        {
            _inHistory.Add(commit.Hash, commit);
        }
    }

    public bool IsUnknown(string hash) =>
        Find(hash) is null && !_beyondInput.Exists(commit => commit.Hash.StartsAt(hash));

    // Sorts the commits into those that the history has, which it returns, and those that were left behind.
    private List<Commit> LookUp(IEnumerable<string> hashes, RepositoryProbe repository)
    {
        Dictionary<string, Commit> missing = [];
        foreach (Commit commit in hashes.Select(repository.Find).OfType<Commit>())
        {
            missing[commit.Hash] = commit;
        }

        List<Commit> found = [];
        foreach (Commit commit in missing.Count == 0 ? [] : repository.Everything().TakeWhile(_ => missing.Count > 0))
        {
            if (missing.Remove(commit.Hash))
            {
                found.Add(commit);
                _inHistory.Add(commit.Hash, commit);
            }
        }

        foreach (Commit commit in missing.Values)
        {
            _rewritten.Add(commit.Hash, commit);
        }

        return found;
    }

    // A tag may have been made since the last update, before the input's range.
    // Its section is closed once it is written, so it needs all of its commits now.
    private void CompletePassedReleases(IReadOnlyList<Entry> input, RepositoryProbe repository)
    {
        HashSet<string?> passed = [.. _beyondInput.Select(commit => commit.Release).Where(name => name is not null)];
        passed.ExceptWith(input.Select(entry => entry.Commit.Release));
        if (passed.Count == 0)
        {
            return;
        }

        List<Commit> whole = [.. repository.Selected().Where(commit => passed.Contains(commit.Release))];
        HashSet<string> taken = [.. whole.Select(commit => commit.Hash)];
        _beyondInput.RemoveAll(commit => taken.Contains(commit.Hash));
        _beyondInput.InsertRange(0, whole);
    }
}

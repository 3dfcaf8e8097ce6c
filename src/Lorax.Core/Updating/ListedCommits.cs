using Lorax.Changelogs;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>What became of the commits that a file's open sections link to.</summary>
internal sealed class ListedCommits
{
    private readonly HashIndex<Commit> _alive = new();
    private readonly HashIndex<Commit> _gone = new();
    private readonly HashSet<string> _foreign = [];

    /// <param name="isOpen">Whether a release is one that the file still waits for.</param>
    public ListedCommits(IEnumerable<string> hashes, IReadOnlyList<Entry> input, RepositoryProbe? repository, Func<string, bool> isOpen)
    {
        foreach (Entry entry in input)
        {
            _alive.Add(entry.Commit.Hash, entry.Commit);
        }

        Dictionary<string, Commit> missing = [];
        foreach (string hash in hashes.Distinct().Where(hash => _alive.Find(hash) is null))
        {
            if (repository?.Find(hash) is { } commit)
            {
                missing[commit.Hash] = commit;
            }
        }

        if (missing.Count == 0)
        {
            return;
        }

        List<Commit> found = [.. repository!.Everything().TakeWhile(_ => missing.Count > 0).Where(commit => missing.Remove(commit.Hash))];
        found.ForEach(commit => _alive.Add(commit.Hash, commit));
        if (found.Count > 0 && repository.IsNarrowed)
        {
            _foreign.UnionWith(found.Select(commit => commit.Hash));
            _foreign.ExceptWith(repository.InScope().TakeWhile(_ => _foreign.Count > 0).Select(commit => commit.Hash));
        }

        Further.AddRange(found.Where(commit => !_foreign.Contains(commit.Hash) && (commit.Release is null || isOpen(commit.Release))));
        foreach (Commit commit in missing.Values)
        {
            _gone.Add(commit.Hash, commit);
        }

        // A tag that was made since the last update, before the input's range, is written whole: afterwards it is left alone.
        HashSet<string?> passed = [.. Further.Select(commit => commit.Release).Except(input.Select(entry => entry.Commit.Release)).Where(name => name is not null)];
        if (passed.Count > 0)
        {
            List<Commit> whole = [.. repository.Selected().Where(commit => passed.Contains(commit.Release))];
            HashSet<string> taken = [.. whole.Select(commit => commit.Hash)];
            Further.RemoveAll(commit => taken.Contains(commit.Hash));
            Further.InsertRange(0, whole);
        }
    }

    /// <summary>Commits beyond the input that belong in the sections being written.</summary>
    public List<Commit> Further { get; } = [];

    /// <summary>The commit, while the history has it.</summary>
    public Commit? Alive(string hash) => _alive.Find(hash);

    /// <summary>The same, unless it is another package's or comes after the input's end.</summary>
    public Commit? Own(string hash) => Alive(hash) is { } commit && !_foreign.Contains(commit.Hash) ? commit : null;

    public bool IsUnknown(string hash) => (Alive(hash) ?? Gone(hash)) is null && !Further.Exists(further => further.Hash.StartsAt(hash));

    /// <summary>The commit, when a rebase, an amend or a reset has left it behind.</summary>
    public Commit? Gone(string hash) => _gone.Find(hash);
}

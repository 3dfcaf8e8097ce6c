using Lorax.Changelogs;
using Lorax.History;

namespace Lorax.Updating;

/// <summary>The commits behind a file's newest releases. They are read when a question first needs them.</summary>
/// <param name="newestTag">The tag of the newest release that has one; null if none has.</param>
internal sealed class PastCommits(ChangelogBuilder builder, RepositoryContext? repository, string? newestTag)
{
    private const int Depth = 300;
    private const int MaxCommits = 1000;

    private readonly Lazy<Index> _index = new(() => new(Read(builder, newestTag), builder.Projects));

    public IEnumerable<Commit> Commits => _index.Value.Entries.Select(entry => entry.Commit);

    /// <summary>A merge's author only pressed the button, so its branch's first commit stands for it.</summary>
    /// <returns>Null where that commit is not known, or is a merge too.</returns>
    public Commit? AuthorsCommit(Commit commit)
    {
        Index index = _index.Value;
        Commit? own = commit.Parents is [_, var tip, ..]
            ? index.FirstParentsFrom(tip).TakeWhile(each => !index.MainLine.Contains(each.Hash)).LastOrDefault()
            : commit;
        return own is { IsMerge: false } ? own : null;
    }

    /// <summary>The entry that a bullet cites, or else the one that has its words.</summary>
    public Entry? EntryOf(EntrySample sample)
    {
        Index index = _index.Value;
        return sample.Bullet.Hashes.Select(index.ByHash.Find).FirstOrDefault(entry => entry is not null)
            ?? sample.Bullet.MentionedNumbers.SelectMany(number => index.ByNumber[number]).FirstOrDefault()
            ?? index.ByWords[Citations.KeyOf(sample.Summary)].FirstOrDefault();
    }

    /// <summary>The bullet's words as if they were a commit's message.</summary>
    public Entry? EntryOfWords(EntrySample sample)
    {
        string text = new VisibleText(sample.Summary).Text;
        return text.Length > 0 && builder.Projects.Classify(new(text) { Repository = repository }) is [var entry, ..]
            ? entry
            : null;
    }

    private static List<Entry> Read(ChangelogBuilder builder, string? newestTag) =>
        newestTag is null || builder.Repository is null
        ? []
        : [.. builder.Repository
            .UpTo(newestTag, Depth)
            .Take(MaxCommits)
            .SelectMany(commit => builder.Projects.Classify(commit))];

    private sealed class Index(List<Entry> entries, Projects projects)
    {
        public List<Entry> Entries { get; } = entries;

        public HashIndex<Entry> ByHash { get; } = new(entries, entry => entry.Commit.Hash);

        public ILookup<string, Entry> ByNumber { get; } = entries
            .Where(entry => entry.PullRequest is not null)
            .ToLookup(entry => projects.Links(entry.Commit).PullRequestLabel(entry.PullRequest!.Value));

        public ILookup<string, Entry> ByWords { get; } = entries.ToLookup(entry => Citations.KeyOf(entry.Summary));

        public HashSet<string> MainLine => field ??=
        [
            .. from newest in Entries.Take(1)
               from commit in FirstParentsFrom(newest.Commit.Hash)
               select commit.Hash,
        ];

        /// <summary>The commit, its first parent and so on, as far as they were read.</summary>
        public IEnumerable<Commit> FirstParentsFrom(string hash)
        {
            Commit? commit = ByHash.Find(hash)?.Commit;
            while (commit is not null)
            {
                yield return commit;
                commit = commit.Parents is [var parent, ..] ? ByHash.Find(parent)?.Commit : null;
            }
        }
    }
}

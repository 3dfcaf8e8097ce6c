using Lorax.Changelogs;

namespace Lorax.Updating;

/// <summary>
/// After a rebase, an amend or a squash, finds the commit that took the place of each one that a bullet links to.
/// </summary>
internal sealed class SuccessorFinder
{
    private readonly ListedCommits _commits;
    private readonly FreshEntries _fresh;
    private readonly GeneratedText _generated;

    // The commits that no bullet lists, each with the number of old commits that it can still replace.
    // A squash replaces as many as it has entries.
    private readonly Dictionary<Commit, int> _free;
    private readonly ILookup<string, Commit> _byMessage;
    private readonly ILookup<string, Commit> _byAuthorship;

    private SuccessorFinder(List<Bullet> bullets, ListedCommits commits, FreshEntries fresh, GeneratedText generated)
    {
        _commits = commits;
        _fresh = fresh;
        _generated = generated;
        HashSet<Commit?> listed = [.. bullets.SelectMany(commits.HashesOf).Select(commits.InHistory)];
        List<Commit> unlisted = fresh.Commits.FindAll(commit => !listed.Contains(commit));
        _free = unlisted.GroupBy(commit => commit).ToDictionary(same => same.Key, same => same.Count());
        _byMessage = unlisted.Distinct().ToLookup(commit => commit.Message);
        _byAuthorship = unlisted.Distinct().ToLookup(Authorship);
    }

    private delegate IEnumerable<Commit> Clue(Bullet bullet, Commit? old);

    /// <returns>The successor's hash, for each hash that the history no longer has.</returns>
    public static HashIndex<string> Find(
        List<Bullet> bullets, ListedCommits commits, FreshEntries fresh, GeneratedText generated)
    {
        List<(Bullet Bullet, string Hash)> stale = [.. bullets
            .SelectMany(commits.CitedBy, (bullet, hash) => (bullet, hash))
            .Where(link => commits.InHistory(link.hash) is null)];
        return stale.Count == 0 ? new() : new SuccessorFinder(bullets, commits, fresh, generated).Match(stale);
    }

    private static string Authorship(Commit commit) => $"{commit.AuthorEmail} {commit.Date?.UtcTicks}";

    // Each clue is tried on every hash before a weaker one is tried on any.
    private HashIndex<string> Match(List<(Bullet Bullet, string Hash)> stale)
    {
        var successors = new HashIndex<string>();
        Clue[] clues = [SameMessage, SameWordsAsBullet, SameWordsAsOldCommit, SameAuthorship];
        foreach (Clue clue in clues)
        {
            foreach ((Bullet bullet, string hash) in stale.Where(link => successors.Find(link.Hash) is null))
            {
                Commit? old = _commits.Rewritten(hash);
                if (clue(bullet, old).FirstOrDefault(
                    commit => IsFree(commit) && MaySucceed(commit, old)) is { } successor)
                {
                    successors.Add(hash, successor.Hash);
                    _free[successor]--;
                }
            }
        }

        return successors;
    }

    // A rebase and an amend keep the author. Only a squash takes in other people's commits.
    private bool MaySucceed(Commit commit, Commit? old) =>
        old is null
        || old.AuthorEmail.Equals(commit.AuthorEmail, StringComparison.OrdinalIgnoreCase)
        || _fresh.Commits.Count(other => other == commit) > 1;

    private bool IsFree(Commit commit) => _free.TryGetValue(commit, out int places) && places > 0;

    private IEnumerable<Commit> SameMessage(Bullet bullet, Commit? old) => old is null ? [] : _byMessage[old.Message];

    private IEnumerable<Commit> SameWordsAsBullet(Bullet bullet, Commit? old) => _fresh.CommitsSaying(bullet.Text);

    private IEnumerable<Commit> SameWordsAsOldCommit(Bullet bullet, Commit? old) =>
        old is null ? [] : _generated.PossibleEntries([old]).SelectMany(entry => _fresh.CommitsSaying(entry.Key));

    // A rebase and an amend keep the author and the author's date, whatever else they change.
    private IEnumerable<Commit> SameAuthorship(Bullet bullet, Commit? old) =>
        old is not null && _byAuthorship[Authorship(old)].Where(IsFree).ToList() is [var only] ? [only] : [];
}

using Lorax.Changelogs;
using Lorax.History;
using Lorax.Versions;

namespace Lorax.Releasing;

/// <summary>
/// All that the next stable release would ship: unreleased commits, and those that only pre-releases have.
/// </summary>
/// <param name="Commits">Newest first, with those that gave no entry.</param>
/// <param name="Prereleased">The hashes of the commits that a pre-release has.</param>
internal sealed record PendingChanges(List<Commit> Commits, List<Entry> Entries, HashSet<string> Prereleased)
{
    /// <param name="commits">Those since the last stable release.</param>
    public static PendingChanges Of(IEnumerable<Commit> commits, Func<Commit, IEnumerable<Entry>> classify)
    {
        List<Commit> all = [.. commits];
        return new(all, [.. all.SelectMany(classify)], HashesOfReleased(all));
    }

    /// <summary>What is pending among commits of any range, as far as their releases' names tell.</summary>
    public static PendingChanges Among(List<Commit> commits, List<Entry> entries, RepositoryContext? repository)
    {
        var pattern = new TagPattern(repository?.Settings.TagPattern);
        TagVersion? stable = repository?.LatestStableRelease is { } name ? pattern.VersionOf(name) : null;
        HashSet<string?> pending = [.. commits.Select(commit => commit.Release).Distinct().Where(IsPending)];
        List<Commit> kept = commits.FindAll(commit => pending.Contains(commit.Release));
        return new(kept, entries.FindAll(entry => pending.Contains(entry.Commit.Release)), HashesOfReleased(kept));

        bool IsPending(string? release) =>
            release is null
            || (pattern.VersionOf(release) is { IsPrerelease: true } version && version.CompareTo(stable) > 0);
    }

    /// <summary>
    /// What is pending among a user's own choice of commits. A choice that has none of the pre-releases' commits says
    /// nothing about them, so they count as the repository has them.
    /// </summary>
    /// <param name="prereleased">The repository's commits that only pre-releases have.</param>
    public static PendingChanges Among(
        List<Commit> commits, List<Entry> entries, List<Commit> prereleased, Func<Commit, IEnumerable<Entry>> classify)
    {
        HashSet<string> hashes = HashesOfReleased(prereleased);
        List<Entry> kept = entries.FindAll(entry => IsPending(entry.Commit));
        var pending = new PendingChanges(commits.FindAll(IsPending), kept, hashes);
        if (!commits.Exists(commit => hashes.Contains(commit.Hash)))
        {
            pending.Commits.AddRange(prereleased);
            pending.Entries.AddRange(prereleased.SelectMany(classify));
        }

        return pending;

        bool IsPending(Commit commit) => commit.Release is null || hashes.Contains(commit.Hash);
    }

    /// <summary>The lines that the stable release's changelog would have.</summary>
    /// <param name="relate">Whether reverts and cherry-picks are tied to their commits.</param>
    public List<Change> Changes(bool relate) => ReleaseChanges.AsOne(Entries, relate)?.Changes ?? [];

    /// <summary>The lines that one more pre-release's changelog would have.</summary>
    public List<Change> ChangesSincePrerelease(bool relate) =>
        ReleaseChanges.AsOne(Entries.Where(entry => !Prereleased.Contains(entry.Commit.Hash)), relate)?.Changes ?? [];

    private static HashSet<string> HashesOfReleased(List<Commit> commits) =>
        [.. commits.Where(commit => commit is { Release: not null, Hash: not "" }).Select(commit => commit.Hash)];
}

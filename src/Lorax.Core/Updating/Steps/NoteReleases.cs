using Lorax.Changelogs;

namespace Lorax.Updating;

/// <summary>Says which release each pending note belongs to.</summary>
internal sealed class NoteReleases
{
    private const string Untagged = "";

    private readonly ListedCommits _commits;
    private readonly InputReleases _input;
    private readonly FileHistory _history;
    private readonly List<TargetRelease> _targets;
    private readonly Dictionary<string, int> _indexOfTag = [];

    // The tagged releases that the file waits for, oldest first.
    private readonly List<TargetRelease> _awaitedTags;

    /// <param name="targets">The releases that are being written, newest first.</param>
    public NoteReleases(List<TargetRelease> targets, ListedCommits commits, InputReleases input, FileHistory history)
    {
        _commits = commits;
        _input = input;
        _history = history;
        _targets = targets;
        _awaitedTags = [.. targets.Where(target => target.Pending.IsAwaited && target.Release.IsTagged).Reverse()];
        for (int i = 0; i < targets.Count; i++)
        {
            Release release = targets[i].Release;
            foreach (string tag in release.Prereleases.Append(release.IsTagged ? release.Name! : Untagged))
            {
                _indexOfTag[tag] = i;
            }
        }
    }

    /// <summary>
    /// The tag under which a commit is listed. Null if it is unreleased, unknown, or out of this run's scope.
    /// </summary>
    public string? TagOf(string hash) => _input.ListedAs(_commits.InScope(hash)?.Release);

    public TargetRelease? Find(string tag) => _indexOfTag.TryGetValue(tag, out int index) ? _targets[index] : null;

    /// <summary>The oldest of the releases being written that has one of these commits.</summary>
    public TargetRelease? EarliestWith(IEnumerable<string> hashes, bool onlyAwaited = false) => Earliest(hashes
        .Where(hash => _commits.InScope(hash) is not null)
        .Select(hash => Find(TagOf(hash) ?? Untagged))
        .Where(target => !onlyAwaited || target?.Pending.IsAwaited == true));

    public TargetRelease? Earliest(IEnumerable<TargetRelease?> releases) => releases
        .OfType<TargetRelease>()
        .OrderByDescending(target => _indexOfTag[target.Release.IsTagged ? target.Release.Name! : Untagged])
        .FirstOrDefault();

    /// <summary>Whether git can show when these notes were written.</summary>
    public bool CanDate(List<Line> notes)
    {
        if (notes.Count == 0 || _awaitedTags.Count == 0)
        {
            return false;
        }

        string newest = RevisionOf(_awaitedTags[_awaitedTags.Count - 1]);
        return _history.IsInWorkTree
            ? _history.IsTrackedAt(newest) || _history.IsTrackedAt("HEAD")
            : notes.Exists(note => _history.Had(newest, note));
    }

    /// <summary>The first release that was made after a note was written; null if there is none yet.</summary>
    public TargetRelease? FirstAfter(Line note)
    {
        // Once a note is in the file it stays there, so halving finds the first tag that has it.
        int low = 0;
        int high = _awaitedTags.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = _history.Had(RevisionOf(_awaitedTags[middle]), note) ? (low, middle) : (middle + 1, high);
        }

        if (low < _awaitedTags.Count)
        {
            return _awaitedTags[low];
        }

        // A note that was never committed can only be about the newest release, if no work has been done since.
        bool isUnreleasedWork = !_targets[0].Release.IsTagged
            || !_history.IsHeadIn(_awaitedTags[low - 1].Release.Name!);
        return isUnreleasedWork
            ? _targets.Find(target => target.Pending.IsAwaited && !target.Release.IsTagged)
            : _awaitedTags[low - 1];
    }

    /// <summary>
    /// Where nothing shows when notes were written, only the newest release is surely not older than they are.
    /// </summary>
    /// <param name="hasReleases">
    /// Whether the file has any. If not, its notes may be plans that are younger than every tag.
    /// </param>
    public TargetRelease? Newest(bool hasReleases) =>
        _targets.Find(
            target => target.Pending.IsAwaited && (hasReleases || !target.Release.IsTagged || _targets.Count == 1));

    private static string RevisionOf(TargetRelease target) => "refs/tags/" + target.Release.Name;
}

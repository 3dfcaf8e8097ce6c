using Lorax.Files;
using Lorax.Manifests;

namespace Lorax.Updating;

/// <summary>What git has of a changelog file. It shows when a note that cites no commit was written.</summary>
internal sealed class FileHistory
{
    private readonly RepositoryProbe? _repository;
    private readonly ChangelogDocument _document;
    private readonly Lazy<string?> _releaseOfHead;
    private readonly Dictionary<string, HashSet<string>?> _notesByRevision = [];
    private readonly Dictionary<string, HashSet<string>> _addedByCommit = [];

    /// <param name="root">The repository's folder; null for messages that came from none.</param>
    public FileHistory(ChangelogDocument document, string? root, RepositoryProbe? repository)
    {
        _document = document;
        _repository = root is null ? null : repository;
        _releaseOfHead = new(() => _repository?.Everything().FirstOrDefault()?.Release);
        IsInWorkTree = _repository is not null && Folders.Contains(root!, document.Origin);

        // A copy somewhere else is most likely one of the file with its name.
        Path = IsInWorkTree ? Folders.Relative(root!, document.Origin) : System.IO.Path.GetFileName(document.Origin);
    }

    /// <summary>The file's path within the repository.</summary>
    public string Path { get; }

    public bool IsInWorkTree { get; }

    /// <summary>Whether the repository's newest commit is in this release, wherever the input ends.</summary>
    public bool IsHeadIn(string tag) => _releaseOfHead.Value == tag;

    /// <summary>Whether the commit has the file at all.</summary>
    public bool IsTrackedAt(string revision) => NotesAt(revision) is not null;

    /// <summary>Whether the commit's file has the line among its newest notes.</summary>
    public bool Had(string revision, Line line) => NotesAt(revision)?.Contains(Citations.KeyOf(line.Text)) == true;

    /// <summary>Whether the file had the line at <c>HEAD</c>, or at one of the last commits that changed it.</summary>
    /// <param name="commits">Newest first.</param>
    public bool HadLately(Line line, IEnumerable<Commit> commits)
    {
        const int MostCommits = 50;
        IEnumerable<string> edits = commits.Take(MostCommits)
            .Where(commit => commit.ChangedPaths?.Contains(Path) == true)
            .Select(commit => commit.Hash);
        return IsInWorkTree && edits.Prepend("HEAD").Any(revision => Had(revision, line));
    }

    /// <summary>The keys of the bullets, at any depth, that the commit added to the file.</summary>
    public HashSet<string> BulletsAddedBy(Commit commit)
    {
        if (!_addedByCommit.TryGetValue(commit.Hash, out HashSet<string>? added))
        {
            string? after = commit.ChangedPaths?.Contains(Path) == true ? TextAt(commit.Hash) : null;
            string? before = after is not null && commit.Parents is [var parent, ..] ? TextAt(parent) : null;
            _addedByCommit[commit.Hash] = added = AddedBullets.Between(before ?? "", after ?? "");
        }

        return added;
    }

    /// <summary>The file's lines as a commit has them; null if it has no such file.</summary>
    public string[]? LinesAt(string revision) => TextAt(revision)?.Split('\n');

    private string? TextAt(string revision) =>
        _repository?.ReadFile(revision, Path) is { } bytes ? TextFile.Decode(bytes)?.Text.Replace("\r\n", "\n") : null;

    private HashSet<string>? NotesAt(string revision)
    {
        if (!_notesByRevision.TryGetValue(revision, out HashSet<string>? notes))
        {
            _notesByRevision[revision] = notes = LinesAt(revision) is { } lines ? NewestNotes(lines) : null;
        }

        return notes;
    }

    // An old release may have a line such as "Update dependencies" too, so only what is above the releases counts.
    // Null for a file that has none of this one's headings, and so is another.
    private HashSet<string>? NewestNotes(string[] lines)
    {
        HashSet<string> released = [.. _document.NamedReleases.Select(section => section.HeadingLine.Text)];
        IEnumerable<string> open = _document.Planned.Append(_document.Unreleased).OfType<ReleaseSection>()
            .Select(section => section.HeadingLine.Text);
        if (!lines.Any(released.Contains) && !open.Intersect(lines).Any())
        {
            return null;
        }

        IEnumerable<string> newestFirst = _document.IsOldestFirst ? Enumerable.Reverse(lines) : lines;
        return [.. newestFirst.TakeWhile(line => !released.Contains(line)).Select(Citations.KeyOf)];
    }
}

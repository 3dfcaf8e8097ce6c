using System.Globalization;
using Lorax.Git.Objects;

namespace Lorax.Git.Readers;

/// <summary>
/// Raw objects from <c>git cat-file</c>, and changed paths from <c>git diff-tree</c>. Each starts on first use.
/// </summary>
internal sealed class GitProgramStore(GitProgram git) : ObjectStore
{
    private const string DiffTrees = "diff-tree --stdin -r -z --name-only --no-renames --ignore-submodules=none";
    private const string ListObjects = "cat-file --batch-all-objects --unordered --buffer --batch-check=%(objectname)";

    // diff-tree repeats a line that is no hash. No path starts with a slash, so this one marks the end of an answer.
    private const string EndOfPaths = "/";

    // So many requests fit the smallest pipe, 4 KB on Windows. More could leave both sides waiting to write.
    private const int BatchSize = 60;
    private const int ReadAheadLimit = 4096;

    private readonly Dictionary<string, GitObject?> _readAhead = [];
    private GitProcess? _ancestors;
    private GitProcess? _objects;
    private GitProcess? _differences;

    // Known once a partial clone has turned out to lack trees: asking git for one of those would end the process.
    private HashSet<string>? _localObjects;

    public override GitObject? Read(ReadOnlySpan<byte> id)
    {
        string hash = Hex.Format(id);
        if (_localObjects?.Contains(hash) == false)
        {
            return null;
        }

        _objects ??= git.Start("cat-file --batch").SkipByteOrderMark();
        if (!_readAhead.ContainsKey(hash))
        {
            ReadAhead(_objects);
        }

        if (_readAhead.TryGetValue(hash, out GitObject? read))
        {
            _readAhead.Remove(hash);
            return read;
        }

        _objects.Send(hash);
        return Receive(_objects);
    }

    public override void ExpectAncestorsOf(string hash)
    {
        _ancestors?.Dispose();
        _ancestors = git.Start($"rev-list {Hex.Format(Hex.Parse(hash))} --");
        _readAhead.Clear();
    }

    public override string[]? ChangedPaths(string? before, string after)
    {
        if (_localObjects is null)
        {
            try
            {
                return AskForPaths(before ?? TreeDiff.EmptyTree(after.Length), after);
            }
            catch (InvalidDataException) when (git.Location.IsPartial)
            {
                _localObjects = ListLocalObjects();
            }
        }

        return base.ChangedPaths(before, after);
    }

    public override void Dispose()
    {
        base.Dispose();
        _objects?.Dispose();
        _differences?.Dispose();
        _ancestors?.Dispose();
        _objects = _differences = _ancestors = null;
    }

    private static CopiedObject? Receive(GitProcess objects)
    {
        if (objects.ReadUntil('\n').Split(' ') is not [string hash, string kind, string size])
        {
            return null;
        }

        if (!int.TryParse(size, NumberStyles.None, CultureInfo.InvariantCulture, out int length))
        {
            throw new InvalidDataException($"object {hash} claims to have {size} bytes");
        }

        var read = new CopiedObject(ObjectParser.ParseKind(kind), objects.Read(length));
        objects.ReadUntil('\n');
        return read;
    }

    /// <summary>
    /// Asks for the commits that a walk will want next all at once: a round trip costs more than a commit.
    /// </summary>
    private void ReadAhead(GitProcess objects)
    {
        var hashes = new List<string>();
        try
        {
            while (hashes.Count < BatchSize && _readAhead.Count < ReadAheadLimit && _ancestors?.Peek() >= 0)
            {
                hashes.Add(_ancestors.ReadUntil('\n'));
            }
        }
        catch (InvalidDataException)
        {
            // The list is only a guess. If the damage that ended it matters, the walk will meet it.
            _ancestors!.Dispose();
            _ancestors = null;
        }

        if (hashes.Count > 0)
        {
            objects.Send(string.Join("\n", hashes));
            hashes.ForEach(hash => _readAhead[hash] = Receive(objects));
        }
    }

    private string[] AskForPaths(string before, string after)
    {
        _differences ??= git.Start(DiffTrees).SkipByteOrderMark();
        _differences.Send($"{before} {after}\n{EndOfPaths}");

        // Git repeats the request if it can read both trees.
        if (_differences.ReadUntil('\n') == EndOfPaths)
        {
            throw new InvalidDataException($"tree {before} or {after} is missing");
        }

        var paths = new List<string>();
        while (_differences.Peek() != EndOfPaths[0])
        {
            paths.Add(_differences.ReadUntil('\0'));
        }

        _differences.ReadUntil('\n');
        return [.. paths];
    }

    private HashSet<string> ListLocalObjects()
    {
        var hashes = new HashSet<string>();
        using GitProcess list = git.Start(ListObjects);
        while (list.Peek() >= 0)
        {
            hashes.Add(list.ReadUntil('\n'));
        }

        return hashes;
    }

    private sealed class CopiedObject(ObjectKind kind, byte[] data) : GitObject(kind)
    {
        public override ReadOnlySpan<byte> Data => data;
    }
}

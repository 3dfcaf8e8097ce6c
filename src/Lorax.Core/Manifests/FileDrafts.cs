using Lorax.Files;

namespace Lorax.Manifests;

/// <summary>A file's bytes before and after a release.</summary>
/// <param name="Before">Null when the release makes the file.</param>
internal sealed record FileDraft(string Path, byte[]? Before, byte[] After)
{
    public bool IsChanged => !AreEqual(Before, After);

    /// <summary>A file's bytes; null when there is no such file.</summary>
    public static byte[]? BytesOf(string path) =>
        File.Exists(path) ? BusyFile.Retry(() => File.ReadAllBytes(path), CancellationToken.None) : null;

    /// <param name="bytes">Null stands for no file.</param>
    public bool IsOnDisk(byte[]? bytes) => AreEqual(bytes, BytesOf(Path));

    /// <summary>Makes the file as it was before.</summary>
    public void Restore()
    {
        using var hold = AtomicFile.Hold(Path, CancellationToken.None);
        if (Before is null)
        {
            BusyFile.Delete(Path);
        }
        else
        {
            hold.Write(Before);
        }
    }

    private static bool AreEqual(byte[]? a, byte[]? b) => a is null || b is null ? a == b : a.AsSpan().SequenceEqual(b);
}

/// <summary>The files of a release as they will be, in memory. Each edit of a file sees the earlier ones.</summary>
internal sealed class FileDrafts
{
    public const int MaxBytes = 1 << 27;

    private readonly List<FileDraft> _drafts = [];

    /// <summary>In the order of their first edits. A symbolic link is listed as the file that it leads to.</summary>
    public IReadOnlyList<FileDraft> All => _drafts;

    /// <summary>The file as it stands after the edits so far.</summary>
    public TextFile Read(string path) =>
        Find(path) is { } draft ? TextFile.Decode(draft.After)! : TextFile.Read(path, "ProjectFile", MaxBytes);

    /// <param name="file">What the edits' indexes refer to.</param>
    public void Edit(string path, TextFile file, IEnumerable<TextEdit> edits) =>
        Put(path, file.Encode(file.Text), file.Encode(TextEdit.Apply(file.Text, edits)));

    public void Put(string path, byte[]? before, byte[] after)
    {
        if (Find(path) is { } earlier)
        {
            _drafts[_drafts.IndexOf(earlier)] = earlier with { After = after };
        }
        else
        {
            _drafts.Add(new(SymbolicLink.Follow(path), before, after));
        }
    }

    private FileDraft? Find(string path)
    {
        string target = SymbolicLink.Follow(path);
        return _drafts.Find(draft => Folders.AreSame(draft.Path, target));
    }
}

using System.Diagnostics;

namespace Lorax.Files;

/// <summary>
/// One writer's hold on a file, from before it reads until after it writes. The new contents are written to a draft
/// beside the file, which then takes the file's name, so that a kill or a full disk leaves the old contents whole.
/// </summary>
internal sealed class AtomicFile : IDisposable
{
    private const string DraftRole = "new";
    private const string BackupRole = "old";
    private const string LockRole = "lock";

    private static readonly TimeSpan PatienceWithOtherRuns = TimeSpan.FromMinutes(2);

    private readonly string _path;
    private readonly CancellationToken _cancellation;
    private readonly FileStream _lock;

    private AtomicFile(string path, CancellationToken cancellation)
    {
        _path = SymbolicLink.Follow(path);
        _cancellation = cancellation;
        Directory.CreateDirectory(Path.GetDirectoryName(_path)!);
        _lock = Lock();
    }

    /// <summary>Gives a draft the name of a file that exists. A test sets this to fail as Windows can.</summary>
    public Replacer Replace { get; set; } = ReplaceThroughSystem;

    private string Draft => Beside(_path, DraftRole);

    private string Backup => Beside(_path, BackupRole);

    /// <summary>Waits until no other run holds the file, and then clears up after any run that was killed.</summary>
    public static AtomicFile Hold(string path, CancellationToken cancellation)
    {
        AtomicFile? hold = null;
        try
        {
            hold = new(path, cancellation);
            hold.Recover();
            return hold;
        }
        catch (Exception problem) when (IsFileProblem(problem))
        {
            hold?.Dispose();
            throw hold?.Failure(problem) ?? Failure(path, "is as it was", problem);
        }
    }

    /// <summary>Whether a run that was killed may have left files, which <see cref="Hold"/> clears away.</summary>
    public static bool HasLeftovers(string path)
    {
        try
        {
            string real = File.Exists(path) ? SymbolicLink.Follow(path) : path;
            return new[] { DraftRole, BackupRole, LockRole }.Any(role => File.Exists(Beside(real, role)));
        }
        catch (Exception problem) when (IsFileProblem(problem))
        {
            return false;
        }
    }

    public void Write(byte[] bytes)
    {
        Exception? failure = null;
        try
        {
            bool exists = File.Exists(_path);
            if (exists && new FileInfo(_path).IsReadOnly)
            {
                throw new UnauthorizedAccessException("The file is read-only.");
            }

            BusyFile.Retry(() => WriteDraft(bytes, exists), _cancellation);
            BusyFile.Retry(() => PutDraftInPlace(exists), _cancellation);
        }
        catch (Exception problem) when (IsFileProblem(problem))
        {
            failure = problem;
        }
        finally
        {
            TryToRecover();
        }

        if (failure is not null)
        {
            throw Failure(failure);
        }
    }

    public void Dispose() => _lock.Dispose();

    // A limit on a file's size arrives as an argument out of range.
    private static bool IsFileProblem(Exception problem) =>
        problem is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    private static string Beside(string path, string role) =>
        Path.Combine(Path.GetDirectoryName(path) ?? "", $".{Path.GetFileName(path)}.lorax-{role}");

    /// <summary>
    /// Unix replaces a file in one step. Windows first moves the old file away, and if it then cannot move the draft,
    /// the old file survives only if it was given a backup's name.
    /// </summary>
    private static void ReplaceThroughSystem(string draft, string path, string backup) =>
        File.Replace(draft, path, Path.DirectorySeparatorChar == '\\' ? backup : null, ignoreMetadataErrors: true);

    private static LoraxException Failure(string path, string state, Exception problem) => new(
        "WriteFailed",
        problem is UnauthorizedAccessException ? ErrorKind.PermissionDenied : ErrorKind.WriteError,
        $"'{path}' could not be written, and {state}. {problem.Message}",
        path,
        problem);

    private LoraxException Failure(Exception problem) =>
        Failure(_path, IsHalfReplaced() ? $"what it held is now in '{Backup}'" : "is as it was", problem);

    private void WriteDraft(byte[] bytes, bool exists)
    {
        File.Delete(Draft);
        if (exists)
        {
            // A copy has the file's permissions from its first byte, and netstandard2.0 has no other way to set them.
            File.Copy(_path, Draft);
        }

        using var stream = new FileStream(Draft, exists ? FileMode.Truncate : FileMode.CreateNew, FileAccess.Write);
        stream.Write(bytes, 0, bytes.Length);
        stream.Flush(flushToDisk: true);
    }

    private void PutDraftInPlace(bool exists)
    {
        if (exists && !IsHalfReplaced())
        {
            Replace(Draft, _path, Backup);
        }
        else
        {
            File.Move(Draft, _path);
        }
    }

    /// <summary>Whether Windows has moved the old file away, and has not yet moved the draft.</summary>
    private bool IsHalfReplaced() => File.Exists(Backup) && File.Exists(Draft) && !File.Exists(_path);

    /// <summary>Undoes a replacement that stopped halfway, and only then removes the draft and the backup.</summary>
    private void Recover()
    {
        if (IsHalfReplaced())
        {
            BusyFile.Retry(() => File.Move(Backup, _path), CancellationToken.None);
        }

        // The backup goes first, since together with a draft it would pass for a replacement that stopped halfway.
        foreach (string leftover in new[] { Backup, Draft }.Where(File.Exists))
        {
            BusyFile.Delete(leftover);
        }
    }

    private void TryToRecover()
    {
        try
        {
            Recover();
        }
        catch (Exception problem) when (IsFileProblem(problem))
        {
            // Nothing is lost, and the next run tries again.
        }
    }

    /// <summary>The system ends the lock with the process, so a file left by a kill holds nobody up.</summary>
    private FileStream Lock()
    {
        string name = Beside(_path, LockRole);
        var waited = Stopwatch.StartNew();
        int otherFailures = 0;
        while (true)
        {
            try
            {
                return BusyFile.Retry(
                    () => new FileStream(
                        name, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose),
                    _cancellation);
            }
            catch (IOException problem) when (BusyFile.IsHeld(problem) && waited.Elapsed < PatienceWithOtherRuns)
            {
                // Another run is still writing.
            }
            catch (IOException problem) when (!BusyFile.IsHeld(problem) && ++otherFailures < 5)
            {
                // The last holder may have deleted its lock just as this run opened it.
                BusyFile.Pause(_cancellation);
            }
        }
    }

    public delegate void Replacer(string draft, string path, string backup);
}

using System.Diagnostics;

namespace Lorax.Files;

/// <summary>Waits for a file that another program holds for a moment, as virus scanners and indexers do.</summary>
internal static class BusyFile
{
    private const int PauseMilliseconds = 25;

    // Windows gives its error code as an HRESULT. Unix gives errno, and EWOULDBLOCK differs by system.
    private const int AccessDenied = unchecked((int)0x80070005);
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);
    private const int UnableToRemoveReplaced = unchecked((int)0x80070497);
    private const int UnableToMoveReplacement = unchecked((int)0x80070498);
    private const int UnableToMoveReplacement2 = unchecked((int)0x80070499);
    private const int UserMappedFile = unchecked((int)0x800704C8);
    private const int WouldBlockOnLinux = 11;
    private const int WouldBlockOnMacOS = 35;

    /// <summary>How long another program may hold a file.</summary>
    public static TimeSpan Patience { get; } = TimeSpan.FromSeconds(5);

    /// <summary>Runs a step again and again while its file is busy. The last failure is thrown as it is.</summary>
    public static T Retry<T>(Func<T> step, CancellationToken cancellation)
    {
        var waited = Stopwatch.StartNew();
        while (true)
        {
            try
            {
                return step();
            }
            catch (Exception problem) when (MayPass(problem) && waited.Elapsed < Patience)
            {
                Pause(cancellation);
            }
        }
    }

    public static void Retry(Action step, CancellationToken cancellation) => Retry(
        () =>
        {
            step();
            return true;
        },
        cancellation);

    /// <summary>Deletes a file, if there is one. It is tidying up, so nothing cancels the wait.</summary>
    public static void Delete(string path) => Retry(() => File.Delete(path), CancellationToken.None);

    public static void Pause(CancellationToken cancellation)
    {
        cancellation.WaitHandle.WaitOne(PauseMilliseconds);
        cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Whether the file is open elsewhere, and not shared.</summary>
    public static bool IsHeld(Exception problem) =>
        problem is IOException { HResult: SharingViolation or LockViolation or WouldBlockOnLinux or WouldBlockOnMacOS };

    /// <summary>Whether the failure may be another program's doing, and so may be over soon.</summary>
    public static bool MayPass(Exception problem) => problem.HResult switch
    {
        UnableToRemoveReplaced or UnableToMoveReplacement or UnableToMoveReplacement2 or UserMappedFile => true,

        // Windows also denies access to a file that is being deleted. On Unix a denial is final.
        AccessDenied => Path.DirectorySeparatorChar == '\\',
        _ => IsHeld(problem),
    };
}

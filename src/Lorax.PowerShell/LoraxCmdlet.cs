using System.Management.Automation;

namespace Lorax.Commands;

/// <summary>
/// What every cmdlet shares: Ctrl+C as a token, paths that follow the session, and Core's refusals as errors.
/// </summary>
public abstract class LoraxCmdlet : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource _stopping = new();
    private CmdletReporter? _reporter;

    // Core reads module manifests, and only this assembly can reach PowerShell's parser.
    static LoraxCmdlet() => Manifests.PowerShellData.Parser = Changelogs.DataFileParser.Parse;

    private protected CancellationToken Cancellation => _stopping.Token;

    private protected Reporter Reporter => _reporter ??= new(this);

    public void Dispose()
    {
        _stopping.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => Guard(Begin);

    protected sealed override void ProcessRecord() => Guard(Process);

    protected sealed override void EndProcessing() => Guard(End);

    protected sealed override void StopProcessing() => _stopping.Cancel();

    private protected virtual void Begin()
    {
    }

    private protected virtual void Process()
    {
    }

    private protected virtual void End()
    {
    }

    /// <summary>
    /// The full file-system path, taken literally and relative to PowerShell's location. It need not exist.
    /// </summary>
    private protected string ResolvePath(string? path)
    {
        if (path is null)
        {
            return SessionState.Path.CurrentFileSystemLocation.ProviderPath;
        }

        PathIntrinsics paths = SessionState.Path;
        string resolved = paths.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
        return provider.Name == "FileSystem" ? resolved : throw Errors.NotAFileSystemPath(path, provider.Name);
    }

    /// <summary>Writes a file as <c>Get-Item</c> would give it.</summary>
    private protected void WriteItem(string path) =>
        WriteObject(InvokeProvider.Item.Get([path], force: true, literalPath: true), enumerateCollection: true);

    private void Guard(Action step)
    {
        try
        {
            step();
        }
        catch (LoraxException refusal)
        {
            ThrowTerminatingError(Errors.Record(refusal));
        }
        catch (OperationCanceledException) when (_stopping.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
        finally
        {
            _reporter?.EndProgress();
        }
    }
}

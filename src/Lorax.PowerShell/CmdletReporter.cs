using System.Diagnostics;
using System.Management.Automation;
using Lorax.Text;

namespace Lorax.Commands;

/// <summary>Writes what Core and Git report to a cmdlet's streams.</summary>
internal sealed class CmdletReporter(PSCmdlet cmdlet) : Reporter
{
    // An id that a script's own bar, which is 0 by default, is unlikely to have.
    private const int Activity = 0x10AA;

    // Short work shows no bar: drawing one takes longer than the work.
    private const int MillisecondsBeforeBar = 1500;
    private const int MillisecondsBetweenUpdates = 250;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private ProgressRecord? _bar;
    private bool? _wantsExplanations;
    private long _nextUpdate = MillisecondsBeforeBar;

    public override bool WantsExplanations => _wantsExplanations ??= IsVerbose();

    public override void Warn(string message, Remedy remedy = Remedy.None) =>
        cmdlet.WriteWarning(CiLog.InertWhenWrapped(Remedies.Append(message, remedy)));

    public override void Explain(string message) => cmdlet.WriteVerbose(CiLog.InertWhenWrapped(message));

    public override void Progress(int done, int total)
    {
        if (_clock.ElapsedMilliseconds < _nextUpdate)
        {
            return;
        }

        _nextUpdate = _clock.ElapsedMilliseconds + MillisecondsBetweenUpdates;
        string status = total == 0 ? $"{done:N0} commits" : $"{done:N0} of {total:N0} commits";
        _bar = new ProgressRecord(Activity, "Reading git history", status)
        {
            PercentComplete = total == 0 ? -1 : (int)(100L * done / total),
        };
        cmdlet.WriteProgress(_bar);
    }

    /// <summary>Takes the progress bar away, if one is shown.</summary>
    public void EndProgress()
    {
        if (_bar is null)
        {
            return;
        }

        var completed = new ProgressRecord(Activity, _bar.Activity, _bar.StatusDescription)
        {
            RecordType = ProgressRecordType.Completed,
        };
        try
        {
            cmdlet.WriteProgress(completed);
            _bar = null;
        }
        catch (PipelineStoppedException)
        {
            // The host clears the bar of a stopped pipeline, and the exception that stopped it is still on its way.
        }
    }

    // Windows PowerShell's -Debug turns verbose text on too.
    private bool IsVerbose() =>
        cmdlet.MyInvocation.BoundParameters.ContainsKey("Verbose")
        || cmdlet.MyInvocation.BoundParameters.ContainsKey("Debug")
        || cmdlet.GetVariableValue("VerbosePreference") is not ActionPreference.SilentlyContinue;
}

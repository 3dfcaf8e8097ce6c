using System.Diagnostics;
using System.Management.Automation;
using Lorax.Text;

namespace Lorax.Commands;

/// <summary>Writes what Core and Git report to a cmdlet's streams.</summary>
internal sealed class CmdletReporter(Cmdlet cmdlet) : Reporter
{
    // An id that a script's own bar, which is 0 by default, is unlikely to have.
    private const int Activity = 0x10AA;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private ProgressRecord? _bar;

    // Short work shows no bar: drawing one takes longer than the work.
    private long _nextUpdate = 1500;

    public override void Warn(string message, Remedy remedy = Remedy.None) =>
        cmdlet.WriteWarning(CiLog.InertWhenWrapped(Remedies.Append(message, remedy)));

    public override void Explain(string message) => cmdlet.WriteVerbose(CiLog.InertWhenWrapped(message));

    public override void Progress(int done, int total)
    {
        if (_clock.ElapsedMilliseconds >= _nextUpdate)
        {
            _nextUpdate = _clock.ElapsedMilliseconds + 250;
            _bar = new ProgressRecord(Activity, "Reading git history", total == 0 ? $"{done:N0} commits" : $"{done:N0} of {total:N0} commits")
            {
                PercentComplete = total == 0 ? -1 : (int)(100L * done / total),
            };
            cmdlet.WriteProgress(_bar);
        }
    }

    /// <summary>Takes the progress bar away, if one is shown.</summary>
    public void EndProgress()
    {
        try
        {
            if (_bar is not null)
            {
                cmdlet.WriteProgress(new ProgressRecord(Activity, _bar.Activity, _bar.StatusDescription) { RecordType = ProgressRecordType.Completed });
                _bar = null;
            }
        }
        catch (PipelineStoppedException)
        {
            // The host clears the bar of a stopped pipeline, and the exception that stopped it is still on its way.
        }
    }
}

using Lorax.Text;

namespace Lorax.Releasing;

/// <summary>
/// Makes a release from start to end: takes up a stopped one, or plans one, asks, and carries it out.
/// </summary>
internal sealed class ReleaseMaker(
    WorkTree tree, ReleasePlanner planner, Reporter reporter, CancellationToken cancellation)
{
    /// <param name="approve">Is given a description of all that would be done, before any of it is.</param>
    /// <returns>Null when no commit calls for a release, or it is not approved.</returns>
    public ReleaseResult? Make(ReleaseRequest request, Func<string, bool> approve)
    {
        using var journal = new ReleaseJournal(tree, cancellation);
        tree.RequireIdle();
        if (journal.Read() is { } earlier)
        {
            var stopped = new StoppedRelease(tree, earlier);
            stopped.RequireFits(request);
            if (!approve(stopped.Description))
            {
                return null;
            }

            ReleaseResult? finished = stopped.Settle(request, cancellation);
            journal.Clear();
            reporter.Warn(stopped.Description);
            if (finished is not null)
            {
                return finished;
            }
        }

        if (planner.Plan(request) is not { } plan || !approve(ReleasePreview.Of(plan)))
        {
            return null;
        }

        try
        {
            return new ReleaseTransaction(tree, journal, plan, cancellation).Run(reporter);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            string message = PlainText.Line($"The release could not write in '{tree.GitDirectory}': {problem.Message}");
            throw new LoraxException("WriteFailed", ErrorKind.WriteError, message, tree.GitDirectory, problem);
        }
    }
}

using Lorax.Files;
using Lorax.Manifests;
using Lorax.Text;

namespace Lorax.Releasing;

/// <summary>
/// Carries a plan out: files, commit, tag. If a step fails or is cancelled, the earlier ones are undone.
/// </summary>
/// <remarks>It reports nothing before it has finished, since a stopped cmdlet throws at any attempt to write.</remarks>
internal sealed class ReleaseTransaction(
    WorkTree tree, ReleaseJournal journal, ReleasePlan plan, CancellationToken cancellation)
{
    private readonly List<PlannedFile> _written = [];
    private bool _triedCommit;
    private MadeCommit? _commit;
    private string? _tagTarget;

    public ReleaseResult Run(Reporter reporter)
    {
        RequireUnchanged();
        IReadOnlyList<string> staged = tree.StagedPaths();
        journal.Write(plan);
        try
        {
            WriteFiles();
            Commit();
            Tag(_commit?.Hash ?? plan.Start);
        }
        catch (Exception failure)
        {
            Undo(failure);

            // After Ctrl+C in a terminal, git's failure is only the interruption.
            cancellation.ThrowIfCancellationRequested();
            if (failure is LoraxException refusal)
            {
                throw ReleaseErrors.Undone(plan.Tag, refusal);
            }

            throw;
        }

        // What a hook changes and adds goes into the commit, but git leaves the index without it.
        List<string> added = [.. (_commit?.Paths ?? []).Except(plan.PathsToCommit)];
        tree.Unstage([.. plan.PathsToCommit, .. added.Except(staged)]);
        journal.Clear();
        if (added.Count > 0)
        {
            reporter.Warn(PlainText.Line($"A hook added {string.Join(", ", added)} to the release's commit."));
        }

        return new(plan, plan.LastStage == ReleaseStage.Files ? null : _commit?.Hash ?? plan.Start);
    }

    // The user may have taken their time to confirm.
    private void RequireUnchanged()
    {
        if (plan.Files.FirstOrDefault(file => !file.Draft.IsOnDisk(file.Draft.Before)) is { } changed)
        {
            throw ReleaseErrors.ChangedMeanwhile(changed.Name);
        }

        if (tree.Head() != plan.Start)
        {
            throw ReleaseErrors.ChangedMeanwhile("HEAD");
        }
    }

    private void WriteFiles()
    {
        foreach (PlannedFile file in plan.Files)
        {
            cancellation.ThrowIfCancellationRequested();
            using var hold = AtomicFile.Hold(file.Draft.Path, cancellation);
            hold.Write(file.Draft.After);
            _written.Add(file);
        }
    }

    private void Commit()
    {
        if (plan.MakesCommit)
        {
            _triedCommit = true;
            tree.Commit(plan.PathsToCommit, plan.CommitMessage, cancellation);
            _commit = tree.CommitAfter(plan.Start) is { } made && made.Paths.Intersect(plan.PathsToCommit).Any()
                ? made
                : throw Displaced();
        }
    }

    private void Tag(string commit)
    {
        if (plan.MakesTag)
        {
            _tagTarget = commit;
            tree.Tag(plan.Tag, commit, plan.TagMessage, cancellation);
        }
    }

    // The journal stays if this fails too, and the next run goes on from it.
    private void Undo(Exception failure)
    {
        try
        {
            if (_tagTarget is not null && tree.CommitOfTag(plan.Tag) == _tagTarget)
            {
                tree.DeleteTag(plan.Tag);
            }

            UndoCommit();
            _written.ForEach(file => file.Draft.Restore());
            if (_triedCommit)
            {
                tree.Unstage(plan.PathsToCommit);
            }

            journal.Clear();
        }
        catch (Exception obstacle) when (obstacle is LoraxException or IOException or UnauthorizedAccessException)
        {
            throw ReleaseErrors.NotUndone(plan.Tag, failure, obstacle);
        }
    }

    // Git may have made the commit and been stopped in a later hook. Nobody else's commit is ever taken back.
    private void UndoCommit()
    {
        MadeCommit? following = _triedCommit ? tree.CommitAfter(plan.Start) : null;
        MadeCommit? own = _commit ?? (following is not null && plan.IsMadeBy(following) ? following : null);
        if (own is not null)
        {
            tree.MoveHead(own.Hash, plan.Start);
        }
    }

    private static LoraxException Displaced() => new(
        "CommitFailed",
        ErrorKind.WriteError,
        "The commit that followed is not the release's: a hook or another program has moved HEAD. Look at 'git log'.");
}

using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Releasing;

/// <summary>
/// What a killed run left behind. If it came as far as its commit, the release is finished as it was planned.
/// If not, its files are put back, so that it can be made afresh. Nothing that was edited since is touched.
/// </summary>
internal sealed class StoppedRelease
{
    private readonly WorkTree _tree;
    private readonly ReleasePlan _plan;
    private readonly string? _tagged;
    private readonly string? _commit;

    public StoppedRelease(WorkTree tree, ReleasePlan plan)
    {
        (_tree, _plan) = (tree, plan);
        _tagged = tree.CommitOfTag(plan.Tag);
        _commit = _tagged ?? (tree.CommitAfter(plan.Start) is { } made && plan.IsMadeBy(made) ? made.Hash : null);
    }

    public string Tag => _plan.Tag;

    public string Description => PlainText.Line(_commit is null
        ? $"An earlier run was stopped before it committed {Tag}. It is undone, and the release starts afresh."
        : $"An earlier run was stopped after it committed {Tag}. That release is finished first.");

    private bool LacksTag => _commit is not null && _tagged is null && _plan.MakesTag;

    /// <summary>Refuses to make the missing tag for a caller who asked for something else.</summary>
    public void RequireFits(ReleaseRequest request)
    {
        if (LacksTag && !Answers(request))
        {
            throw ReleaseErrors.OtherIsUnfinished(Tag, _commit!);
        }
    }

    /// <returns>
    /// The release, when it is the one that the caller wants. Null when the run should go on to plan one.
    /// </returns>
    public ReleaseResult? Settle(ReleaseRequest request, CancellationToken cancellation)
    {
        List<PlannedFile> asWritten = [.. _plan.Files.Where(file => file.Draft.IsOnDisk(file.Draft.After))];
        if (_commit is null)
        {
            PutBack(asWritten);
            return null;
        }

        _tree.Unstage([.. asWritten.Select(file => file.Name).Intersect(_plan.PathsToCommit)]);
        if (LacksTag)
        {
            MakeTag(_commit, cancellation);
        }

        // A release that was complete, and that later commits follow, is no news.
        return LacksTag || (_commit == _tree.Head() && Answers(request)) ? new(_plan, _commit) : null;
    }

    private bool Answers(ReleaseRequest request)
    {
        bool isSameVersion = request.Version is null || ReleaseName.Same(request.Version, _plan.Version);
        bool isSameKind = request.Label is null || TagVersion.Parse(_plan.Version) is { IsPrerelease: true };
        return request.LastStage == _plan.LastStage && isSameVersion && isSameKind;
    }

    private void MakeTag(string commit, CancellationToken cancellation)
    {
        _tree.RequireIdentity();
        try
        {
            _tree.Tag(Tag, commit, _plan.TagMessage, cancellation);
        }
        catch (LoraxException) when (_tree.CommitOfTag(Tag) == commit)
        {
            // The tag was made without its signature.
            _tree.DeleteTag(Tag);
            throw;
        }
    }

    // A file that is clean has been committed by someone since.
    private void PutBack(List<PlannedFile> asWritten)
    {
        Dictionary<string, FileState> states = _tree.StatesOf([.. asWritten.Select(file => file.Name)]);
        List<PlannedFile> pending = asWritten.FindAll(file => states[file.Name] != FileState.Clean);
        _tree.Unstage([.. pending.Select(file => file.Name).Intersect(_plan.PathsToCommit)]);
        pending.ForEach(file => file.Draft.Restore());
    }
}

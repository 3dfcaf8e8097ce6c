using Lorax.Changelogs;
using Lorax.Classification;

namespace Lorax.Learning;

/// <summary>
/// Notices that a project has stopped listing its housekeeping. A long past of listing it would take several releases
/// to outweigh, and its maintainer would have to delete the same lines each time.
/// </summary>
internal sealed class HousekeepingPolicy
{
    // A project that lists more than this share of its housekeeping has that habit.
    private const double ShareOfHabit = 0.5;

    // So many such changes without a line, in releases that list none, end the habit.
    private const int FewestDropped = 8;

    private int _listed;
    private int _all;
    private int _dropped;

    /// <summary>Null unless the change is housekeeping, and the newest releases have left all of that out.</summary>
    public string? ReasonToLeaveOut(Example example) =>
        example.Kind.IsHousekeeping() && _dropped >= FewestDropped && _listed > ShareOfHabit * _all
            ? $"the changelog has stopped listing housekeeping: the last {_dropped} such changes were not listed"
            : null;

    /// <param name="verdicts">Those of one release.</param>
    public void Learn(List<Verdict> verdicts)
    {
        // Many who list all else leave out a bot's changes.
        List<Verdict> chores = verdicts.FindAll(verdict => verdict.Forecast.Example is var example
            && example.Kind.IsHousekeeping()
            && !Bots.IsAuthorOf(example.Change.Lead.Commit));
        int listed = chores.Count(verdict => verdict.Forecast.WasListed);
        if (listed == 0)
        {
            _dropped += (int)chores.Sum(verdict => verdict.Weight);
            return;
        }

        (_listed, _all, _dropped) = (_listed + listed, _all + chores.Count, 0);
    }
}

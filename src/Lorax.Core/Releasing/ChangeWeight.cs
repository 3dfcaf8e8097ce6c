using Lorax.Changelogs;
using Lorax.Versions;

namespace Lorax.Releasing;

/// <summary>The bump that a change calls for.</summary>
internal static class ChangeWeight
{
    /// <summary>The oldest of the changes that call for the largest bump. Null when none calls for any.</summary>
    /// <param name="changes">Newest first.</param>
    public static Change? Heaviest(IEnumerable<Change> changes)
    {
        Change? heaviest = changes.Reverse().OrderByDescending(Of).FirstOrDefault();
        return Of(heaviest) == Bump.None ? null : heaviest;
    }

    public static Bump Of(Change? change)
    {
        if (change is null || change.IsReverted)
        {
            return Bump.None;
        }

        if (change.Is("breaking"))
        {
            // A guess is too weak a ground for a major version.
            return change.Entries.Exists(entry => entry.Source != EntrySource.Inferred) ? Bump.Major : Bump.Minor;
        }

        if (change.Is("feature") || change.Is("deprecation"))
        {
            return Bump.Minor;
        }

        bool mends = change.Is("fix") || change.Is("perf") || change.Is("security") || change.Is("revert");
        return mends ? Bump.Patch : Bump.None;
    }
}

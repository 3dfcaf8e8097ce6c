using Lorax.Changelogs;
using Lorax.Rendering;

namespace Lorax.Updating;

/// <summary>A release that the update writes to: one that the file lacks, or one that has no tag yet.</summary>
/// <param name="Groups">Its entries, as Lorax would write them in a new file.</param>
/// <param name="ListedElsewhere">The hashes of its commits that closed sections already list.</param>
/// <param name="IsAwaited">
/// It is named, and no older than the file's newest, so the notes under Unreleased may be its own.
/// </param>
internal sealed record PendingRelease(
    Release Release, List<MarkdownGroup> Groups, List<string> ListedElsewhere, bool IsAwaited);

/// <summary>A pending release, with the section of the file that it is written to.</summary>
internal sealed record TargetRelease(PendingRelease Pending, ReleaseSection Section)
{
    public Release Release => Pending.Release;

    /// <summary>This update made the section.</summary>
    public bool IsNew => Section.IsNew;
}

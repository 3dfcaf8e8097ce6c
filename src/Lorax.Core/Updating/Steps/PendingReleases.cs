using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>Chooses the releases that an update writes to.</summary>
internal sealed class PendingReleases(ChangelogDocument document, UnreadReleases unread, Reporter reporter)
{
    /// <summary>The file waits for a tag that it lacks, and that is not older than its newest release.</summary>
    public bool IsAwaited(string tag) => !IsOlderThanNewest(tag) && document.Find(tag) is null;

    /// <returns>Each with its entries, newest first.</returns>
    public List<PendingRelease> Choose(Changelog changelog, ClosedReleases closed, GeneratedText generated)
    {
        List<PendingRelease> pending = [];
        foreach (Release release in changelog.Releases)
        {
            if (release.IsTagged && ReasonToLeaveOut(release, changelog) is { } reason)
            {
                reporter.Explain(PlainText.Line($"Left out the commits of {release.Name}: {reason}."));
                continue;
            }

            bool isAwaited = release.Name is not null && (!release.IsTagged || IsAwaited(release.Name));
            List<MarkdownGroup> groups = generated.Layout.Groups(release, changelog.IncludeBody);
            pending.Add(new(release, groups, closed.AlreadyListed(release), isAwaited));
        }

        return pending;
    }

    private bool IsOlderThanNewest(string tag) =>
        ReleaseName.Compare(TagVersion.Parse(tag), document.Newest?.Heading.Version) < 0;

    // The input is of an older line, so its versions are lower than the file's newest, though this one was made later.
    private bool IsLaterPatch(Release release, Changelog changelog) =>
        release.Date?.Date > document.Newest?.Heading.Date
        && release.Previous is { } previous
        && IsOlderThanNewest(previous)
        && IsOlderThanNewest(changelog.Releases.First(each => each.IsTagged).Name!);

    private string? ReasonToLeaveOut(Release release, Changelog changelog)
    {
        if (document.Find(release.Name!) is not null)
        {
            return "the file already has that release";
        }

        bool hasNoVersion = TagVersion.Parse(release.Name!) is null || document.Newest?.Heading.Version is null;
        bool isOlder = hasNoVersion
            ? release.Date?.Date < document.Newest?.Heading.Date
            : IsOlderThanNewest(release.Name!);
        if (isOlder && changelog.IsNotes && !IsLaterPatch(release, changelog))
        {
            return "notes add no release that is older than the file's newest";
        }

        return isOlder && unread.Lists(release.Name!)
            ? "the file lists that release, though not under a heading"
            : null;
    }
}

using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>Settles what becomes of a release's housekeeping in a file that does not fold it.</summary>
internal sealed class Housekeeping(GeneratedText generated, bool includeBody, Reporter reporter)
{
    /// <summary>
    /// A heading with nothing under it looks like a mistake, so a release of nothing but housekeeping lists some.
    /// Dependencies and documents are the nearest to users. Only where it has none of those does it list the rest.
    /// </summary>
    /// <returns>The release with those entries; null if it needs none, or has none.</returns>
    public TargetRelease? InPlaceOfNothing(TargetRelease target)
    {
        Release release = target.Release;
        if (target is not { IsNew: true, Section.IsEmpty: true, Pending.Groups: [], Release.Name: not null })
        {
            return null;
        }

        List<Change> nearest = [.. release.Folded.Where(change => change.Kind <= ChangeKind.Dependencies)];
        List<Change> listed = nearest.Count > 0 ? nearest : [.. release.Folded];
        Release unfolded = release with { Sections = [new("", "", listed)], Folded = [] };
        return listed.Count == 0
            ? null
            : target with { Pending = target.Pending with { Groups = generated.Layout.Groups(unfolded, includeBody) } };
    }

    /// <summary>A test for the lines that an earlier run wrote in place of nothing. They are no person's.</summary>
    public Predicate<Bullet> LinesOf(Release release)
    {
        string TextOf(Change change) => generated.TextOf(generated.Layout.Item(change, includeBody));
        var texts = new Lazy<HashSet<string>>(() => [.. release.Folded.Select(TextOf)]);
        return bullet => texts.Value.Contains(bullet.Text);
    }

    /// <summary>Says of each change that would be folded where it has gone, if that is out of sight.</summary>
    public void Explain(PendingRelease pending)
    {
        if (!reporter.WantsExplanations)
        {
            return;
        }

        ILookup<Change?, MarkdownGroup> groups = pending.Groups
            .SelectMany(group => group.Items, (group, item) => (item.Change, group))
            .ToLookup(each => each.Change, each => each.group);
        foreach (Change change in pending.Release.Folded)
        {
            string what = $"{change.Lead.Commit.ShortHash} {change.Summary}: {change.Reason}";
            if (groups[change].FirstOrDefault() is not { } group)
            {
                reporter.Explain(PlainText.Line($"Left out {what}."));
            }
            else if (group.FoldSummary is not null)
            {
                reporter.Explain(PlainText.Line($"Folded {what}."));
            }
        }
    }
}

using Lorax.Changelogs;
using Lorax.Rendering;

namespace Lorax.Updating;

/// <summary>
/// Adds to a section the entries that it lacks, each beside the ones that it would follow in a new file.
/// </summary>
/// <param name="untouched">The bullets that are just as Lorax wrote them, and so may be regrouped.</param>
internal sealed class SectionFiller(
    TargetRelease target,
    SectionContents contents,
    GeneratedText generated,
    HashSet<Bullet> untouched,
    Reporter reporter)
{
    private readonly List<MarkdownItem> _added = [];

    private MarkdownStyle Style => generated.Style;

    /// <returns>The entries that were added.</returns>
    public List<MarkdownItem> Fill()
    {
        List<MarkdownGroup> groups = target.Pending.Groups;
        for (int i = 0; i < groups.Count; i++)
        {
            IEnumerable<string> laterInStyle = Style.CitesAsLoraxDoes
                ? []
                : Style.Grouping.Titles.SkipWhile(title => title != groups[i].Title);
            FillGroup(groups[i], laterTitles: groups.Skip(i + 1).Select(later => later.Title).Concat(laterInStyle));
        }

        return _added;
    }

    private void FillGroup(MarkdownGroup wanted, IEnumerable<string> laterTitles)
    {
        string title = generated.EscapeForEncoding(wanted.Title);
        string titleKey = Citations.KeyOf(title);
        HeadingGroup? group = null;
        Bullet? previous = null;
        for (int i = 0; i < wanted.Items.Count; i++)
        {
            MarkdownItem item = wanted.Items[i];
            bool nested = generated.Layout.IsNested(wanted.Items, i);
            if (contents.BulletFor(item) is { } present)
            {
                // One that a person moved to another group is no guide to where its neighbours go.
                if (present.Group.TitleKey == titleKey)
                {
                    bool isNested = present.Parent is not null;
                    bool mayRenest = Style.Entry.NestsScopes && untouched.Contains(present);
                    previous = isNested != nested && mayRenest ? Renest(present, item, nested, previous) : present;
                }
            }
            else if (contents.Lacking(item) is { } lacking)
            {
                WarnIfRevertedIsListed(lacking.Change);
                group ??= target.Section.FindOrAddGroup(title, laterTitles, Style.Group);
                Bullet? after = previous?.Group == group ? previous : null;
                bool goesLast = Style.IsOldestFirst
                    && after is null
                    && lacking.Change?.IsBreaking == false
                    && wanted.Items.All(other => contents.BulletFor(other) is null);
                previous = Insert(group, lacking, nested, goesLast ? group.Bullets.LastOrDefault() : after);
                _added.Add(lacking);
            }
            else if (Style.IsOldestFirst && RewordingOf(item) is { } own && own.Group.TitleKey == titleKey)
            {
                // Later lines go below it, since a reworded line is known by its place.
                previous = own;
            }
        }
    }

    private Bullet? RewordingOf(MarkdownItem item) =>
        item.Change is { } change
        && Style.CitesNothingOf(change)
        && contents.StandInFor(change) is { MentionedNumbers: [] } bullet
            ? bullet
            : null;

    private void WarnIfRevertedIsListed(Change? change)
    {
        if (change is { IsReverted: true, Lead.Commit: var undone } && contents.Lists(undone))
        {
            reporter.Warn(
                $"The commit {undone.ShortHash} was reverted. "
                + "An edited entry for it is kept; delete it if it no longer holds.");
        }
    }

    // Writes an entry again under its scope's bullet, now that the scope has several;
    // or by itself, now that it has one.
    private Bullet Renest(Bullet present, MarkdownItem item, bool nested, Bullet? previous)
    {
        bool followsPrevious = nested
            && previous?.Parent?.FirstLine == generated.EscapeForEncoding(item.Scope)
            && previous.Group == present.Group;
        Bullet written = Insert(present.Group, item, nested, after: followsPrevious ? previous : present);
        target.Section.Remove(present, withHeading: false);
        return written;
    }

    private Bullet Insert(HeadingGroup group, MarkdownItem item, bool nested, Bullet? after)
    {
        List<Line> lines = [.. item
            .Indented(Style.Entry.Marker, nested)
            .Select(line => new Line(generated.EscapeForEncoding(line)))];
        string? scope = nested ? generated.EscapeForEncoding(item.Scope) : null;

        // Without a hash, Lorax's lines cannot be told from people's, so the newest goes on top.
        // Where entries cite nothing, that place is also how a line is known once it is reworded.
        bool isFirst = item.Change is { } change && (change.Note is not null || !Style.CitesAsLoraxDoes);
        return group.Insert(lines, new(scope, after, Style.Spacing.List) { IsFirst = isFirst });
    }
}

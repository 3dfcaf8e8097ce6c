using System.Text;
using Lorax.Changelogs;

namespace Lorax.Rendering;

/// <summary>Writes a changelog in a style: in the pieces that an update is made of, or whole for a new file.</summary>
internal sealed class MarkdownLayout(MarkdownStyle style, Projects projects)
{
    private readonly EntryWriter _entries = new(style, projects);

    public MarkdownStyle Style => style;

    /// <summary>The release's groups, then its folded housekeeping, then its contributors.</summary>
    public List<MarkdownGroup> Groups(Release release, bool includeBody)
    {
        if (release.Folded.Where(style.Unfolds).ToList() is [_, ..] unfolded)
        {
            List<Section> sections = [.. release.Sections, new("", "", unfolded)];
            release = release with { Sections = sections, Folded = [.. release.Folded.Except(unfolded)] };
        }

        List<MarkdownItem> Items(IEnumerable<Change> changes) =>
            [.. InOrder(changes).Select(change => Item(change, includeBody))];

        List<MarkdownGroup> groups = [.. style.Grouping
            .Arrange(release)
            .Select(group => new MarkdownGroup(group.Title, Items(group.Changes)))];
        if (release.Folded.Count > 0 && style.FoldsHousekeeping)
        {
            groups.Add(new(MarkdownGroup.FoldTitle, Items(release.Folded)) { FoldSummary = release.FoldedSummary });
        }

        if (release.Contributors.Count > 0)
        {
            IEnumerable<string> credits = release.Credits.Select(credit => MarkdownInline.Render(credit, null));
            groups.Add(
                new(Contributors.Title, [.. credits.Select(credit => new MarkdownItem("", credit, "", null))]));
        }

        return groups;
    }

    public MarkdownItem Item(Change change, bool includeBody) => _entries.Write(change, includeBody);

    /// <summary>
    /// Whether the item shares its scope with a neighbour, and so stands under the scope's own bullet.
    /// </summary>
    public bool IsNested(IReadOnlyList<MarkdownItem> items, int index)
    {
        string scope = items[index].Scope;
        if (!style.Entry.NestsScopes || scope.Length == 0)
        {
            return false;
        }

        return (index > 0 && items[index - 1].Scope == scope)
            || (index + 1 < items.Count && items[index + 1].Scope == scope);
    }

    /// <summary>A new file, in one of the built-in styles.</summary>
    /// <param name="level">That of the releases' headings, in place of the style's.</param>
    public string Render(Changelog changelog, int? level = null)
    {
        int releaseLevel = level ?? style.Heading.Marks.Level;
        int changes = changelog.Releases.Sum(
            release => release.Folded.Count + release.Sections.Sum(section => section.Changes.Count));
        string[] releases =
            Cores.Map(changelog.Releases, changes, release => Render(release, releaseLevel, changelog.IncludeBody));
        string definitions = string.Concat(
            changelog.Releases.Select(style.Heading.DefinitionOf).OfType<string>().Select(line => line + "\n"));
        string[] blocks = [style.Introduction, .. releases, definitions];
        return string.Join("\n", Array.FindAll(blocks, block => block.Length > 0));
    }

    private string Render(Release release, int level, bool includeBody)
    {
        var text = new StringBuilder();
        text.Append('#', level).Append(' ').Append(style.Heading.TextOf(release)).Append('\n');
        foreach (MarkdownGroup group in Groups(release, includeBody))
        {
            AppendGroup(text, group, level + 1);
        }

        return text.ToString();
    }

    // Breaks come first either way.
    private IEnumerable<Change> InOrder(IEnumerable<Change> changes) => style.IsOldestFirst
        ? changes.Reverse().OrderByDescending(change => change.IsBreaking).ThenBy(change => change.Lead.Commit.Date)
        : changes;

    private static StringBuilder StartBlock(StringBuilder text) => text.Append('\n');

    private void AppendGroup(StringBuilder text, MarkdownGroup group, int level)
    {
        if (group.FoldSummary is not { } summary)
        {
            StartBlock(text).Append('#', level).Append(' ').Append(group.Title).Append("\n\n");
            AppendItems(text, group.Items);
            return;
        }

        StartBlock(text).Append(string.Join("\n", MarkdownGroup.FoldStart(summary))).Append("\n\n");
        AppendItems(text, group.Items);
        StartBlock(text).Append(MarkdownGroup.FoldEnd).Append('\n');
    }

    private void AppendItems(StringBuilder text, IReadOnlyList<MarkdownItem> items)
    {
        for (int i = 0; i < items.Count; i++)
        {
            if (i > 0 && items[i - 1].HasDetails && style.Spacing.List != ListSpacing.Tight)
            {
                text.Append('\n');
            }

            bool nested = IsNested(items, i);
            if (nested && (i == 0 || items[i - 1].Scope != items[i].Scope))
            {
                text.Append(style.Entry.Marker).Append(items[i].Scope).Append('\n');
            }

            items[i].AppendTo(text, style.Entry.Marker, nested).Append('\n');
        }
    }
}

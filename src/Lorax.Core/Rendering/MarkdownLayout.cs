using System.Text;
using Lorax.Changelogs;
using Lorax.Classification;
using Lorax.Links;

namespace Lorax.Rendering;

/// <summary>Writes a changelog in a style: whole for a new file, or in the pieces that an update is made of.</summary>
internal sealed class MarkdownLayout(MarkdownStyle style, Projects projects)
{
    public MarkdownStyle Style => style;

    /// <summary>The text of the release's heading.</summary>
    public string Heading(Release release) => style.Heading.TextOf(release);

    /// <summary>The link definition that the heading refers to, if it has one.</summary>
    public string? Definition(Release release)
    {
        if (!style.DefinesLinks)
        {
            return null;
        }

        // The first release has nothing to be compared with, so it links to its tag.
        string? url = release.CompareUrl ?? (release.Name is null ? null : release.Links.TagPage(release.Name));
        return url is null ? null : $"[{style.Heading.NameOf(release)}]: {url}";
    }

    public List<MarkdownGroup> Groups(Release release, bool includeBody)
    {
        List<MarkdownGroup> groups = [];
        foreach (Section section in style.Grouping.Arrange(release))
        {
            groups.Add(new(MarkdownText.Escape(section.Title), [.. section.Changes.Select(change => Item(change, includeBody))]));
        }

        if (release.Contributors.Count > 0)
        {
            IEnumerable<string> names = release.Contributors.Select(MarkdownText.Escape);
            groups.Add(new(Contributors.Title, [.. names.Select(name => new MarkdownItem("", name, [name], null))]));
        }

        return groups;
    }

    public MarkdownItem Item(Change change, bool includeBody)
    {
        LinkBuilder links = projects.Links(change.Lead.Commit);
        List<string> linked = [];
        string summary = MarkdownInline.Render(change.Lead.Summary, links, linked, alone: true);
        if (summary.Length == 0)
        {
            summary = "(no message)";
        }

        List<string> lines = WithCitations(summary, change, linked);
        if (change.Details(includeBody) is { Length: > 0 } details)
        {
            lines.Add("");
            lines.AddRange(MarkdownDetails.Render(details, Bots.QuotesAnotherProject(change.Lead.Commit) ? null : links));
        }

        return new(Label(change), summary, lines, change);
    }

    /// <param name="level">That of the releases' headings, in place of the style's.</param>
    public string Render(Changelog changelog, int? level = null)
    {
        int releaseLevel = level ?? style.Heading.Level;
        var text = new StringBuilder(style.Introduction);
        foreach (Release release in changelog.Releases)
        {
            StartBlock(text).Append('#', releaseLevel).Append(' ').Append(Heading(release)).Append('\n');
            foreach (MarkdownGroup group in Groups(release, changelog.IncludeBody))
            {
                StartBlock(text).Append('#', releaseLevel + 1).Append(' ').Append(group.Title).Append("\n\n");
                AppendItems(text, group.Items);
            }
        }

        string[] definitions = [.. changelog.Releases.Select(Definition).OfType<string>()];
        if (definitions.Length > 0)
        {
            StartBlock(text).Append(string.Join("\n", definitions)).Append('\n');
        }

        return text.ToString();
    }

    /// <summary>Whether the item shares its scope with a neighbour, and so stands under the scope's own bullet.</summary>
    public bool IsNested(IReadOnlyList<MarkdownItem> items, int index)
    {
        string scope = items[index].Scope;
        if (!style.NestsScopes || scope.Length == 0)
        {
            return false;
        }

        return (index > 0 && items[index - 1].Scope == scope) || (index + 1 < items.Count && items[index + 1].Scope == scope);
    }

    private static StringBuilder StartBlock(StringBuilder text) => text.Length == 0 ? text : text.Append('\n');

    // The summary and its citations, on one line or two. What the summary already links to is not cited again.
    private List<string> WithCitations(string summary, Change change, List<string> linked)
    {
        List<string> citations = [];
        foreach (Reference reference in Reference.Of(change, projects))
        {
            if (reference.Url is null || !linked.Contains(reference.Url))
            {
                citations.Add(MarkdownInline.Link(reference.Label, reference.Url));
            }
        }

        if (citations.Count == 0)
        {
            return [summary];
        }

        string cited = $"({string.Join(", ", citations)})";
        return style.CitesOnOwnLine ? [summary, cited] : [$"{summary} {cited}"];
    }

    private string Label(Change change)
    {
        string scope = change.Lead.Scope is { } given ? MarkdownInline.Render(given, null) : "";
        string label = scope.Length > 0 ? $"**{scope}:**" : "";
        bool isMarked = style.MarksBreaks && change.Is("breaking") && !change.IsReverted;
        return isMarked ? $"**Breaking:** {label}".TrimEnd() : label;
    }

    private void AppendItems(StringBuilder text, IReadOnlyList<MarkdownItem> items)
    {
        for (int i = 0; i < items.Count; i++)
        {
            if (i > 0 && items[i - 1].HasDetails)
            {
                text.Append('\n');
            }

            bool nested = IsNested(items, i);
            if (nested && (i == 0 || items[i - 1].Scope != items[i].Scope))
            {
                text.Append("- ").Append(items[i].Scope).Append('\n');
            }

            foreach (string line in items[i].Indented(nested))
            {
                text.Append(line).Append('\n');
            }
        }
    }
}

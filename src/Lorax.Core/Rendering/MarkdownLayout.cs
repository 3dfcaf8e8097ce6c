using System.Globalization;
using System.Text;
using Lorax.Changelogs;
using Lorax.Links;

namespace Lorax.Rendering;

/// <summary>A list item, escaped and ready to indent.</summary>
/// <param name="Scope">The bold label, such as <c>**api:**</c>; empty for none.</param>
/// <param name="Lines">The text after the label, then any further lines.</param>
/// <param name="Change">Null for a contributor's name.</param>
internal sealed record MarkdownItem(string Scope, string Summary, IReadOnlyList<string> Lines, Change? Change)
{
    public bool HasDetails => Lines.Count > 2;

    /// <summary>The item's lines: with its label, or indented under a label that it shares.</summary>
    public IEnumerable<string> Indented(bool nested)
    {
        yield return (nested ? "  - " : Scope.Length > 0 ? $"- {Scope} " : "- ") + Lines[0];
        for (int i = 1; i < Lines.Count; i++)
        {
            yield return Lines[i].Length == 0 ? "" : (nested ? "    " : "  ") + Lines[i];
        }
    }
}

internal sealed record MarkdownGroup(string Title, IReadOnlyList<MarkdownItem> Items);

/// <summary>How a changelog looks in Markdown, in the pieces that both a new file and an update are made of.</summary>
internal abstract class MarkdownLayout(Projects projects)
{
    /// <summary>The number of <c>#</c> before a release's name.</summary>
    public abstract int Level { get; }

    /// <summary>Whether the changes of one scope are listed under one label.</summary>
    public abstract bool NestsScopes { get; }

    protected virtual string Introduction => "";

    public static MarkdownLayout For(ChangelogFormat format, Projects projects) =>
        format == ChangelogFormat.KeepAChangelog ? new KeepAChangelogLayout(projects) : new LoraxLayout(projects);

    /// <summary>The heading's text.</summary>
    public abstract string Heading(Release release);

    /// <summary>The link definition that the heading refers to, if it has one.</summary>
    public virtual string? Definition(Release release) => null;

    public List<MarkdownGroup> Groups(Release release, bool includeBody)
    {
        List<MarkdownGroup> groups =
            [.. Sections(release).Select(section => new MarkdownGroup(MarkdownText.Escape(section.Title), [.. section.Changes.Select(change => Item(change, includeBody))]))];
        if (release.Contributors.Count > 0)
        {
            groups.Add(new(Contributors.Title, [.. release.Contributors.Select(MarkdownText.Escape).Select(name => new MarkdownItem("", name, [name], null))]));
        }

        return groups;
    }

    public MarkdownItem Item(Change change, bool includeBody)
    {
        LinkBuilder links = projects.Links(change.Lead.Commit);
        List<string> linked = [];
        string summary = MarkdownInline.Render(change.Lead.Summary, links, linked, alone: true);
        summary = summary.Length > 0 ? summary : "(no message)";
        List<string> tail = [];
        foreach (Reference reference in Reference.Of(change, projects))
        {
            if (reference.Url is null || !linked.Contains(reference.Url))
            {
                tail.Add(MarkdownInline.Link(reference.Label, reference.Url));
            }
        }

        List<string> lines = tail.Count == 0 ? [summary] : Lines(summary, $"({string.Join(", ", tail)})");
        if (change.Details(includeBody) is { Length: > 0 } details)
        {
            lines.Add("");
            lines.AddRange(MarkdownDetails.Render(details, Classification.Bots.QuotesAnotherProject(change.Lead.Commit) ? null : links));
        }

        return new(Label(change), summary, lines, change);
    }

    public string Render(Changelog changelog, int? level = null)
    {
        var text = new StringBuilder(Introduction);
        foreach (Release release in changelog.Releases)
        {
            StartBlock(text).Append('#', level ?? Level).Append(' ').Append(Heading(release)).Append('\n');
            foreach (MarkdownGroup group in Groups(release, changelog.IncludeBody))
            {
                StartBlock(text).Append('#', (level ?? Level) + 1).Append(' ').Append(group.Title).Append("\n\n");
                AppendItems(text, group.Items);
            }
        }

        string[] definitions = [.. changelog.Releases.Select(Definition).OfType<string>()];
        return (definitions.Length == 0 ? text : StartBlock(text).Append(string.Join("\n", definitions)).Append('\n')).ToString();
    }

    public bool IsNested(IReadOnlyList<MarkdownItem> items, int index) => NestsScopes && items[index].Scope is { Length: > 0 } scope
        && ((index > 0 && items[index - 1].Scope == scope) || (index + 1 < items.Count && items[index + 1].Scope == scope));

    protected static string Day(DateTimeOffset date, char separator) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture).Replace('-', separator);

    protected virtual IEnumerable<Section> Sections(Release release) => release.Sections;

    /// <summary>The summary and its links, on one line or two.</summary>
    protected abstract List<string> Lines(string summary, string links);

    protected virtual string Label(Change change) => change.Lead.Scope is { } given && MarkdownInline.Render(given, null) is { Length: > 0 } scope ? $"**{scope}:**" : "";

    private static StringBuilder StartBlock(StringBuilder text) => text.Length == 0 ? text : text.Append('\n');

    private void AppendItems(StringBuilder text, IReadOnlyList<MarkdownItem> items)
    {
        for (int i = 0; i < items.Count; i++)
        {
            bool nested = IsNested(items, i);
            text.Append(i > 0 && items[i - 1].HasDetails ? "\n" : "");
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

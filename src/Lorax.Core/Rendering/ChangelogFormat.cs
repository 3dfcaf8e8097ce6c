using Lorax.Changelogs;

namespace Lorax.Rendering;

public enum ChangelogFormat
{
    Lorax,
    KeepAChangelog,
    Json,
    Html,
    Text,
}

internal static class ChangelogFormats
{
    /// <summary>The format that a file's name asks for; null for Markdown, where the file's contents decide.</summary>
    public static ChangelogFormat? ForPath(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".json" => ChangelogFormat.Json,
        ".html" or ".htm" => ChangelogFormat.Html,
        ".txt" or ".text" => ChangelogFormat.Text,
        _ => null,
    };

    /// <summary>The format where nothing asks for another.</summary>
    public static ChangelogFormat Default(bool isNotes) =>
        isNotes ? ChangelogFormat.KeepAChangelog : ChangelogFormat.Lorax;

    public static bool IsMarkdown(this ChangelogFormat format) =>
        format is ChangelogFormat.Lorax or ChangelogFormat.KeepAChangelog;

    /// <summary>The style of a Markdown format.</summary>
    public static MarkdownStyle Style(this ChangelogFormat format, bool isNotes)
    {
        MarkdownStyle style = format == ChangelogFormat.KeepAChangelog
            ? MarkdownStyle.KeepAChangelog
            : MarkdownStyle.Lorax;
        return isNotes ? style.ForNotes() : style;
    }

    public static string Render(this ChangelogFormat format, Changelog changelog, Projects projects) => format switch
    {
        ChangelogFormat.Json => JsonFormat.Render(changelog, projects),
        ChangelogFormat.Html => HtmlFormat.Render(changelog, projects),
        ChangelogFormat.Text => TextFormat.Render(changelog, projects),
        _ => new MarkdownLayout(format.Style(changelog.IsNotes), projects).Render(changelog),
    };
}

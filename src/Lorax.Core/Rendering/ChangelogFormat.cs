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

    /// <summary>Null for a format that is not Markdown.</summary>
    public static MarkdownStyle? Style(this ChangelogFormat format) => format switch
    {
        ChangelogFormat.Lorax => MarkdownStyle.Lorax,
        ChangelogFormat.KeepAChangelog => MarkdownStyle.KeepAChangelog,
        _ => null,
    };

    public static string Render(this ChangelogFormat format, Changelog changelog, Projects projects) => format switch
    {
        ChangelogFormat.Json => JsonFormat.Render(changelog, projects),
        ChangelogFormat.Html => HtmlFormat.Render(changelog, projects),
        ChangelogFormat.Text => TextFormat.Render(changelog, projects),
        _ => new MarkdownLayout(format.Style() ?? MarkdownStyle.Lorax, projects).Render(changelog),
    };
}

using System.Globalization;
using Lorax.Changelogs;
using Lorax.Text;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers;
using Markdig.Syntax;

namespace Lorax.Rendering;

/// <summary>One page that loads nothing: the Lorax layout as HTML, with its own style sheet.</summary>
internal static class HtmlFormat
{
    private const int ReleaseLevel = 2;

    private const string Head = """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="generator" content="Lorax">
        <title>Changelog</title>
        <style>
        :root { color-scheme: light dark; --text: #1f2328; --page: #fff; --faint: #59636e; --line: #d8dee4; --code: #f1f3f5; --link: #0b5cad; }
        @media (prefers-color-scheme: dark) { :root { --text: #e6edf3; --page: #14171c; --faint: #9aa4af; --line: #353c45; --code: #232830; --link: #6cb2ff; } }
        body { max-width: 52rem; margin: 0 auto; padding: 1rem 1.25rem 4rem; font: 1rem/1.55 system-ui, sans-serif; color: var(--text); background: var(--page); overflow-wrap: anywhere; }
        h2 { margin: 2.5rem 0 0; padding-bottom: .3rem; border-bottom: 1px solid var(--line); }
        h3 { margin: 1.4rem 0 .4rem; font-size: .85rem; letter-spacing: .06em; text-transform: uppercase; color: var(--faint); }
        details { margin-top: 1.4rem; }
        summary { color: var(--faint); cursor: pointer; }
        ul { margin: 0; padding-left: 1.3rem; }
        li, li p { margin: .25rem 0; }
        a { color: var(--link); text-decoration: none; white-space: nowrap; }
        a:hover, a:focus { text-decoration: underline; }
        @media (max-width: 40rem) { a { white-space: normal; } }
        code { font: .88em ui-monospace, monospace; background: var(--code); padding: .1em .3em; border-radius: 4px; }
        pre { background: var(--code); padding: .7rem; border-radius: 6px; overflow-x: auto; }
        pre code { padding: 0; }
        </style>
        </head>
        <body>
        <main>
        <h1>Changelog</h1>

        """;

    public static string Render(Changelog changelog, Projects projects)
    {
        MarkdownPipeline pipeline = new MarkdownPipelineBuilder()
            .DisableHtml()
            .UseAutoLinks()
            .UseAutoIdentifiers(AutoIdentifierOptions.AllowOnlyAscii)
            .Build();
        MarkdownStyle style = MarkdownStyle.Lorax with { MarksBreaks = changelog.IsNotes };
        Changelog unfolded = changelog with { Releases = [.. changelog.Releases.Select(Unfolded)] };
        MarkdownDocument document =
            Markdown.Parse(new MarkdownLayout(style, projects).Render(unfolded, ReleaseLevel), pipeline);

        var page = new StringWriter(CultureInfo.InvariantCulture);
        var renderer = new HtmlRenderer(page);
        pipeline.Setup(renderer);
        renderer.Write(Head);
        WriteBlocks(renderer, document, changelog.Releases);
        renderer.Write("</main>\n</body>\n</html>\n");
        return CiLog.InertHtml(page.ToString());
    }

    // The Markdown may hold no HTML, so that no commit's text can. The housekeeping goes in as one more section.
    private static Release Unfolded(Release release) => release.Folded.Count == 0
        ? release
        : release with { Sections = [.. release.Sections, new("housekeeping", "Housekeeping", release.Folded)], Folded = [] };

    // That section is found again by its place, and its heading becomes the start of a fold.
    private static void WriteBlocks(HtmlRenderer renderer, MarkdownDocument document, IReadOnlyList<Release> releases)
    {
        int release = -1, section = -1;
        bool isInFold = false;
        foreach (Block block in document)
        {
            if (block is not HeadingBlock heading)
            {
                renderer.Write(block);
                renderer.Write(isInFold ? "</details>\n" : "");
                isInFold = false;
                continue;
            }

            (release, section) = heading.Level == ReleaseLevel ? (release + 1, -1) : (release, section + 1);
            isInFold = releases[release].Folded.Count > 0 && section == releases[release].Sections.Count;
            if (isInFold)
            {
                renderer.WriteLine($"<details>\n<summary>{releases[release].FoldedSummary}</summary>");
            }
            else
            {
                renderer.Write(heading);
            }
        }
    }
}

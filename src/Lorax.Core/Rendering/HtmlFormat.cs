using Lorax.Changelogs;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;

namespace Lorax.Rendering;

/// <summary>One page that loads nothing: the Lorax layout as HTML, with its own style sheet.</summary>
internal static class HtmlFormat
{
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
        MarkdownPipeline pipeline = new MarkdownPipelineBuilder().DisableHtml().UseAutoLinks().UseAutoIdentifiers(AutoIdentifierOptions.AllowOnlyAscii).Build();
        return Head + Markdown.ToHtml(new MarkdownLayout(MarkdownStyle.Lorax, projects).Render(changelog, level: 2), pipeline) + "</main>\n</body>\n</html>\n";
    }
}

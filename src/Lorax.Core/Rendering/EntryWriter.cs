using System.Text.RegularExpressions;
using Lorax.Changelogs;
using Lorax.Classification;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>Writes one change as a list item.</summary>
internal sealed class EntryWriter(MarkdownStyle style, Projects projects)
{
    private EntryStyle Style => style.Entry;

    public MarkdownItem Write(Change change, bool includeBody)
    {
        LinkBuilder links = projects.Links(change.Lead.Commit);
        List<string> linked = [];
        bool hasLabel = change.Scope is not null || KeptPrefix(change) is not null;
        string worded = Wording.Of(change, StyleOfWords(change.Lead.Commit), hasLabel);
        string summary = MarkdownInline.Render(worded, LinksNumbers(links) ? links : null, linked, alone: true);
        if (summary.Length == 0)
        {
            summary = "(no message)";
        }

        if (change.Note is not null || Style.ScopePattern == "[{scope}]" || Style.KindLabel is not null)
        {
            summary = WithBareLabel(summary);
        }

        Citation citation = Style.Citations is { } citations
            ? new CitationWriter(citations, links).Write(change)
            : new("", OwnCitation(change, linked), []);

        // Where the style ends the line with a full stop, and the citation has no value, the summary's own is enough.
        string rest = citation.After == "." && Wording.EndsSentence(summary) ? "" : citation.After;

        // A citation such as ", see #4" goes on with the sentence.
        if (rest.At(0) is ',' or ';' && Style.EndsWithFullStop && summary is [.., not '.', '.'])
        {
            summary = summary.TrimEnd('.');
        }

        if (change.Details(includeBody) is { Length: > 0 } details)
        {
            bool isQuoted = Bots.QuotesAnotherProject(change.Lead.Commit);
            string paragraphs = string.Join("\n", MarkdownDetails.Render(details, isQuoted ? null : links));
            rest += paragraphs.Length > 0 ? "\n\n" + paragraphs : "";
        }

        string kind = Style.KindLabel is { } labelOf && summary[0] != '[' ? labelOf(change) : "";
        return new(Label(change), summary, rest, change)
        {
            Front = citation.Before + kind,
            Definitions = citation.Definitions,
        };
    }

    // People do not escape the brackets of "[Core]". They must stay so where a definition would make a link of them,
    // as one may for a release's name.
    private string WithBareLabel(string summary)
    {
        const string Label = @"^\\\[(?!(?i:v\d|unreleased))([A-Za-z][\w ,./-]{1,30})\\\] ";
        return summary.StartsAt(@"\[")
            && Regex.Match(summary, Label) is { Success: true, Groups: [var escaped, { Value: var label }] }
            && !Style.DefinesLink(label)
                ? $"[{label}] {summary.Substring(escaped.Length)}"
                : summary;
    }

    // A file that cites plain numbers leaves it to the host to link them. A link cannot hold another.
    private bool LinksNumbers(LinkBuilder links) => Style.Citations switch
    {
        null => true,
        { SummaryLink: not null } => false,
        var citations => !citations.Has("numbers") || citations.NumberPattern.Contains("[") || links.Patterns.Count > 0,
    };

    // What the summary already links to is not cited again.
    private string OwnCitation(Change change, List<string> linked)
    {
        List<Reference> references = Reference.Of(change, projects);
        if (linked.Count > 0)
        {
            references.RemoveAll(reference => reference.Url is not null && linked.Contains(reference.Url));
        }

        string opening = Style.CitesOnOwnLine ? "\n(" : " (";
        return references switch
        {
            [] => "",
            [var only] => opening + Link(only) + ")",
            _ => opening + string.Join(", ", references.ConvertAll(Link)) + ")",
        };

        static string Link(Reference reference) => MarkdownInline.Link(reference.Label, reference.Url);
    }

    private string Label(Change change)
    {
        string scope = change.Scope is { } given ? MarkdownInline.Render(given, null) : "";

        // Inside a code span, an escape would show. Only a backtick could end the span.
        bool isCode = Style.ScopePattern.StartsAt("`") && scope.Length > 0 && !change.Scope!.Contains("`");
        string shown = isCode ? PlainText.Line(change.Scope!) : scope;
        string label = scope.Length > 0 ? Style.ScopePattern.Replace("{scope}", shown) : "";
        if (KeptPrefix(change) is { } type)
        {
            label = MarkdownText.Escape(ShortType(type)) + (scope.Length > 0 ? $"({scope}):" : ":");
        }

        return style.MarksBreaks && change.IsBreaking ? $"**Breaking:** {label}".TrimEnd() : label;
    }

    // The words of a correction are the user's own choice.
    private EntryStyle StyleOfWords(Commit commit) =>
        (Style.VerbForm is not null || Style.SaysFix)
        && projects.Of(commit).Settings.OverrideFor(commit.Hash)?.Summary is not null
            ? Style with { VerbForm = null, SaysFix = false }
            : Style;

    private string? KeptPrefix(Change change) => Style.KeepsTypePrefix ? change.Lead.DeclaredType : null;

    // Conventional Commits' spelling of the types that Lorax has longer or shorter names for.
    private static string ShortType(string type) => type switch
    {
        "feature" => "feat",
        "doc" => "docs",
        _ => type,
    };
}

using System.Globalization;
using Lorax.Changelogs;
using Lorax.Classification;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>Something that a change points to. The address is null where there is none.</summary>
internal sealed record Reference(string Label, string? Url)
{
    /// <summary>A change's commits, pull requests, closed issues and tickets, in that order.</summary>
    public static List<Reference> Of(Change change, Projects projects)
    {
        LinkBuilder links = projects.Links(change.Lead.Commit);
        List<Reference> references = [];
        foreach (Commit commit in change.CitedCommits)
        {
            references.Add(new(commit.ShortHash, projects.Of(commit).Links.Commit(commit.Hash)));
        }

        foreach (int number in change.PullRequests)
        {
            references.Add(new(links.PullRequestLabel(number), links.PullRequest(number)));
        }

        // A line of notes cites one thing, and a reader finds the issues from there.
        foreach (int number in change.Note is null ? change.Issues : [])
        {
            string label = "#" + number.ToString(CultureInfo.InvariantCulture);

            // Where a host numbers issues apart from pull requests, the same label may name one of each.
            if (!links.Host.SharesNumbers() || !references.Exists(reference => reference.Label == label))
            {
                references.Add(new(label, links.Issue(number)));
            }
        }

        if (links.Patterns.Count > 0)
        {
            references.AddRange(Tickets(change, links));
        }

        return references;
    }

    /// <summary>
    /// What the <c>links</c> setting matches in the titles and the last paragraphs, where footers stand.
    /// </summary>
    public static IEnumerable<Reference> Tickets(Change change, LinkBuilder links)
    {
        HashSet<string> seen = [];
        foreach (Commit commit in change.Entries.Select(entry => entry.Commit))
        {
            string body = Bots.QuotesAnotherProject(commit) ? "" : commit.Body;
            string footer = body.Substring(body.LastIndexOf("\n\n", StringComparison.Ordinal) + 1);
            string text = PlainText.Clean($"{commit.Subject}\n{TitledMessage.Parse(commit.Message).Title}\n{footer}");
            foreach (LinkRule rule in links.Patterns)
            {
                int at = 0;
                while (at < text.Length && rule.Pattern.Match(text, at) is { Success: true } match)
                {
                    at = match.Index + Math.Max(match.Length, 1);
                    if (match.Length > 0 && rule.AddressOf(match) is var url && seen.Add(url))
                    {
                        yield return new(PlainText.Line(match.Value), url);
                    }
                }
            }
        }
    }
}

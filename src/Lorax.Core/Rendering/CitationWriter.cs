using System.Globalization;
using Lorax.Changelogs;
using Lorax.Classification;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>What stands before and after an entry's summary, and the link definitions that this needs.</summary>
internal sealed record Citation(string Before, string After, IReadOnlyList<string> Definitions);

/// <summary>Cites one change in the way that a file's other entries do.</summary>
internal sealed class CitationWriter(CitationStyle style, LinkBuilder links)
{
    private readonly List<string> _definitions = [];

    public Citation Write(Change change)
    {
        Dictionary<string, string?> values = new()
        {
            ["numbers"] = style.Has("numbers") && style.SummaryLink is null ? Numbers(change) : null,
            ["hashes"] = style.Has("hashes")
                ? List(CommitsOf(change).Select(commit => Hash(commit, style.HashPattern)))
                : null,
            ["author"] = style.Has("author") ? Author(change) : null,
        };
        string? ValueOf(string slot, string format) => values.TryGetValue(slot, out string? value) ? value : null;

        string before = Slots.Fill(style.Before, ValueOf);
        string after = Slots.Fill(style.After, ValueOf).TrimEnd();
        return style.SummaryLink is { } lead
            ? AroundSummary(change, lead, after)
            : new(before.Any(char.IsLetterOrDigit) ? before : "", after, _definitions);
    }

    private static string? List(IEnumerable<string> citations) =>
        string.Join(", ", citations) is { Length: > 0 } list ? list : null;

    // Notes cite no commit beside a pull request.
    // A file that cites commits gets the one that the line's words are from.
    private IEnumerable<Commit> CommitsOf(Change change)
    {
        if (style.CitesNothingOf(change))
        {
            return [];
        }

        return change.CitedCommits.Any() ? change.CitedCommits : change.Commits.Take(1);
    }

    // The summary links to the first pull request, or else to the first commit. Any others follow it.
    // A link cannot hold another, so a summary with an address in it is cited in the usual way.
    private Citation AroundSummary(Change change, string lead, string after)
    {
        List<int> numbers = [.. change.PullRequests];
        List<Commit> commits = numbers.Count > 0 ? [] : [.. CommitsOf(change)];
        string? url = numbers.Count > 0
            ? links.PullRequest(numbers[0])
            : commits.Select(commit => links.Commit(commit.Hash)).FirstOrDefault();
        if (url is null || change.Summary.Contains("://"))
        {
            return new("", Numbers(change) is { } cited ? $" ({cited}){after}" : after, _definitions);
        }

        string start = numbers.Count > 0 ? Filled(lead, numbers[0]) ?? "" : "";
        IEnumerable<string> others = numbers.Skip(1).Select(Number)
            .Concat(commits.Skip(1).Select(commit => Hash(commit, HashPatternLikeNumbers())));
        string further = List(others) is { } list ? $" ({list})" : "";
        return new($"[{start}", $"]({url}){further}{after}", _definitions);
    }

    // A change without a pull request cites its commit in the same place.
    private string? Numbers(Change change)
    {
        IEnumerable<string> tickets = links.Patterns.Count == 0
            ? []
            : Reference.Tickets(change, links)
                .Where(ticket => !change.Summary.Contains(ticket.Label))
                .Select(ticket => MarkdownInline.Link(ticket.Label, ticket.Url));
        IEnumerable<string> cited = change.PullRequests.Any() || style.Has("hashes")
            ? change.PullRequests.Select(Number)
            : CommitsOf(change).Select(commit => Hash(commit, HashPatternLikeNumbers()));
        return List(cited.Concat(tickets));
    }

    private string HashPatternLikeNumbers()
    {
        if (style.NumberPattern.Contains("["))
        {
            return "[{hash}]({url})";
        }

        return style.NumberPattern.Contains("{url}")
            ? style.NumberPattern.Replace("PR: ", "").Replace("PR ", "")
            : "{hash}";
    }

    private string Number(int number) =>
        WithDefinition(Filled(style.NumberPattern, number), links.PullRequest(number))
        ?? links.PullRequestLabel(number);

    private string? Filled(string pattern, int number) => Slots.FillAll(pattern, (slot, _) => slot switch
    {
        "label" => links.PullRequestLabel(number),
        "number" => number.ToString(CultureInfo.InvariantCulture),
        _ => links.PullRequest(number),
    });

    private string Hash(Commit commit, string pattern)
    {
        string hash = commit.Hash.Substring(0, Math.Min(commit.Hash.Length, style.HashLength));
        string? url = links.Commit(commit.Hash);
        return WithDefinition(Slots.FillAll(pattern, (slot, _) => slot == "hash" ? hash : url), url) ?? hash;
    }

    private string? Author(Change change)
    {
        Commit commit = Handles.AuthorsCommit(change);
        bool wouldThankProgram =
            style.After.ContainsIgnoreCase("thank") && Bots.IsNoPerson(commit.AuthorName, commit.AuthorEmail);
        if (style.Credits.PassesOver(commit) || wouldThankProgram)
        {
            return null;
        }

        string person = MarkdownInline.Render(commit.AuthorName, null);
        if ((Handles.Of(change, links) ?? style.Credits.HandleOf(commit)) is not { } handle)
        {
            // A name reads well only where a word leads up to it.
            bool followsBy = style.After.ContainsIgnoreCase("by {author}")
                || style.After.ContainsIgnoreCase("thanks {author}");
            return followsBy && person.Length > 0 ? person : null;
        }

        string credit = Slots.Fill(style.AuthorPattern, (slot, _) => slot == "handle" ? handle : person);
        return WithDefinition(credit, Handles.PageOf(handle, links)) ?? "@" + handle;
    }

    // A citation such as [#4] or [#4][] takes its address from a definition. Null if it needs one, and has no address.
    private string? WithDefinition(string? cited, string? url)
    {
        int open = cited?.IndexOf('[') ?? -1;
        if (open < 0 || cited!.Contains("]("))
        {
            return cited;
        }

        if (url is null)
        {
            return null;
        }

        _definitions.Add($"{cited.Substring(open, cited.IndexOf(']', open) - open + 1)}: {url}");
        return cited;
    }
}

using System.Text.RegularExpressions;
using Lorax.Classification;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>
/// Finds the title that a reader needs, where a host, a bot or a habit has wrapped it, cut it or left it out.
/// </summary>
internal static class ReadersTitle
{
    private const int MaxCompleted = 2 * WrappedTitle.MaxLength;

    private static readonly Regex IssueInFront = new(
        @"^(?:(?:(?<fix>fix(?:e[sd])?)|close[sd]?|resolve[sd]?|issue):? (?:issue |bug )?#|issue-)\d+"
        + @"(?:\.?$|(?::|,? [-–—]|(?= (?-i:[A-Z][a-z]+ ))) (?<title>.+))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>The entry that the draft's line is made from: its lead, or that lead under a better title.</summary>
    public static Entry Of(ChangeDraft draft, Project project)
    {
        Entry lead = draft.Lead;
        IReadOnlyList<string?> titles = Better(draft);
        if (titles.Count == 0 || lead.HasEditedType || project.Settings.OverrideFor(lead.Commit.Hash) is not null)
        {
            return lead;
        }

        // No better title makes the change into one that gets no line.
        Entry? read = titles.OfType<string>()
            .SelectMany(title => project.Classifier.ClassifyTitle(title, lead.Commit))
            .FirstOrDefault(entry => !ReleaseCommits.Is(entry));
        return read is null ? lead : Retitled(lead, read);
    }

    private static Entry Retitled(Entry lead, Entry read)
    {
        Entry typed = ChangeJudge.IsDecided(lead) ? lead : read;
        return new(lead.Commit)
        {
            Type = typed.Type,
            DeclaredType = typed.DeclaredType,
            Scope = read.Scope ?? lead.Scope,
            Summary = read.Summary,
            Body = lead.Body,
            BreakingNote = lead.BreakingNote,
            Issues = lead.Issues,
            PullRequest = lead.PullRequest,
            Source = typed.Source,
            Confidence = typed.Confidence,
            Reason = typed.Reason,
        };
    }

    // The best comes first. Most titles have none.
    private static IReadOnlyList<string?> Better(ChangeDraft draft)
    {
        string summary = draft.Lead.Summary;
        if (MergeTitles.IsOfAdvisory(summary))
        {
            return [FirstLineOfBody(draft.Lead.Commit), .. TitlesWithin(draft), "Fix a vulnerability"];
        }

        // A rule that matched the script's own words has left them as the summary.
        if (MergeTitles.IsOfScript(summary))
        {
            return [TitledMessage.Parse(PlainText.Clean(draft.Lead.Commit.Message)).Title];
        }

        if (Backports.IsOnlyMark(summary))
        {
            return [OfOnlyCommit(draft), FirstLineOfBody(draft.Lead.Commit)];
        }

        string whole = summary.At(summary.Length - 1) == '…' ? Completed(draft) : summary;
        string title = WrappedTitle.In(LeadIns.Strip(whole))?.Prefixed ?? BehindIssue(whole, draft) ?? whole;
        return title == summary ? [] : [title];
    }

    // The titles of the commits that it holds or lists, in their order.
    private static List<string> TitlesWithin(ChangeDraft draft)
    {
        Commit commit = draft.Lead.Commit;
        IEnumerable<string> listed = commit.Body.Split('\n')
            .Where(line => line.StartsAt("* "))
            .Select(line => line.Substring("* ".Length).Trim());
        return commit.IsMerge ? [.. draft.Inner.Select(inner => inner.Commit.Subject).Reverse()] : [.. listed];
    }

    private static string? FirstLineOfBody(Commit commit) =>
        WrappedTitle.FirstLineOf(MessageBody.Parse(TitledMessage.Parse(PlainText.Clean(commit.Message)).Body).Text);

    private static string? OfOnlyCommit(ChangeDraft draft) => TitlesWithin(draft) is [var only] ? only : null;

    // GitHub cuts a long title at an ellipsis. The description or one of the commits often has all of it.
    private static string Completed(ChangeDraft draft)
    {
        string cut = draft.Lead.Summary;
        string start = cut.TrimEnd('…');
        IEnumerable<string> paragraphs = draft.Inner.Select(inner => inner.Commit.Message)
            .Prepend(draft.Lead.Body)
            .SelectMany(text => text.Split(["\n\n", "\n* "], StringSplitOptions.None))
            .Select(paragraph => paragraph.Replace('\n', ' '));
        foreach (string paragraph in paragraphs)
        {
            int at = paragraph.IndexOf(start, StringComparison.Ordinal);
            if (at >= 0 && paragraph.Length - at is var length && length > cut.Length && length <= MaxCompleted)
            {
                return paragraph.Substring(at);
            }
        }

        return cut;
    }

    // "Fix #12: a crash on empty input", or "Fix #12" alone.
    private static string? BehindIssue(string summary, ChangeDraft draft)
    {
        bool mayNameIssue = summary.IndexOf('#') >= 0 || summary.StartsAtIgnoreCase("issue");
        if (!mayNameIssue || IssueInFront.Match(summary) is not { Success: true } match)
        {
            return null;
        }

        Group title = match.Groups["title"];
        if (!title.Success)
        {
            return OfOnlyCommit(draft);
        }

        return match.Groups["fix"].Success ? $"fix: {title.Value}" : title.Value;
    }
}

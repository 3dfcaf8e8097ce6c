using System.Text.RegularExpressions;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>
/// Finds the title that a reader needs, where a host, a bot or a habit has wrapped it, cut it or left it out.
/// </summary>
internal static class ReadersTitle
{
    // A longer first line of a body is a paragraph, and no title.
    private const int MaxLength = 120;

    private static readonly Regex IssueInFront = new(
        @"^(?:(?<fix>fix(?:e[sd])?)|close[sd]?|resolve[sd]?|issue):? (?:issue |bug )?#\d+"
        + @"(?:\.?$|(?::| [-–—]) (?<title>.+))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static readonly Regex QuotedMerge = new(
        @"^Merge (?<quote>['""])(?<title>\S+ .+)\k<quote>(?: from [^'""]+)?$", RegexOptions.CultureInvariant);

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
        if (PullRequestTitles.IsOfAdvisory(summary))
        {
            return [FirstLineOfBody(draft.Lead), .. TitlesWithin(draft), "Fix a vulnerability"];
        }

        if (Backports.IsOnlyMark(summary))
        {
            return [OfOnlyCommit(draft), FirstLineOfBody(draft.Lead)];
        }

        string whole = summary.At(summary.Length - 1) == '…' ? Completed(draft) : summary;
        string title = Backports.TitleIn(whole)
            ?? InQuotes(whole, draft.Lead)
            ?? BehindIssue(whole, draft)
            ?? WithPrefix(whole)
            ?? whole;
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

    // GitHub and the bots for backports put the title there. Null where the line is a paragraph's start or a remark.
    private static string? FirstLineOfBody(Entry entry)
    {
        string[] lines = entry.Body.TrimStart().Split('\n');
        string first = lines[0].TrimEnd();
        bool runsOn = lines.Length > 1 && char.IsLower(lines[1].At(0));
        bool isTitle = first.Length <= MaxLength && char.IsLetter(first.At(0)) && !runsOn
            && first.Count(c => c == ' ') > 1
            && !first.Contains("://");
        return isTitle ? first : null;
    }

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
            if (at >= 0 && paragraph.Length - at is var length && length > cut.Length && length <= 2 * MaxLength)
            {
                return paragraph.Substring(at);
            }
        }

        return cut;
    }

    // "Merge 'Close the port' (#12)". A branch's name has no spaces.
    private static string? InQuotes(string summary, Entry lead) =>
        lead.Commit.IsMerge && summary.StartsAt("Merge ") && QuotedMerge.Match(summary) is { Success: true } match
            ? match.Groups["title"].Value
            : null;

    // "Fix #12: a crash on empty input", or "Fix #12" alone.
    private static string? BehindIssue(string summary, ChangeDraft draft)
    {
        if (summary.IndexOf('#') < 0 || IssueInFront.Match(summary) is not { Success: true } match)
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

    // "[Bugfix] x" and "(maint) x" are prefixes in other forms.
    // So is "Feature/x", which GitHub makes of a branch's name.
    // A file may use square brackets for areas such as "[DOCS]", and "docs/x" may be a path, so those stay as they are.
    private static string? WithPrefix(string summary)
    {
        char bracket = summary.At(0);
        int start = bracket is '[' or '(' ? 1 : 0;
        int end = summary.SkipLetters(start);
        bool isLabel = start == 1 && summary.StartsAt(bracket == '[' ? "] " : ") ", end);
        bool isBranch = start == 0 && summary.At(end) == '/' && char.IsLetter(summary.At(end + 1));
        if (!isLabel && !isBranch)
        {
            return null;
        }

        string word = summary.Substring(start, end - start).ToLowerInvariant();
        string? type = word switch
        {
            "fix" or "fixed" or "bug" or "bugfix" or "hotfix" => "fix",
            "feat" or "feature" => "feat",
            "new" or "add" or "added" when isLabel => "feat",
            "refactor" or "chore" when bracket != '[' => word,
            "build" or "ci" or "doc" or "docs" or "test" or "tests" when bracket == '(' => word,
            "maint" when bracket == '(' => "chore",
            _ => null,
        };
        return type is null ? null : $"{type}: {summary.Substring(end + 1).TrimStart()}";
    }
}

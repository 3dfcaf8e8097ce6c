using Lorax.Links;
using Lorax.Text;

namespace Lorax.Classification;

/// <summary>A message without the wrapping that a host puts around a pull request's title.</summary>
internal sealed record TitledMessage(string Title, string Body, int? PullRequest)
{
    private const string BitbucketNumber = "(pull request #";

    /// <summary>Whether the title is only words for a merge, and names no change of its own.</summary>
    public bool IsPlainMerge(bool isMerge) =>
        MergeTitles.IsGitsOwn(Title)
        || (isMerge && MergeTitles.SpeaksOfMerging(Title) && (PullRequest is null || MergeTitles.NamesBranch(Title)));

    /// <param name="host">It decides whether <c>(#12)</c> at a title's end is a pull request or an issue.</param>
    public static TitledMessage Parse(string message, HostKind host = HostKind.GitHub)
    {
        TitledMessage plain = Split(message);
        if (plain.WithTitleInSubject(host) is { } titled)
        {
            return titled;
        }

        if (plain.WithTitleFromBors(host) is { } ofBors)
        {
            return ofBors;
        }

        int? mergeRequest = MergeRequest(plain.Body);
        if (NumberOfMerge(plain.Title, mergeRequest) is { } number)
        {
            return plain.WithTitleInBody(number, host);
        }

        return mergeRequest is null
            ? plain.WithoutTrailingNumber(host)
            : plain.Titled(plain.Title, mergeRequest.Value, HostKind.GitLab);
    }

    /// <summary>The first line and the rest, as written.</summary>
    public static TitledMessage Split(string message)
    {
        int end = message.IndexOf('\n');
        return end < 0
            ? new(message.Trim(), "", null)
            : new(message.Substring(0, end).Trim(), message.Substring(end + 1), null);
    }

    /// <summary>Takes back the rest of a sentence that was wrapped onto the next lines.</summary>
    public TitledMessage Unwrapped(HostKind host = HostKind.GitHub)
    {
        // GitHub cuts a long title at an ellipsis, and starts the body with the rest.
        if (Title.At(Title.Length - 1) == '…' && Split(Body.TrimStart()) is var cut && cut.Title.At(0) == '…')
        {
            TitledMessage whole = new(Title.TrimEnd('…') + cut.Title.Substring(1), cut.Body, PullRequest);
            return PullRequest is { } number
                ? whole.Titled(whole.Title, number, host)
                : whole.WithoutTrailingNumber(host);
        }

        if (PullRequest is not null || Title.Length < 50 || Title[Title.Length - 1] == '.' || !char.IsLower(Body.At(0)))
        {
            return this;
        }

        int end = Body.IndexOf("\n\n", StringComparison.Ordinal) is >= 0 and var blank ? blank : Body.Length;
        string[] rest = Body.Substring(0, end).Split('\n');
        return rest.Length <= 2 && rest.All(IsProse)
            ? new(Title + " " + string.Join(" ", rest).TrimEnd(), Body.Substring(end), null)
            : this;
    }

    private static bool IsProse(string line) =>
        char.IsLetter(line.At(0)) && !line.Contains(": ") && !MessageBody.IsBookkeeping(line);

    // Azure DevOps, Bitbucket Server and Gitea put the title into their own first line.
    private TitledMessage? WithTitleInSubject(HostKind host)
    {
        if (NumberAfter(Title, "Merged PR ", out int colon) is { } azure && Title.At(colon) == ':')
        {
            return Titled(Title.Substring(colon + 1), azure, HostKind.AzureDevOps);
        }

        if (NumberAfter(Title, "Pull request #", out colon) is { } bitbucket && Title.At(colon) == ':')
        {
            return Titled(Title.Substring(colon + 1), bitbucket, host);
        }

        if (MergeTitles.NumberBeforeTitle(Title, out colon) is { } scripted)
        {
            // The repository that "Merge acme/widget#4" names may be another one, so its number is not taken.
            TitledMessage titled = Titled(Title.Substring(colon + 1), scripted, host);
            return Title.IndexOf('/', 0, colon) < 0 ? titled : titled with { PullRequest = null };
        }

        const string Gitea = "Merge pull request '";
        if (!Title.StartsAt(Gitea))
        {
            return null;
        }

        // Gitea writes "!" where "#" belongs to an outside tracker.
        int quote = Math.Max(
            Title.LastIndexOf("' (#", StringComparison.Ordinal), Title.LastIndexOf("' (!", StringComparison.Ordinal));
        return quote >= Gitea.Length && NumberAt(Title, quote + "' (#".Length) is { } gitea
            ? Titled(Title.Substring(Gitea.Length, quote - Gitea.Length), gitea, host)
            : null;
    }

    // bors-ng writes "Merge #12", and below it "12: The title r=reviewer a=author".
    private TitledMessage? WithTitleFromBors(HostKind host)
    {
        if (NumberAfter(Title, "Merge #", out int end) is not { } number || end < Title.Length)
        {
            return null;
        }

        TitledMessage inner = Split(Body.TrimStart());
        string start = Title.Substring("Merge #".Length) + ": ";
        int reviewers = inner.Title.LastIndexOf(" r=", StringComparison.Ordinal);
        return inner.Title.StartsAt(start) && reviewers > start.Length
            ? inner.Titled(inner.Title.Substring(start.Length, reviewers - start.Length), number, host)
            : null;
    }

    // GitHub, Rust's bors, Bitbucket Cloud and GitLab write a first line of their own, and the title below it.
    private static int? NumberOfMerge(string subject, int? mergeRequest)
    {
        if (subject.StartsAt("Merged in "))
        {
            int open = subject.LastIndexOf(BitbucketNumber, StringComparison.Ordinal);
            return open > 0 ? NumberAt(subject, open + BitbucketNumber.Length) : null;
        }

        return NumberAfter(subject, "Merge pull request #", out _)
            ?? (MergeTitles.NamesOnlyPullRequest(subject) ? MergeTitles.PullRequestIn(subject, out _) : null)
            ?? NumberAfter(subject, "Auto merge of #", out _)
            ?? NumberAfter(subject, "Rollup merge of #", out _)
            ?? (subject.StartsAt("Merge branch '") ? mergeRequest : null);
    }

    // Under "Merge PR #4 into main" stands a remark or a list of commits, and no title.
    private TitledMessage WithTitleInBody(int number, HostKind host)
    {
        TitledMessage inner = Split(Body.TrimStart());
        bool hasTitle = inner.Title.Length > 0
            && !inner.Title.StartsAt("* commit '")
            && (!MergeTitles.IsOfScript(Title) || MergedBranch.In(Title) is not null)
            && !MessageBody.IsBookkeeping(inner.Title);
        return hasTitle ? inner.Titled(inner.Title, number, host) : this with { PullRequest = number };
    }

    // A title that repeats its own number loses it.
    private TitledMessage Titled(string title, int number, HostKind host)
    {
        TitledMessage titled = new(title.Trim().Length > 0 ? title.Trim() : Title, Body, number);
        TitledMessage shorter = titled.WithoutTrailingNumber(host);
        return shorter.PullRequest == number ? shorter : titled;
    }

    private TitledMessage WithoutTrailingNumber(HostKind host)
    {
        string title = CiMarks.TrimEnd(Title);
        int open = title.At(title.Length - 1) == ')' ? title.LastIndexOf('(') : -1;
        if (open <= 0)
        {
            return this;
        }

        bool isSpeltOut = title.StartsAt(BitbucketNumber, open);
        bool isPullRequest = isSpeltOut || title[open + 1] == '!' || (title[open + 1] == '#' && host.SharesNumbers());
        int at = open + (isSpeltOut ? BitbucketNumber.Length : "(#".Length);
        return isPullRequest && title.ReadNumber(ref at) is { } number && SkipCredit(title, at) == title.Length - 1
            ? new(title.Substring(0, open).TrimEnd(), Body, number)
            : this;
    }

    // "(#990, @ann)".
    private static int SkipCredit(string title, int at) =>
        title.StartsAt(", @", at) ? title.SkipWhile(at + ", @".Length, c => Ascii.IsWord(c) || c == '-') : at;

    private static int? MergeRequest(string body)
    {
        int line = body.LastIndexOf("\nSee merge request ", StringComparison.Ordinal);
        int mark = line < 0 ? -1 : body.SkipWhile(line + 1, c => c is not ('!' or '\n'));
        if (line >= 0 && body.At(mark) != '!')
        {
            // GitLab may give the whole address.
            const string Page = "/-/merge_requests/";
            int page = body.IndexOf(Page, line, mark - line, StringComparison.Ordinal);
            return page < 0 ? null : NumberAt(body, page + Page.Length);
        }

        return line < 0 ? null : NumberAt(body, mark + 1);
    }

    private static int? NumberAfter(string text, string start, out int end)
    {
        end = start.Length;
        return text.StartsAt(start) ? text.ReadNumber(ref end) : null;
    }

    private static int? NumberAt(string text, int at) => text.ReadNumber(ref at);
}

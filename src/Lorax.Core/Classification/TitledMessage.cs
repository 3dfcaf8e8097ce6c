using Lorax.Text;

namespace Lorax.Classification;

/// <summary>A message without the wrapping that a host puts around a pull request's title.</summary>
internal sealed record TitledMessage(string Title, string Body, int? PullRequest)
{
    /// <summary>Whether the title is only git's or a host's words for a merge.</summary>
    public bool IsPlainMerge(bool isMerge) => isMerge
        ? Title.StartsAtIgnoreCase("Merge") || Title.StartsAtIgnoreCase("Sync with ")
        : Title.StartsAt("Merge branch '") || Title.StartsAt("Merge branches '") || Title.StartsAt("Merge remote-tracking branch ") || Title.StartsAt("Merge tag '")
            || Title.StartsAt("Merge commit '") || Title.StartsAt("Merge pull request #") || Title.StartsAt("Merged in ");

    public static TitledMessage Parse(string message)
    {
        TitledMessage plain = Split(message);
        string subject = plain.Title;
        int at;
        if (NumberAfter(subject, "Merged PR ", out at) is { } azure && subject.At(at) == ':')
        {
            return plain.Titled(subject.Substring(at + 1), azure);
        }

        if (NumberAfter(subject, "Pull request #", out at) is { } server && subject.At(at) == ':')
        {
            return plain.Titled(subject.Substring(at + 1), server);
        }

        const string Gitea = "Merge pull request '";
        if (subject.StartsAt(Gitea) && (at = subject.LastIndexOf("' (#", StringComparison.Ordinal)) >= Gitea.Length && NumberAt(subject, at + 4) is { } gitea)
        {
            return plain.Titled(subject.Substring(Gitea.Length, at - Gitea.Length), gitea);
        }

        int? mergeRequest = MergeRequest(plain.Body);
        int? number = NumberAfter(subject, "Merge pull request #", out _) ?? NumberAfter(subject, "Auto merge of #", out _) ?? NumberAfter(subject, "Rollup merge of #", out _)
            ?? (subject.StartsAt("Merged in ") && (at = subject.LastIndexOf("(pull request #", StringComparison.Ordinal)) > 0 ? NumberAt(subject, at + 15) : null)
            ?? (subject.StartsAt("Merge branch '") ? mergeRequest : null);
        if (number is null)
        {
            return plain.WithoutTrailingNumber(mergeRequest);
        }

        TitledMessage inner = Split(plain.Body.TrimStart());
        bool hasTitle = inner.Title.Length > 0 && !inner.Title.StartsAt("* commit '") && !inner.Title.StartsAt("See merge request ") && !MessageBody.IsSurplus(inner.Title);
        return hasTitle ? inner.Titled(inner.Title, number.Value) : plain with { PullRequest = number };
    }

    /// <summary>The first line and the rest, as written.</summary>
    public static TitledMessage Split(string message)
    {
        int end = message.IndexOf('\n');
        return end < 0 ? new(message.Trim(), "", null) : new(message.Substring(0, end).Trim(), message.Substring(end + 1), null);
    }

    /// <summary>Takes back the rest of a sentence that was wrapped onto the next lines.</summary>
    public TitledMessage Unwrapped()
    {
        // GitHub cuts a long title at an ellipsis, and starts the body with the rest.
        if (Title.At(Title.Length - 1) == '…' && Split(Body.TrimStart()) is var cut && cut.Title.At(0) == '…')
        {
            TitledMessage whole = new(Title.TrimEnd('…') + cut.Title.Substring(1), cut.Body, PullRequest);
            return PullRequest is null ? whole.WithoutTrailingNumber(null) : whole.Titled(whole.Title, PullRequest.Value);
        }

        if (PullRequest is not null || Title.Length < 50 || Title[Title.Length - 1] == '.' || !char.IsLower(Body.At(0)))
        {
            return this;
        }

        int end = Body.IndexOf("\n\n", StringComparison.Ordinal) is >= 0 and var blank ? blank : Body.Length;
        string[] rest = Body.Substring(0, end).Split('\n');
        bool isProse = rest.Length <= 2 && rest.All(line => char.IsLetter(line.At(0)) && !line.Contains(": ") && !MessageBody.IsSurplus(line));
        return isProse ? new(Title + " " + string.Join(" ", rest).TrimEnd(), Body.Substring(end), null) : this;
    }

    private TitledMessage Titled(string title, int number)
    {
        TitledMessage titled = this with { Title = title.Trim().Length > 0 ? title.Trim() : Title, PullRequest = number };
        return titled.WithoutTrailingNumber(null) is var shorter && shorter.PullRequest == number ? shorter : titled;
    }

    private TitledMessage WithoutTrailingNumber(int? otherwise)
    {
        int open = Title.At(Title.Length - 1) == ')' ? Title.LastIndexOf('(') : -1, at = open + 2;
        return open > 0 && Title[open + 1] is '#' or '!' && Title.ReadNumber(ref at) is { } number && at == Title.Length - 1
            ? new(Title.Substring(0, open).TrimEnd(), Body, number)
            : otherwise is null ? this : this with { PullRequest = otherwise };
    }

    private static int? MergeRequest(string body)
    {
        int line = body.LastIndexOf("\nSee merge request ", StringComparison.Ordinal);
        int mark = line < 0 ? -1 : body.SkipWhile(line + 1, c => c is not ('!' or '\n'));
        return body.At(mark) == '!' ? NumberAt(body, mark + 1) : null;
    }

    private static int? NumberAfter(string text, string start, out int end)
    {
        end = start.Length;
        return text.StartsAt(start) ? text.ReadNumber(ref end) : null;
    }

    private static int? NumberAt(string text, int at) => text.ReadNumber(ref at);
}

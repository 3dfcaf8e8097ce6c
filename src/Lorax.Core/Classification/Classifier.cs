using Lorax.Configuration;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Classification;

/// <summary>Turns commits into entries under one set of settings. Safe to share between threads.</summary>
internal sealed class Classifier(Settings settings, LinkBuilder? links = null)
{
    private readonly MessagePolicy _policy = MessagePolicy.For(settings);
    private readonly string? _issuePage = IssuePage(links);

    /// <summary>Tells a reader of history which commits' paths will be asked for, so that it can read them ahead.</summary>
    public static PathDemand PathDemandFor(Settings settings)
    {
        var policy = new Lazy<MessagePolicy>(() => MessagePolicy.For(settings));
        return (message, isMerge) => policy.Value.NeedsPaths(message, isMerge);
    }

    /// <summary>The commit's entries. A commit that is skipped has none, and the reporter hears why.</summary>
    public IReadOnlyList<Entry> Classify(Commit commit, Reporter? reporter = null)
    {
        CommitOverride? correction = settings.OverrideFor(commit.Hash);
        TitledMessage message = _policy.ReadMessage(PlainText.Clean(commit.Message));
        MessageBody body = MessageBody.Parse(message.Body);
        if (correction?.Skip ?? (body.AsksToSkip && !SquashList.SkipsOnlyParts(message)))
        {
            string reason = correction is null ? "it has a 'Changelog: skip' trailer" : "the settings' overrides skip it";
            reporter?.Explain($"Left out {PlainText.Line(commit.ToString())}: {reason}.");
            return [];
        }

        if (Bots.QuotesAnotherProject(commit))
        {
            return [Read(commit, message with { Body = "" }, MessageBody.Empty, correction)];
        }

        return correction is null && _policy.FindSquash(commit, message) is { } squash
            ? ReadSquash(commit, message, squash)
            : [Read(commit, message, body, correction)];
    }

    // The address of the project's issues, up to the number.
    private static string? IssuePage(LinkBuilder? links) =>
        links?.Issue(0) is { } page && page.EndsWith("/0", StringComparison.Ordinal) ? page.Substring(0, page.Length - 1) : null;

    private List<Entry> ReadSquash(Commit commit, TitledMessage message, SquashList squash)
    {
        MessageBody description = MessageBody.Parse(squash.Remainder);
        List<(TitledMessage Message, MessageBody Body)> parts =
        [
            .. squash.Messages.Select(TitledMessage.Parse)
                .Select(part => (part, body: MessageBody.Parse(part.Body)))
                .Where(part => !part.body.AsksToSkip),
        ];
        bool keepsTitle = !squash.IsWhole || description.IsBreaking || parts.Count == 0;
        List<Entry> entries = keepsTitle ? [Read(commit, message with { Body = squash.Remainder }, description, null)] : [];
        foreach ((TitledMessage part, MessageBody body) in parts)
        {
            // Where the title has no entry, the issues that it and the description close go with the first of the list.
            string alsoCloses = entries.Count == 0 ? $"\n{message.Title}\n{squash.Remainder}" : "";
            var whole = new TitledMessage(part.Title, part.Body + alsoCloses, part.PullRequest ?? message.PullRequest);
            entries.Add(Read(commit, whole, body, null));
        }

        return entries;
    }

    private Entry Read(Commit commit, TitledMessage message, MessageBody body, CommitOverride? correction)
    {
        string? restored = _policy.RestoredTitle(message.Title);
        Headline headline = ReadHeadline(restored ?? message.Title);
        Verdict verdict = correction?.Type is { } type
            ? new(_policy.Types.Name(type), EntrySource.Rule, 1, "the settings override this commit's type")
            : Breaking(headline, body) ?? _policy.Decide(commit, message, headline, body);
        string summary = correction?.Summary ?? headline.Summary;
        return new(commit)
        {
            Type = verdict.Type,
            DeclaredType = DeclaredType(headline),
            Scope = correction?.Scope is { } scope ? (scope.Length == 0 ? null : scope) : headline.Scope,
            Summary = summary.Length > 0 ? summary : "(no message)",
            Body = body.Text,
            BreakingNote = verdict.Type == "breaking" ? body.BreakingNote : null,
            Issues = ClosedIssues.Find(message.Title, message.Body, _issuePage),
            PullRequest = message.PullRequest,
            Source = verdict.Source,
            Confidence = verdict.Confidence,
            Reason = restored is null ? verdict.Reason : $"it restores a reverted change: {verdict.Reason}",
        };
    }

    // A title may itself be the footer, "BREAKING CHANGE: what broke".
    private Headline ReadHeadline(string title) => MessageBody.BreakingFooter(title) is { Length: > 0 } announced
        ? new(null, null, true, announced, announced, null)
        : _policy.ReadHeadline(title);

    private string? DeclaredType(Headline headline) =>
        headline.Type is { } prefix ? _policy.Types.Name(prefix)
        : headline.Gitmoji is { } emoji ? Gitmoji.TypeOf(emoji)
        : null;

    private static Verdict? Breaking(Headline headline, MessageBody body) =>
        body.IsBreaking ? new("breaking", EntrySource.Conventional, 1, "it has a BREAKING CHANGE footer")
        : headline.IsMarkedBreaking ? new("breaking", EntrySource.Conventional, 1, "its title marks it as breaking")
        : null;
}

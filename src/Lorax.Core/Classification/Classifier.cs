using Lorax.Configuration;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Classification;

/// <summary>Turns commits into entries under one set of settings. Safe to share between threads.</summary>
internal sealed class Classifier(Settings settings, LinkBuilder? links = null)
{
    private readonly MessagePolicy _policy = MessagePolicy.For(settings, links?.Host ?? HostKind.GitHub);
    private readonly ClosedIssues _closedIssues = new(links);

    /// <summary>Tells a reader of history whose paths will be asked for, so that it can read them ahead.</summary>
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
            string reason = correction is null
                ? "it has a 'Changelog: skip' trailer"
                : "the settings' overrides skip it";
            reporter?.Explain($"Left out {PlainText.Line(commit.ToString())}: {reason}.");
            return [];
        }

        if (Bots.QuotesAnotherProject(commit))
        {
            message = message with { Body = Bots.OwnWords(commit, message.Body) };
            body = MessageBody.Parse(message.Body);
        }

        return correction is null && _policy.FindSquash(commit, message) is { } squash
            ? ReadSquash(commit, message, squash)
            : [Read(commit, message, body, correction)];
    }

    /// <summary>The entries that a title alone would give, for a change to the same files as the commit's.</summary>
    public IReadOnlyList<Entry> ClassifyTitle(string title, Commit commit) =>
        Classify(new(title) { PathReader = () => commit.ChangedPaths });

    private List<Entry> ReadSquash(Commit commit, TitledMessage message, SquashList squash)
    {
        MessageBody description = MessageBody.Parse(squash.Remainder);
        List<(TitledMessage Message, MessageBody Body)> parts =
        [
            .. squash.Messages.Select(text => TitledMessage.Parse(text, links?.Host ?? HostKind.GitHub))
                .Select(part => (part, body: MessageBody.Parse(part.Body)))
                .Where(part => !part.body.AsksToSkip),
        ];
        bool keepsTitle = !squash.IsWhole || description.IsBreaking || parts.Count == 0;
        List<Entry> entries = [];
        if (keepsTitle)
        {
            entries.Add(Read(commit, message with { Body = squash.Remainder }, description, null));
        }

        foreach ((TitledMessage part, MessageBody body) in parts)
        {
            // Where the title has no entry, the issues that it and the description close go with the first one.
            string alsoCloses = entries.Count == 0 ? $"\n{message.Title}\n{squash.Remainder}" : "";
            var whole = new TitledMessage(part.Title, part.Body + alsoCloses, part.PullRequest ?? message.PullRequest);
            entries.Add(Read(commit, whole, body, null));
        }

        return entries;
    }

    private Entry Read(Commit commit, TitledMessage message, MessageBody body, CommitOverride? correction)
    {
        string? restored = _policy.RestoredTitle(message.Title);
        Headline headline = _policy.ReadHeadline(restored ?? message.Title);
        Verdict verdict = correction?.Type is { } type
            ? new(_policy.Types.Name(type), EntrySource.Rule, 1, "the settings override this commit's type")
            : Breaking(headline, body) ?? _policy.Decide(commit, message, headline, body);
        string summary = correction?.Summary ?? headline.Summary;
        string? scope = correction?.Scope ?? headline.Scope;
        string reason = restored is null ? verdict.Reason : $"it restores a reverted change: {verdict.Reason}";
        return new(commit)
        {
            Type = verdict.Type,
            DeclaredType = DeclaredType(headline),
            Scope = scope is "" ? null : scope,
            Summary = summary.Length > 0 ? summary : "(no message)",
            Body = body.Text,
            BreakingNote = verdict.Type == "breaking" ? body.BreakingNote : null,
            Issues = _closedIssues.Find(message.Title, message.Body),
            PullRequest = message.PullRequest,
            Source = verdict.Source,
            Confidence = verdict.Confidence,
            Reason = CiLog.InertWhenWrapped(reason),
        };
    }

    private string? DeclaredType(Headline headline) => headline switch
    {
        { Type: { } prefix } => _policy.Types.Name(prefix),
        { Gitmoji: { } emoji } => Gitmoji.TypeOf(emoji),
        _ => null,
    };

    private static Verdict? Breaking(Headline headline, MessageBody body)
    {
        if (body.IsBreaking)
        {
            return new("breaking", EntrySource.Conventional, 1, "it has a BREAKING CHANGE footer");
        }

        return headline.IsMarkedBreaking
            ? new("breaking", EntrySource.Conventional, 1, "its title marks it as breaking")
            : null;
    }
}

using Lorax.Classification.Inference;
using Lorax.Configuration;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Classification;

/// <summary>Turns commits into entries under one set of settings. Safe to share between threads.</summary>
internal sealed class Classifier(Settings settings, LinkBuilder? links = null)
{
    private readonly TypeCatalog _types = new(settings);
    private readonly string? _issuePage = links?.Issue(0) is { } page && page.EndsWith("/0", StringComparison.Ordinal) ? page.Substring(0, page.Length - 1) : null;

    private sealed record Verdict(string Type, EntrySource Source, double? Confidence, string Reason);

    /// <summary>Whether the type will be inferred, so that the changed paths are worth reading ahead.</summary>
    public bool NeedsPaths(string message, bool isMerge)
    {
        // Rules can be slow, and can fail: reading a few paths in vain costs less than trying them twice.
        // Only a merge keeps its title in the body, which is slow to copy.
        int end = isMerge || message.StartsAt("Merge") ? -1 : message.IndexOf('\n');
        TitledMessage titled = TitledMessage.Parse(end < 0 ? message : message.Substring(0, end));
        return !settings.IsLoraxPreset && !titled.IsPlainMerge(isMerge) && Headline.Parse(titled.Title, _types) is { Type: null, Gitmoji: null, IsMarkedBreaking: false };
    }

    /// <summary>The commit's entries: none when it is skipped, of which <paramref name="leftOut"/> hears the reason.</summary>
    public IReadOnlyList<Entry> Classify(Commit commit, Action<string>? leftOut = null)
    {
        CommitOverride? correction = settings.Overrides.Count == 0 ? null : settings.Overrides.FirstOrDefault(item => commit.Hash.StartsAt(item.Hash));
        string text = PlainText.Clean(commit.Message);
        TitledMessage message = settings.IsLoraxPreset ? TitledMessage.Split(text) : TitledMessage.Parse(text).Unwrapped();
        MessageBody body = MessageBody.Parse(message.Body);
        if (correction?.Skip ?? (body.AsksToSkip && !SquashList.SkipsOnlyParts(message)))
        {
            leftOut?.Invoke($"Left out {PlainText.Line(commit.ToString())}: {(correction is null ? "it has a 'Changelog: skip' trailer" : "the settings' overrides skip it")}.");
            return [];
        }

        if (QuotesAnotherProject(commit))
        {
            return [Read(commit, message with { Body = "" }, MessageBody.Empty, correction)];
        }

        bool maySquash = correction is null && !commit.IsMerge && !settings.IsLoraxPreset && !IsBot(commit);
        if (!maySquash || SquashList.Find(message, _types) is not { } squash || Headline.Parse(message.Title, _types) is not { Type: null, IsMarkedBreaking: false }
            || message.Title.StartsAtIgnoreCase("Revert") || message.IsPlainMerge(false))
        {
            return [Read(commit, message, body, correction)];
        }

        // What the title and the description say of issues and breaks goes with the title, or else with the first of the list.
        MessageBody rest = MessageBody.Parse(squash.Remainder);
        List<(TitledMessage Message, MessageBody Body)> parts =
            [.. squash.Messages.Select(TitledMessage.Parse).Select(part => (part, body: MessageBody.Parse(part.Body))).Where(part => !part.body.AsksToSkip)];
        bool keepsTitle = !squash.IsWhole || rest.IsBreaking || parts.Count == 0;
        List<Entry> entries = keepsTitle ? [Read(commit, message with { Body = squash.Remainder }, rest, null)] : [];
        foreach ((TitledMessage part, MessageBody partBody) in parts)
        {
            string alsoCloses = entries.Count == 0 ? $"\n{message.Title}\n{squash.Remainder}" : "";
            entries.Add(Read(commit, new(part.Title, part.Body + alsoCloses, part.PullRequest ?? message.PullRequest), partBody, null));
        }

        return entries;
    }

    public static bool IsBot(Commit commit) => commit.AuthorName.ContainsIgnoreCase("[bot]") || commit.AuthorEmail.ContainsIgnoreCase("[bot]") || IsDependencyBot(commit);

    /// <summary>Whether the body is a dependency's release notes, whose breaks and issue numbers are not this project's.</summary>
    public static bool QuotesAnotherProject(Commit commit) =>
        IsDependencyBot(commit) || commit.Message.Contains("<summary>Release notes") || commit.Message.Contains("<summary>Changelog") || commit.Message.Contains("### Release Notes\n\n<details>");

    private static bool IsDependencyBot(Commit commit) => commit.AuthorName.StartsAtIgnoreCase("dependabot") || commit.AuthorName.ContainsIgnoreCase("renovate") || commit.AuthorName.StartsAtIgnoreCase("greenkeeper");

    private Entry Read(Commit commit, TitledMessage message, MessageBody body, CommitOverride? correction)
    {
        string title = message.Title;
        string? restored = settings.IsLoraxPreset ? null : RevertTitle.Restored(title);
        if (restored is not null)
        {
            title = TitledMessage.Parse(restored).Title;
        }

        Headline headline = MessageBody.BreakingFooter(title) is { Length: > 0 } announced ? new(null, null, true, announced, announced, null)
            : settings.IsLoraxPreset ? LoraxPreset.Read(title) : Headline.Parse(title, _types);
        Verdict verdict = correction?.Type is { } type
            ? new(_types.Name(type), EntrySource.Rule, 1, "the settings override this commit's type")
            : Decide(commit, message, headline, body);
        string summary = correction?.Summary ?? headline.Summary;
        return new(commit)
        {
            Type = verdict.Type,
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

    private Verdict Decide(Commit commit, TitledMessage message, Headline headline, MessageBody body)
    {
        if (headline.IsMarkedBreaking || body.IsBreaking)
        {
            return new("breaking", EntrySource.Conventional, 1, body.IsBreaking ? "it has a BREAKING CHANGE footer" : "its title marks it as breaking");
        }

        // The original lets its breaking rule outrank a prefix.
        if (settings.IsLoraxPreset && ByRule(settings.RulesInForce.Where(rule => rule.Type == "breaking"), message, body) is { } breaking)
        {
            return breaking;
        }

        if (headline.Type is { } prefix)
        {
            return new(_types.Name(prefix), EntrySource.Conventional, 1, $"the prefix '{prefix}'");
        }

        return (settings.RulesInForce.Count > 0 ? ByRule(settings.RulesInForce, message, body) : null)
            ?? (settings.IsLoraxPreset ? new("misc", EntrySource.None, null, "no rule matches") : Infer(commit, message, headline, body));
    }

    private Verdict? ByRule(IEnumerable<TypeRule> rules, TitledMessage message, MessageBody body)
    {
        string text = body.Text.Length == 0 ? message.Title : message.Title + "\n\n" + body.Text;
        foreach (TypeRule rule in rules)
        {
            if (rule.Patterns.FirstOrDefault(pattern => pattern.IsMatch(text)) is { } match)
            {
                // The preset's own rules are its inference, not the user's word.
                return settings.Rules is null
                    ? new(rule.Type, EntrySource.Inferred, null, $"lorax's rule {match} matches")
                    : new(_types.Name(rule.Type), EntrySource.Rule, 1, $"the rule {match} matches");
            }
        }

        return null;
    }

    private Verdict Infer(Commit commit, TitledMessage message, Headline headline, MessageBody body)
    {
        if (headline.Gitmoji is { } emoji)
        {
            return new(Gitmoji.TypeOf(emoji)!, EntrySource.Conventional, 1, $"the gitmoji {emoji}");
        }

        if (message.IsPlainMerge(commit.IsMerge))
        {
            return new("chore", EntrySource.Inferred, 1, "it is a merge with no title of its own");
        }

        if (RevertTitle.Undone(headline.Words) is not null || (headline.Words.StartsAtIgnoreCase("Revert ") && body.Text.Contains("This reverts commit ")))
        {
            return new("revert", EntrySource.Conventional, 1, "it reverts a commit");
        }

        Guess guess = TypeInference.Infer(headline.Words, headline.Scope, body.Text, commit.ChangedPaths);
        string? doubt = guess.Confidence < settings.MinConfidence ? "too unsure"
            : guess.Confidence < TypeInference.ConfidenceToHide && _types.Title(guess.Type) is null ? "too unsure to hide the commit" : null;
        return doubt is null
            ? new(guess.Type, EntrySource.Inferred, guess.Confidence, guess.Reason)
            : new("misc", EntrySource.None, guess.Confidence, $"the best guess, {guess.Type}, is {doubt} ({guess.Reason})");
    }
}

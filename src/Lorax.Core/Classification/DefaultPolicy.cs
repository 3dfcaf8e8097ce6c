using Lorax.Classification.Inference;
using Lorax.Configuration;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Classification;

/// <summary>Reads a message through a host's wrapping, and infers the type where no prefix or rule gives one.</summary>
internal sealed class DefaultPolicy(Settings settings, HostKind host) : MessagePolicy(settings)
{
    // The rules are not tried here. They can be slow, and can fail, and reading a few paths in vain costs less.
    public override bool NeedsPaths(string message, bool isMerge)
    {
        // Only a merge keeps its title in the body, which is slow to copy.
        int end = isMerge || message.StartsAt("Merge") ? -1 : message.IndexOf('\n');
        TitledMessage titled = TitledMessage.Parse(end < 0 ? message : message.Substring(0, end), host);
        return !titled.IsPlainMerge(isMerge) && !ReadHeadline(titled.Title).IsDeclared;
    }

    public override TitledMessage ReadMessage(string text)
    {
        TitledMessage message = TitledMessage.Parse(FixupTitle.Replacement(text) ?? text, host).Unwrapped(host);
        if (text.StartsAt("Merge ")
            && TitledMessage.Split(text) is var written
            && MergeTitles.IsOfScript(written.Title)
            && RuleOutranks(written, message.Title))
        {
            return written with { PullRequest = message.PullRequest };
        }

        if (WrappedTitle.IsStandIn(message.Title)
            && PrefixedTitleBelow(message) is { } below
            && !RuleOutranks(message, below))
        {
            return TitledMessage.Split(message.Body.TrimStart()) with { PullRequest = message.PullRequest };
        }

        // A squash! that adds a breaking footer speaks for its target, under the target's title.
        return FixupTitle.Target(message.Title) is { } target && MessageBody.Parse(message.Body).IsBreaking
            ? message with { Title = target }
            : message;
    }

    public override SquashList? FindSquash(Commit commit, TitledMessage message)
    {
        if (commit.IsMerge || SquashList.Find(message, Types) is not { } squash)
        {
            return null;
        }

        bool listsOthersWork = Bots.IsAuthorOf(commit) || Bots.NotesHeading(message.Body) >= 0;
        Headline headline = ReadHeadline(message.Title);
        bool titleSpeaksForAll = headline.IsMarkedBreaking
            || headline is { Type: not null, IsWrapped: false }
            || headline.Words.StartsAtIgnoreCase("Revert")
            || message.IsPlainMerge(isMerge: false);
        if (listsOthersWork || titleSpeaksForAll)
        {
            return null;
        }

        // A title with a wrapped prefix names a change, which its commits may not.
        return headline.Type is null ? squash : squash with { IsWhole = false };
    }

    public override string? RestoredTitle(string title) =>
        RevertTitle.Restored(title) is { } restored ? TitledMessage.Parse(restored, host).Title : null;

    public override Headline ReadHeadline(string title) => Headline.Parse(title, Types);

    public override Verdict Decide(Commit commit, TitledMessage message, Headline headline, MessageBody body) =>
        (headline.IsWrapped ? null : ByPrefix(headline))
        ?? ByRule(Settings.RulesInForce, message, body)
        ?? ByPrefix(headline)
        ?? ByConvention(commit, message, headline, body)
        ?? Infer(commit, headline, body);

    // A user's rule may be about a bot's own words. It outranks the title below them, unless that marks a break.
    private bool RuleOutranks(TitledMessage written, string titleBelow) =>
        ByRule(Settings.RulesInForce, written, MessageBody.Parse(written.Body)) is not null
        && !ReadHeadline(titleBelow).IsMarkedBreaking;

    private string? PrefixedTitleBelow(TitledMessage message)
    {
        string? line = WrappedTitle.FirstLineOf(message.Body);
        if (line is null
            || Footer.BreakingNote(line) is not null
            || ClosedIssues.FillLine(line)
            || ReadHeadline(line).Type is not { } type
            || !Types.IsType(type))
        {
            return null;
        }

        // The first line of a list does not speak for the others, and no line speaks for a break.
        IReadOnlyList<string> listed = SquashList.Find(message, Types)?.Messages ?? [];
        return listed.Any(text => text.StartsAt(line) || ReadHeadline(TitledMessage.Split(text).Title).IsMarkedBreaking)
            ? null
            : line;
    }

    private static Verdict? ByConvention(Commit commit, TitledMessage message, Headline headline, MessageBody body)
    {
        if (headline.Gitmoji is { } emoji)
        {
            return new(Gitmoji.TypeOf(emoji)!, EntrySource.Conventional, 1, $"the gitmoji {emoji}");
        }

        if (message.IsPlainMerge(commit.IsMerge))
        {
            return new("chore", EntrySource.Inferred, 1, "it is a merge with no title of its own");
        }

        bool isRevert = RevertTitle.Undone(headline.Words) is not null
            || RevertClaim.NamesTarget(headline.Words, body.Text);
        return isRevert ? new("revert", EntrySource.Conventional, 1, "it reverts a commit") : null;
    }

    private Verdict Infer(Commit commit, Headline headline, MessageBody body)
    {
        Guess guess = TypeInference.Infer(headline.Words, headline.Scope, body.Text, ProductPaths.Of(commit));
        if (Doubt(guess) is { } doubt)
        {
            string reason = $"the best guess, {guess.Type}, is {doubt} ({guess.Reason})";
            return new("misc", EntrySource.None, guess.Confidence, reason);
        }

        return new(guess.Type, EntrySource.Inferred, guess.Confidence, guess.Reason);
    }

    private string? Doubt(Guess guess)
    {
        if (guess.Confidence < Settings.MinConfidence)
        {
            return "too unsure";
        }

        bool wouldHide = Types.Title(guess.Type) is null;
        return wouldHide && guess.Confidence < TypeInference.ConfidenceToHide ? "too unsure to hide the commit" : null;
    }
}

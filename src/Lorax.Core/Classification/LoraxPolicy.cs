using System.Text.RegularExpressions;
using Lorax.Configuration;

namespace Lorax.Classification;

/// <summary>Reads a message as the npm package lorax does: by its prefix and the rules, and nothing else.</summary>
internal sealed class LoraxPolicy(Settings settings) : MessagePolicy(settings)
{
    private static readonly Regex Prefix =
        new(@"^(\w+) *(?:\(([^\s()](?:[^()]*[^\s()])?)\))?: +(.+)", RegexOptions.ECMAScript);

    private readonly TypeRule[] _breakingRules = [.. settings.RulesInForce.Where(rule => rule.Type == "breaking")];

    public override bool NeedsPaths(string message, bool isMerge) => false;

    public override TitledMessage ReadMessage(string text) => TitledMessage.Split(text);

    public override SquashList? FindSquash(Commit commit, TitledMessage message) => null;

    public override string? RestoredTitle(string title) => null;

    /// <summary>Any word before a colon is a type here, as it is spelt.</summary>
    public override Headline ReadHeadline(string title)
    {
        if (Headline.Announcement(title) is { } announcement)
        {
            return announcement;
        }

        if (Prefix.Match(title) is not { Success: true, Groups: var parts })
        {
            return new(null, null, false, title, title, null);
        }

        string? scope = parts[2].Success ? parts[2].Value : null;
        return new(parts[1].Value, scope, false, parts[3].Value, parts[3].Value, null);
    }

    // The npm package lets its breaking rule outrank a prefix.
    public override Verdict Decide(Commit commit, TitledMessage message, Headline headline, MessageBody body) =>
        ByRule(_breakingRules, message, body)
        ?? ByPrefix(headline)
        ?? ByRule(Settings.RulesInForce, message, body)
        ?? new("misc", EntrySource.None, null, "no rule matches");
}

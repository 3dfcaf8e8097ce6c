using Lorax.Configuration;
using Lorax.Links;

namespace Lorax.Classification;

/// <summary>The steps of reading a message in which the two presets differ.</summary>
internal abstract class MessagePolicy(Settings settings)
{
    public TypeCatalog Types { get; } = new(settings);

    protected Settings Settings { get; } = settings;

    public static MessagePolicy For(Settings settings, HostKind host = HostKind.GitHub) =>
        settings.Defaults.ReadsByRulesAlone ? new LoraxPolicy(settings) : new DefaultPolicy(settings, host);

    /// <summary>Whether the type will be inferred, so that the changed paths are worth reading ahead.</summary>
    public abstract bool NeedsPaths(string message, bool isMerge);

    public abstract TitledMessage ReadMessage(string text);

    /// <summary>The list of commits that the message squashes, if each is to be an entry.</summary>
    public abstract SquashList? FindSquash(Commit commit, TitledMessage message);

    /// <summary>The title of the change that this one brings back after a revert; null for any other.</summary>
    public abstract string? RestoredTitle(string title);

    public abstract Headline ReadHeadline(string title);

    /// <summary>The type of a message that is not marked as breaking.</summary>
    public abstract Verdict Decide(Commit commit, TitledMessage message, Headline headline, MessageBody body);

    protected Verdict? ByPrefix(Headline headline) => headline.Type is { } prefix
        ? new(Types.Name(prefix), EntrySource.Conventional, 1, $"the prefix '{prefix}'")
        : null;

    protected Verdict? ByRule(IReadOnlyList<TypeRule> rules, TitledMessage message, MessageBody body)
    {
        if (rules.Count == 0)
        {
            return null;
        }

        string text = body.Text.Length == 0 ? message.Title : message.Title + "\n\n" + body.Text;
        foreach (TypeRule rule in rules)
        {
            if (rule.Patterns.FirstOrDefault(pattern => pattern.IsMatch(text)) is { } match)
            {
                // A preset's own rules are a guess. Only the user's rules are certain.
                return Settings.Rules is null
                    ? new(rule.Type, EntrySource.Inferred, null, $"lorax's rule {match} matches")
                    : new(Types.Name(rule.Type), EntrySource.Rule, 1, $"the rule {match} matches");
            }
        }

        return null;
    }
}

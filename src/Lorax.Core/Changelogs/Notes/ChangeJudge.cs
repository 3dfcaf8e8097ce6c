using Lorax.Classification;
using Lorax.Classification.Inference;
using Lorax.Configuration;

namespace Lorax.Changelogs;

/// <summary>
/// Decides what kind of change a draft is.
/// When in doubt it is one that users see: a hidden fix is worse than a shown chore.
/// </summary>
internal sealed class ChangeJudge(Project project)
{
    /// <summary>
    /// Whether a prefix, a rule, an override or a script gave the type, so that it is no guess of the model's.
    /// </summary>
    public static bool IsDecided(Entry entry) => entry.HasEditedType || entry.Source switch
    {
        EntrySource.Conventional or EntrySource.Rule => true,
        EntrySource.Inferred => entry.Confidence is null,
        _ => entry.Type != "misc",
    };

    public Judgement Judge(ChangeDraft draft)
    {
        Entry lead = draft.Lead;
        if (lead.HasEditedType || project.Settings.OverrideFor(lead.Commit.Hash)?.Type is not null)
        {
            return lead.IsBreaking ? Breaking(lead, lead) : ByType(lead, lead.Reason);
        }

        Judgement whole = draft.Inner.Prepend(lead).FirstOrDefault(entry => entry.IsBreaking) is { } breaking
            ? Breaking(lead, breaking)
            : Alerts.OfFork(lead) ?? Alerts.Find(lead) ?? WorkingStep(draft) ?? Usual(draft);
        return draft.Inner.Where(inner => !inner.IsBreaking)
            .Aggregate(whole, (sofar, inner) => WithAlert(sofar, inner, lead));
    }

    // A pull request's title may not tell of the security fix, the removal or the deprecation inside it.
    private static Judgement WithAlert(Judgement whole, Entry inner, Entry title)
    {
        if (Alerts.Find(inner) is not { } alert || IsWithinNewWork(alert, inner, whole))
        {
            return whole;
        }

        // The title has said so itself.
        if (whole.Kind == alert.Kind && whole.Mentions.Count == 0 && alert.Kind != ChangeKind.Security)
        {
            return whole with { MustShow = true };
        }

        // The line moves to the alert's group only from housekeeping, or from plain fixes to security.
        bool isSecurityFix = whole.Kind == ChangeKind.Fixed && alert.Kind == ChangeKind.Security;
        bool moves = !whole.MustShow && (whole.Kind.IsHousekeeping() || isSecurityFix);
        Judgement placed = moves ? alert with { Reason = Inside(inner, alert.Reason) } : whole with { MustShow = true };
        return placed with { Mentions = [.. whole.Mentions.Concat(Naming(inner, title)).Concat(alert.Mentions).Distinct()] };
    }

    private static string[] Naming(Entry inner, Entry title) =>
        NoteText.Line(inner.Summary) is var line && line != NoteText.Line(title.Summary) ? [line] : [];

    // "Remove the old option" in a pull request that adds a feature is mostly an answer to its review.
    private static bool IsWithinNewWork(Judgement alert, Entry inner, Judgement whole) =>
        alert.Kind == ChangeKind.Removed && !IsDecided(inner) && whole.Kind == ChangeKind.Added;

    private static string Inside(Entry inner, string reason) => $"it holds '{inner.Summary}': {reason}";

    private static Judgement Breaking(Entry lead, Entry breaking)
    {
        ChangeKind kind = ChangeKinds.Of(breaking);
        if (lead != breaking && IsDecided(lead) && !ChangeKinds.Of(lead).IsHousekeeping())
        {
            kind = ChangeKinds.Of(lead);
        }

        string reason = lead == breaking ? lead.Reason : Inside(breaking, breaking.Reason);
        return new(kind, "breaking", reason) { MustShow = true };
    }

    private static Judgement ByType(Entry entry, string reason)
    {
        ChangeKind kind = ChangeKinds.Of(entry);
        bool mustShow = kind is ChangeKind.Security or ChangeKind.Deprecated or ChangeKind.Removed;
        return new(kind, entry.Type, reason) { MustShow = mustShow };
    }

    private static Judgement? WorkingStep(ChangeDraft draft)
    {
        Entry lead = draft.Lead;
        if (draft.Inner.Count > 0 || lead.Source == EntrySource.Rule || !WorkingSteps.Is(lead))
        {
            return null;
        }

        const string Reason = "its title names only a step in other work";
        Judgement step = ChangeKinds.Of(lead).IsHousekeeping()
            ? ByType(lead, Reason)
            : new(ChangeKind.Refactoring, "chore", Reason);
        return step with { IsWorkingStep = true };
    }

    private Judgement Usual(ChangeDraft draft)
    {
        (Entry lead, List<Entry> inner) = (draft.Lead, draft.Inner);
        bool knowsAllInside = inner.Count > 0 && !draft.HasUnlistedWork;
        if (DependencyUpdates.Is(lead)
            || (knowsAllInside && !IsDecided(lead) && inner.TrueForAll(DependencyUpdates.Is)))
        {
            return new(ChangeKind.Dependencies, "deps", "it updates dependencies");
        }

        if (TypeCatalog.WellKnown(lead.Type) == "revert")
        {
            return Revert(lead);
        }

        if (IsDecided(lead))
        {
            return Unhidden(ByPrefix(lead, lead.Reason), draft);
        }

        if (knowsAllInside && inner.TrueForAll(IsDecided))
        {
            // Of the types that the commits declare, the title's own guess comes first, and then the weightiest.
            Entry deciding = inner.OrderBy(entry => entry.Type != lead.Type || Weight(entry) > 2)
                .ThenBy(Weight)
                .First();
            return ByPrefix(deciding, Inside(deciding, deciding.Reason));
        }

        return Unhidden(ByModel(lead, inner), draft);
    }

    private static Judgement ByPrefix(Entry entry, string reason)
    {
        Judgement byType = ByType(entry, reason);
        bool mayBeHousekeeping = entry.Source == EntrySource.Conventional
            && !byType.Kind.IsHousekeeping()
            && !byType.MustShow;
        return mayBeHousekeeping && PrefixedChores.Find(entry) is var (kind, why)
            ? byType with { Kind = kind, Reason = why }
            : byType;
    }

    private static int Weight(Entry entry) => ChangeKinds.Of(entry) switch
    {
        ChangeKind.Added => 0,
        ChangeKind.Fixed => 1,
        var kind => kind.IsHousekeeping() ? 3 : 2,
    };

    // A declared feature or fix is not hidden by the housekeeping around it, unless it is such as "fix: lint errors".
    private static Judgement Unhidden(Judgement whole, ChangeDraft draft)
    {
        if (!whole.Kind.IsHousekeeping())
        {
            return whole;
        }

        Entry? seen = draft.Inner.Where(entry => IsDecided(entry) && Weight(entry) < 2)
            .OrderBy(Weight)
            .FirstOrDefault(entry => !ReaderModel.Judge(entry, []).IsHousekeeping);
        return seen is null
            ? whole
            : ByType(seen, Inside(seen, seen.Reason)) with { Mentions = Naming(seen, draft.Lead) };
    }

    // Undoing released work is a change for users, unless that work was housekeeping.
    private Judgement Revert(Entry revert)
    {
        string quoted = RevertTitle.Undone(revert.Summary) ?? revert.Summary;
        if (project.Classifier.ClassifyTitle(quoted, revert.Commit) is [var original]
            && TypeCatalog.WellKnown(original.Type) != "revert"
            && !original.IsBreaking && Usual(new(original)) is var judged && judged.Kind.IsHousekeeping())
        {
            return judged with { Reason = $"it reverts housekeeping: {judged.Reason}" };
        }

        return new(ChangeKind.Changed, revert.Type, "it reverts a change of an earlier release");
    }

    private Judgement ByModel(Entry lead, List<Entry> inner)
    {
        ReaderOdds odds = ReaderModel.Judge(lead, inner);
        double best = Math.Max(Math.Max(odds.Feature, odds.Fix), Math.Max(odds.Changed, odds.Housekeeping));
        double wanted = project.Settings.MinConfidence;
        if (wanted > Settings.DefaultMinConfidence && best < wanted)
        {
            return new(ChangeKind.Changed, "misc", "no guess is as sure as the settings ask") { Odds = odds };
        }

        if (odds.IsHousekeeping)
        {
            // The type from the list of commits tells the kinds of housekeeping apart.
            return ChangeKinds.Of(lead) is var named && named.IsHousekeeping()
                ? new(named, lead.Type, odds.Reason) { Odds = odds }
                : new(ChangeKind.Refactoring, "chore", odds.Reason) { Odds = odds };
        }

        ChangeKind kind = ChangeKinds.WithVerb(Likeliest(odds, lead), lead.Summary);
        bool isLikelyRemoval = kind == ChangeKind.Removed && odds.Changed > odds.Housekeeping;
        bool mustShow = kind == ChangeKind.Deprecated || isLikelyRemoval;
        return new(kind, kind.Type(), odds.Reason) { Odds = odds, MustShow = mustShow };
    }

    private static ChangeKind Likeliest(ReaderOdds odds, Entry lead) => odds.Class switch
    {
        ReaderClass.Fix => ChangeKind.Fixed,
        ReaderClass.Feature => ChangeKind.Added,
        _ => lead.Type == "perf" ? ChangeKind.Performance : ChangeKind.Changed,
    };
}

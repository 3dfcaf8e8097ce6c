using Lorax.Changelogs;
using Lorax.Classification.Inference;

namespace Lorax.Learning;

/// <summary>The kind that a project's prefixes give a change that has none.</summary>
internal sealed record CorrectedKind(ChangeKind Kind, string Reason);

/// <summary>
/// Learns from the commits whose authors wrote a prefix where the shipped model is wrong about this project,
/// as when its product lives in <c>scripts/</c>. That corrects the guesses for the commits without one.
/// </summary>
internal sealed class PrefixHabit
{
    private const double LeastChance = 0.02;

    // In the order of the odds.
    private static readonly CorrectedKind[] Outcomes =
    [
        new(ChangeKind.Added, "were features"),
        new(ChangeKind.Fixed, "were fixes"),
        new(ChangeKind.Changed, "were for users"),
        new(ChangeKind.Refactoring, "were housekeeping"),
    ];

    private readonly Regression _regression = new(rate: 0.25);

    /// <summary>The shipped model's odds, corrected if the change's kind is a guess.</summary>
    public double[] Odds(Change change, List<Trait> traits) =>
        change.Note!.Judgement.Odds is null ? Shipped(change) : _regression.Predict(traits, Prior(change));

    /// <summary>The kind that the corrected odds point to. Null where the shipped model's stands.</summary>
    public CorrectedKind? Correct(Change change, List<Trait> traits, double[] odds)
    {
        int outcome = Decide(odds);
        bool isGuess = change.Note!.Judgement.Odds is not null && !change.MustShow;
        if (!isGuess || outcome == Example.ClassOf(change.Kind) || outcome == Decide(Shipped(change)))
        {
            return null;
        }

        string? evidence = _regression.Evidence(traits, outcome, "prefixed changes");
        return evidence is null ? null : new(Outcomes[outcome].Kind, $"{evidence} {Outcomes[outcome].Reason}");
    }

    public void Learn(Change change, List<Trait> traits)
    {
        bool hasPrefix = change.Lead is { Source: EntrySource.Conventional, DeclaredType: not null };
        if (hasPrefix && change.Kind != ChangeKind.Dependencies)
        {
            double[] chances = _regression.Predict(traits, Prior(change));
            _regression.Learn(traits, chances, Example.ClassOf(change.Kind), weight: 1);
        }
    }

    private static int Decide(double[] odds) =>
        (int)new ReaderOdds(odds[0], odds[1], odds[2], odds[3], Reason: "").Class;

    private static double[] Shipped(Change change) =>
        [change.Odds.Feature, change.Odds.Fix, change.Odds.Changed, change.Odds.Housekeeping];

    private static double[] Prior(Change change) =>
        Array.ConvertAll(Shipped(change), chance => Math.Log(Math.Max(chance, LeastChance)));
}

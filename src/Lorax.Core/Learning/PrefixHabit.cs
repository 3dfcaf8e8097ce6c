using Lorax.Changelogs;
using Lorax.Classification.Inference;

namespace Lorax.Learning;

/// <summary>
/// Learns from the commits whose authors wrote a prefix where the shipped model is wrong about this project,
/// as when its product lives in <c>scripts/</c>. That corrects the guesses for the commits without one.
/// </summary>
internal sealed class PrefixHabit
{
    private const double LeastChance = 0.02;

    private static readonly string[] Outcomes = ["were features", "were fixes", "were for users", "were housekeeping"];

    private readonly Regression _regression = new(rate: 0.25);

    /// <summary>The shipped model's odds, corrected if the change's kind is a guess.</summary>
    public double[] Odds(Change change, List<Trait> traits) =>
        change.Note!.Judgement.Odds is null ? Shipped(change) : _regression.Predict(traits, Prior(change));

    /// <summary>The kind that the corrected odds point to, with the evidence. Null where the shipped model's stands.</summary>
    public (ChangeKind Kind, string Reason)? Correct(Change change, List<Trait> traits, double[] odds)
    {
        int outcome = Decide(odds);
        if (change.Note!.Judgement.Odds is null || change.MustShow || outcome == Example.ClassOf(change.Kind)
            || outcome == Decide(Shipped(change)) || _regression.Evidence(traits, outcome, "prefixed changes") is not { } evidence)
        {
            return null;
        }

        ChangeKind[] kinds = [ChangeKind.Added, ChangeKind.Fixed, ChangeKind.Changed, ChangeKind.Refactoring];
        return (kinds[outcome], $"{evidence} {Outcomes[outcome]}");
    }

    public void Learn(Change change, List<Trait> traits)
    {
        if (change.Lead is { Source: EntrySource.Conventional, DeclaredType: not null } && change.Kind != ChangeKind.Dependencies)
        {
            _regression.Learn(traits, _regression.Predict(traits, Prior(change)), Example.ClassOf(change.Kind), weight: 1);
        }
    }

    private static int Decide(double[] odds) => (int)new ReaderOdds(odds[0], odds[1], odds[2], odds[3], Reason: "").Class;

    private static double[] Shipped(Change change) =>
        [change.Odds.Feature, change.Odds.Fix, change.Odds.Changed, change.Odds.Housekeeping];

    private static double[] Prior(Change change) => Array.ConvertAll(Shipped(change), chance => Math.Log(Math.Max(chance, LeastChance)));
}

namespace Lorax.Trainer;

/// <summary>Finds how often the model of types is right at each of its own probabilities.</summary>
internal static class Calibration
{
    /// <summary>
    /// So many imagined guesses keep a knot that real ones seldom reach near the model's own probability.
    /// </summary>
    private const int Imagined = 10;

    /// <summary>A rising curve for each kind of evidence, as <see cref="Model.Confidence"/> reads them.</summary>
    public static byte[] Curves(Model model, IEnumerable<Example> conventional, IEnumerable<Example> freeForm)
    {
        // Authors' prefixes cannot judge the rules that overrule "fix(ci): ..." and "chore: fix ..." on purpose.
        List<Outcome> outcomes =
        [
            .. conventional.Select(example => Try(model, example))
                .Where(outcome => outcome.Evidence is not (EvidenceKind.Files or EvidenceKind.Phrase)),
            .. freeForm.Select(example => Try(model, example)),
        ];
        ILookup<EvidenceKind, Outcome> byEvidence = outcomes.ToLookup(outcome => outcome.Evidence);
        return [.. Enum.GetValues<EvidenceKind>().SelectMany(evidence => Curve([.. byEvidence[evidence]]))];
    }

    private static Outcome Try(Model model, Example example)
    {
        Clues clues = example.ReadClues();
        Shortlist shortlist = Shortlist.Of(clues);
        Scores scores = model.Score(clues.List);
        var type = (ChangeType)scores.Best(shortlist.Types);
        int nearestKnot = (scores.Probability((int)type) + 50) / 100;
        return new(shortlist.EvidenceFor(type), nearestKnot, type == example.Type);
    }

    // Isotonic regression: neighbours that are out of order are pooled.
    private static IEnumerable<byte> Curve(List<Outcome> outcomes)
    {
        List<Pool> pools = [];
        for (int knot = 0; knot < Model.Knots; knot++)
        {
            List<Outcome> here = outcomes.FindAll(outcome => outcome.Knot == knot);
            double right = here.Count(outcome => outcome.IsRight) + (Imagined * knot / 10.0);
            pools.Add(new(right, here.Count + Imagined, Knots: 1));
            while (pools is [.., var before, var last] && before.Right / before.All > last.Right / last.All)
            {
                pools.RemoveAt(pools.Count - 1);
                pools[^1] = new(before.Right + last.Right, before.All + last.All, before.Knots + last.Knots);
            }
        }

        return pools.SelectMany(pool => Enumerable.Repeat(pool.Percent, pool.Knots));
    }

    private sealed record Outcome(EvidenceKind Evidence, int Knot, bool IsRight);

    private sealed record Pool(double Right, double All, int Knots)
    {
        public byte Percent => (byte)Math.Min(99, Math.Round(100 * Right / All));
    }
}

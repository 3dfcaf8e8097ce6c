namespace Lorax.Trainer;

/// <summary>Finds how often the model is right at each of its own probabilities.</summary>
internal static class Calibration
{
    /// <summary>A rising curve for each evidence, as <see cref="Model.Confidence"/> reads them.</summary>
    public static byte[] Curves(Model model, IEnumerable<Example> conventional, IEnumerable<Example> freeForm)
    {
        var right = new double[Model.EvidenceKinds, Model.Knots];
        var all = new double[Model.EvidenceKinds, Model.Knots];
        foreach ((Example example, bool isFreeForm) in conventional.Select(example => (example, false)).Concat(freeForm.Select(example => (example, true))))
        {
            Clues clues = example.Read();
            Shortlist shortlist = Shortlist.Of(clues);
            Scores scores = model.Score(clues);
            ChangeType type = scores.Best(shortlist.Types);
            EvidenceKind evidence = shortlist.EvidenceFor(type);

            // Authors' prefixes cannot judge the rules that overrule "fix(ci): ..." and "chore: fix ..." on purpose.
            if (isFreeForm || evidence is not (EvidenceKind.Files or EvidenceKind.Phrase))
            {
                int knot = (scores.Probability(type) + 50) / 100;
                all[(int)evidence, knot]++;
                right[(int)evidence, knot] += type == example.Type ? 1 : 0;
            }
        }

        // A few imagined guesses keep a knot that real ones seldom reach near the model's own probability.
        const int Imagined = 10;
        return
        [
            .. Enumerable.Range(0, Model.EvidenceKinds).SelectMany(evidence =>
                Rising(Enumerable.Range(0, Model.Knots).Select(knot => (right[evidence, knot] + (Imagined * knot / 10.0), all[evidence, knot] + Imagined)))),
        ];
    }

    // Isotonic regression: neighbours that are out of order are pooled.
    private static IEnumerable<byte> Rising(IEnumerable<(double Right, double All)> knots)
    {
        var pools = new List<(double Right, double All, int Knots)>();
        foreach ((double right, double all) in knots)
        {
            pools.Add((right, all, 1));
            while (pools is [.., var before, var last] && before.Right / before.All > last.Right / last.All)
            {
                pools.RemoveAt(pools.Count - 1);
                pools[^1] = (before.Right + last.Right, before.All + last.All, before.Knots + last.Knots);
            }
        }

        return pools.SelectMany(pool => Enumerable.Repeat((byte)Math.Min(99, Math.Round(100 * pool.Right / pool.All)), pool.Knots));
    }
}

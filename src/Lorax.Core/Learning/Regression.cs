namespace Lorax.Learning;

/// <summary>
/// A logistic regression over any number of outcomes, which learns from one example at a time by AdaGrad.
/// It learns only a correction to the scores that it is handed, so with no examples it changes nothing.
/// The examples come oldest first, so the newest have the last word.
/// </summary>
/// <param name="rate">The size of a trait's first step.</param>
internal sealed class Regression(double rate)
{
    // How fast the steps shrink for a trait that has often been corrected.
    private const double Settling = 3;

    // A reason cites a trait only if this many of its examples agree.
    private const int FewestToCite = 2;

    // A rule needs this many examples, which together were this unexpected. None of them counts for more than a cap.
    private const int FewestForRule = 3;
    private const double SurpriseForRule = 6;
    private const double MostSurprise = 1.9;

    private readonly Dictionary<string, Row> _rows = [];

    public static int Best(double[] scores)
    {
        int best = 0;
        for (int outcome = 1; outcome < scores.Length; outcome++)
        {
            best = scores[outcome] > scores[best] ? outcome : best;
        }

        return best;
    }

    /// <summary>The chance of each outcome.</summary>
    /// <param name="prior">Each outcome's score before any learning, as a logarithm of its odds.</param>
    public double[] Predict(List<Trait> traits, double[] prior)
    {
        double[] scores = (double[])prior.Clone();
        foreach (Trait trait in traits)
        {
            double[] weights = _rows.TryGetValue(trait.Key, out Row? row) ? row.Weights : [];
            for (int outcome = 0; outcome < weights.Length; outcome++)
            {
                scores[outcome] += weights[outcome] * trait.Strength;
            }
        }

        double highest = scores[Best(scores)];
        double sum = 0;
        for (int outcome = 0; outcome < scores.Length; outcome++)
        {
            scores[outcome] = Math.Exp(scores[outcome] - highest);
            sum += scores[outcome];
        }

        for (int outcome = 0; outcome < scores.Length; outcome++)
        {
            scores[outcome] /= sum;
        }

        return scores;
    }

    /// <summary>
    /// The outcome that one of the traits has had without exception, and against expectation. Null if there is none.
    /// Weights move slowly, since most habits are loose, but a project that never lists a folder should be heeded soon.
    /// </summary>
    public int? Rule(IEnumerable<Trait> traits)
    {
        int? rule = null;
        double strongest = SurpriseForRule;
        foreach (Trait trait in traits)
        {
            if (trait.Phrase is null || !_rows.TryGetValue(trait.Key, out Row? row) || row.Total < FewestForRule)
            {
                continue;
            }

            double surprise = row.Surprise * trait.Gravity;
            if (surprise >= strongest && Array.IndexOf(row.Counts, row.Total) is >= 0 and var outcome)
            {
                (rule, strongest) = (outcome, surprise);
            }
        }

        return rule;
    }

    /// <param name="chances">What <see cref="Predict"/> gave for the example.</param>
    /// <param name="weight">1 for an example that is sure.</param>
    public void Learn(List<Trait> traits, double[] chances, int actual, double weight)
    {
        double surprise = weight * Math.Min(MostSurprise, -Math.Log(chances[actual]));
        foreach (Trait trait in traits)
        {
            Row row = RowFor(trait, chances.Length);
            row.Counts[actual]++;
            row.Total++;
            row.Surprise += surprise;

            double error = weight * trait.Strength * (1 - chances[actual]);
            row.SquaredErrors += error * error;
            double step = rate * weight * trait.Strength / Math.Sqrt(1 + (Settling * row.SquaredErrors));
            for (int outcome = 0; outcome < chances.Length; outcome++)
            {
                row.Weights[outcome] += step * ((outcome == actual ? 1 : 0) - chances[outcome]);
            }
        }
    }

    /// <summary>The plainest evidence for an outcome, if any: "9 of 10 earlier changes to `tools/`".</summary>
    /// <param name="noun">What the examples are called: "changes".</param>
    public string? Evidence(List<Trait> traits, int outcome, string noun)
    {
        Trait? best = null;
        double bestShare = 0.5;
        foreach (Trait trait in traits)
        {
            if (trait.Phrase is null || !_rows.TryGetValue(trait.Key, out Row? row) || outcome >= row.Counts.Length)
            {
                continue;
            }

            // The share is pulled towards a half where the examples are few.
            double share = (row.Counts[outcome] + 1.5) / (row.Total + 3);
            if (row.Counts[outcome] >= FewestToCite && share > bestShare)
            {
                (best, bestShare) = (trait, share);
            }
        }

        if (best is null)
        {
            return null;
        }

        Row cited = _rows[best.Key];
        return $"{cited.Counts[outcome]} of {cited.Total} earlier {noun} {best.Phrase}".TrimEnd();
    }

    private Row RowFor(Trait trait, int outcomes)
    {
        if (!_rows.TryGetValue(trait.Key, out Row? row))
        {
            _rows[trait.Key] = row = new();
        }

        row.Widen(outcomes);
        return row;
    }

    // What is known of one trait.
    private sealed class Row
    {
        private double[] _weights = [];
        private int[] _counts = [];

        public double[] Weights => _weights;

        /// <summary>How many of its examples had each outcome.</summary>
        public int[] Counts => _counts;

        public int Total { get; set; }

        public double SquaredErrors { get; set; }

        /// <summary>How unexpected its examples were, as a sum of logarithms.</summary>
        public double Surprise { get; set; }

        // A new heading is a new outcome.
        public void Widen(int outcomes)
        {
            Array.Resize(ref _weights, outcomes);
            Array.Resize(ref _counts, outcomes);
        }
    }
}

namespace Lorax.Classification.Inference;

/// <summary>What a model made of one change.</summary>
internal sealed class Scores(int[] ofClass, int[] hidden, int[] rows)
{
    /// <summary>The sum that each hidden unit received.</summary>
    public int[] Hidden => hidden;

    /// <summary>For each clue, where its weights are in the model's file, or 0 when the model has none.</summary>
    public int[] Rows => rows;

    /// <summary>The likeliest of some classes.</summary>
    /// <param name="classes">One bit for each.</param>
    public int Best(int classes)
    {
        int best = -1;
        for (int output = 0; output < ofClass.Length; output++)
        {
            bool isAllowed = (classes & (1 << output)) != 0;
            if (isAllowed && (best < 0 || ofClass[output] > ofClass[best]))
            {
                best = output;
            }
        }

        return best;
    }

    /// <summary>The model's own probability of a class, in thousandths.</summary>
    public int Probability(int output)
    {
        int top = ofClass[Best(~0)];
        int total = 0;
        foreach (int score in ofClass)
        {
            total += Odds(top - score);
        }

        return 1000 * Odds(top - ofClass[output]) / total;
    }

    // 65536 × 2^(-gap / 32), by a parabola between the halvings: Math.Exp may differ from one platform to the next.
    private static int Odds(int gap)
    {
        int halvings = gap / Model.Doubling;
        int rest = gap % Model.Doubling;
        return halvings > 16 ? 0 : (65536 - (1376 * rest) + (11 * rest * rest)) >> halvings;
    }
}

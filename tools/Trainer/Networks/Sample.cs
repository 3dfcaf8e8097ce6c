namespace Lorax.Trainer;

/// <summary>A change as a model might meet it, and the probability that each class should get.</summary>
/// <param name="HasProjectBias">
/// Whether its project's own bias is added in training. Samples without one set the standard.
/// </param>
internal sealed record Sample(
    string Repository, Clue[] Clues, float[] Target, bool HasProjectBias, float Importance = 1)
{
    public static Clue[] CluesOf(ClueList list) => [.. Enumerable.Range(0, list.Count).Select(index => list[index])];

    /// <summary>The target of a sample whose class is certain.</summary>
    public static float[] Certainly(int index, int classes)
    {
        float[] target = new float[classes];
        target[index] = 1;
        return target;
    }
}

/// <summary>A sample whose clues have been turned into rows of a network.</summary>
/// <param name="Project">The project whose bias is added, if any.</param>
internal sealed record EncodedSample(int[] Rows, float[] Weights, float[] Target, float Importance, string? Project);

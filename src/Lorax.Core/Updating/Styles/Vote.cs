namespace Lorax.Updating;

/// <summary>Chooses among a file's habits. The newer a release, the more it counts.</summary>
internal static class Vote
{
    // With this, the newest release alone gives way to two older ones, and the newest
    // two outweigh all that came before.
    private const double Decay = 0.68;

    /// <param name="age">0 for the newest release.</param>
    public static double WeightOf(int age) => Math.Pow(Decay, age);

    /// <summary>The winner among one choice from each release, newest first.</summary>
    public static T Among<T>(IEnumerable<T> choices, T otherwise) =>
        Weighted(choices.Select((choice, age) => (choice, WeightOf(age))), otherwise);

    /// <summary>The choice with the most weight; the first of them in a tie.</summary>
    public static T Weighted<T>(IEnumerable<(T Choice, double Weight)> votes, T otherwise) => votes
        .GroupBy(vote => vote.Choice)
        .OrderByDescending(same => same.Sum(vote => vote.Weight))
        .Select(same => same.Key)
        .DefaultIfEmpty(otherwise)
        .First();
}

namespace Lorax.Learning;

/// <summary>Ties lines that cite no change to the changes whose titles have nearly the same words.</summary>
internal static class NearWords
{
    // Twice the shared words, over the words of both.
    private const double LeastLikeness = 0.55;
    private const int FewestShared = 2;

    // A word that this many titles have tells none of them apart, and would make the search quadratic.
    private const int MostTitlesPerWord = 200;

    /// <param name="matches">The line of each change. Those that are null are filled where a line fits.</param>
    public static void Match(List<ListedLine> lines, IReadOnlyList<ChangeKeys> changes, ListedLine?[] matches)
    {
        if (lines.Count == 0)
        {
            return;
        }

        int[] sizes = new int[changes.Count];
        Dictionary<int, List<int>> titlesWith = [];
        for (int change = 0; change < changes.Count; change++)
        {
            HashSet<int> stems = Words.Stems(changes[change].Title);
            sizes[change] = stems.Count;
            foreach (int stem in stems)
            {
                if (!titlesWith.TryGetValue(stem, out List<int>? titles))
                {
                    titlesWith[stem] = titles = [];
                }

                titles.Add(change);
            }
        }

        double[] likenessSoFar = [.. matches.Select(match => match is null ? 0.0 : 1.0)];
        foreach (ListedLine line in lines)
        {
            int change = Nearest(Words.Stems(line.Text), titlesWith, sizes, out double likeness);
            if (change >= 0 && likeness > likenessSoFar[change])
            {
                matches[change] = line;
                likenessSoFar[change] = likeness;
            }
        }
    }

    /// <returns>The change whose title is most like the words; -1 when none is near enough.</returns>
    private static int Nearest(HashSet<int> stems, Dictionary<int, List<int>> titlesWith, int[] sizes, out double best)
    {
        Dictionary<int, int> shared = [];
        int nearest = -1;
        best = LeastLikeness;
        foreach (int stem in stems)
        {
            if (!titlesWith.TryGetValue(stem, out List<int>? titles) || titles.Count > MostTitlesPerWord)
            {
                continue;
            }

            foreach (int change in titles)
            {
                shared.TryGetValue(change, out int count);
                shared[change] = ++count;
                double likeness = 2.0 * count / (stems.Count + sizes[change]);
                if (count >= FewestShared && likeness > best)
                {
                    (nearest, best) = (change, likeness);
                }
            }
        }

        return nearest;
    }
}

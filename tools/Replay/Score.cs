namespace Lorax.Replay;

/// <summary>The measures, in per cent. One is null where there is nothing to take a share of.</summary>
internal sealed record Score(
    int Releases,
    int Listed,
    double? Found,
    double? Wanted,
    double? Placed,
    double? Style,
    double? Seen,
    double? Exact,
    double? Known)
{
    public static string Header =>
        $"{"Project",-40} Releases   Listed    Found   Wanted   Placed    Style     Seen    Exact    Known";

    /// <summary>One project's score, over all the pull requests of its replayed releases.</summary>
    public static Score Of(List<ReplayedRelease> releases)
    {
        int listed = releases.Sum(release => release.Theirs.Shown.Count);
        int inBoth = releases.Sum(release => release.InBoth.Count());
        return new(
            releases.Count,
            listed,
            Found: Share(inBoth, listed),
            Wanted: Share(inBoth, releases.Sum(release => release.Ours.Shown.Count)),
            Placed: Share(releases.Sum(release => release.Placed.Count()), inBoth),
            Style: Share(releases.Count(release => release.HasTheirStyle), releases.Count),
            Seen: Share(releases.Sum(release => release.Seen.Count()), listed),
            Exact: Share(releases.Sum(release => release.Exact.Count()), inBoth),
            Known: Share(releases.Count(release => release.HasKnownStyle || release.HasTheirStyle), releases.Count));
    }

    public static Score Mean(List<Score> scores) => new(
        scores.Sum(score => score.Releases),
        scores.Sum(score => score.Listed),
        scores.Average(score => score.Found),
        scores.Average(score => score.Wanted),
        scores.Average(score => score.Placed),
        scores.Average(score => score.Style),
        scores.Average(score => score.Seen),
        scores.Average(score => score.Exact),
        scores.Average(score => score.Known));

    public string Row(string name) =>
        $"{name,-40} {Releases,8} {Listed,8} {Found,8:F1} {Wanted,8:F1} {Placed,8:F1} {Style,8:F1} {Seen,8:F1}"
        + $" {Exact,8:F1} {Known,8:F1}";

    private static double? Share(int part, int whole) => whole == 0 ? null : 100.0 * part / whole;
}

using System.Globalization;

namespace Lorax.Updating;

/// <summary>Reads which way the lines of a file's groups run, from the numbers that they cite.</summary>
internal static class OrderReader
{
    private const int FewestPairs = 5;

    // A few numbered lines in old releases say nothing of how the newest are sorted.
    private const double TellingShare = 0.25;

    // Pull requests are not merged in the order of their numbers, so no file is wholly one way.
    private const double RisingShare = 0.62;

    public static bool RunsOldestFirst(List<EntrySample> samples)
    {
        var pairs = (
            from sample in samples
            let number = NumberOf(sample)
            where number is not null
            group (Number: number, sample.Weight) by sample.Bullet.Group into lines
            from pair in lines.Zip(lines.Skip(1), (above, below) => (Above: above, Below: below))
            where pair.Above.Number != pair.Below.Number
            select (Rises: pair.Above.Number < pair.Below.Number, pair.Above.Weight)).ToList();
        double rising = pairs.Where(pair => pair.Rises).Sum(pair => pair.Weight);
        double all = pairs.Sum(pair => pair.Weight);
        return pairs.Count >= FewestPairs
            && all > TellingShare * samples.Sum(sample => sample.Weight)
            && rising > RisingShare * all;
    }

    // A line that cites an issue and its pull request has the later number from the pull request.
    private static int? NumberOf(EntrySample sample) => sample.Bullet.MentionedNumbers.Max(label =>
        int.TryParse(label.Substring(1), NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number
            : (int?)null);
}

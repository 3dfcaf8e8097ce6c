using Lorax.Classification.Inference;
using Lorax.Configuration;

namespace Lorax.Tests.Inference;

/// <summary>
/// Floors that worse weights fall through. A language model wrote and labelled the messages, and nothing is trained on
/// them. They are plainer than real ones, so their scores say nothing of the accuracy that a user gets.
/// </summary>
public class AccuracyTests
{
    private const string Unknown = "-";

    private static readonly Case[] Cases =
    [
        .. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Inference", "Fixtures", "model-labelled.tsv"))
            .Skip(1)
            .Select(line => Case.Parse(line.Split('\t'))),
    ];

    [Fact]
    public void Most_types_are_right() =>
        AssertShare(0.95, item => item.Type != Unknown, item => item.Entry.Type == item.Type);

    [Theory]
    [InlineData("feature", 0.9)]
    [InlineData("fix", 0.9)]
    [InlineData("changed", 0.8)]
    [InlineData("housekeeping", 0.9)]
    public void Most_of_each_class_is_found(string name, double floor) =>
        AssertShare(floor, item => item.Class == ClassNamed(name), item => item.Odds.Class == item.Class);

    [Fact]
    public void Hardly_anything_that_users_see_is_folded() =>
        AssertShare(0.98, item => item.Class != ReaderClass.Housekeeping, item => !item.Odds.IsHousekeeping);

    private static ReaderClass ClassNamed(string name) => Enum.Parse<ReaderClass>(name, ignoreCase: true);

    private static void AssertShare(double floor, Predicate<Case> counts, Predicate<Case> isRight)
    {
        Case[] counted = Array.FindAll(Cases, counts);
        Case[] wrong = Array.FindAll(counted, item => !isRight(item));
        double share = 1 - ((double)wrong.Length / counted.Length);
        IEnumerable<string> misses = wrong.Select(item => $"{item.Entry} ({item.Odds})");
        Assert.True(share >= floor, $"{share:F2} of {counted.Length} is under {floor}:\n{string.Join('\n', misses)}");
    }

    private sealed record Case(string Type, ReaderClass Class, Entry Entry, ReaderOdds Odds)
    {
        public static Case Parse(string[] fields)
        {
            string paths = fields[3] == Unknown ? null : fields[3];
            Entry entry = Inferring.Read(fields[2], paths, new Settings { MinConfidence = 0 });
            return new(fields[0], ClassNamed(fields[1]), entry, ReaderModel.Judge(entry, []));
        }
    }
}

using Lorax.Changelogs;
using Lorax.Rendering;

namespace Lorax.Tests.Changelogs;

/// <summary>A history that is long enough to be spread over the cores gives what its releases give one by one.</summary>
public class LongHistoryTests
{
    private const int CommitsInRelease = 100;

    private static readonly string[] Starts = ["fix: mend", "Add", "ci: cache", "feat(api): offer", "Update the docs of"];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_text_is_that_of_each_release_in_turn(bool notes)
    {
        Projects projects = Pipeline.ProjectsFor("{}");
        var builder = new ChangelogBuilder(projects) { Notes = notes };
        List<Entry> entries = [.. Enumerable.Range(0, 3000).Reverse().Select(Commit).SelectMany(each => projects.Classify(each))];
        string Releases(IReadOnlyList<Entry> some)
        {
            string text = ChangelogFormat.Lorax.Render(builder.Build(some), projects);
            return text[text.IndexOf("# v1.", StringComparison.Ordinal)..];
        }

        Assert.Equal(string.Join("\n", entries.Chunk(CommitsInRelease).Select(Releases)), Releases(entries));
    }

    [Fact]
    public void The_first_failure_is_the_one_that_is_reported()
    {
        int Work(int item) => item < 40 ? item : throw new InvalidDataException($"item {item}");
        InvalidDataException failure =
            Assert.Throws<InvalidDataException>(() => Cores.Map([.. Enumerable.Range(0, 100)], commits: 5000, (int item) => Work(item)));
        Assert.Equal("item 40", failure.Message);
    }

    private static Commit Commit(int number) => new($"{Starts[number % Starts.Length]} part {number}")
    {
        Hash = $"{number:x8}".PadRight(40, 'a'),
        Release = $"v1.{number / CommitsInRelease}.0",
    };
}

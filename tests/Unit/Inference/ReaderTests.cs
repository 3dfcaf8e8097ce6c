using Lorax.Classification.Inference;
using static Lorax.Tests.Inference.Inferring;

namespace Lorax.Tests.Inference;

public class ReaderTests
{
    private static readonly string[] Pieces =
    [
        "Merge pull request #1 from ", "Fix", "add", "remove", "changelog", "CHANGELOG.md", "docs", "scripts", "1.2",
        "#3", "[skip ci]", "`", " ", " ", ": ", "/", "\\", ".", "_", "\n", "\0", "\u001b[31m", "字", "\ud83d", "",
    ];

    [Theory]
    [InlineData("Changed", "Change the default port to 8080", "src/server.go README.md")]
    [InlineData("Changed", "Remove the deprecated `verbose` option", "src/cli.js test/cli.js README.md")]
    [InlineData("Housekeeping", "Remove an unused variable", "src/cli.js")]
    [InlineData("Changed", "Optimize the search", "src/search.go src/search_test.go")]
    [InlineData("Changed", "Refactor `stream` to support async views", "src/app.py tests/test_app.py docs/api.rst")]
    [InlineData("Fix", "[release/v2.4] Fix quoting", "src/quote.c")]
    [InlineData("Housekeeping", "Fix quoting", ".github/workflows/ci.yml")]
    public void A_change_gets_its_class(string expected, string message, string paths) =>
        Assert.Equal(expected, Judge(message, paths).Class.ToString());

    [Theory]
    [InlineData("Update the runner to accept quotes", false)]
    [InlineData("Migrate to a runner that supports quotes", false)]
    [InlineData("Let the runner accept quotes", true)]
    public void A_verb_of_change_makes_no_feature(string message, bool isFeature)
    {
        ReaderOdds odds = Judge(message, "src/Runner.cs tests/RunnerTests.cs README.md");
        Assert.Equal(isFeature, odds.Feature > odds.Changed);
    }

    [Fact]
    public void A_title_that_starts_with_merge_is_not_folded() =>
        Assert.False(Judge("Merge duplicate contacts on import (#7)", "src/import.py tests/import.py").IsHousekeeping);

    [Theory]
    [InlineData("README.md", "only documentation files changed")]
    [InlineData("tests/test_parser.py", "only test files changed")]
    [InlineData(".github/workflows/ci.yml", "only CI files changed")]
    public void Files_that_no_user_gets_outrank_any_words(string paths, string reason)
    {
        ReaderOdds odds = Judge("Fix a crash and add support for `--force`\n\nFixes #12", paths);
        Assert.Equal((true, reason), (odds.IsHousekeeping, odds.Reason));
    }

    [Fact]
    public void An_edit_to_the_changelog_is_no_clue()
    {
        ReaderOdds plain = Judge("Rework the cache\n\n* Use a ring", "src/cache.c", "Use a ring");
        ReaderOdds edited = Judge(
            "Rework the cache\n\n* Update CHANGELOG\n* Use a ring",
            "CHANGELOG.md src/cache.c",
            "Update CHANGELOG", "Use a ring");
        Assert.Equal(plain, edited);
        Assert.NotEqual(plain, Judge("Rework the cache\n\n* Use a ring", "README.md src/cache.c", "Use a ring"));
    }

    [Fact]
    public void The_commits_inside_a_pull_request_count()
    {
        ReaderOdds fixes = Judge("Session handling", "src/session.c", "Fix a crash on logout", "Fix a leak");
        ReaderOdds additions = Judge("Session handling", "src/session.c", "Add a logout command", "Add a timeout");
        Assert.True(fixes.Fix > additions.Fix && additions.Feature > fixes.Feature, $"{fixes}\n{additions}");
    }

    [Fact]
    public void The_name_of_its_branch_counts()
    {
        static ReaderOdds From(string branch) =>
            Judge($"Merge pull request #1 from ann/{branch}\n\nSession handling", "src/a.c");
        Assert.True(From("fix/sessions").Fix > From("feature/sessions").Fix);
        Assert.True(From("feature/sessions").Feature > From("fix/sessions").Feature);
    }

    [Fact]
    public void A_change_that_closes_an_issue_is_less_likely_housekeeping()
    {
        ReaderOdds closing = Judge("Session handling\n\nCloses #4", "src/a.c");
        Assert.True(closing.Housekeeping < Judge("Session handling", "src/a.c").Housekeeping);
    }

    [Fact]
    public void Any_input_gets_odds_that_add_up_and_a_printable_reason()
    {
        var random = new Random(1);
        string Text() => string.Concat(random.GetItems(Pieces, random.Next(10)));
        Entry Any()
        {
            string[] paths = random.Next(2) == 0 ? null : [.. Enumerable.Range(0, random.Next(9)).Select(_ => Text())];
            var commit = new Commit(Text()) { ChangedPaths = paths };
            return new(commit) { Summary = Text(), Scope = Text(), Body = Text(), Type = Text() };
        }

        for (int i = 0; i < 5000; i++)
        {
            ReaderOdds odds = ReaderModel.Judge(Any(), [.. Enumerable.Range(0, i % 3).Select(_ => Any())]);
            double[] all = [odds.Feature, odds.Fix, odds.Changed, odds.Housekeeping];
            Assert.Equal(1, all.Sum(), precision: 9);
            Assert.All(all, chance => Assert.True(chance > 0));
            Assert.NotEmpty(odds.Reason);
            Assert.DoesNotContain(odds.Reason, c => char.IsControl(c) || char.IsSurrogate(c));
        }
    }

    // Every platform must give these very numbers. They change with the weights, and when the clues no longer fit them.
    [Theory]
    [InlineData("Keep the index in order", null, "0.160 0.449 0.073 0.318")]
    [InlineData(
        "Merge pull request #3 from ann/fix-prompt\n\nShow `git` state\n\nCloses #2",
        "src/prompt.rs docs/config.md",
        "0.391 0.295 0.227 0.087")]
    public void The_odds_are_exact(string message, string? paths, string expected)
    {
        ReaderOdds odds = Judge(message, paths, "Add a test");
        FormattableString actual = $"{odds.Feature:F3} {odds.Fix:F3} {odds.Changed:F3} {odds.Housekeeping:F3}";
        Assert.Equal(expected, FormattableString.Invariant(actual));
    }

    private static ReaderOdds Judge(string message, string paths, params string[] inner) =>
        ReaderModel.Judge(Read(message, paths), Array.ConvertAll(inner, text => Read(text)));
}

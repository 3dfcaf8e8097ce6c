using Lorax.Classification;
using static Lorax.Tests.Changelogs.Pipeline;

namespace Lorax.Tests.Classification;

public class LeadInTests
{
    private static readonly string[] LeadInSamples =
    [
        "MT-231 | ", "MT-231|", "ABC-12: ", "ABC-12 - ", "[ABC-12] ", "[ABC-12, DE-3]", "(GH-123) ", "【ABC-12】", "#12 ",
        "AB#12 ", "[skip ci] ", "[CI SKIP]", "[no ci] ", "***NO_CI*** ", "[release/v2.4] ", "[Backport 1.x] ", "[3.12] ",
        "🎉 ", ":rocket: ", "[parser] ", "parser: ", "WIP: ", "abc-12: ", "Bug 12345 - ", "1234 ",
    ];

    [Fact]
    public void No_two_lead_ins_hide_a_breaking_mark_or_make_one()
    {
        foreach (string front in LeadInSamples.Append("").SelectMany(first => LeadInSamples.Select(next => first + next)))
        {
            foreach (string title in new[] { "feat!: x", "feat(api)!: x", "feat（api）！：x", "BREAKING CHANGE: x" })
            {
                Assert.True(Entry(front + title).IsBreaking, front + title);
            }

            Assert.False(Entry(front + "feat(api): say hello!").IsBreaking, front);
        }
    }

    [Theory]
    [InlineData("MT-231 | feat!: x", "breaking: x")]
    [InlineData("[skip ci] feat!: x", "breaking: x")]
    [InlineData("feat（api）：x", "feature(api): x")]
    [InlineData("feat!：x", "breaking: x")]
    [InlineData("Bug 12 - fix: x", "fix(Bug 12): x")]
    [InlineData("[parser] fix: x", "fix(parser): x")]
    [InlineData("[parser] feat(api)!: x", "breaking(api): [parser] x")]
    [InlineData("[Breaking change] Drop x", "breaking: Drop x")]
    [InlineData("[parser][BREAKING] Drop x", "breaking(parser): Drop x")]
    [InlineData("[BREAKING] feat(api): x", "breaking(api): x")]
    [InlineData("i18n(de): x", "i18n(de): x")]
    [InlineData("chore(release): 1.0.0 [skip ci]", "chore(release): 1.0.0")]
    [InlineData("chore: [skip ci] tidy up", "chore: tidy up")]
    [InlineData("fix: x (#12) [ci skip]", "fix: x")]
    [InlineData("feat: add support for [skip ci]", "feature: add support for [skip ci]")]
    [InlineData("fix: read [skip ci] in titles", "fix: read [skip ci] in titles")]
    [InlineData("docs: feat!: is explained", "doc: feat!: is explained")]
    public void The_prefix_is_read_behind_them(string title, string expected) =>
        Assert.Equal(expected, Entry(title).ToString());

    [Theory]
    [InlineData("Explain what feat!: means")]
    [InlineData("Revert \"parser: feat!: x\"")]
    [InlineData("[non-breaking] Rename x")]
    [InlineData("Breaking news is shown first")]
    [InlineData("fixup! feat!: x")]
    public void Talk_of_a_mark_is_none(string title) => Assert.False(Entry(title).IsBreaking);

    [Theory]
    [InlineData("[skip ci] Update the mirrors", null, "Update the mirrors")]
    [InlineData("ABC-12 [skip ci] Update the mirrors [no ci]", null, "ABC-12 Update the mirrors")]
    [InlineData("[release/v2.4] Fix quoting", null, "[release/v2.4] Fix quoting")]
    [InlineData("[skip list] Mend the search", null, "[skip list] Mend the search")]
    [InlineData("217 tests: run them at once", null, "217 tests: run them at once")]
    [InlineData("[skip ci]", null, "[skip ci]")]
    [InlineData("base64(1): mend the example", "base64(1)", "mend the example")]
    [InlineData("[Docs] Fix: a typo", null, "[Docs] Fix: a typo")]
    public void A_list_of_commits_hides_only_marks_for_CI(string title, string? scope, string summary) =>
        Assert.Equal((scope, summary), (Entry(title).Scope, Entry(title).Summary));

    [Theory]
    [InlineData("[release/v2.4] ")]
    [InlineData("[Backport 1.x] ")]
    [InlineData("[skip ci] ")]
    [InlineData("MT-231 | ")]
    public void A_mark_does_not_sway_the_guess(string mark)
    {
        Entry plain = Entries("Fix quoting", paths: ["src/parse.c"])[0];
        Entry marked = Entries(mark + "Fix quoting", paths: ["src/parse.c"])[0];
        Assert.Equal(("fix", plain.Confidence), (marked.Type, marked.Confidence));
    }

    [Theory]
    [InlineData("[release/v2.4] Fix it", "Fix it")]
    [InlineData("[skip ci] ABC-12: (GH-123) MT-231 | [Backport 1.x] Fix it", "Fix it")]
    [InlineData("[3.12] [gh-1234] Fix it", "Fix it")]
    [InlineData("🎉 ABC-12 - Fix it", "🎉 Fix it")]
    [InlineData("ABC-12 --force is back", "--force is back")]
    [InlineData("[parser] Fix it", "[parser] Fix it")]
    [InlineData("[release] Fix it", "[release] Fix it")]
    [InlineData("UTF-8 names work", "UTF-8 names work")]
    [InlineData("CVE-2024-1234: check the length", "CVE-2024-1234: check the length")]
    [InlineData("ABC-12", "ABC-12")]
    public void Strip_leaves_the_words(string summary, string expected) => Assert.Equal(expected, LeadIns.Strip(summary));

    [Theory]
    [InlineData("Merge pull request #5 from a/b\n\nMerge duplicate contacts on import", false)]
    [InlineData("Merged PR 5: Merge release notes into one page", false)]
    [InlineData("Sync with the calendar on start (#5)", false)]
    [InlineData("Merge pull request #5 from a/b\n\nMerge main into next", true)]
    [InlineData("Merged PR 5: Merge release/2.4 to the new line", true)]
    [InlineData("Merge git://example.org/a and more", true)]
    public void A_pull_requests_title_is_a_merge_only_when_it_names_a_branch(string message, bool isPlain) =>
        Assert.Equal(isPlain, Entry(message, isMerge: true).Reason == "it is a merge with no title of its own");
}

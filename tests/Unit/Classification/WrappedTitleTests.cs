using static Lorax.Tests.Changelogs.Pipeline;

namespace Lorax.Tests.Classification;

public class WrappedTitleTests
{
    public static TheoryData<string> Wrappings =>
    [
        "Backport PR #4 on branch 5.x ({0})", "Backport \"{0}\" to 1.x", "Backport(1.x): {0}",
        "Backport of #4 to 1.x: {0}", "[5.x] Backport #4 for v5: {0} (#9)", "Automated cherry pick of #4: {0}",
        "Backport of {0} into release/1.2.x", "Backport #4 to 1.x: Backport PR #3 on branch 2.x ({0})",
        "Merge '{0}' from Ann Lee", "Merge pull request #9 from ann/port\n\nBackport \"{0}\"",
        "Backport #4 for v4.2.x\n\n{0}", "Merge commit from fork\n\n{0}", "Merge #9\n\n9: {0} r=ann a=bo",
        "Merge PR #9 from ann/port\n\n{0}", "Merge pull request 9 from ann/port\n\n{0}", "Merge PR #9: {0}",
        "Merge #9: {0}", "Merge acme/widget#9: {0}",
    ];

    [Theory]
    [MemberData(nameof(Wrappings))]
    public void No_wrapping_hides_a_prefix_or_makes_a_break(string wrapping)
    {
        Entry Wrapped(string title) => Entry(wrapping.Replace("{0}", title));

        Assert.True(Wrapped("feat!: drop the port").IsBreaking);
        Assert.Equal("feature", Wrapped("feat(api): open the port!").Type);
        Assert.False(Wrapped("Explain what feat!: means").IsBreaking);
    }

    [Theory]
    [InlineData("Backport PR #4 on branch 5.x (feat(api)!: drop it)", "breaking(api): drop it")]
    [InlineData("Cherry-pick feat!: drop it", "breaking: drop it")]
    [InlineData("Merge commit from fork\n\nfix: close it now", "fix: close it now")]
    [InlineData("Backport PR #4 on branch 5.x (Fix a crash)", "fix: Backport PR #4 on branch 5.x (Fix a crash)")]
    [InlineData("Backport \"Revert \"Add x\"\"", "revert: Backport \"Revert \"Add x\"\"")]
    [InlineData("fix: close it (backport #4)", "fix: close it (backport #4)")]
    [InlineData("[Feature] Dark mode", "feature: [Feature] Dark mode")]
    [InlineData("ENH: Dark mode", "feature(ENH): Dark mode")]
    public void Only_a_prefix_takes_the_wrapping_off_the_summary(string message, string expected) =>
        Assert.Equal(expected, Entry(message).ToString());

    [Theory]
    [InlineData("[Feature] Dark mode", "chore")]
    [InlineData("Backport \"feat: dark mode\"", "chore")]
    [InlineData("Backport \"feat!: dark mode\"", "breaking")]
    [InlineData("feat: dark mode", "feature")]
    [InlineData("Backport #4\n\nfeat: add dark mode", "chore")]
    [InlineData("Backport #4\n\nfeat!: add dark mode", "breaking")]
    [InlineData("Merge #4\n\n4: feat: dark mode r=ann a=bo", "chore")]
    [InlineData("Merge PR #4 from ann/dark\n\nfeat: night mode", "chore")]
    [InlineData("Merge acme/widget#4: feat: dark mode", "chore")]
    public void A_rule_outranks_a_wrapped_type_but_no_break(string title, string type) =>
        Assert.Equal(type, Entry(title, "{ parse: { chore: '/dark/i' } }").Type);

    [Theory]
    [InlineData("[Feature] Ports (#9)\n\n* feat!: drop the port\n\n* fix: close it", "feature breaking fix")]
    [InlineData("ENH: Add strict mode (#9)\n\n* docs: describe it", "feature doc")]
    [InlineData("Backports (#9)\n\nfix: close the port\n\nfeat!: drop the old API", "fix breaking")]
    public void Neither_a_wrapped_title_nor_a_squashs_list_hides_the_other(string message, string types) =>
        Assert.Equal(types, string.Join(" ", Entries(message).Select(entry => entry.Type)));

    [Theory]
    [InlineData("Feature/readme typos")]
    [InlineData("[Add] tests for the parser")]
    [InlineData("(maint) Add support for Ruby 3")]
    public void A_hint_declares_no_type(string title) => Assert.Null(Entry(title).DeclaredType);

    [Theory]
    [InlineData("Merge #9\n\n9: Close the port r=ann a=bo\n\nIt leaked.", "Close the port", 9)]
    [InlineData("Merge #9\n\n8: Close the port r=ann a=bo", "Merge #9", null)]
    [InlineData("Merge #9 #10\n\n9: Close the port r=ann a=bo\n\n10: Open it r=ann a=bo", "Merge #9 #10", null)]
    [InlineData("Merge PR #9 into 16.0\n\nSigned-off-by ann", "Merge PR #9 into 16.0", 9)]
    [InlineData("Merge PR #9 into main\n\n* refs/pull/9/head:\n\tClose it", "Merge PR #9 into main", 9)]
    [InlineData("Merge PR #9 with my changes\n\nIt leaked.", "Merge PR #9 with my changes", null)]
    [InlineData("Merge PR #9 into main\n\nReviewed with Bo, looks good.", "Merge PR #9 into main", 9)]
    [InlineData("Merge PR #9: Close the port", "Close the port", 9)]
    [InlineData("Merge acme/lexer#9: Close the port", "Close the port", null)]
    [InlineData("Merge issue#9: two lists", "Merge issue#9: two lists", null)]
    public void A_script_names_a_single_pull_request_in_its_own_line(string message, string summary, int? number)
    {
        Entry entry = Entry(message, isMerge: true);
        Assert.Equal((summary, number), (entry.Summary, entry.PullRequest));
    }

    [Fact]
    public void Wrappings_without_end_are_a_title_like_any_other()
    {
        string title = string.Concat(Enumerable.Repeat("fix/", 100_000)) + "it";
        Assert.Equal(title, Entry(title).Summary);
    }
}

using Lorax.Classification;
using Lorax.Rendering;
using static Lorax.Tests.Changelogs.Pipeline;

namespace Lorax.Tests.Classification;

public class ClassifierTests
{
    [Theory]
    [InlineData("feat: a", "feature: a")]
    [InlineData("FEAT(core-js/sub): a", "feature(core-js/sub): a")]
    [InlineData("Docs(*): a", "doc(*): a")]
    [InlineData("tests(a, b): c", "test(a, b): c")]
    [InlineData("ci: a", "ci: a")]
    [InlineData("polish(ui): a", "polish(ui): a")]
    [InlineData("fix (ui) : a", "fix(ui): a")]
    [InlineData("fix:a", "fix: a")]
    [InlineData("fix(ui) a", "fix(ui): a")]
    [InlineData("fix(): a", "fix: a")]
    [InlineData("fix(parse()): a", "fix(parse()): a")]
    [InlineData("parser: fix: a", "fix(parser): a")]
    [InlineData("feat!: a", "breaking: a")]
    [InlineData("fix(ui)!: a", "breaking(ui): a")]
    [InlineData("parser!: a", "breaking(parser): a")]
    [InlineData("BREAKING CHANGE: a", "breaking: a")]
    [InlineData("✨ feat: a", "feature: a")]
    [InlineData("🎉 fix(ui): a", "fix(ui): a")]
    [InlineData("♻️ a", "refactor: a")]
    [InlineData(":bug: a", "fix: a")]
    [InlineData("[ABC-12] fix: x", "fix: x")]
    [InlineData("ABC-12: [DE-3] :memo: docs: x", "doc: x")]
    [InlineData("\u001b[31mfix\u001b[0m: a\u0007\r\n\r\nb", "fix: a")]
    [InlineData("Revert \"feat: a\"", "revert: Revert \"feat: a\"")]
    [InlineData("Revert \"Revert \"feat: a (#1)\"\"", "feature: a")]
    [InlineData("fix: a title that GitHub c… (#4)\n\n…ut short", "fix: a title that GitHub cut short")]
    [InlineData("fix: a sentence that is long enough for its author to\nwrap it\n\nBody", "fix: a sentence that is long enough for its author to wrap it")]
    public void Reads_the_authors_own_type(string message, string expected)
    {
        Entry entry = Entry(message);
        Assert.Equal((expected, EntrySource.Conventional, 1), (entry.ToString(), entry.Source, entry.Confidence));
    }

    [Theory]
    [InlineData("parser: fix overflow", "parser", "fix overflow")]
    [InlineData("builtin/am.c: fix overflow", "builtin/am.c", "fix overflow")]
    [InlineData("read_cache(): fix overflow", "read_cache()", "fix overflow")]
    [InlineData("git-am(1): fix overflow", "git-am(1)", "fix overflow")]
    [InlineData("std::vector is gone", null, "std::vector is gone")]
    [InlineData("https://example.org moved", null, "https://example.org moved")]
    [InlineData("Fix (again) the build: for real", null, "Fix (again) the build: for real")]
    [InlineData("[ABC-12] Add a thing", null, "[ABC-12] Add a thing")]
    [InlineData("", null, "(no message)")]
    public void Any_other_word_before_a_colon_is_a_scope(string message, string? scope, string summary)
    {
        Entry entry = Entry(message);
        Assert.Equal((scope, summary), (entry.Scope, entry.Summary));
        Assert.NotEqual(EntrySource.Conventional, entry.Source);
    }

    [Theory]
    [InlineData("Why.\n\nBREAKING CHANGE: one\ntwo\n\nthree\n\nFixes #1", "one\ntwo\n\nthree")]
    [InlineData("Why.\n\nBREAKING-CHANGE: one\nReviewed-by: A <a@example.org>", "one")]
    [InlineData("Why.\n\nBREAKING CHANGES\n- one", "- one")]
    [InlineData("Why.\n\nSigned-off-by: A <a@example.org>\nBREAKING CHANGE: one", "one")]
    public void A_breaking_footer_gives_the_note(string body, string note)
    {
        Entry entry = Entry("fix: a\n\n" + body);
        Assert.Equal(("breaking", true, note, "Why."), (entry.Type, entry.IsBreaking, entry.BreakingNote, entry.Body));
    }

    [Theory]
    [InlineData("This is no BREAKING CHANGE: honest")]
    [InlineData("breaking change: in lower case")]
    [InlineData("BREAKING CHANGE: None.")]
    [InlineData("```\nBREAKING CHANGE: quoted\n```")]
    public void Other_talk_of_breaking_is_no_mark(string body) => Assert.Equal("fix", Entry("fix: a\n\n" + body).Type);

    [Fact]
    public void Trailers_and_conflicts_leave_the_body() => Assert.Equal(
        "Why.\n\nNote: kept\n\nAfter.",
        Entry("fix: a\n\nWhy.\n\n# Conflicts:\n#\ta.c\n\nNote: kept\nConflicts:\n\tb.c\n\nCo-authored-by: A <a@example.org>\nChange-Id: I1\nTest-Plan: x\n  more\n\nAfter.").Body);

    [Theory]
    [InlineData("fix: a\n\nCloses #1, #2 and #3", 1, 2, 3)]
    [InlineData("fix: a (fixes #1)\n\nResolves: #2 & #1. Implements issue GH-3, closed #4, and #5", 1, 2, 3, 4, 5)]
    [InlineData("fix: a\n\nSee #4, https://example.org/fix#5 and https://example.org/fixes #6")]
    [InlineData("fix: a\n\nprefixes #1, fixes other/repo#2, fixes #3a, fixes #99999999999")]
    [InlineData("fix: a (#7)")]
    [InlineData("fix: a\n\nFixes https://github.com/acme/widget/issues/8\nFixes https://github.com/acme/other/issues/9", 8)]
    public void Finds_the_issues_that_are_closed(string message, params int[] issues) =>
        Assert.Equal(issues, Entry(message, "{ url: 'https://github.com/acme/widget' }").Issues);

    [Theory]
    [InlineData("Merge pull request #5 from a/b\n\nfeat: x")]
    [InlineData("feat: x (#5)\n\n* wip\n\n* fix: typo")]
    [InlineData("Merge branch 'a' into 'main'\n\nfeat: x\n\nCloses #1\n\nSee merge request group/project!5")]
    [InlineData("feat: x\n\nSee merge request !5")]
    [InlineData("Merged PR 5: feat: x\n\nWhy.\n\nRelated work items: #1, #2")]
    [InlineData("Merged in a (pull request #5)\n\nfeat: x\n\nApproved-by: A")]
    [InlineData("Pull request #5: feat: x\n\nMerge in KEY/repo from a to main")]
    [InlineData("Merge pull request 'feat: x' (#5) from a into main")]
    public void Every_hosts_merge_gives_its_title_and_number(string message)
    {
        Entry entry = Entry(message, isMerge: true);
        Assert.Equal(("feature: x", 5), (entry.ToString(), entry.PullRequest));
    }

    [Theory]
    [InlineData("Merge branch 'fix-the-feature'")]
    [InlineData("Merge pull request #5 from a/fix")]
    [InlineData("Merge branch 'a' into 'main'\n\nSee merge request a/b!5")]
    public void A_plain_merge_is_a_chore(string message) => Assert.Equal("chore", Entry(message, isMerge: true).Type);

    [Theory]
    [InlineData("Work (#5)\n\n* feat: a\n\n* fix(ui): b\n\n- why", "feature: a", "fix(ui): b")]
    [InlineData("Work\n\nfeat: a\nfix!: b", "feature: a", "breaking: b")]
    [InlineData("Work (#5)\n\n* feat: a\n\nBREAKING CHANGE: mind\n\n* fix: b", "breaking: a", "fix: b")]
    [InlineData("Work (#5)\n\n* the real change\n* fix: typo", "misc: Work", "fix: typo")]
    [InlineData("Pull request #5: Work\n\nSquashed commit of the following:\n\ncommit 1234567\nAuthor: A\n\n    feat: a\n\ncommit 7654321\nAuthor: A\n\n    fix: b", "feature: a", "fix: b")]
    [InlineData("Work (#5)\n\n* feat!: a\n\n* chore: notes\n\nChangelog: skip\n\n* fix: b", "breaking: a", "fix: b")]
    [InlineData("feat: work (#5)\n\n* one\n\n* notes\n\nChangelog: skip", "feature: work")]
    [InlineData("Work (#5)\n\n* feat: a\n\n* fix: b\n\n---------\n\nChangelog: skip")]
    [InlineData("Work (#5)\n\n* feat: a\n\nChangelog: skip\n\n* fix: b\n\nChangelog: skip")]
    [InlineData("Work\n\n* feat: a\n\n* fix: b\n\nChangelog: skip")]
    [InlineData("Work\n\ntest: by hand", "misc: Work")]
    [InlineData("Work\n\n```\n* feat: a\n```", "misc: Work")]
    [InlineData("Work\n\n<summary>Release notes</summary>\n\n* feat: a\n* fix: b", "misc: Work")]
    public void A_squash_gives_an_entry_for_each_conventional_line(string message, params string[] expected) =>
        Assert.Equal(expected, Entries(message, "{ minConfidence: 1 }").Select(entry => entry.ToString()));

    [Fact]
    public void Neither_a_bots_list_nor_a_whole_log_floods()
    {
        Assert.Single(Entries("Sync\n\n* feat: a\n* fix: b", author: "mirror[bot]"));
        Assert.Single(Entries("Import\n\n" + string.Concat(Enumerable.Range(0, SquashList.MaxMessages + 1).Select(i => $"* fix: {i}\n"))));
    }

    [Theory]
    [InlineData("Polish the UI", "look", EntrySource.Rule)]
    [InlineData("Speed\n\nand polish", "feature", EntrySource.Rule)]
    [InlineData("fix: Polish the UI", "fix", EntrySource.Conventional)]
    [InlineData("look: sharp", "look", EntrySource.Conventional)]
    [InlineData("i18n: add Dutch", "i18n", EntrySource.Conventional)]
    public void Rules_apply_in_order_after_prefixes(string message, string type, EntrySource source)
    {
        Entry entry = Entry(message, "{ parse: { look: ['/^polish/i'], feat: '/polish/i', misc: null }, display: { i18n: 'Languages' } }");
        Assert.Equal((type, source), (entry.Type, entry.Source));
    }

    [Theory]
    [InlineData("Added support for x", "feature")]
    [InlineData("Fixed the docs", "fix")]
    [InlineData("Use docker", "doc")]
    [InlineData("Merge the release branch", "chore")]
    [InlineData("parser: overflow", "parser")]
    [InlineData("feat: x", "feat")]
    [InlineData("fix: a BREAKING one", "breaking")]
    [InlineData("Whatever", "misc")]
    public void The_preset_classifies_as_the_original(string message, string type) => Assert.Equal(type, Entry(message, "{ preset: 'lorax' }").Type);

    [Fact]
    public void A_guess_under_the_threshold_is_misc()
    {
        Assert.Equal(EntrySource.Inferred, Entry("Rework the widget", "{ minConfidence: 0 }").Source);
        Entry unsure = Entry("Rework the widget", "{ minConfidence: 1 }");
        Assert.Equal(("misc", EntrySource.None), (unsure.Type, unsure.Source));
    }

    [Fact]
    public void Only_a_sure_guess_moves_a_commit_into_a_hidden_type()
    {
        Entry weak = Entry("Widget", "{ minConfidence: 0 }");
        Assert.Equal("misc", Entry("Widget", $"{{ minConfidence: 0, display: {{ {weak.Type}: false }} }}").Type);
        Assert.Equal("test", Entries("Add tests for the widget", "{ display: { test: false } }", paths: ["tests/widget_test.go"])[0].Type);
    }

    [Fact]
    public void Overrides_and_the_skip_trailer_correct_a_message()
    {
        Assert.Equal("doc(api): b", Entry("feat!: a", "{ overrides: { AAAAAAA: { type: 'docs', scope: 'api', summary: 'b' } } }").ToString());
        Assert.Empty(Entries("feat: a", "{ overrides: { aaaaaaa: { skip: true } } }"));
        Assert.Single(Entries("feat: a", "{ overrides: { aaaaaab: { skip: true } } }"));
        List<string> reasons = [];
        Assert.Empty(new Classifier(Lorax.Configuration.Settings.Default).Classify(new("feat: a\n\nchangelog: Skip"), new Heard(explain: reasons.Add)));
        Assert.Contains("'Changelog: skip' trailer", Assert.Single(reasons));
    }

    [Fact]
    public void Paths_are_read_only_for_a_guess()
    {
        var classifier = new Classifier(Lorax.Configuration.Settings.Default);
        PathDemand needsPaths = Classifier.PathDemandFor(Lorax.Configuration.Settings.Default);
        foreach (string message in new[] { "fix: a", "✨ a", "Merge branch 'a'", "Mend it" })
        {
            int reads = 0;
            classifier.Classify(new(message) { PathReader = () => [$"{++reads}.c"] });
            Assert.Equal((message == "Mend it", message == "Mend it"), (reads > 0, needsPaths(message, false)));
        }
    }

    [Fact]
    public void Any_message_gives_an_entry_in_every_format() => Fuzz.Texts(3000, 12,
    [
        "fix", "feat", "revert", "(", ")", "!", ":", ": ", " ", "\n", "\n\n", "\t", "* ", "- ", "    ", "```", "#", "1", "(#2)", "\"", "Revert \"", "Reapply \"", "…", "✨", "\ud83d", ":bug:", "[A-1]", "AB-1",
        "BREAKING CHANGE", "Closes ", "Merge pull request ", "'", "' (#3)", "Merged PR 1", "Merged in ", "(pull request #", "See merge request ", "Conflicts:", "-by: x", "\u001b[", "\u001b]",
        "Squashed commit of the following:", "commit ", "This reverts commit aaaaaaa", "(cherry picked from commit aaaaaaa)", "http://",
    ], message =>
    {
        Assert.All(Entries(message).DefaultIfEmpty(), entry => Assert.Matches(@"\A[^\n\u001b]+\z", entry.Summary));
        Commit[] commits = [new(message) { Hash = new('a', 40) }, new(message) { Hash = new('b', 40) }];
        Assert.All([ChangelogFormat.Lorax, ChangelogFormat.KeepAChangelog, ChangelogFormat.Text, ChangelogFormat.Json], format =>
            Assert.All(commits, commit => Assert.Contains(commit.ShortHash, Render(commits, format, "{ includeBody: true }"))));
    });
}

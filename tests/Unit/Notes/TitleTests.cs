using Lorax.Changelogs;
using Lorax.Tests.Git;

namespace Lorax.Tests.Notes;

/// <summary>A line has the change's own title, whatever a host or a bot has made of it.</summary>
public class TitleTests
{
    [Theory]
    [InlineData("Backport(v1.19) fix: close the port (#9)")]
    [InlineData("Backport: fix: close the port (#9)")]
    [InlineData("BACKPORT to 0.19: fix: close the port (#9)")]
    [InlineData("Backport #4 for v3.9.x: fix: close the port (#9)")]
    [InlineData("Backport PR #4 on branch 5.x (fix: close the port) (#9)")]
    [InlineData("Backport \"fix: close the port\" to 1.x (#9)")]
    [InlineData("Cherry-pick of #4: fix: close the port (#9)")]
    [InlineData("fix: close the port (backport #4) (#9)")]
    [InlineData("fix: close the port by @ann in #4 (backport to rel/4.3) (#9)")]
    [InlineData("Backport #4 for v4.2.x (#9)\n\nfix: close the port\nThis backports 1a2b3c4 to 4.2-stable")]
    [InlineData("Automated cherry pick of #4: fix: close the port (#9)")]
    [InlineData("Backport of fix: close the port into release/1.2.x (#9)")]
    [InlineData("3.9.x: fix: close the port (#9)")]
    [InlineData("WIP: fix: close the port (#9)")]
    [InlineData("[Bugfix] close the port (#9)")]
    [InlineData("[Bug]: close the port (#9)")]
    [InlineData("(fix) close the port (#9)")]
    [InlineData("Fix #4 Close the port (#9)")]
    [InlineData("issue-4 - fix: close the port (#9)")]
    [InlineData("fix: close  the port (#9). (#9)")]
    [InlineData("fix(misc): close the port (#9)")]
    [InlineData("Fix/close the port (#9)")]
    [InlineData("Fixes #4: close the port (#9)")]
    [InlineData("Fix issue #4 - close the port (#9)")]
    [InlineData("Fix #4 (#9)\n\n* fix: close the port")]
    [InlineData("fix: close the p… (#9)\n\n* fix: close the port\n\n* Format")]
    public void What_stands_around_a_title_goes(string message) =>
        Assert.Equal(["Fixed: Close the port #9"], Noting.LinesOf(message));

    [Theory]
    [InlineData("Backport the parser from 6.x")]
    [InlineData("Backport #4 for v4.2.x")]
    [InlineData("Accelerate the lexer (backport from Lib/tokenize.py, with tests)")]
    [InlineData("Cherry picking (for sweet ones)")]
    [InlineData("[Parser] Close the port")]
    [InlineData("(Windows) Close the port")]
    [InlineData("Pair/tuple defaults")]
    [InlineData("Fix #4 and test it")]
    [InlineData("Issue 404 Not Found for unknown routes")]
    [InlineData("Close the p…")]
    [InlineData("Add a command (cherry-pick)")]
    public void Any_other_title_stays(string title)
    {
        using var repository = new TestRepository();
        repository.Commit($"{title}\n\nSee https://example.org/ports for more");
        Release release = repository.Notes().Releases[0];
        Change change = Assert.Single(release.Sections.SelectMany(section => section.Changes).Concat(release.Folded));
        Assert.Equal(title, change.Summary);
    }

    [Theory]
    [InlineData("Close the port when the client has g…")]
    [InlineData("Fix #4")]
    public void A_pull_request_whose_title_falls_short_takes_its_commits(string title)
    {
        using var repository = new TestRepository();
        repository.Commit("Release 1.0.0", tag: "v1.0.0");
        repository.PullRequest(9, title, ["fix: Close the port when the client has gone"]);
        Assert.Equal(["Fixed: Close the port when the client has gone #9"], repository.Lines());
    }

    [Theory]
    [InlineData("Merge 'fix: close the port' (#9)")]
    [InlineData("Merge 'fix: close the port' from Ann Lee (#9)")]
    public void A_merge_that_quotes_a_title_has_that_title(string message)
    {
        using var repository = new TestRepository();
        repository.Commit("Release 1.0.0", tag: "v1.0.0");
        repository.Branch("topic");
        repository.Commit("Try this", branch: "topic");
        repository.Merge("topic", message);
        Assert.Equal(["Fixed: Close the port #9"], repository.Lines());
    }

    [Theory]
    [InlineData("Fix #4\n\nThanks to Bo for the report.", "Fixed: Fix #4")]
    [InlineData("Fix #4\n\n* Bump version to 1.0.1", "Fixed: Fix #4")]
    [InlineData("Merge commit from fork", "Security: Fix a vulnerability")]
    [InlineData("feat(cherry-pick): add --no-commit", "Added: (cherry-pick) Add --no-commit")]
    public void Words_that_are_no_title_or_no_mark_are_not_taken_for_one(string message, string line) =>
        Assert.Equal([line], Noting.LinesOf(message));

    [Fact]
    public void An_update_to_a_named_version_is_no_sync_of_branches()
    {
        using var repository = new TestRepository();
        repository.Commit("Release 1.0.0", tag: "v1.0.0");
        repository.PullRequest(9, "Update to openssl-3.0.1", ["Try this", "And this"]);
        Assert.EndsWith("Update to openssl-3.0.1 #9", Assert.Single(repository.Lines()));
    }

    [Fact]
    public void A_break_outlasts_a_better_title() => Assert.Equal(
        ["Fixed: ! Close the port"], Noting.LinesOf("[Bugfix] close the port\n\nBREAKING CHANGE: Open it again."));

    [Theory]
    [InlineData("Merge commit from fork\n\n* Escape the user's name\n\n* Add a test", "")]
    [InlineData("Merge commit from fork\n\n* fix: escape the user's name\n\n* test: add a test", "")]
    [InlineData("Merge commit from fork\n\nfix: escape the user's name", "")]
    [InlineData("Merge commit from fork\n\nfix: escape the user's name\n\n* test: add a test", "")]
    [InlineData("Merge commit from fork\n\n* Prepare the release notes\n\n* Escape the user's name", "")]
    [InlineData("Merge pull request from GHSA-7wwv-vh3v-89cq\n\n* Escape the user's name", "See GHSA-7wwv-vh3v-89cq.")]
    public void The_squash_of_an_advisorys_fork_is_a_security_fix(string message, string details)
    {
        using var repository = new TestRepository();
        repository.Commit(message);
        Release release = repository.Notes().Releases[0];
        Assert.Equal(["Security: Escape the user's name"], release.Lines());
        Assert.Equal(details, release.Sections[0].Changes[0].Details(includeBody: false));
    }

    [Fact]
    public void The_merge_of_an_advisorys_fork_is_a_security_fix()
    {
        using var repository = new TestRepository();
        repository.Commit("Release 1.0.0", tag: "v1.0.0");
        repository.Branch("fork");
        repository.Commit("Try this", branch: "fork");
        repository.Commit("Add a test", branch: "fork");
        repository.Merge("fork", "Merge commit from fork\n\nescape the user's name");
        Assert.Equal(["Security: Escape the user's name"], repository.Lines());
    }

    [Fact]
    public void The_branch_of_a_backport_is_no_scope() =>
        Assert.EndsWith(": Fix the port #9", Assert.Single(Noting.LinesOf("Backport(v1.19): Fix the port (#9)")));

    [Fact]
    public void A_rule_about_a_scripts_words_gives_the_type_and_not_the_title()
    {
        using var repository = new TestRepository();
        repository.Commit("Release 1.0.0", tag: "v1.0.0");
        repository.Branch("topic");
        repository.Commit("Try this", branch: "topic");
        repository.Merge("topic", "Merge PR #4 from ann/fix-it\n\nAdd a check for empty input");
        Assert.Equal(["Fixed: Add a check for empty input #4"], repository.Lines("{ parse: { fix: '/fix/' } }"));
    }

    [Fact]
    public void An_override_has_the_last_word()
    {
        using var repository = new TestRepository();
        string hash = repository.Hash(repository.Commit("Backport: close the port"));
        string settings = $$"""{ overrides: { "{{hash}}": { type: 'fix', summary: '[Fix] Mine', scope: '' } } }""";
        Assert.Equal(["Fixed: [Fix] Mine"], repository.Lines(settings));
    }

    [Theory]
    [InlineData("Merge 'widget-1.51.3' into 'widget-1.52.x'")]
    [InlineData("[automated] Merge branch 'prerelease' => 'release'")]
    public void A_merge_of_one_line_of_releases_into_another_is_opened_up(string title)
    {
        using var repository = new TestRepository();
        repository.Commit("Release 1.0.0", tag: "v1.0.0");
        repository.PullRequest(9, title, ["fix: close the port", "fix: read once"]);
        Assert.Equal(["Fixed: Read once", "Fixed: Close the port"], repository.Lines());
    }
}

using Lorax.Changelogs;
using Lorax.Tests.Changelogs;
using Lorax.Tests.Git;

namespace Lorax.Tests.Notes;

public sealed class PullRequestTests : IDisposable
{
    private readonly TestRepository _repo = new();

    public PullRequestTests() => _repo.Commit("Release 1.0.0", tag: "v1.0.0");

    public void Dispose() => _repo.Dispose();

    [Fact]
    public void A_pull_request_is_one_line_that_owns_its_commits()
    {
        _repo.PullRequest(4, "feat: export as CSV", ["First try", "Format", "Address feedback"]);
        Change change = Assert.Single(Assert.Single(_repo.Notes().Releases[0].Sections).Changes);
        Assert.Equal("Export as CSV", change.Summary);
        Assert.Equal([4], change.PullRequests);
        Assert.Equal(4, change.Commits.Count());
        Assert.Empty(change.CitedCommits);
    }

    [Theory]
    [InlineData("Merge branch 'topic' into 'main'\n\nfix: close the port\n\nSee merge request acme/widget!7", "https://gitlab.com/acme/widget")]
    [InlineData("Merged PR 7: fix: close the port", "https://dev.azure.com/acme/tools/_git/widget")]
    [InlineData("Merged in topic (pull request #7)\n\nfix: close the port", "https://bitbucket.org/acme/widget")]
    [InlineData("Pull request #7: fix: close the port", "https://git.example.org/scm/acme/widget.git")]
    [InlineData("Merge pull request 'fix: close the port' (#7) from topic into main", "https://codeberg.org/acme/widget")]
    [InlineData("fix: close the port (#7)", "https://github.com/acme/widget")]
    public void Every_host_has_pull_requests(string message, string remote)
    {
        using var repository = new TestRepository(remote);
        repository.Commit("Release 1.0.0", tag: "v1.0.0");
        repository.Branch("topic");
        repository.Commit("Try this", branch: "topic");
        repository.Commit("And this", branch: "topic");
        repository.Merge("topic", message);
        Assert.Equal(["Fixed: Close the port #7"], repository.Lines());
    }

    [Fact]
    public void The_main_line_merged_into_a_branch_does_not_become_part_of_it()
    {
        _repo.Branch("topic");
        _repo.Commit("Start on it", branch: "topic");
        _repo.Commit("fix: close the port");
        _repo.Merge("main", into: "topic");
        _repo.Merge("topic", "Merge pull request #4 from acme/topic\n\nfeat: export as CSV");
        Assert.Equal(["Added: Export as CSV #4", "Fixed: Close the port"], _repo.Lines());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_path_filter_does_not_make_the_main_line_look_like_a_branch(bool cameFromAnotherProcess)
    {
        _repo.Commit("fix: close the port", ["src/app.c"]);
        _repo.Branch("topic");
        _repo.Commit("docs: say more", ["README.md"]);
        _repo.Commit("Start on it", ["src/app.c"], "topic");
        _repo.Merge("topic", "Merge pull request #4 from acme/topic\n\nfeat: export as CSV", files: ["src/app.c"]);

        List<Commit> commits = _repo.Read(new() { IncludePaths = ["src"] });
        if (cameFromAnotherProcess)
        {
            commits[0].Repository.Range = null;
        }

        Projects projects = Pipeline.ProjectsFor("{ notes: true }");
        Changelog notes = new ChangelogBuilder(projects).Build([.. commits.SelectMany(commit => projects.Classify(commit))]);
        Assert.Equal(["Added: Export as CSV #4", "Fixed: Close the port"], notes.Releases[0].Lines());
    }

    [Theory]
    [InlineData("Release 1.1.0")]
    [InlineData("Develop")]
    [InlineData("Merge develop into main")]
    [InlineData("Sync main with develop")]
    public void A_pull_request_that_carries_others_is_opened_up(string title)
    {
        _repo.Branch("develop");
        _repo.PullRequest(4, "feat: export as CSV", ["First try"], into: "develop");
        _repo.Commit("fix: close the port (#5)", branch: "develop");
        _repo.Commit("fix: keep the name", branch: "develop");
        _repo.Merge("develop", $"Merge pull request #6 from acme/develop\n\n{title}");
        Assert.Equal(["Added: Export as CSV #4", "Fixed: Keep the name", "Fixed: Close the port #5"], _repo.Lines());
    }

    [Theory]
    [InlineData(false, "Added: Export as TSV #5", "Added: Export as CSV #4")]
    [InlineData(true, "Added: New exports #6", "Added: Export as TSV #5", "Added: Export as CSV #4")]
    public void A_pull_request_around_others_has_a_line_only_for_work_of_its_own(bool hasOwnWork, params string[] expected)
    {
        _repo.Branch("exports");
        _repo.PullRequest(4, "feat: export as CSV", ["First try"], into: "exports");
        _repo.PullRequest(5, "feat: export as TSV", ["Second try"], into: "exports");
        if (hasOwnWork)
        {
            _repo.Commit("Put them in the menu", branch: "exports");
        }

        _repo.Merge("exports", "Merge pull request #6 from acme/exports\n\nfeat: new exports");
        Assert.Equal(expected, _repo.Lines());
    }

    [Fact]
    public void A_commit_that_cites_an_issue_is_no_pull_request_of_its_own()
    {
        _repo.PullRequest(4, "fix: close the port", ["Close the port on exit (#3)"]);
        Assert.Equal(["Fixed: Close the port #4"], _repo.Lines());
    }

    [Theory]
    [InlineData("Merge pull request #4 from acme/topic")]
    [InlineData("Merge pull request #4 from acme/bug/gh-3\n\nBug/gh 3")]
    public void With_no_title_its_commit_speaks_for_it(string message)
    {
        _repo.Branch("topic");
        _repo.Commit("fix: close the port", branch: "topic");
        _repo.Merge("topic", message);
        Assert.Equal(["Fixed: Close the port #4"], _repo.Lines());
    }

    [Fact]
    public void A_plain_merge_has_no_line_and_its_commits_have()
    {
        _repo.Branch("topic");
        _repo.Commit("fix: close the port", branch: "topic");
        _repo.Commit("feat: export as CSV", branch: "topic");
        _repo.Merge("topic");
        Assert.Equal(["Added: Export as CSV", "Fixed: Close the port"], _repo.Lines());
    }

    [Theory]
    [InlineData("Fixed", "test: cover it", "fix: close the port")]
    [InlineData("Added", "fix: close the port", "feat: export as CSV")]
    [InlineData("Folded", "test: cover it", "refactor: share the loop")]
    public void Its_commits_decide_its_type(string group, string first, string second)
    {
        _repo.PullRequest(4, "Port handling", [first, second]);
        Assert.Equal([$"{group}: Port handling #4"], _repo.Lines());
    }

    [Fact]
    public void A_break_inside_a_chore_is_shown_and_named()
    {
        _repo.PullRequest(4, "chore: tidy the settings", ["Sort the keys", "refactor!: read app.toml, not app.ini"]);
        Release release = _repo.Notes().Releases[0];
        Assert.Equal(["Changed: ! Tidy the settings #4"], release.Lines());
        Assert.Equal("Read app.toml, not app.ini", release.Sections[0].Changes[0].BreakingNote);
    }

    [Theory]
    [InlineData("security: escape the name", "Security")]
    [InlineData("Check the length (CVE-2026-1234)", "Security")]
    [InlineData("Deprecate the resize method", "Deprecated")]
    [InlineData("Drop support for Node 18", "Removed")]
    [InlineData("Remove unused imports", "Folded")]
    [InlineData("Remove use of the deprecated ioutil", "Folded")]
    public void What_users_must_hear_of_is_not_folded_inside_a_chore(string inner, string group)
    {
        _repo.PullRequest(4, "chore: spring cleaning", ["Sort the keys", inner]);
        Assert.Equal([$"{group}: Spring cleaning #4"], _repo.Lines());
    }

    [Theory]
    [InlineData("feat: export as CSV", "fix: escape names (CVE-2026-1234)", "Added", "Escape names (CVE-2026-1234)")]
    [InlineData("fix: odd names", "fix: escape names (CVE-2026-1234)", "Security", "Escape names (CVE-2026-1234)")]
    [InlineData("chore: tidy up", "fix: stop data loss on save", "Fixed", "Stop data loss on save")]
    [InlineData("chore: tidy up", "Drop support for Node 18", "Removed", "Drop support for Node 18")]
    [InlineData("feat: deprecate resize", "Deprecate the resize method", "Deprecated", "")]
    [InlineData("feat: export as CSV", "fix: a slip", "Added", "")]
    public void What_the_title_hides_is_named_under_it(string title, string inner, string group, string details)
    {
        _repo.PullRequest(4, title, ["Sort the keys", inner]);
        Section section = Assert.Single(_repo.Notes().Releases[0].Sections);
        Assert.Equal((group, details), (section.Title, Assert.Single(section.Changes).Details(includeBody: false)));
    }

    [Fact]
    public void A_squash_is_one_line_with_its_title()
    {
        _repo.Commit("Rework the exports (#4)\n\n* feat: export as CSV\n\n* fix: typo\n\n* test: cover it");
        _repo.Commit("Close the port on exit (#5)\n\n* fix: close it\n\n* wip");
        Assert.Equal(["Added: Rework the exports #4", "Fixed: Close the port on exit #5"], _repo.Lines());
    }

    [Fact]
    public void A_reverted_pull_request_and_the_one_that_reverts_it_have_no_line()
    {
        string merge = _repo.Hash(_repo.PullRequest(4, "feat: export as CSV", ["First try", "Format"]));
        _repo.PullRequest(5, "Revert \"feat: export as CSV\"", [$"Revert \"feat: export as CSV\"\n\nThis reverts commit {merge}."]);
        _repo.Commit("fix: close the port");
        Assert.Equal(["Fixed: Close the port"], _repo.Lines());
    }

    [Fact]
    public void A_commit_reverted_inside_its_pull_request_has_no_say()
    {
        _repo.Branch("topic");
        string tried = _repo.Hash(_repo.Commit("feat!: rename everything", branch: "topic"));
        _repo.Commit($"Revert \"feat!: rename everything\"\n\nThis reverts commit {tried}.", branch: "topic");
        _repo.Commit("Close it", branch: "topic");
        _repo.Merge("topic", "Merge pull request #4 from acme/topic\n\nfix: close the port");
        Assert.Equal(["Fixed: Close the port #4"], _repo.Lines());
    }

    [Fact]
    public void Skipping_a_pull_request_or_all_its_commits_hides_it_whole()
    {
        string merge = _repo.Hash(_repo.PullRequest(4, "feat: export as CSV", ["feat: first try"]));
        _repo.PullRequest(5, "fix: a secret", ["Mend it\n\nChangelog: skip"]);
        _repo.PullRequest(6, "fix: close the port", ["Close it", "Format\n\nChangelog: skip"]);
        Assert.Equal(["Fixed: Close the port #6"], _repo.Lines($"{{ overrides: {{ '{merge}': {{ skip: true }} }} }}"));
    }

    [Fact]
    public void An_override_takes_a_commit_out_of_its_pull_request()
    {
        _repo.PullRequest(4, "ci: test on Windows", ["Add a job", "Quote the path"]);
        string json = $"{{ overrides: {{ '{_repo.Hash("topic4")}': {{ type: 'fix' }} }} }}";
        Assert.Equal(["Fixed: Quote the path", "Folded: Test on Windows #4"], _repo.Lines(json));
    }

    [Theory]
    [InlineData("bo", 2, "Added: Support tabs #2306")]
    [InlineData("bo", 2290, "Fixed: Close the port #2290")]
    [InlineData("acme", 2, "Fixed: Close the port #2")]
    public void A_pull_request_of_a_contributors_fork_has_no_line(string owner, int inner, string line)
    {
        using var repository = new TestRepository();
        repository.Commit("Release 1.0.0", tag: "v1.0.0");
        repository.Branch("tabs");
        repository.Commit("Try this", branch: "tabs");
        repository.Commit($"fix: close the port (#{inner})", branch: "tabs");
        repository.Merge("tabs", $"Merge pull request #2306 from {owner}/tabs\n\nfeat: support tabs");
        Assert.Equal(line, repository.Lines()[^1]);
    }

    [Theory]
    [InlineData("Feature/next", "feat: add strict mode", "Added: Next #9")]
    [InlineData("Add support for OpenSSH", "(maint) Detect OpenSSH", "Added: Add support for OpenSSH #9")]
    public void A_word_that_only_hints_at_a_type_hides_no_feature(string title, string commit, string line)
    {
        using var repository = new TestRepository();
        repository.Commit("Release 1.0.0", tag: "v1.0.0");
        repository.PullRequest(9, title, [commit, commit + " again"]);
        Assert.Equal([line], repository.Lines());
    }

    [Fact]
    public void A_batch_of_backports_is_opened_up()
    {
        using var repository = new TestRepository();
        repository.Commit("Release 1.0.0", tag: "v1.0.0");
        repository.PullRequest(9, "Backports", ["feat: export as CSV", "fix: close the port"]);
        Assert.Equal(["Added: Export as CSV #9", "Fixed: Close the port #9"], repository.Lines());
    }

    [Fact]
    public void A_sync_that_brings_only_released_commits_has_no_line()
    {
        using var repository = new TestRepository();
        repository.Commit("Release 1.0.0", tag: "v1.0.0");
        repository.Branch("next");
        repository.Commit("fix: close the port", branch: "next", tag: "v1.0.1");
        repository.Merge("next", "[automated] Merge branch 'next' => 'main' (#9)");
        Assert.Empty(repository.Lines(query: new()));
    }

    [Fact]
    public void The_notes_in_a_release_commits_body_are_not_listed_again() => Assert.Equal(
        ["Fixed: Close the port #8"],
        Noting.LinesOf("fix: close the port (#8)", "Release 1.0.1 (#9)\n\n* [BUGFIX] net: Close it #8\n* [FEATURE] cpu: Count them #7"));
}

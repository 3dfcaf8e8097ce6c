using Lorax.Changelogs;
using Lorax.Tests.Changelogs;
using Lorax.Tests.Git;

namespace Lorax.Tests.Notes;

/// <summary>What a commit changes may show that it is no news, whatever its title says.</summary>
public sealed class PaperworkTests : IDisposable
{
    private readonly TestRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Theory]
    [InlineData("Update history to reflect merge of #4", "History.markdown")]
    [InlineData("Clean up version headings", "CHANGELOG.md")]
    [InlineData("Bump to 1.4.2 and write changelog", "CHANGES.md package.json")]
    [InlineData("Add changelog entry & prepare the next one", "CHANGELOG.md VERSION")]
    [InlineData("feat: release Widget v1.4.2", "src/app.c")]
    [InlineData("Release Widget 1.4.2 (\"Iron\")", "src/app.c")]
    public void The_paperwork_of_a_release_gets_no_line(string message, string files)
    {
        _repository.Commit(message, files.Split(' '), tag: "v1.4.2");
        Assert.Empty(_repository.Lines());
    }

    [Theory]
    [InlineData("Explain the filters", "docs/history.md")]
    [InlineData("Bump walrus to 2.0.0, and changelog", "CHANGELOG.md package.json")]
    [InlineData("Read the version from the changelog", "CHANGELOG.md src/app.c")]
    [InlineData("Fix version comparison and update changelog", "CHANGELOG.md src/version.py")]
    [InlineData("Prepare the conversion, add release notes", "CHANGELOG.md src/conversion.py")]
    [InlineData("Prepare for Python version 3.14, update changelog", "CHANGELOG.md pyproject.toml")]
    [InlineData("feat: add a way to resize", "CHANGELOG.md")]
    [InlineData("feat: release walrus v2.0.0", "src/app.c")]
    public void Other_work_keeps_its_line(string message, string files)
    {
        _repository.Commit(message, files.Split(' '), tag: "v1.4.2");
        Assert.Single(_repository.Lines());
    }

    [Theory]
    [InlineData("fix: the release workflow", ".github/workflows/release.yml", "Folded")]
    [InlineData("fix: flaky test", "tests/app_test.c", "Folded")]
    [InlineData("fix: typo", "README.md", "Folded")]
    [InlineData("fix: test client drops cookies", "widget/test/client.py", "Fixed")]
    [InlineData("fix: typo", "src/app.c", "Fixed")]
    [InlineData("fix: run tests in order", "src/runner.c", "Fixed")]
    public void A_fix_that_leaves_the_product_alone_is_folded(string message, string file, string group)
    {
        _repository.Commit(message, [file]);
        Assert.StartsWith($"{group}: ", Assert.Single(_repository.Lines()));
    }

    [Theory]
    [InlineData("feat: add labels\n\nThe audit fails every build on GO-2026-6061.", "Added")]
    [InlineData("feat: check the host\n\nFixes GHSA-3fxj-6jh8-hvhx.", "Security")]
    [InlineData("feat: check the host\n\nThis fixes\nCVE-2026-22222.", "Security")]
    [InlineData("chore(deps): bump tls to 2.4.1\n\n2.4.0 ignores the host (CVE-2026-11111).", "Security")]
    [InlineData("chore(deps): bump tls\n\nRemove the ignore for RUSTSEC-2026-0012.", "Security")]
    [InlineData("fix: close the port\n\nAlso ignore RUSTSEC-2024-0436 for now.", "Fixed")]
    [InlineData("fix: close the port\n\nSee CVE-2026-1234.", "Security")]
    public void An_advisory_in_the_body_counts_unless_it_only_stood_in_the_way(string message, string group) =>
        Assert.StartsWith($"{group}: ", Assert.Single(Noting.LinesOf(message)));

    [Theory]
    [InlineData(".")]
    [InlineData("WIP 2")]
    [InlineData("TODO")]
    [InlineData("Resolve conflicts")]
    public void A_title_that_says_nothing_is_a_working_step(string title)
    {
        _repository.Commit(title, ["src/app.c"]);
        Assert.True(Assert.Single(_repository.Notes().Releases[0].Folded).Note.Judgement.IsWorkingStep);
    }

    [Fact]
    public void A_working_step_hides_no_pull_request_of_the_same_title()
    {
        _repository.Commit("Fix typos (#4)", ["README.md"]);
        _repository.Commit("Fix typos", ["README.md"]);
        Change change = Assert.Single(_repository.Notes().Releases[0].Folded);
        Assert.False(change.Note.Judgement.IsWorkingStep);
        Assert.Equal(2, change.Commits.Count());
    }

    [Theory]
    [InlineData("fix: flaky test", "tests/app_test.c")]
    [InlineData("Update the changelog", "README.md")]
    [InlineData("Explain the port", "README.md")]
    public void A_scripts_commit_may_have_a_null_among_its_paths(string message, string path)
    {
        Projects projects = Pipeline.ProjectsFor(null);
        IReadOnlyList<Entry> entries = projects.Classify(new(message) { ChangedPaths = [null, path] });
        Release release = new ChangelogBuilder(projects) { Notes = true }.Build(entries).Releases[0];
        Assert.Single(release.Folded.Concat(release.Omitted));
    }

    [Fact]
    public void Backticks_make_no_second_line() => Assert.Equal(
        ["Fixed: Close `port` #4 #5"], Noting.LinesOf("fix: close port (#4)", "fix: close `port` (#5)"));

    [Fact]
    public void A_number_that_the_branch_is_named_for_is_an_issue()
    {
        _repository.Commit("Release 1.0.0", tag: "v1.0.0");
        _repository.Branch("fix-43");
        _repository.Commit("Stop the leak (#43)", branch: "fix-43");
        _repository.Commit("Add a test", branch: "fix-43");
        _repository.Merge("fix-43", "Merge PR #48 from ann/fix-43\n\nfix: close the port");
        Assert.Equal(["Fixed: Close the port #48"], _repository.Lines());
    }
}

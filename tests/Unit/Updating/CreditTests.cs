using Lorax.Tests.Git;
using static Lorax.Tests.Updating.ChangelogProject;

namespace Lorax.Tests.Updating;

public sealed class CreditTests : IDisposable
{
    private const string Bo = "Bo Chen <bo@example.org>";
    private const string Maintainer = "Ann Lee <1+ann@users.noreply.github.com>";

    private readonly ChangelogProject _project = new();

    private TestRepository Repository => _project.Repository;

    public void Dispose() => _project.Dispose();

    [Fact]
    public void An_author_is_known_from_the_files_earlier_credits()
    {
        Repository.Commit("fix: one (#1)", tag: "v1.0.1", author: Bo);
        Repository.Commit("fix: two (#2)", author: Bo);
        Repository.Commit("fix: three (#3)", author: "Cy <cy@example.org>");
        _project.Text = "## 1.0.1\n\n- One (#1) @bochen\n";
        Assert.StartsWith("## Unreleased\n\n- Three (#3)\n- Two (#2) @bochen\n", _project.Update(AsNotes));
    }

    [Fact]
    public void A_credit_for_a_merge_is_its_branchs_authors()
    {
        Repository.Branch("topic");
        Repository.Commit("Try this", branch: "topic", author: Bo);
        Repository.Merge("topic", "Merge pull request #1 from acme/topic\n\nOne", tag: "v1.0.1");
        Repository.Commit("fix: two (#2)", author: Bo);
        Repository.Commit("fix: three (#3)");
        _project.Text = "## 1.0.1\n\n- One (#1) @bochen\n";
        Assert.StartsWith("## Unreleased\n\n- Three (#3)\n- Two (#2) @bochen\n", _project.Update(AsNotes));
    }

    [Fact]
    public void Whoever_adds_to_a_branch_does_not_get_its_authors_account()
    {
        Repository.Branch("topic");
        Repository.Commit("Try this", branch: "topic", author: Bo);
        Repository.Commit("Tidy up", branch: "topic", author: "Cy <cy@example.org>");
        Repository.Merge("topic", "Merge pull request #1 from acme/topic\n\nOne", tag: "v1.0.1");
        Repository.Commit("fix: two (#2)", author: Bo);
        Repository.Commit("fix: three (#3)", author: "Cy <cy@example.org>");
        _project.Text = "## 1.0.1\n\n- One (#1) @bochen\n";
        Assert.StartsWith("## Unreleased\n\n- Three (#3)\n- Two (#2) @bochen\n", _project.Update(AsNotes));
    }

    [Fact]
    public void A_coding_agent_is_not_thanked()
    {
        Repository.Commit("fix: two (#2)", author: "Copilot <198982749+Copilot@users.noreply.github.com>");
        _project.Text = "## 1.0.0\n\n- One (#1), thanks @cy\n";
        Assert.Contains("- Two (#2)\n", _project.Update(AsNotes));
    }

    [Theory]
    [InlineData("Bo Chen", "- Two (#2) @bochen\n")]
    [InlineData("Bo", "- Two (#2)\n")]
    public void A_full_name_leads_to_the_account_of_its_other_address(string name, string line)
    {
        Repository.Commit("ci: cache", tag: "v1.0.1", author: $"{name} <2+bochen@users.noreply.github.com>");
        Repository.Commit("fix: two (#2)", author: $"{name} <bo@example.org>");
        _project.Text = "## 1.0.1\n\n- One (#1) @cy\n";
        Assert.Contains(line, _project.Update(AsNotes));
    }

    [Theory]
    [InlineData(2, "- Next (#20), thanks @ann\n")]
    [InlineData(3, "- Next (#20)\n")]
    public void An_author_whom_the_file_never_thanks_is_not_thanked(int uncredited, string line)
    {
        int[] own = [.. Enumerable.Range(1, uncredited)];
        Array.ForEach(own, number => Repository.Commit($"fix: own (#{number})", author: Maintainer));
        Repository.Tag("v1.0.1");
        Repository.Commit("fix: next (#20)", author: Maintainer);
        _project.Text = "## 1.0.1\n\n" + string.Concat(own.Select(number => $"- Own (#{number})\n"))
            + string.Concat(Enumerable.Range(10, 4).Select(number => $"- Gift (#{number}), thanks @cy\n"));
        Assert.Contains(line, _project.Update(AsNotes));
    }

    [Theory]
    [InlineData(", thanks @cy", "")]
    [InlineData(" by @cy", " by @renovate")]
    public void A_bot_is_named_but_not_thanked(string earlier, string credit)
    {
        Repository.Commit("fix: two (#2)", author: "renovate[bot] <3+renovate[bot]@users.noreply.github.com>");
        _project.Text = $"## 1.0.0\n\n- One (#1){earlier}\n";
        Assert.Contains($"- Two (#2){credit}\n", _project.Update(AsNotes));
    }
}

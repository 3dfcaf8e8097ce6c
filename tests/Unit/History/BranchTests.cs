using Lorax.Tests.Git;
using Lorax.Tests.Versions;
using static Lorax.Tests.Git.Readers;

namespace Lorax.Tests.History;

/// <summary>Releases whose tags are on other branches.</summary>
public sealed class BranchTests : IDisposable
{
    private readonly TestRepository _repo = new();
    private readonly List<string> _warnings = [];

    public void Dispose() => _repo.Dispose();

    [Fact]
    public void What_develop_gave_to_main_is_released()
    {
        _repo.With("root").Branch("develop");
        _repo.With("feat: a", "develop").Merge("develop", "merge", tag: "v1.0.0");
        Assert.Equal("", Both(_repo.On("develop").Path, new()).Outline);

        _repo.With("fix: x", "develop");
        Assert.Equal("new: fix: x | v1.0.0: feat: a root", Both(_repo.Path).Outline);
        Assert.Equal("new: fix: x | v1.0.0: merge feat: a root", Both(_repo.Path, new() { AllBranches = true }).Outline);
        Assert.Equal("v1.0.1", _repo.Next().Next);

        _repo.With("fix: hot [v1.0.1]");
        Assert.Equal(("v1.0.1", "v1.0.2"), (_repo.Next().Current, _repo.Next().Next));
    }

    [Fact]
    public void A_release_that_grew_from_the_ranges_end_is_in_its_future()
    {
        _repo.With("a [v1.0.0] | b").Branch("release/1.1");
        _repo.With("bump [v1.1.0]", "release/1.1").With("c | d [v1.2.0]");

        Assert.Equal("new: b | v1.0.0: a", Both(_repo.Path, new() { Until = "main~2" }).Outline);
        Assert.Equal("new: c | v1.1.0: b | v1.0.0: a", Both(_repo.Path, new() { Until = "main~1" }).Outline);
        Assert.Equal("v1.2.0: d c | v1.1.0: b | v1.0.0: a", Both(_repo.Path, new() { Until = "v1.2.0" }).Outline);
        Assert.Equal("v1.1.0", Both(_repo.Path, new() { Until = "main~1" }).Context.LatestRelease);
    }

    [Fact]
    public void All_branches_have_each_release_with_the_one_that_it_builds_on()
    {
        _repo.With("a").Branch("release/1.0");
        _repo.With("b").Branch("release/1.1");
        _repo.With("c").With("one [v1.0.0] | pick [v1.0.1]", "release/1.0").With("two [v1.1.0] | untagged", "release/1.1");

        Reading all = Both(_repo.Path, new() { AllBranches = true });
        Assert.Equal("new: c | v1.1.0: two b | v1.0.1: pick | v1.0.0: one a", all.Outline);
        Assert.Equal(["v1.1.0", "v1.0.0", "v1.0.0", "v1.0.0", null, null], all.Commits.Select(commit => commit.PreviousRelease));
        Assert.Equal(all.Outline, Both(_repo.Path, new() { AllBranches = true, FirstParent = true }).Outline);
        Assert.Equal("new: c | v1.1.0: two b | v1.0.1: pick", Both(_repo.Path, new() { AllBranches = true, Since = "v1.0.0" }).Outline);
        Assert.Equal("new: c | v1.1.0: b | v1.0.0: a", Both(_repo.Path).Outline);
    }

    [Theory]
    [InlineData("v0.3.1", null, "v0.3.2")]
    [InlineData("v0.3.1", "rc", "v0.3.2-rc.1")]
    [InlineData("v0.4.0", null, "v0.4.1")]
    [InlineData("v0.3.1-rc.1", "rc", "v0.3.1-rc.2")]
    [InlineData("v0.4.0-rc.1", null, "v0.3.1")]
    public void The_main_line_goes_above_what_a_release_branch_shipped(string shipped, string? label, string next)
    {
        _repo.With("[v0.3.0]").Branch("side");
        Assert.Equal(next, _repo.With($"[{shipped}]", "side").With("fix: x").Next(label).Next);
    }

    [Theory]
    [InlineData("release/2.0", "v2.0.0-rc.3")]
    [InlineData("next", "v1.0.1-rc.1")]
    public void A_release_branchs_candidates_are_followed_and_a_preview_branchs_are_not(string branch, string next)
    {
        _repo.With("[v1.0.0] | docs: a").Branch(branch);
        Assert.Equal(next, _repo.With("[v2.0.0-rc.1] | [v2.0.0-rc.2]", branch).With("fix: x").Next("rc").Next);
    }

    [Fact]
    public void A_fix_that_a_preview_branch_took_first_still_calls_for_a_patch()
    {
        _repo.With("[v1.0.0]").Branch("vapor");
        _repo.With("feat: a", "vapor").With("[v1.0.1] | fix: x").Merge("main", into: "vapor", tag: "v1.1.0-beta.1");
        Assert.Equal("v1.0.2", _repo.Next().Next);
    }

    [Theory]
    [InlineData("release/1.4", "fix", "v1.4.1", 0)]
    [InlineData("release/1.4", "feat", "v1.4.1", 1)]
    [InlineData("1-4-stable", "feat!", "v1.4.1", 1)]
    [InlineData("1.x", "feat", "v1.5.0", 1)]
    [InlineData("support/v1", "feat!", "v1.5.0", 1)]
    [InlineData("maint", "fix", "v1.4.1", 0)]
    [InlineData("topic", "fix", "v2.0.1", 0)]
    [InlineData("bump-walrus-1.7", "feat", "v2.1.0", 0)]
    public void A_maintenance_branch_stays_on_its_line(string branch, string type, string next, int warnings)
    {
        _repo.With("[v1.4.0] | docs: shared").Branch(branch);
        _repo.With("[v2.0.0]").With($"{type}: x", branch).On(branch);
        Assert.Equal((next, warnings), (_repo.Next(warnings: _warnings).Next, _warnings.Count));
    }

    [Theory]
    [InlineData("release/1.4", "v1.4.1", 1)]
    [InlineData("v1.4.x", "v1.4.1", 1)]
    [InlineData("bump-walrus-1.4", "v1.5.0", 0)]
    [InlineData("release/1.5", "v1.5.0", 0)]
    public void A_branch_named_for_a_line_maintains_it_before_any_later_line_is_out(string branch, string next, int warnings)
    {
        _repo.With("[v1.4.0]").Branch(branch);
        _repo.With("feat: x", branch).On(branch);
        Assert.Equal((next, warnings), (_repo.Next(warnings: _warnings).Next, _warnings.Count));
    }

    [Fact]
    public void A_release_branch_does_not_follow_the_prereleases_of_the_version_after_it()
    {
        _repo.With("[v1.4.0] | feat: a").Branch("release/1.5");
        _repo.With("[v1.6.0-dev]").With("fix: x", "release/1.5").On("release/1.5");
        Assert.Equal("v1.5.0", _repo.Next().Next);
    }

    [Fact]
    public void A_major_line_leaves_alone_the_minor_versions_that_main_has_made()
    {
        _repo.With("[v1.4.0]").Branch("1.x");
        _repo.With("[v1.5.0] | [v2.0.0]").With("feat: x", "1.x").On("1.x");
        Assert.Equal("v1.4.1", _repo.Next(warnings: _warnings).Next);
        Assert.EndsWith("is a feature on a maintenance branch. v1.4.1 stays on the 1.4.x line.", Assert.Single(_warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[v1.4.0]", "fix: x", "v1.4.1")]
    [InlineData("[v1.4.0] | docs: shared", "[v1.4.1] | fix: x", "v1.4.2")]
    [InlineData("[v1.4.0] | docs: shared", "fix: x", "v2.0.1")]
    public void Without_a_branch_the_graph_tells_a_maintenance_line(string before, string own, string next)
    {
        _repo.With(before).Branch("gone");
        _repo.With("[v2.0.0]").With(own, "gone").Git("update-ref", "--no-deref", "HEAD", "gone");
        _repo.Git("update-ref", "-d", "refs/heads/gone");
        Assert.Equal(next, _repo.Next().Next);
    }

    [Theory]
    [InlineData("main", "v1.5.1")]
    [InlineData("release/1.4", "v1.4.1")]
    public void A_detached_head_is_on_the_remote_branch_that_points_to_it(string branch, string next)
    {
        _repo.With("[v1.4.0]").Branch("side");
        _repo.With("[v1.5.0]", "side").With("fix: x").Git("update-ref", "refs/remotes/origin/" + branch, "main");
        _repo.Git("update-ref", "--no-deref", "HEAD", "main");
        _repo.Git("update-ref", "-d", "refs/heads/main");
        Assert.Equal(next, _repo.Next().Next);
    }

    [Fact]
    public void An_old_tag_that_is_checked_out_is_the_latest_release()
    {
        _repo.With("a [v1.0.0] | b [v2.0.0]").Git("update-ref", "--no-deref", "HEAD", "v1.0.0");
        Assert.Equal(("v1.0.0: a", "v1.0.0"), (Both(_repo.Path).Outline, _repo.Next().Next));
    }
}

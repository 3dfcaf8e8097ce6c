using static Lorax.Tests.Git.Readers;

namespace Lorax.Tests.Git;

public sealed class ReleaseTests : IDisposable
{
    private readonly TestRepository _repo = new();

    public void Dispose() => _repo.Dispose();

    [Fact]
    public void A_branch_merged_after_a_tag_belongs_to_the_next_release()
    {
        _repo.Commit("a");
        _repo.Commit("early", branch: "topic", parents: ["main"]);
        _repo.Commit("b", tag: "v1.0");
        _repo.Merge("topic", "merge", tag: "v1.1");
        _repo.Commit("c");

        Reading all = Both(_repo.Path);
        Assert.Equal("new: c | v1.1: merge early | v1.0: b a", all.Outline);
        Assert.Equal(["v1.1", "v1.0", "v1.0", null, null], all.Commits.Select(commit => commit.PreviousRelease));
        Assert.Equal("new: c", Both(_repo.Path, new()).Outline);
        Assert.Equal("new: c | v1.1: merge early", Both(_repo.Path, new() { Since = "v1.0" }).Outline);
        Assert.Equal("v1.1: merge early", Both(_repo.Path, new() { Since = "v1.0", Until = "v1.1" }).Outline);
        Assert.Equal("v1.0: b a", Both(_repo.Path, new() { Until = "v1.0" }).Outline);
        Assert.Equal("new: early | v1.0: a", Both(_repo.Path, new() { Until = "topic" }).Outline);
        Assert.Equal("new: c | v1.1: merge | v1.0: b a", Both(_repo.Path, new() { All = true, FirstParent = true }).Outline);
        Assert.Equal("new: c | v1.1: early | v1.0: b a", Both(_repo.Path, new() { All = true, NoMerges = true }).Outline);
    }

    [Fact]
    public void A_hotfix_merged_back_keeps_its_release_and_sorts_by_version()
    {
        _repo.Commit("a", tag: "v1.0.0");
        _repo.Commit("shared");
        _repo.Branch("hotfix");
        _repo.Commit("b", tag: "v1.1.0");
        _repo.Commit("fix", branch: "hotfix", tag: "v1.0.1");
        _repo.Merge("hotfix", "merge");

        Reading all = Both(_repo.Path);
        Assert.Equal("new: merge | v1.1.0: b | v1.0.1: fix shared | v1.0.0: a", all.Outline);
        Assert.Equal(["v1.1.0", "v1.0.0", "v1.0.0", "v1.0.0", null], all.Commits.Select(commit => commit.PreviousRelease));
        Assert.Equal("v1.1.0", Both(_repo.Path, new()).Context.LatestRelease);
        Assert.Equal("v1.0.0", Both(_repo.Path, new() { Since = "v1.1.0" })["fix"].PreviousRelease);
    }

    [Fact]
    public void A_maintenance_branch_sees_only_its_own_tags()
    {
        _repo.Commit("a", tag: "v1.0.0");
        _repo.Branch("1.x");
        _repo.Commit("b", tag: "v2.0.0");
        _repo.Commit("fix", branch: "1.x", tag: "v1.0.1");
        _repo.Commit("more", branch: "1.x");

        Assert.Equal("v2.0.0: b | v1.0.0: a", Both(_repo.Path).Outline);
        Reading old = Both(_repo.Path, new() { Since = "v2.0.0", Until = "1.x" });
        Assert.Equal("new: more | v1.0.1: fix", old.Outline);
        Assert.Equal(("v1.0.1", "v1.0.0"), (old.Context.LatestRelease, old["fix"].PreviousRelease));
    }

    [Fact]
    public void Ancestry_outranks_version_numbers_and_clocks()
    {
        _repo.Commit("a", tag: "v9.0", date: new(2090, 1, 1, 0, 0, 0, TimeSpan.Zero));
        _repo.Commit("b", date: DateTimeOffset.UnixEpoch);
        _repo.Commit("c", tag: "v1.0", date: new(2001, 1, 1, 0, 0, 0, TimeSpan.Zero));
        Assert.Equal("v1.0: c b | v9.0: a", Both(_repo.Path).Outline);
    }

    [Fact]
    public void A_second_root_belongs_to_the_release_that_merged_it()
    {
        _repo.Commit("import", branch: "other", parents: []);
        _repo.Commit("a", tag: "v1.0");
        _repo.Merge("other", "merge");
        Assert.Equal("new: merge import", Both(_repo.Path, new()).Outline);
    }

    [Theory]
    [InlineData("v1.10.0", "v1.9.0", "v1.10.0")]
    [InlineData("v1.0.0", "v1.0.0", "v2.0.0-rc.1")]
    [InlineData("v2.0.0-rc.10", "v2.0.0-rc.9", "v2.0.0-rc.10")]
    [InlineData("v1.2.0", "v1", "v1.2", "v1.2.0", "latest")]
    public void The_highest_stable_tag_on_a_commit_names_the_release(string expected, params string[] tags)
    {
        _repo.Commit("a");
        Array.ForEach(tags, tag => _repo.Tag(tag));
        Assert.Equal(expected + ": a", Both(_repo.Path).Outline);
    }

    [Theory]
    [InlineData("v1.0.1", "v1.0.1")]
    [InlineData("refs/tags/v1.0.1", "v1.0.1")]
    [InlineData("v1.1.0-rc.1", "v1.1.0")]
    [InlineData("main", "v1.1.0")]
    public void The_tag_at_which_a_range_ends_names_its_release_unless_that_became_stable(string until, string expected)
    {
        _repo.Commit("a");
        Array.ForEach(["v1.0.1", "v1.1.0-rc.1", "v1.1.0"], tag => _repo.Tag(tag));
        List<Commit> commits = _repo.Read(new() { All = true, Until = until });
        Assert.Equal(expected, Assert.Single(commits).Release);
    }

    [Fact]
    public void Other_tags_are_releases_only_when_no_version_is_reachable()
    {
        _repo.Commit("a", tag: "alpha");
        _repo.Commit("b", tag: "deployed");
        _repo.Commit("c");
        _repo.Commit("d", branch: "next", parents: ["main"], tag: "v1.0-rc.1");

        Assert.Equal("new: c | deployed: b | alpha: a", Both(_repo.Path).Outline);
        Assert.Equal("new: c", Both(_repo.Path, new()).Outline);
        Assert.Equal("v1.0-rc.1: d c b a", Both(_repo.Path, new() { Until = "next" }).Outline);
        Assert.Equal("new: d c b a", Both(_repo.Path, new() { Until = "next", SkipPrerelease = true }).Outline);
    }

    [Fact]
    public void Prereleases_fold_into_their_stable_release()
    {
        _repo.Commit("a", tag: "v1.0.0");
        _repo.Commit("b", tag: "v1.1.0-rc.1");
        _repo.Commit("c", tag: "v1.1.0");
        _repo.Commit("d", tag: "v2.0.0-beta");

        Reading folded = Both(_repo.Path, new() { All = true, SkipPrerelease = true });
        Assert.Equal("new: d | v1.1.0: c b | v1.0.0: a", folded.Outline);
        Assert.Equal("v1.0.0", folded["c"].PreviousRelease);
        Reading none = Both(_repo.Path, new());
        Assert.Equal(("", "v2.0.0-beta", "v1.1.0"), (none.Outline, none.Context.LatestRelease, none.Context.LatestStableRelease));
    }

    [Theory]
    [InlineData("api@*", "new: c | api@1.1.0: b | api@1.0.0: a", 0)]
    [InlineData(@"/^WEB@\d/i", "web@2.0.0: c b a", 0)]
    [InlineData("api", "new: c b a", 1)]
    public void A_tag_pattern_picks_one_package(string pattern, string expected, int warnings)
    {
        _repo.Commit("a", tag: "api@1.0.0");
        _repo.Commit("b", tag: "api@1.1.0");
        _repo.Commit("c", tag: "web@2.0.0");
        Reading reading = Both(_repo.Path, new() { All = true, TagPattern = pattern });
        Assert.Equal((expected, warnings), (reading.Outline, reading.Warnings.Count));
    }

    [Fact]
    public void A_release_has_its_tags_date_in_the_taggers_zone()
    {
        DateTimeOffset written = new(2024, 1, 1, 23, 30, 0, new TimeSpan(-9, -30, 0)), tagged = new(2024, 2, 2, 0, 15, 0, TimeSpan.FromHours(13));
        _repo.Commit("a", tag: "v1.0", date: written);
        _repo.Commit("b");
        _repo.Tag("v1.1", annotated: true, date: tagged);

        Reading all = Both(_repo.Path);
        Assert.Equal([$"{written:O}", $"{written:O}", $"{tagged:O}"], [$"{all["a"].Date:O}", $"{all["a"].ReleaseDate:O}", $"{all["b"].ReleaseDate:O}"]);
    }

    [Fact]
    public void A_tag_of_a_tag_counts_and_a_tag_of_a_file_does_not()
    {
        _repo.Commit("a");
        _repo.Tag("signed-off", annotated: true);
        _repo.Git("tag", "--message=again", "v1.0", "signed-off");
        _repo.Git("tag", "--message=tree", "v2.0", "HEAD^{tree}");
        _repo.Git("tag", "v3.0", "HEAD:src/app.c");
        Assert.Equal("v1.0: a", Both(_repo.Path).Outline);
        BothFail("RevisionNotFound", _repo.Path, new() { Since = "v2.0" });
    }

    [Fact]
    public void Replacements_apply_as_in_git()
    {
        _repo.Commit("old", branch: "archive", parents: []);
        _repo.Commit("a");
        _repo.Git("replace", "--graft", "main", "archive");
        Assert.Equal(_repo.Git("rev-list", "HEAD").Split('\n'), Both(_repo.Path).Commits.Select(commit => commit.Hash));
        Assert.Equal("new: a old", Both(_repo.Path).Outline);

        _repo.Git("config", "core.useReplaceRefs", "false");
        Assert.Equal("new: a", Both(_repo.Path).Outline);
    }
}

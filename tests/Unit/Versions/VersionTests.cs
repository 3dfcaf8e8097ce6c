using Lorax.History;
using Lorax.Tests.Changelogs;
using Lorax.Versions;

namespace Lorax.Tests.Versions;

public class VersionTests
{
    [Fact]
    public void Tags_sort_by_their_versions()
    {
        string[] tags = ["v0.99.9", "v0.99.9a", "1.0rc2", "v1.0.0-rc10", "app-1.0", "1.0.post1", "go1.2", "pkg@1.10.0-beta.2", "@s/p2.0@1.10.0+build", "curl-8_5_0"];
        Assert.Equal(tags, tags.Reverse().OrderBy(TagVersion.Parse));
        Assert.Equal(["1.0rc2", "v1.0.0-rc10", "pkg@1.10.0-beta.2"], tags.Where(tag => TagVersion.Parse(tag).IsPrerelease));
        Assert.All(["v2", "latest", "release-2024-01-02", "1.0/next", "1.99999999999"], tag => Assert.Null(TagVersion.Parse(tag)));
    }

    [Theory]
    [InlineData("v1.2.3", null, null, "fix: a|feat!: b", "v2.0.0", Bump.Major)]
    [InlineData("v0.2.3", null, null, "feat!: b", "v0.3.0", Bump.Minor)]
    [InlineData("pkg@1.2.3", null, null, "fix: a|feat: b", "pkg@1.3.0", Bump.Minor)]
    [InlineData("1.2", null, null, "perf: a", "1.2.1", Bump.Patch)]
    [InlineData("v1.2.3", null, "rc", "chore: a|docs: b|refactor: c", "v1.2.3", Bump.None)]
    [InlineData("v1.2.3", null, null, "Revert \"feat: a\"|feat: a", "v1.2.3", Bump.None)]
    [InlineData("v1.2.3", null, null, "Revert \"feat: a\"", "v1.2.4", Bump.Patch)]
    [InlineData("v1.2.3", null, null, "Reapply \"feat: a\"|Revert \"feat: a\"|feat: a", "v1.3.0", Bump.Minor)]
    [InlineData("v1.2.3", null, null, "Reapply \"feat: a\"|Revert \"feat: a\"", "v1.2.3", Bump.None)]
    [InlineData(null, null, null, "feat: a", "v0.1.0", Bump.Minor)]
    [InlineData(null, null, null, "chore: a", null, Bump.None)]
    [InlineData("v1.2.3", null, "rc", "feat: a", "v1.3.0-rc.1", Bump.Minor)]
    [InlineData("v1.2.3", "v1.3.0-rc.9", "rc", "fix: a", "v1.3.0-rc.10", Bump.Minor)]
    [InlineData("v1.2.3", "v1.3.0-rc1", "rc", "fix: a", "v1.3.0-rc2", Bump.Minor)]
    [InlineData("v1.2.3", "v1.3.0-rc.1", "rc", "chore: a", "v1.3.0-rc.1", Bump.None)]
    [InlineData("v1.2.3", "v1.3.0-beta.4", "rc", "chore: a", "v1.3.0-rc.1", Bump.Minor)]
    [InlineData("v1.2.3", "v1.3.0-rc.1", "rc", "fix!: a", "v2.0.0-rc.1", Bump.Major)]
    [InlineData("v1.2.3", "v1.3.0-rc.1", null, "chore: a", "v1.3.0", Bump.Minor)]
    [InlineData("v0.9.0", "v1.0.0-rc.1", null, "fix!: a", "v1.0.0", Bump.Major)]
    public void The_commits_decide_the_next_tag(string? stable, string? prerelease, string? label, string messages, string? next, Bump bump)
    {
        NextVersion result = NextVersion.After(
            new RepositoryContext { LatestRelease = prerelease ?? stable, LatestStableRelease = stable }, messages.Split('|').Select(message => Pipeline.ProjectsFor("{}").Classify(new(message))[0]), label);
        Assert.Equal((prerelease ?? stable, next, bump, next ?? ""), (result.Current, result.Next, result.Bump, result.ToString()));
    }

    [Theory]
    [InlineData("v1.0.0", null, "v1.0.3")]
    [InlineData("v1.0.0", "rc", "v1.0.3-rc.1")]
    [InlineData("web@1.0.0", null, "web@1.0.1")]
    public void A_tag_on_another_branch_is_not_proposed_again(string latest, string? label, string next)
    {
        var repository = new RepositoryContext { LatestRelease = latest, LatestStableRelease = latest, Tags = ["v1.0.2", "v1.0.1", "v1.0.1-rc.1", "api@1.0.1"] };
        Assert.Equal(next, NextVersion.After(repository, Pipeline.Entries("fix: a"), label).Next);
    }

    [Theory]
    [InlineData("web@*", "web@0.1.0")]
    [InlineData("web-v*.*", "web-v0.1.0")]
    [InlineData("/^\\\\d/", "0.1.0")]
    [InlineData("*", "v0.1.0")]
    public void The_first_tag_fits_the_pattern(string pattern, string next) =>
        Assert.Equal(next, NextVersion.After(new() { Settings = Pipeline.Settings($"{{ tagPattern: '{pattern}' }}") }, Pipeline.Entries("feat: a"), null).Next);

    [Fact]
    public void The_first_tag_is_not_below_the_projects_own_version() =>
        Assert.Equal("v3.2.0", NextVersion.After(new() { UpcomingRelease = "3.2.0" }, Pipeline.Entries("fix: a"), null).Next);

    [Fact]
    public void A_label_that_sorts_lower_is_pointed_out() =>
        Assert.EndsWith("v1.0.0-alpha.1 sorts before v1.0.0-beta.", NextVersion.After(new() { LatestRelease = "v1.0.0-beta" }, [], "alpha").Reason, StringComparison.Ordinal);

    [Fact]
    public void A_guess_is_never_a_major_bump()
    {
        NextVersion result = NextVersion.After(
            new() { LatestRelease = "v1.0.0", LatestStableRelease = "v1.0.0" }, Pipeline.Entries("Stop BREAKING the build", "{ preset: 'lorax' }"), null);
        Assert.Equal(("v1.1.0", "aaaaaaaa Stop BREAKING the build has the type breaking, inferred."), (result.Next, result.Reason));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Pipeline.Refused("InvalidPrerelease", () => NextVersion.After(null, [], "r c"));
        Pipeline.Refused("ReleaseNotAVersion", () => NextVersion.After(new() { LatestRelease = "spring" }, [], null));
    }
}

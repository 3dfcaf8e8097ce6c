using Lorax.Git;
using Lorax.Tests.Git;
using Lorax.Tests.Versions;

namespace Lorax.Tests.History;

/// <summary>Which tags are the releases. The repository's remote is named widget.</summary>
public sealed class SeriesTests : IDisposable
{
    private readonly TestRepository _repo = new();

    public void Dispose() => _repo.Dispose();

    [Theory]
    [InlineData("v1.4.0 tools/v0.1.0", "v1.4.0")]
    [InlineData("tools/v0.1.0 v1.0.0 tools/v1.1.0 tools/v1.2.0", "v1.0.0")]
    [InlineData("v1.4.0 tools/v1.5.0 tools/v1.6.0", "v1.4.0")]
    [InlineData("v1.4.0 chart-1.4.1", "v1.4.0")]
    [InlineData("widget-util-0.1.0 widget-0.1.0 widget-util-0.2.0 widget-util-0.3.0", "widget-0.1.0")]
    [InlineData("widget-util-0.1.0 widget-0.1.0 widget-0.2.0", "widget-0.1.0 widget-0.2.0")]
    [InlineData("@acme/cli@1.0.0 @acme/widget@2.0.0 @acme/cli@1.1.0", "@acme/widget@2.0.0")]
    [InlineData("v1.4.0 deploy-2024.06.01 deploy-2024.06.02", "v1.4.0")]
    [InlineData("v1.4.0 2024.06.01", "v1.4.0")]
    [InlineData("v0.1 v0.2 v0.3 v0.4 v0.5 2018.8.23 2018.8.24 2018.9.2 2019.1.9", "v0.1 v0.2 v0.3 v0.4 v0.5")]
    [InlineData("2024.06.01 v1.4.0 2024.06.02 v1.5.0 2024.06.03", "v1.4.0 v1.5.0")]
    [InlineData("api@1.4.0 prod/1.4.0 prod/1.4.1", "api@1.4.0")]
    [InlineData("2.3.0 2.3.x v2 latest", "2.3.0")]
    [InlineData("v1.2.0 v1.2.1 v1.2", "v1.2.0 v1.2.1")]
    public void Only_the_products_own_tags_are_releases(string tags, string releases) =>
        Assert.Equal(releases, Releases(Tagged(tags)));

    [Theory]
    [InlineData("release-1.3 release-1.4 v1.5")]
    [InlineData("v1.4 release-1.5")]
    [InlineData("release-0.3 v2.0")]
    [InlineData("v1.0 widget-1.1 v1.2 widget-1.3")]
    [InlineData("gadget-1.4 v1.5")]
    [InlineData("1.7 widget-1.8 widget-parent-1.9 widget-parent-2.0")]
    [InlineData("v1.4.0 core@1.5.0 core@1.6.0")]
    [InlineData("Widget_1_1_1 widget-3.0.0")]
    [InlineData("0.118.0 2020.12.0")]
    [InlineData("v0.1 v0.2 v0.3 v0.4 v0.5 2018.8.23 2019.4.11 2019.5.30 2019.11.9")]
    [InlineData("v1.1 v1.2 v1.2.1")]
    [InlineData("deploy-2024.06.01 deploy-2024.06.02")]
    [InlineData("2.2.x 2.3.x")]
    public void These_are_one_series(string tags) => Assert.Equal(tags, Releases(Tagged(tags)));

    [Theory]
    [InlineData("[v1.4.0] | feat!: x | [tools/v0.1.0] | fix: y", "v2.0.0")]
    [InlineData("[v1.4.0] | [deploy-2024.06.01] | fix: x", "v1.4.1")]
    [InlineData("[release-1.4] | [v1.5] | feat: x", "v1.6")]
    public void The_next_version_continues_the_series(string steps, string next) =>
        Assert.Equal(next, _repo.With(steps).Next().Next);

    [Theory]
    [InlineData("v1.0.0 chart-0.1.0", "v1.0.0")]
    [InlineData("gadget-0.1.0 v1.0.0", "gadget-0.1.0 v1.0.0")]
    [InlineData("v1.0.0 widget-5.0.0 v1.1.0", "v1.0.0 v1.1.0")]
    public void Commits_of_one_second_are_still_in_order(string tags, string releases)
    {
        Array.ForEach(tags.Split(' '), tag => _repo.Commit(tag, tag: tag, date: _repo.Clock));
        Assert.Equal(releases, Releases(_repo));
    }

    [Fact]
    public void The_most_used_family_is_a_guess_that_names_the_others()
    {
        Reading reading = Readers.Both(Tagged("api@1.0.0 api@1.1.0 web@2.0.0").Path);
        Assert.Equal("new: web@2.0.0 | api@1.1.0: api@1.1.0 | api@1.0.0: api@1.0.0", reading.Outline);
        Assert.Equal(
            "The releases are api@*, only because they are the most used. These are left out: web@*. [ChooseSeries]",
            Assert.Single(reading.Warnings));
    }

    [Theory]
    [InlineData(9, 0)]
    [InlineData(10, 1)]
    public void Tags_that_went_out_of_use_get_a_warning(int laterReleases, int warnings)
    {
        Tagged("v0.1.0 " + string.Join(' ', Enumerable.Range(0, laterReleases).Select(minor => $"cli@3.{minor}.0")));
        Reading reading = Readers.Read(_repo.Path, withGit: false);
        Assert.Equal(("v0.1.0", warnings), (reading.Context.LatestRelease, reading.Warnings.Count));
    }

    [Theory]
    [InlineData("web@1.0.0", null, "web@1.1.0")]
    [InlineData("refs/tags/web@1.0.0~1", null, "web@1.0.0 web@1.1.0")]
    [InlineData(null, "web@1.1.0", "web@1.0.0 web@1.1.0")]
    [InlineData("deploy-2024.06.01", null, "v1.1.0")]
    public void A_ranges_tags_choose_their_family(string? since, string? until, string releases) => Assert.Equal(
        releases, Releases(Tagged("v1.0.0 web@1.0.0 deploy-2024.06.01 v1.1.0 web@1.1.0"), new() { Since = since, Until = until }));

    [Theory]
    [InlineData("packages/web", "@acme/web@1.0.0")]
    [InlineData("packages/web/*", "@acme/web@1.0.0")]
    [InlineData("crates/util", "widget_util-v0.3.0")]
    [InlineData("packages/widget", "v2.0.0")]
    [InlineData("packages/web packages/widget", "v2.0.0")]
    public void A_single_path_chooses_the_family_with_its_name(string paths, string latest)
    {
        Tagged("v2.0.0 @acme/web@1.0.0 widget_util-v0.3.0 create-widget@5.0.0");
        Assert.Equal(latest, Readers.Both(_repo.Path, new() { IncludePaths = paths.Split(' ') }).Context.LatestRelease);
    }

    [Theory]
    [InlineData("v1.1.0a1")]
    [InlineData("@acme/widget@1.1.0-alpha.1")]
    public void A_release_that_is_tagged_in_two_spellings_has_the_one_that_the_range_names(string tag)
    {
        _repo.Commit("first", tag: "v1.0.0");
        _repo.Tag("@acme/widget@1.0.0");
        _repo.Commit("second", tag: "v1.1.0a1");
        _repo.Tag("@acme/widget@1.1.0-alpha.1");
        Assert.Equal(tag, Readers.Both(_repo.Path, new() { All = true, Until = tag }).Commits[0].Release);
    }

    [Fact]
    public void A_star_takes_every_family() =>
        Assert.Equal("v1.0.0 web@1.0.0", Releases(Tagged("v1.0.0 web@1.0.0"), new() { All = true, TagPattern = "*" }));

    [Fact]
    public void A_later_look_at_the_repository_has_the_same_releases()
    {
        Reading reading = Readers.Both(Tagged("web@1.0.0 v1.0.0 web@1.1.0").Path, new() { Since = "web@1.0.0" });
        using RepositoryProbe probe = RepositoryLookup.Open(Lorax.History.RepositoryContext.Parse(reading.Context.ToString()), default);
        Assert.Equal(["web@1.1.0", "web@1.0.0"], probe.Everything().Select(commit => commit.Release).Distinct());
        Assert.Contains(reading.Explanations, text => text.StartsWith("The releases are web@*, since the range", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("SRC", null, "The included path 'SRC' matches no file that git has. Letter case counts, and git has 'src/app.c'.")]
    [InlineData("lib", null, "The included path 'lib' matches no file")]
    [InlineData("src", "dcos", "The excluded path 'dcos' matches no file")]
    [InlineData("src", "*.C", "The excluded path '*.C' matches no file")]
    [InlineData("src", "*.txt", null)]
    [InlineData("docs", null, null)]
    [InlineData("gone", null, null)]
    public void A_path_that_matches_nothing_gets_a_warning(string include, string? exclude, string? warning)
    {
        _repo.Commit("a", ["docs/a.md", "gone/b.c"], tag: "v1.0.0");
        _repo.Commit("b", ["src/app.c", "-gone/b.c"]);
        var query = new HistoryQuery { IncludePaths = [include], ExcludePaths = exclude is null ? [] : [exclude] };
        List<string> warnings = Readers.Both(_repo.Path, query).Warnings;
        Assert.Equal(warning is null ? 0 : 1, warnings.Count);
        Assert.All(warnings, text => Assert.StartsWith(warning, text, StringComparison.Ordinal));
    }

    /// <summary>One commit for each tag, oldest first.</summary>
    private TestRepository Tagged(string tags) => _repo.With(string.Join('|', tags.Split(' ').Select(tag => $"{tag} [{tag}]")));

    private static string Releases(TestRepository repository, HistoryQuery query = null)
    {
        Reading reading = Readers.Read(repository.Path, withGit: false, query);
        Assert.Empty(reading.Warnings);
        return string.Join(' ', reading.Commits.Select(commit => commit.Release).OfType<string>().Distinct().Reverse());
    }
}

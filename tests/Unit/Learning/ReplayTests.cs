using Lorax.Replay;

namespace Lorax.Tests.Learning;

/// <summary>The replay tool measures what it says, and gives Lorax no answer in advance.</summary>
public sealed class ReplayTests : IDisposable
{
    private readonly LearningProject _project = new();

    public void Dispose() => _project.Dispose();

    [Fact]
    public void The_measures_compare_the_pull_requests_that_a_reader_sees()
    {
        _project.Merge("feat: add colours", "src/app.c", "Added");
        _project.Merge("fix: draw colours", "src/app.c", "Fixed");
        _project.Release();
        _project.Merge("feat: add tables", "src/app.c", "Added");
        _project.Merge("fix: draw tables", "src/app.c", "Fixed");
        _project.Merge("fix: save tables", "src/app.c", "Added");
        _project.Merge("ci: test tables", ".github/workflows/ci.yml", "Added");
        _project.Merge("fix: tables flicker", "src/app.c");
        _project.Merge("fix: tables jump", "src/app.c");
        _project.Release();

        Score score = Score.Of(Replay(learn: false));
        Assert.Equal((1, 4), (score.Releases, score.Listed));
        Assert.Equal((75, 60, 100, 75), (score.Found, score.Wanted, score.Style, score.Seen));
        Assert.Equal(66.7, score.Placed.Value, 1);
    }

    [Fact]
    public void A_release_is_replayed_with_what_came_before_it_alone()
    {
        _project.Merge("fix: draw borders", "src/app.c", "Fixed");
        _project.Release();
        for (int release = 0; release < 4; release++)
        {
            for (int change = 0; change < 3; change++)
            {
                _project.Merge($"fix: draw shape {release}{change}", "src/app.c", "Fixed");
                _project.Merge($"fix: sample {release}{change} flickers", "playground/main.c");
            }

            _project.Release();
        }

        // Only the last release has a past that tells of the playground.
        List<ReplayedRelease> newestFirst = Replay(learn: true);
        Assert.Equal(100, Score.Of([newestFirst[0]]).Wanted);
        Assert.Equal(50, Score.Of([newestFirst[^1]]).Wanted);
    }

    [Fact]
    public void A_line_without_its_number_is_seen_and_not_found()
    {
        _project.Merge("fix: draw borders", "src/app.c");
        _project.Release();
        foreach (string title in new[] { "fix: draw tables", "fix: save tables", "fix: load tables", "ci: test tables" })
        {
            _project.Merge(title, "src/app.c", "Fixed");
        }

        _project.Release();
        string file = Path.Combine(_project.Repository.Path, "CHANGELOG.md");
        File.AppendAllText(file, "\n- Borders are drawn\n");

        Score score = Score.Of(Replay(learn: false));
        Assert.Equal((0, 75), (score.Found, score.Seen));
    }

    [Theory]
    [InlineData("## 1.2.0", 100)]
    [InlineData("## 1.2.0 - Iron", 0)]
    public void A_line_may_be_exact_and_a_style_may_be_new(string heading, int known)
    {
        _project.Merge("fix: draw borders", "src/app.c", "Fixed");
        _project.Release();
        foreach (string thing in new[] { "tables", "menus", "fonts", "icons" })
        {
            _project.Merge($"fix: draw {thing}", "src/app.c", "Fixed");
        }

        _project.Release();
        _project.Changelog = _project.Changelog
            .Replace("## 1.2.0", heading)
            .Replace("Something new for users, in other words (#2)", "Draw tables (#2)");

        Score score = Score.Of(Replay(learn: false));
        Assert.Equal((25, known, known), (score.Exact, score.Known, score.Style));
    }

    [Fact]
    public void A_cut_takes_the_link_definitions_that_only_the_cut_releases_use()
    {
        var changelog = new SplitChangelog("## [2.0.0]\n- b [#2] [#1]\n## [1.0.0]\n- a [#1]\n\n[2.0.0]: w\n[#2]: x\n[#1]: y");
        Assert.Equal("## [1.0.0]\n- a [#1]\n\n[#1]: y", changelog.Keep([changelog.Sections[1]]));
    }

    [Fact]
    public void A_cut_keeps_the_heading_of_a_minor_line_above_its_own_releases()
    {
        var changelog = new SplitChangelog("# 1.2\n## 1.2.0\n- c\n# 1.1\n## 1.1.1\n- b\n## 1.1.0\n- a");
        Assert.Equal("# 1.1\n\n## 1.1.0\n- a", changelog.Keep([changelog.Sections[2]]));
    }

    // The whole changelog is both in the last commit and in the work tree.
    private List<ReplayedRelease> Replay(bool learn)
    {
        _project.Repository.Git("add", "CHANGELOG.md");
        _project.Repository.Git("commit", "--quiet", "--message", "Write the changelog");
        var source = new Source("widget", _project.Repository.Path, "CHANGELOG.md", null);
        return new ProjectReplay(source, new([source]) { Learn = learn }).Run();
    }
}

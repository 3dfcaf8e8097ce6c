using static Lorax.Tests.Updating.ChangelogProject;

namespace Lorax.Tests.Updating;

/// <summary>A new release has the groups that the file uses today.</summary>
public sealed class FormerGroupTests : IDisposable
{
    private readonly ChangelogProject _project = new();

    public void Dispose() => _project.Dispose();

    [Fact]
    public void The_newest_releases_way_of_nesting_groups_outweighs_larger_old_ones()
    {
        _project.Repository.Commit("fix: close the port");
        _project.Text = $"## 1.0.0\n\n### What's Changed\n\n{Group("#### New Features", 1)}{Group("#### Bug Fixes", 1)}"
            + Releases(3, Group("### Enhancements", 20) + Group("### Fixes", 20));
        Assert.StartsWith(
            "## 1.0.1\n\n### What's Changed\n\n#### Bug Fixes\n\n- Close the port\n", _project.Update(AsNotes, tag: "v1.0.1"));
    }

    [Theory]
    [InlineData(15, "### Features")]
    [InlineData(2, "### Engine")]
    public void A_title_of_the_projects_own_is_given_up_after_many_lines_without_it(int lines, string heading)
    {
        _project.Repository.Commit("change: use another port");
        _project.Text = Releases(3, Group("### Features", lines) + Group("### Fixes", lines))
            + $"## 0.0.2\n\n{Group("### Engine", 2)}## 0.0.1\n\n{Group("### Engine", 2)}";
        Assert.StartsWith($"## Unreleased\n\n{heading}\n", _project.Update(AsNotes));
    }

    [Fact]
    public void An_old_title_stays_for_a_kind_that_no_newer_one_names()
    {
        _project.Repository.Commit("perf: read faster");
        _project.Text = Releases(3, Group("### Features", 15) + Group("### Fixes", 15))
            + $"## 0.0.1\n\n{Group("### Performance", 1)}";
        Assert.StartsWith("## Unreleased\n\n### Performance\n", _project.Update(AsNotes));
    }

    [Fact]
    public void Another_tools_comment_is_not_copied()
    {
        _project.Repository.Commit("fix: close the port");
        _project.Text = "## 1.0.0\n\n<!-- Generated at 1.0.0 -->\n\n- Two\n\n## 0.9.0\n\n<!-- Generated at 0.9.0 -->\n\n- One\n";
        Assert.StartsWith("## 1.0.1\n\n- Close the port\n", _project.Update(AsNotes, tag: "v1.0.1"));
    }

    private static string Group(string heading, int lines) =>
        $"{heading}\n\n{string.Concat(Enumerable.Repeat("- Another way to list widgets\n", lines))}\n";

    private static string Releases(int count, string groups) =>
        string.Concat(Enumerable.Range(1, count).Reverse().Select(minor => $"## 0.{minor}.0\n\n{groups}"));
}

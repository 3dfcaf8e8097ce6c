using System.Globalization;
using Lorax.Tests.Changelogs;

namespace Lorax.Tests.Updating;

public class ReadingTests
{
    [Theory]
    [InlineData("# v0.1.0 (2013/12/3)", "v0.1.0", "2013-12-03")]
    [InlineData("## [1.1.0] - 2019-02-15 [YANKED]", "1.1.0", "2019-02-15")]
    [InlineData("### [1.0.1](https://example.org/compare/v1.0.0...v1.0.1) (2020-01-02)", "1.0.1", "2020-01-02")]
    [InlineData("## <small>1.0.1 (2020-01-02)</small>", "1.0.1", "2020-01-02")]
    [InlineData("#### [v2.0.0-rc.1](https://example.org)", "v2.0.0-rc.1", null)]
    [InlineData("## Version 3.1 – March 5th, 2024", "3.1", "2024-03-05")]
    [InlineData("## 2024-01-09, Version 20.11.0 'Iron' (LTS)", "20.11.0", "2024-01-09")]
    [InlineData("## Widget 2.0 (5 Sept 2021)", "2.0", "2021-09-05")]
    [InlineData("## **@scope/pkg@1.2.3**", "@scope/pkg@1.2.3", null)]
    [InlineData("# curl-8\\_5\\_0 (2023/12/06)", "curl-8_5_0", "2023-12-06")]
    [InlineData("1.4.0 / 2016-01-21\n=====", "1.4.0", "2016-01-21")]
    [InlineData("## 02.01.2024 - 1.0.0", "1.0.0", null)]
    [InlineData("## 1.0.0 - 19.12.2026", "1.0.0", "2026-12-19")]
    [InlineData("## 1.0.0 (19-Dec-2026)", "1.0.0", "2026-12-19")]
    [InlineData("## 1.0.0 (12/19/2026)", "1.0.0", "2026-12-19")]
    [InlineData("## 1.0.0 (03/03/2026)", "1.0.0", "2026-03-03")]
    [InlineData("## 1.0.0 (03/04/2026)", "1.0.0", null)]
    [InlineData("## 2026.12.19", "2026.12.19", null)]
    [InlineData("## [1.2.0]-2026-03-09", "1.2.0", "2026-03-09")]
    [InlineData("##\u00a01.2.0&nbsp;-\u00a02026-03-09", "1.2.0", "2026-03-09")]
    [InlineData("### New in 6.0.0 (Released 2025/11/11)", "6.0.0", "2025-11-11")]
    [InlineData("## Changes between 1.1 and 1.2", "1.2", null)]
    [InlineData("**1.2.0**", "1.2.0", null)]
    [InlineData("## main (unreleased)", "Unreleased", null)]
    [InlineData("# Sprint 12 (2024/01/02)", "Sprint 12", "2024-01-02")]
    [InlineData("## Changes for 2.0", "2.0", null)]
    [InlineData("## 2.0 - Support for Linux", "2.0", null)]
    [InlineData("## 2.0.0 (unreleased)", "2.0.0", null)]
    [InlineData("## [unreleased](https://example.org/compare/v1.0...HEAD)", "Unreleased", null)]
    [InlineData("## Unreleased changes (after 1.0)", "Unreleased", null)]
    public void Knows_the_headings_that_tools_and_people_write(string heading, string version, string? date)
    {
        ChangelogRelease release = Assert.Single(ChangelogRelease.Parse($"# Changelog\n\n{heading}\n\n- a\n", "", null));
        Assert.Equal((version, date, "- a"), (release.Version, release.Date?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), release.Text));
    }

    [Theory]
    [InlineData("Upgrading to 2.0")]
    [InlineData("Plans for 2.0")]
    [InlineData("Supported: PowerShell 7.4")]
    [InlineData("2.0 migration guide")]
    [InlineData("Changes since 1.2.0")]
    [InlineData("Development")]
    public void A_heading_about_a_version_is_no_release(string heading) => Assert.Empty(ChangelogRelease.Parse($"# Changelog\n\n## {heading}\n", "", null));

    [Fact]
    public void A_comment_in_front_matter_is_no_release() =>
        Assert.Equal("1.0", Assert.Single(ChangelogRelease.Parse("+++\n# 2.0.0\n+++\n\n## 1.0\n", "", null)).Version);

    [Theory]
    [InlineData("19/04/2026", 4)]
    [InlineData("04/19/2026", 3)]
    public void The_files_other_dates_show_which_number_is_the_month(string other, int month) =>
        Assert.Equal(month, ChangelogRelease.Parse($"## 1.1 - {other}\n\n## 1.0 - 03/04/2026\n", "", "1.0")[0].Date?.Month);

    [Fact]
    public void Headings_straight_after_HTML_are_releases_however_many() =>
        Assert.Equal(300, ChangelogRelease.Parse(string.Concat(Enumerable.Range(0, 300).Select(n => $"<br>\n## 1.{n}\n\n- a\n\n")), "", null).Count);

    [Fact]
    public void A_date_may_stand_under_the_heading() => Assert.Equal(new DateTime(2024, 1, 3), ChangelogRelease.Parse("#### v1.0\n\n> 3 January 2024\n", "", null)[0].Date);

    [Theory]
    [InlineData("```\n## 2.0.0\n```")]
    [InlineData("~~~md\n## 2.0.0\n~~~")]
    [InlineData("<!--\n## 2.0.0\n-->")]
    [InlineData("> ## 2.0.0")]
    [InlineData("    ## 2.0.0")]
    [InlineData("### Move to .NET 8.0")]
    [InlineData("### Next steps")]
    [InlineData("### Upcoming")]
    public void Other_headings_are_part_of_the_release(string body) =>
        Assert.Equal("a\n\n" + body, Assert.Single(ChangelogRelease.Parse($"## 1.0.0\n\na\n\n{body}\n", "", null)).Text);

    [Fact]
    public void One_releases_notes_stand_alone()
    {
        const string Text = "## [Unreleased]\r\n\r\n## [1.1.0]\r\n\r\n- see [#4]\r\n\r\n## [1.0.0]\r\n\r\nold\r\n\r\n[1.1.0]: https://a.org/1\r\n[#4]: https://a.org/4\r\n";
        Assert.All(["v1.1", "latest"], version => Assert.Equal("- see [#4]\n\n[#4]: https://a.org/4", Assert.Single(ChangelogRelease.Parse(Text, "", version)).Text));
        Assert.Contains("Did you mean '1.1.0'?", Pipeline.Refused("ReleaseNotFound", () => ChangelogRelease.Parse(Text, "", "1.1.1")).Message);
    }
}

using Lorax.Exporting;
using Lorax.Git;
using Lorax.Tests.Changelogs;
using static Lorax.Tests.Updating.ChangelogProject;

namespace Lorax.Tests.Updating;

/// <summary>No release is listed twice, and no note goes astray.</summary>
public sealed class NoHarmTests : IDisposable
{
    private const string Old = "## [1.0.0] - 2024-01-19\n\n- First\n";

    private readonly ChangelogProject _project = new();

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("## main (unreleased)", "Unreleased:  | ")]
    [InlineData("## In development", "Unreleased:  | ")]
    [InlineData("## unplanned", "Unreleased:  | ")]
    [InlineData("## v1.xx.0 (202x-xx-xx)", "Unreleased:  | ")]
    [InlineData("## Version NEXT", "Unreleased:  | ")]
    [InlineData("## [1.3.0] - Unreleased", "")]
    [InlineData("## [1.3.0] - TBD", "")]
    [InlineData("## 1.2.0 (Next)", "")]
    public void Pending_notes_become_the_release(string heading, string left)
    {
        _project.Repository.Commit("fix: mend it");
        _project.Text = $"{heading}\n\n- Mine\n\n{Old}";
        Assert.StartsWith($"{heading}\n\n- mend it\n- Mine\n", _project.Update());

        _project.Repository.Tag("v1.3.0");
        string text = _project.Update();
        Assert.Equal(left + "1.3.0: mend it, Mine | 1.0.0: First", Outline(text));
        Assert.Contains("## [1.3.0] - 2024-03-01\n", text);
    }

    [Fact]
    public void Notes_for_a_later_release_wait_for_it()
    {
        _project.Repository.Commit("fix: mend it", tag: "v1.0.1");
        _project.Text = $"## [2.0.0] - TBD\n\n- Mine\n\n{Old}";
        Assert.Equal("2.0.0: Mine | 1.0.1: mend it | 1.0.0: First", Outline(_project.Update()));
    }

    [Theory]
    [InlineData("- Nothing yet!\n")]
    [InlineData("### Added\n\n<!-- Add yours here. -->\n")]
    [InlineData("<!-- released below -->\n")]
    public void What_only_holds_the_place_stays_under_Unreleased(string placeholder)
    {
        _project.Repository.Commit("fix: mend it", tag: "v1.0.1");
        _project.Text = $"## Unreleased\n\n{placeholder}\n{Old}";
        Assert.StartsWith($"## Unreleased\n\n{placeholder}\n## [1.0.1]", _project.Update());
    }

    [Fact]
    public void An_Unreleased_section_among_the_old_releases_is_left_alone()
    {
        const string Buried = "## Unreleased changes of the old fork\n\n- Theirs\n";
        _project.Repository.Commit("fix: mend it", tag: "v1.0.1");
        _project.Text = $"{Old}\n{Buried}";
        Assert.Equal($"## [1.0.1] - 2024-03-01\n\n- mend it\n\n{Old}\n{Buried}", _project.Update());
    }

    [Fact]
    public void Each_note_goes_to_the_first_release_made_after_it_was_written()
    {
        CommitFile("fix: zero", "", "v1.0.1");
        CommitFile("fix: one", "- Early\n", "v1.1.0");
        CommitFile("fix: two", "- Early\n- Late\n", "v1.2.0");
        CommitFile("fix: three", "- Early\n- Late\n- Last\n", null);
        Assert.Equal(
            "Unreleased: three, Last | 1.2.0: two, Late | 1.1.0: one, Early | 1.0.1: zero | 1.0.0: First",
            Outline(_project.Repository.Export(name: "repository/CHANGELOG.md")));
    }

    [Fact]
    public void A_change_that_brought_its_own_note_gets_no_second_line()
    {
        CommitFile("fix: without a note", "", null);
        CommitFile("fix: with a note", "- Mine\n", null);
        Assert.Equal(
            "Unreleased: Without a note, Mine | 1.0.0: First",
            Outline(_project.Repository.Export(json: AsNotes, name: "repository/CHANGELOG.md")));
    }

    [Fact]
    public void A_break_gets_its_line_though_its_commit_brought_a_note()
    {
        CommitFile("feat!: new loader", "- Faster start\n", null);
        Assert.Contains("New loader", _project.Repository.Export(json: AsNotes, name: "repository/CHANGELOG.md"));
    }

    [Fact]
    public void Each_paragraph_goes_to_its_own_release()
    {
        CommitFile("fix: one", "Nothing yet.\n\nEarly.\n", "v1.1.0");
        CommitFile("fix: two", "Nothing yet.\n\nEarly.\n\nLate.\n", "v1.2.0");
        string text = _project.Repository.Export(name: "repository/CHANGELOG.md");
        Assert.Equal(
            ["Nothing yet.", "Late.\n\n- two", "Early.\n\n- one", "- First"],
            ChangelogRelease.Parse(text, "", null).Select(release => release.Text));
    }

    [Theory]
    [InlineData(true, "Unreleased: Mine | 1.0.1: one")]
    [InlineData(false, "Unreleased:  | 1.0.1: one, Mine")]
    public void An_uncommitted_note_joins_a_tag_only_if_no_work_follows_it(bool hasLaterWork, string expected)
    {
        CommitFile("fix: one", "", "v1.0.1");
        if (hasLaterWork)
        {
            _project.Repository.Git("commit", "--quiet", "--allow-empty", "--message=fix: two");
        }

        File.WriteAllText(_project.Repository.Beside("repository/CHANGELOG.md"), FileWith("- Mine\n"));
        var query = new HistoryQuery { Since = "v1.0.0", Until = "v1.0.1" };
        Assert.StartsWith(expected, Outline(_project.Repository.Export(query, name: "repository/CHANGELOG.md")));
    }

    [Fact]
    public void A_small_edit_to_an_entry_is_not_undone()
    {
        _project.Repository.Commit("fix: follow RFC 9110");
        _project.Update();
        string edited = _project.Text = _project.Text.Replace("RFC 9110", "[RFC 9110](https://example.org/9110)");
        _project.Update();
        Assert.Equal(edited, _project.Text);
    }

    [Fact]
    public void Another_authors_commit_with_the_same_words_is_no_successor()
    {
        _project.Repository.Commit("fix: typo");
        _project.Update();
        _project.Text = _project.Text.Replace("- typo", "- Mine");
        _project.Repository.Commit("fix: typo", parents: ["v1.0.0"], author: "Bo <bo@example.org>");
        Assert.StartsWith("Unreleased: typo, Mine |", Outline(_project.Update()));
    }

    [Fact]
    public void The_revert_of_a_reworded_note_gives_a_warning()
    {
        string hash = _project.Repository.Hash(_project.Repository.Commit("feat: export it (#1)"));
        _project.Update(AsNotes);
        _project.Text = _project.Text.Replace("Export it", "Mine");
        _project.Repository.Commit($"Revert \"feat: export it (#1)\"\n\nThis reverts commit {hash}.");
        Assert.Contains("Mine", _project.Update(AsNotes));
        Assert.Contains(_project.Warnings, warning => warning.Contains("was reverted"));
    }

    [Fact]
    public void A_stable_release_keeps_the_edits_made_for_its_prerelease()
    {
        _project.Repository.Commit("feat: export it (#1)");
        _project.Repository.Commit("fix: npe (#2)");
        string hidden = _project.Repository.Hash(_project.Repository.Commit("fix: noise (#3)", tag: "v1.1.0-rc.1"));
        _project.Text = "## 1.1.0-rc.1\n\nBack up first.\n\n- Export it (#1)\n- Mine (#2)\n\n"
            + $"<!-- {hidden[..8]} -->\n\n## 1.0.0\n\n- First (#9)\n";
        string text = _project.Update(AsNotes, "v1.1.0", new() { SkipPrerelease = true });
        Assert.StartsWith("1.1.0: Export it, Mine | 1.1.0-rc.1: Export it, Mine |", Outline(text));
        Assert.StartsWith("## 1.1.0\n\nBack up first.\n", text);
    }

    [Fact]
    public void Notes_that_git_cannot_date_go_to_the_newest_release()
    {
        _project.Repository.Commit("fix: one", tag: "v1.0.1");
        _project.Repository.Commit("fix: two", tag: "v1.1.0");
        _project.Text = $"## Unreleased\n\n- Mine\n\n{Old}";
        Assert.Equal("Unreleased:  | 1.1.0: two, Mine | 1.0.1: one | 1.0.0: First", Outline(_project.Update()));
    }

    [Theory]
    [InlineData("", "Unreleased: four | 1.2.0: three, two | 1.1.0: One | 1.0.0: First")]
    [InlineData(
        "## [1.1.0-rc.1] - 2024-01-20\n\n",
        "1.3.0-rc.1: four | 1.2.0: three | 1.2.0-rc.1: two | 1.1.0: One | 1.1.0-rc.1:  | 1.0.0: First")]
    public void Prereleases_are_added_only_to_a_file_that_lists_them(string listed, string expected)
    {
        _project.Repository.Commit("fix: zero", tag: "v1.1.0-rc.1");
        _project.Repository.Commit("fix: one", tag: "v1.1.0");
        _project.Repository.Commit("fix: two", tag: "v1.2.0-rc.1");
        _project.Repository.Commit("fix: three", tag: "v1.2.0");
        _project.Repository.Commit("fix: four", tag: "v1.3.0-rc.1");
        _project.Text = $"## [1.1.0] - 2024-01-21\n\n- One\n\n{listed}{Old}";
        Assert.Equal(expected, Outline(_project.Update()));
    }

    [Theory]
    [InlineData(4, "1.1.0: Two | 1.1.0-rc.1: One |")]
    [InlineData(5, "1.1.0: Two, One | 1.0.4:")]
    public void Notes_keep_prereleases_apart_only_if_the_file_has_listed_one_lately(int releasesSince, string expected)
    {
        _project.Repository.Tag("v1.0.0-rc.1");
        _project.Repository.Commit("fix: one", tag: "v1.1.0-rc.1");
        _project.Repository.Commit("fix: two", tag: "v1.1.0");
        IEnumerable<string> since = Enumerable.Range(0, releasesSince)
            .Reverse()
            .Select(n => $"## 1.0.{n}\n\n- Old\n\n");
        _project.Text = string.Concat(since) + "## 1.0.0-rc.1\n";
        Assert.StartsWith(expected, Outline(_project.Update(AsNotes)));
    }

    [Fact]
    public void A_release_reads_the_unlisted_prereleases_before_the_range()
    {
        _project.Repository.Tag("v1.0.0-rc.1");
        _project.Repository.Commit("fix: one", tag: "v1.1.0-rc.1");
        _project.Repository.Commit("fix: two");
        _project.Text = Old;
        Assert.Equal("1.1.0: two, one | 1.0.0: First", Outline(_project.Update(tag: "v1.1.0", query: new())));
    }

    [Theory]
    [InlineData(null, "1.2.0: Two | 1.1.0: one | 1.0.0: first")]
    [InlineData(AsNotes, "1.2.0: Two")]
    public void Only_a_list_of_commits_gains_older_releases(string? json, string expected)
    {
        _project.Repository.Commit("fix: one", tag: "v1.1.0");
        _project.Repository.Commit("fix: two", tag: "v1.2.0");
        _project.Text = "## 1.2.0\n\n- Two\n";
        Assert.Equal(expected, Outline(_project.Update(json)));
    }

    [Theory]
    [InlineData("# Changes\n\n- [v1.0.0](URL)\n\n  - First\n")]
    [InlineData("| Date | Version |\n|--|--|\n| 2024-01-19 | 1.0.0 |\n| 2024-01-20 | 1.0.1 |\n")]
    [InlineData("<h2>1.0.0</h2>\n\n- First\n")]
    [InlineData("## 2024-01-20\n\n- One\n\n## 2024-01-19\n\n- First\n")]
    public void A_file_whose_releases_cannot_be_found_is_refused(string text)
    {
        _project.Repository.Commit("fix: one", tag: "v1.0.1");
        _project.Text = text;
        Assert.Contains("on line ", Pipeline.Refused("ReleasesNotRecognized", () => _project.Update()).Message);
        Assert.Equal(text, _project.Text);
    }

    [Theory]
    [InlineData("# Changelog\n\nThis needs PowerShell 7.4, and follows SemVer 2.0.0.\n")]
    [InlineData("# Changelog\n\nAll changes since 1.0.0.\n")]
    public void An_introduction_that_names_a_version_is_no_list_of_releases(string text)
    {
        _project.Text = text;
        Assert.Equal("v1.0.0: first", Outline(_project.Update()));
    }

    [Fact]
    public void An_old_release_that_is_listed_as_a_bullet_is_not_added()
    {
        _project.Repository.Commit("fix: one", tag: "v1.1.0");
        string before = _project.Text = "## 1.1.0\n\n- One\n\n## Older\n\n- 1.0.0: the first\n";
        Assert.Equal(before, _project.Update());
    }

    [Fact]
    public void A_build_of_a_listed_version_is_a_release_of_its_own()
    {
        _project.Repository.Commit("fix: one", tag: "v1.0.0+1");
        _project.Text = Old;
        string text = _project.Update();
        Assert.Equal("1.0.0+1: one | 1.0.0: First", Outline(text));
        Assert.Equal("- First", Assert.Single(ChangelogRelease.Parse(text, "", "v1.0.0")).Text);
        Assert.Equal("- one", Assert.Single(ChangelogRelease.Parse(text, "", "v1.0.0+1")).Text);
    }

    [Theory]
    [InlineData("v1.1.0+build.5", "## 1.1.0")]
    [InlineData("v1.1.0", "## [1.1.0/0.66.0] 2024-01-20")]
    public void A_heading_stands_for_its_tag_in_another_spelling(string tag, string heading)
    {
        _project.Repository.Commit("fix: one", tag: tag);
        string before = _project.Text = $"{heading}\n\n- One\n\n{Old}";
        Assert.Equal(before, _project.Update());
    }

    [Fact]
    public void The_commits_under_another_packages_tag_are_not_listed_again()
    {
        string hash = _project.Repository.Hash(_project.Repository.Commit("fix: one", tag: "tools-0.4.0"));
        string before =
            _project.Text = $"# tools-0.4.0 (2024/03/01)\n\n- one\n  ({hash[..8]})\n\n# v1.0.0 (2024/03/01)\n";
        _project.Update();
        Assert.Equal(before, _project.Text);
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 0)]
    public void Rewriting_a_file_saves_the_notes_that_git_does_not_have(bool isCommitted, int copies)
    {
        CommitFile("fix: one", isCommitted ? "- Mine\n" : "", null);
        string path = _project.Repository.Beside("repository/CHANGELOG.md");
        string before = FileWith("- Mine\n");
        File.WriteAllText(path, before);

        // The second run replaces only what Lorax wrote, and so saves nothing.
        Rewrite(path);
        _project.Repository.Git("commit", "--quiet", "--allow-empty", "--message=fix: two");
        Rewrite(path);
        Assert.DoesNotContain("Mine", File.ReadAllText(path));
        Assert.Equal(
            Enumerable.Repeat(before, copies),
            Directory.GetFiles(_project.Repository.Path, "*.bak").Select(File.ReadAllText));
        Assert.Equal(copies, _project.Warnings.Count(warning => warning.Contains("CHANGELOG.md.bak")));
    }

    private static string FileWith(string notes) => $"## Unreleased\n\n{notes}\n{Old}";

    private void CommitFile(string message, string notes, string tag)
    {
        _project.Repository.Git("reset", "--quiet", "--hard");
        File.WriteAllText(_project.Repository.Beside("repository/CHANGELOG.md"), FileWith(notes));
        _project.Repository.Git("add", "--all");
        _project.Repository.Git("commit", "--quiet", "--message=" + message);
        if (tag is not null)
        {
            _project.Repository.Git("tag", tag);
        }
    }

    private void Rewrite(string path)
    {
        var projects = Pipeline.ProjectsFor(null);
        var export = new ChangelogExport(
            new(projects) { Reporter = new Heard(_project.Warnings.Add) }, RepositoryLookup.Open);
        List<Entry> entries = [.. _project.Repository.Read().SelectMany(commit => projects.Classify(commit))];
        export.ToFile(entries, new(path) { Overwrite = true, WarnOfDropped = true }, () => true);
    }
}

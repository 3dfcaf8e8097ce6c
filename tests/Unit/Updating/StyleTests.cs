using Lorax.Rendering;
using Lorax.Tests.Changelogs;
using static Lorax.Tests.Updating.ChangelogProject;

namespace Lorax.Tests.Updating;

/// <summary>A new release looks like the file's others.</summary>
public sealed class StyleTests : IDisposable
{
    private const string Ann = "Ann Lee <7+ann@users.noreply.github.com>";

    private static readonly DateTimeOffset Day = new(2026, 3, 2, 12, 0, 0, TimeSpan.Zero);

    private readonly ChangelogProject _project = new();

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("## 1.0.0", "## 1.1.0")]
    [InlineData("### v1.0.0 - 2024-01-19", "### v1.1.0 - 2026-03-02")]
    [InlineData("## [1.0.0]-2024-01-19", "## [1.1.0]-2026-03-02")]
    [InlineData("## 1.0.0\u00a0-\u00a02024-01-19", "## 1.1.0\u00a0-\u00a02026-03-02")]
    [InlineData("### New in 1.0.0 (Released 2024/01/19)", "### New in 1.1.0 (Released 2026/03/02)")]
    [InlineData("## 2024-01-19 - Version 1.0.0", "## 2026-03-02 - Version 1.1.0")]
    [InlineData("## 2024.01.19 - 1.0.0", "## 2026.03.02 - 1.1.0")]
    [InlineData("## 1.0.0 (January 19th, 2024)", "## 1.1.0 (March 2nd, 2026)")]
    [InlineData("## 1.0.0 (19-Jan-2024) ##", "## 1.1.0 (2-Mar-2026) ##")]
    [InlineData("## 1.0.0 - 19.01.2024", "## 1.1.0 - 02.03.2026")]
    [InlineData("## 1.0.0 - 1/19/2024", "## 1.1.0 - 3/02/2026")]
    [InlineData("## Widget **1.0.0** *(2024-01-19)*", "## Widget **1.1.0** *(2026-03-02)*")]
    [InlineData("## 1.0.0 - 2024-01-19 - The first one", "## 1.1.0 - 2026-03-02")]
    [InlineData("## 1.0.0 \"Iron\" (2024-01-19) [YANKED]", "## 1.1.0 (2026-03-02)")]
    [InlineData("## [1.0.0](URL/compare/v0.9.0...v1.0.0)", "## [1.1.0](URL/compare/v1.0.0...v1.1.0)")]
    [InlineData("## [v1.0.0](URL/releases/tag/v1.0.0)", "## [v1.1.0](URL/releases/tag/v1.1.0)")]
    [InlineData("## [1.0.0](URL/milestone/4)", "## 1.1.0")]
    [InlineData("## [1.0.0 - Iron](URL/tree/v1.0.0) (2024-01-19)", "## [1.1.0](URL/tree/v1.1.0) (2026-03-02)")]
    [InlineData("## **1.0.0: Iron** - 2024-01-19", "## **1.1.0** - 2026-03-02")]
    [InlineData("## [1.0.0 - 2024-01-19", "## 1.1.0 - 2026-03-02")]
    [InlineData("## ## 1.0.0", "## 1.1.0")]
    [InlineData(
        "## 1.0.0\n\n[v0.9.0...v1.0.0](URL/compare/v0.9.0...v1.0.0)",
        "## 1.1.0\n\n[v1.0.0...v1.1.0](URL/compare/v1.0.0...v1.1.0)")]
    [InlineData("1.0.0\n=====", "1.1.0\n=====")]
    [InlineData("Version 1.0.0\n---", "Version 1.1.0\n---")]
    [InlineData("**1.0.0** (2024-01-19)", "**1.1.0** (2026-03-02)")]
    [InlineData("<a name=\"1.0.0\"></a>\n## 1.0.0", "<a name=\"1.1.0\"></a>\n## 1.1.0")]
    [InlineData("## 1.0.0\n\nReleased on 2024-01-19.", "## 1.1.0\n\nReleased on 2026-03-02.")]
    [InlineData("## 1.0.0\n\nIt took us until 2024-01-19 to get here.", "## 1.1.0")]
    public void The_heading_follows_its_neighbour(string old, string expected)
    {
        _project.Repository.Commit("fix: mend it", tag: "v1.1.0", date: Day);
        _project.Repository.Tag("v1.1.0", annotated: true, date: Day);
        string before = $"{old}\n\n* First\n";
        _project.Text = "# Changelog\n\n" + before;
        Assert.Equal($"# Changelog\n\n{expected}\n\n* mend it\n\n{before}", _project.Update());
    }

    [Theory]
    [InlineData("- One (#1)", "- Mend it (#7)", "- Push it (HASH8)")]
    [InlineData("  * One. [#1](URL/pull/1)", "  * Mend it [#7](URL/pull/7)", "  * Push it [HASH8](URL/commit/FULL)")]
    [InlineData("+ [#1](URL/pull/1): One", "+ [#7](URL/pull/7): Mend it", "+ [HASH8](URL/commit/FULL): Push it")]
    [InlineData(
        "* One by @bo in URL/pull/1", "* Mend it by @ann in URL/pull/7", "* Push it by Tester in URL/commit/FULL")]
    [InlineData("- One (#1, @bo).", "- Mend it (#7, @ann).", "- Push it (HASH8).")]
    [InlineData("- One (#1) (abc1234)", "- Mend it (#7) (HASH7)", "- Push it (HASH7)")]
    [InlineData(
        "- One\n  [GH-1](URL/pull/1)", "- Mend it\n  [GH-7](URL/pull/7)", "- Push it\n  [HASH8](URL/commit/FULL)")]
    [InlineData("- One (#1) as well", "- Mend it (#7)", "- Push it (HASH8)")]
    [InlineData("- One", "- Mend it", "- Push it")]
    [InlineData("- [One](URL/pull/1)", "- [Mend it](URL/pull/7)", "- [Push it](URL/commit/FULL)")]
    [InlineData("- [#1: One](URL/pull/1)", "- [#7: Mend it](URL/pull/7)", "- [Push it](URL/commit/FULL)")]
    [InlineData(
        "- [1: One](URL/pull/1) (thanks @bo!)",
        "- [7: Mend it](URL/pull/7) (thanks @ann!)",
        "- [Push it](URL/commit/FULL) (thanks Tester!)")]
    [InlineData("- One, which\nruns on\n(#1)", "- Mend it\n  (#7)", "- Push it\n  (HASH8)")]
    [InlineData("- One (#1, Bo Chen)\n- Two (#2, Cy)\n- Three (abc1234)", "- Mend it (#7)", "- Push it (HASH7)")]
    [InlineData("- One\nThanks to all (#1)", "- Mend it", "- Push it")]
    public void Entries_cite_as_their_neighbours_do(string old, string withPullRequest, string without)
    {
        _project.Repository.Commit("fix: push it");
        _project.Repository.Commit("fix: mend it (#7)", tag: "v1.1.0", author: Ann);
        _project.Text = $"## 1.0.0\n{old}\n";
        Assert.StartsWith($"## 1.1.0\n{withPullRequest}\n{without}\n\n## 1.0.0\n", _project.Update(AsNotes));
    }

    [Theory]
    [InlineData("- One", "- api: Mend it")]
    [InlineData("- **One** at last", "- **api:** Mend it")]
    public void A_scope_is_bold_only_in_a_file_that_has_bold(string old, string expected)
    {
        _project.Repository.Commit("fix(api): mend it", tag: "v1.1.0");
        _project.Text = $"## 1.0.0\n{old}\n";
        Assert.StartsWith($"## 1.1.0\n{expected}\n", _project.Update(AsNotes));
    }

    [Theory]
    [InlineData("[{0}] ")]
    [InlineData("{0}: ")]
    [InlineData("**{0}**: ")]
    [InlineData("**{0}:** ")]
    public void Labels_for_kinds_are_written_as_the_files_are(string form)
    {
        string Line(string label, string text) => $"- {form.Replace("{0}", label)}{text}\n";
        _project.Repository.Commit("fix: mend it");
        _project.Repository.Commit("feat: export it", tag: "v1.1.0");
        _project.Text = $"## 1.0.0\n{Line("Feature", "One")}{Line("Bugfix", "Two")}";
        Assert.StartsWith($"## 1.1.0\n{Line("Feature", "Export it")}{Line("Bugfix", "Mend it")}", _project.Update(AsNotes));
    }

    [Theory]
    [InlineData("- A (#1)\n- B (#2)\n- C (#3)", "- Mend it (#7)")]
    [InlineData("- A (#1)\n- B (#2)\n- C", "- Mend it")]
    public void A_file_that_cites_now_and_then_gets_citations(string older, string expected)
    {
        _project.Repository.Commit("fix: mend it (#7)", tag: "v1.1.0");
        IEnumerable<string> uncited = Enumerable.Range(4, 6).Reverse().Select(minor => $"## 0.{minor}.0\n- Plain\n\n");
        _project.Text = $"## 1.0.0\n- Plain\n\n{string.Concat(uncited)}## 0.3.0\n{older}\n";
        Assert.StartsWith($"## 1.1.0\n{expected}\n", _project.Update(AsNotes));
    }

    [Fact]
    public void A_label_with_an_emojis_code_is_a_group()
    {
        _project.Repository.Commit("fix: mend it", tag: "v1.1.0");
        _project.Text = "## 1.0.0\n\n:sparkles: Features:\n\n- One\n\n:bug: Fixed bugs:\n\n- Two\n";
        Assert.StartsWith("## 1.1.0\n\n:bug: Fixed bugs:\n\n- Mend it\n", _project.Update(AsNotes));
    }

    [Fact]
    public void A_new_date_format_is_followed_at_once()
    {
        _project.Repository.Commit("fix: mend it", tag: "v1.1.0", date: Day);
        _project.Repository.Tag("v1.1.0", annotated: true, date: Day);
        _project.Text = "## 1.0.0 (2024-01-19)\n- C\n\n## 0.9.0 (2023/12/19)\n- B\n\n## 0.8.0 (2023/11/19)\n- A\n";
        Assert.StartsWith("## 1.1.0 (2026-03-02)\n", _project.Update(AsNotes));
    }

    [Theory]
    [InlineData("docs: say more", "- Say more\n")]
    [InlineData("test: try more", "- Try more\n- Cache packages\n")]
    [InlineData("fix: mend it", "- Mend it\n")]
    public void A_release_of_nothing_but_housekeeping_lists_some(string message, string expected)
    {
        _project.Repository.Commit("ci: cache packages");
        _project.Repository.Commit(message);
        _project.Text = "## 1.0.0\n- One\n";
        Assert.Equal($"## 1.1.0\n{expected}\n## 1.0.0\n- One\n", _project.Update(AsNotes, tag: "v1.1.0"));
    }

    [Fact]
    public void A_release_that_people_wrote_notes_for_needs_no_housekeeping()
    {
        _project.Repository.Commit("ci: cache packages");
        _project.Text = "## Unreleased\n- Faster\n\n## 1.0.0\n- One\n";
        Assert.DoesNotContain("Cache packages", _project.Update(AsNotes, tag: "v1.1.0"));
    }

    [Theory]
    [InlineData("2026-03-01", "2.0.0: Two | 1.0.2: Mend more | 1.0.1: Mend it | 1.0.0: One")]
    [InlineData("2026-03-03", "2.0.0: Two | 1.0.0: One")]
    public void Notes_add_a_patch_for_an_older_line_if_it_was_made_after_the_files_newest(string newest, string expected)
    {
        _project.Repository.Commit("fix: mend it", tag: "v1.0.1", date: Day);
        _project.Repository.Commit("fix: mend more", tag: "v1.0.2", date: Day);
        _project.Text = $"## 2.0.0 - {newest}\n- Two\n\n## 1.0.0 - 2024-01-19\n- One\n";
        Assert.Equal(expected, Outline(_project.Update(AsNotes, query: new() { Since = "v1.0.0" })));
    }

    [Fact]
    public void A_line_has_one_full_stop_where_only_some_of_the_files_cite()
    {
        _project.Repository.Commit("fix: mend it (#7)", tag: "v1.1.0");
        _project.Text = "## 1.0.0\n- One (#1).\n- Two.\n- Three.\n";
        Assert.StartsWith("## 1.1.0\n- Mend it (#7).\n", _project.Update(AsNotes));
    }

    [Theory]
    [InlineData("v1.1.0", "1.1.0: Later, Earlier, Earliest | 1.0.0: One")]
    [InlineData(null, "Unreleased: Later, Earlier, Earliest | 1.0.0: One")]
    public void Notes_do_not_lose_the_changes_of_a_stray_low_tag(string? tag, string expected)
    {
        _project.Repository.Commit("fix: earliest", tag: "v0.4.2");
        _project.Repository.Commit("fix: earlier", tag: "v0.4.3");
        _project.Repository.Commit("fix: later", tag: tag);
        _project.Text = "## 1.0.0\n- One\n";
        Assert.Equal(expected, Outline(_project.Update(AsNotes, query: new() { All = true })));
    }

    [Fact]
    public void A_stray_tag_gets_no_section_before_the_next_release_takes_it_in()
    {
        _project.Repository.Commit("fix: earlier", tag: "v0.4.2", date: Day);
        string before = _project.Text = "## 1.0.0 - 2024-01-19\n- One\n";
        Assert.Equal(before, _project.Update(AsNotes, query: new() { Since = "v1.0.0" }));
    }

    [Fact]
    public void A_low_tag_that_the_file_lists_is_no_stray()
    {
        _project.Repository.Commit("fix: earlier", tag: "v0.4.2");
        _project.Repository.Commit("fix: later", tag: "v1.1.0");
        _project.Text = "## 1.0.0\n- One\n\n## 0.4.2\n- Mine\n";
        Assert.Equal(
            "1.1.0: Later | 1.0.0: One | 0.4.2: Mine", Outline(_project.Update(AsNotes, query: new() { All = true })));
    }

    [Fact]
    public void A_summary_that_is_a_link_follows_its_commit_and_cites_its_repeats()
    {
        _project.Text = "## 1.0.0\n- [One](URL/pull/1)\n";
        _project.Repository.Commit("fix: crash on empty input");
        _project.Update();
        _project.Repository.Commit("fix: a typo", parents: ["v1.0.0"]);
        _project.Repository.Commit("fix: a typo");
        Assert.StartsWith(
            "## Unreleased\n- [a typo](URL/commit/FULL) ([HASH8](URL/commit/FULL))\n\n## 1.0.0", _project.Update());
    }

    [Fact]
    public void A_remark_under_a_finished_line_is_no_part_of_it()
    {
        _project.Repository.Commit("feat: export it (#5)");
        _project.Repository.Commit("fix!: refuse empty names (#6)");
        _project.Text = "## Unreleased\n- Export it (#5)\nMigrate first,\nand see (#6) for why.\n\n## 1.0.0\n- One (#1)\n";
        Assert.Contains("Refuse empty names (#6)", _project.Update(AsNotes));
    }

    [Fact]
    public void Link_definitions_go_beside_the_others()
    {
        _project.Repository.Commit("fix: mend it (#7)", tag: "v1.1.0");
        _project.Text = "## [Unreleased]\n\n## [1.0.0]\n\n- One [#1]\n\n"
            + "[Unreleased]: URL/compare/v1.0.0...main\n[1.0.0]: URL/compare/v0.9.0...v1.0.0\n\n[#1]: URL/pull/1\n";
        Assert.Equal(
            "## [Unreleased]\n\n## [1.1.0]\n\n- Mend it [#7]\n\n## [1.0.0]\n\n- One [#1]\n\n"
            + "[Unreleased]: URL/compare/v1.1.0...main\n[1.1.0]: URL/compare/v1.0.0...v1.1.0\n"
            + "[1.0.0]: URL/compare/v0.9.0...v1.0.0\n\n[#1]: URL/pull/1\n[#7]: URL/pull/7\n",
            _project.Update(AsNotes));
    }

    [Theory]
    [InlineData(
        "### Repaired\n\n- Fixed a leak\n\n### Shiny\n\n- Added a mode",
        "### Repaired\n\n- Mend it\n\n### Shiny\n\n- Export it")]
    [InlineData("**Features:**\n- One\n\n**Bugs:**\n- Two", "**Features:**\n- Export it\n\n**Bugs:**\n- Mend it")]
    [InlineData("Fixes:\n\n- One\n\nNew:\n\n- Two", "Fixes:\n\n- Mend it\n\nNew:\n\n- Export it")]
    [InlineData("#### 🐛 Fixed\n- One\n#### Thanks\n- Bo", "#### Features\n- Export it\n\n#### 🐛 Fixed\n- Mend it")]
    [InlineData("### Changed\n\n- One", "### Added\n\n- Export it\n\n### Fixed\n\n- Mend it")]
    [InlineData("### What's Changed\n\n- One", "### What's Changed\n\n- Export it\n- Mend it")]
    [InlineData("- [BUGFIX] One\n- [FEATURE] Two", "- [FEATURE] Export it\n- [BUGFIX] Mend it")]
    [InlineData("- One.\n\n- Two.", "- Export it.\n\n- Mend it.")]
    public void Groups_follow_the_files_own(string old, string expected)
    {
        _project.Repository.Commit("feat: export it");
        _project.Repository.Commit("fix: mend it", tag: "v1.1.0");
        _project.Text = $"## 1.0.0\n\n{old}\n";
        Assert.Equal($"## 1.1.0\n\n{expected}\n\n## 1.0.0\n\n{old}\n", _project.Update(AsNotes));
    }

    [Fact]
    public void Groups_in_another_language_are_understood_from_the_commits_that_they_cite()
    {
        _project.Repository.Commit("fix: one (#1)");
        _project.Repository.Commit("feat: two (#2)", tag: "v1.1.0");
        _project.Repository.Commit("fix: three (#3)");
        _project.Repository.Commit("feat: four (#4)");
        _project.Text = "## 1.1.0\n\n### Fehlerbehebungen\n\n- Eins (#1)\n\n### Neuerungen\n\n- Zwei (#2)\n";
        Assert.StartsWith(
            "## Unreleased\n\n### Fehlerbehebungen\n\n- Three (#3)\n\n### Neuerungen\n\n- Four (#4)\n\n## 1.1.0",
            _project.Update(AsNotes));
    }

    [Theory]
    [InlineData("### Breaking\n\n- One\n\n### Added\n\n- Two", "### Breaking\n\n- Rename it")]
    [InlineData("### Added\n\n- Two", "### Added\n\n- **Breaking:** Rename it")]
    public void A_break_is_marked_unless_its_group_says_so(string old, string expected)
    {
        _project.Repository.Commit("feat!: rename it");
        _project.Text = $"## 1.0.0\n\n{old}\n";
        Assert.StartsWith($"## Unreleased\n\n{expected}\n\n## 1.0.0", _project.Update(AsNotes));
    }

    [Theory]
    [InlineData("### Fixed\n\n- One", "")]
    [InlineData("### Fixed\n\n- One\n\n### Tests\n\n- Two", "\n### Tests\n\n- Cover it\n")]
    [InlineData("### Fixed\n\n- One\n\n### Dependencies\n\n- Two", "")]
    [InlineData("### Fixed\n\n- One\n\n### Internal\n\n- Two", "\n### Internal\n\n- Cover it\n")]
    [InlineData(
        "### Fixed\n\n- One\n\n<details>\n<summary>1 more change to internals</summary>\n\n- Two\n\n</details>",
        "\n<details>\n<summary>1 more change to")]
    public void Housekeeping_is_listed_only_where_the_file_lists_some(string old, string expected)
    {
        _project.Repository.Commit("test: cover it");
        _project.Repository.Commit("fix: mend it");
        _project.Text = $"## 1.0.0\n\n{old}\n";
        string text = _project.Update(AsNotes);
        Assert.StartsWith("## Unreleased\n\n### Fixed\n\n- Mend it\n" + expected, text);
        Assert.Equal(expected.Length > 0, text.Contains("Cover it"));
    }

    [Fact]
    public void Notes_that_are_updated_end_where_a_new_file_would()
    {
        string[] messages =
        [
            "ci: cache packages (#2)", "chore(deps): bump walrus from 1.0.0 to 1.1.0 (#3)", "fix: mend it (#4)",
            "chore(deps): bump walrus from 1.1.0 to 1.3.0 (#5)", "feat!: rename it (#6)\n\nBREAKING CHANGE: Mind.", "feat: export it",
        ];
        foreach (string message in messages)
        {
            _project.Repository.Commit(message, tag: message == messages[^1] ? "v2.0.0" : null);
            _project.Update(AsNotes);
        }

        string fresh = _project.Repository
            .Export(json: AsNotes, name: "fresh.md")
            .Replace("https://github.com/acme/widget", "URL");
        Assert.Contains("</summary>\n\n- Bump walrus from 1.0.0 to 1.3.0", fresh);
        Assert.Equal(
            ChangelogRelease.Parse(fresh, "", "2.0.0")[0].Text,
            ChangelogRelease.Parse(_project.Text, "", "2.0.0")[0].Text);
    }

    [Fact]
    public void A_file_in_the_Lorax_layout_keeps_it_for_notes()
    {
        _project.Update();
        _project.Repository.Commit("fix: mend it (#7)", tag: "v1.0.1");
        Assert.StartsWith(
            "# v1.0.1 (2024/03/01)\n\n## Bug Fixes\n\n- Mend it\n  ([#7](URL/pull/7))\n", _project.Update(AsNotes));
        _project.Repository.Commit("fix: again (#8)", tag: "v1.0.2");
        Assert.StartsWith(
            "# v1.0.2 (2024/03/01)\n\n## Bug Fixes\n\n- Again\n  ([#8](URL/pull/8))\n", _project.Update(AsNotes));
    }

    [Fact]
    public void A_given_format_outranks_the_files_style()
    {
        _project.Repository.Commit("fix: mend it", tag: "v1.0.1");
        _project.Text = "## 1.0.0\n\n* One\n";
        Assert.StartsWith(
            "## v1.0.1 (2024/03/01)\n\n### Bug Fixes\n\n- mend it\n",
            _project.Repository.Export(format: ChangelogFormat.Lorax));
    }

    [Fact]
    public void Groups_that_no_release_has_together_come_in_the_usual_order()
    {
        _project.Repository.Commit("fix: one", tag: "v1.0.1");
        _project.Repository.Commit("fix: two");
        _project.Repository.Commit("feat: three");
        _project.Text = "## 1.0.1\n\n### Fixed\n\n- One\n\n## 1.0.0\n\n### Added\n\n- First\n";
        Assert.StartsWith("## Unreleased\n\n### Added\n\n- three\n\n### Fixed\n", _project.Update());
    }

    [Fact]
    public void A_group_that_waits_under_Unreleased_is_one_of_the_files()
    {
        _project.Repository.Commit("perf: hurry");
        _project.Text = "## Unreleased\n\n### Features\n\n### Other\n\n## 1.0.0\n\n### Features\n\n- First\n";
        Assert.Contains("### Other\n\n- Hurry\n", _project.Update(AsNotes));
    }

    [Fact]
    public void Minor_releases_keep_their_higher_level()
    {
        _project.Repository.Commit("fix: one", tag: "v1.0.1");
        _project.Repository.Commit("feat: two", tag: "v1.1.0");
        _project.Repository.Commit("fix: three", tag: "v1.1.1");
        _project.Text = "## 1.0.1\n\n- One\n\n# 1.0.0\n\n- First\n";
        Assert.StartsWith("## 1.1.1\n\n- three\n\n# 1.1.0\n\n- two\n\n## 1.0.1", _project.Update());
    }

    [Fact]
    public void Lines_that_an_earlier_Lorax_put_into_another_style_stay_until_their_commit_goes()
    {
        string kept = _project.Repository.Commit("fix: kept");
        _project.Repository.Commit("fix: dropped");
        _project.Text = "## 1.0.0\n\n* One\n";
        _project.Repository.Export(format: ChangelogFormat.Lorax);
        string before = _project.Text;
        _project.Update();
        Assert.Equal(before, _project.Text);

        _project.Repository.Branch("main", kept);
        Assert.Equal("Unreleased: kept | 1.0.0: ", Outline(_project.Update()));
    }

    [Theory]
    [InlineData("## [Next] - xxxx-xx-xx")]
    [InlineData("## Next (TBD)")]
    [InlineData("## Current")]
    [InlineData("# v1.1\n\n## 1.1.0 - TBD")]
    public void Pending_work_goes_under_the_files_own_words_for_it(string heading)
    {
        _project.Repository.Commit("fix: mend it");
        _project.Text = $"{heading}\n\n## 1.0.0\n\n- One\n";
        Assert.Equal($"{heading}\n\n- Mend it\n\n## 1.0.0\n\n- One\n", _project.Update(AsNotes));
    }

    [Theory]
    [InlineData("## Current\n\n- Download it\n\n## Unreleased\n\n", "## Current\n\n- Download it\n\n## Unreleased\n\n## 1.0.1")]
    [InlineData("## Current release\n\n- Download it\n\n", "## Current release\n\n- Download it\n\n## 1.0.1")]
    public void Text_under_a_heading_that_only_sounds_pending_is_not_released(string top, string expected)
    {
        _project.Repository.Commit("fix: mend it");
        _project.Text = $"{top}## 1.0.0\n\n- One\n";
        Assert.StartsWith(expected, _project.Update(AsNotes, tag: "v1.0.1"));
    }

    [Theory]
    [InlineData("v1.0.1", "## 1.0\n\n### 1.0.1\n\n- Mend it\n\n")]
    [InlineData("v1.1.0", "## 1.1\n\n### 1.1.0\n\n- Mend it\n\n## 1.0\n\n")]
    [InlineData("Unreleased", "### Unreleased\n\n- Mend it\n\n## 1.0\n\n")]
    public void A_release_stands_under_the_heading_of_its_own_minor_line(string tag, string expected)
    {
        _project.Repository.Commit("fix: mend it");
        _project.Text = "# Changes\n\n## 1.0\n\n### 1.0.0\n\n- One\n";
        Assert.Equal($"# Changes\n\n{expected}### 1.0.0\n\n- One\n", _project.Update(AsNotes, tag));
    }

    [Fact]
    public void A_file_that_has_given_up_headings_for_minor_lines_gets_none()
    {
        _project.Repository.Commit("fix: mend it");
        _project.Text = "## 1.0.0\n\n- One\n\n# 0.9\n\n## 0.9.0\n\n- Two\n";
        Assert.StartsWith("## 1.1.0\n\n- Mend it\n\n## 1.0.0", _project.Update(AsNotes, "v1.1.0"));
    }

    [Fact]
    public void A_number_that_is_spelt_out_gets_its_definition_and_is_known_again()
    {
        _project.Repository.Commit("fix: mend it (#7)");
        _project.Text = "## 1.0.0\n\n- One. See [PR 1].\n- Two. See [PR 2].\n\n[PR 1]: URL/pull/1\n[PR 2]: URL/pull/2\n";
        string updated = _project.Update(AsNotes);
        Assert.StartsWith("## Unreleased\n\n- Mend it. See [PR 7].\n", updated);
        Assert.EndsWith("[PR 2]: URL/pull/2\n[PR 7]: URL/pull/7\n", updated);

        string reworded = _project.Text = updated.Replace("Mend it", "My own words");
        Assert.Equal(reworded, _project.Update(AsNotes));
    }

    [Fact]
    public void A_list_of_components_does_not_choose_the_bullet()
    {
        _project.Repository.Commit("fix: mend it (#7)");
        _project.Text = "## 1.0.0\n\n### Fixed\n\n- One (#1)\n- Two (#2)\n\n### Components\n\n* Ant\n* Bee\n* Cat\n";
        Assert.Contains("\n- Mend it (#7)\n", _project.Update(AsNotes));
    }

    [Fact]
    public void A_short_version_above_its_patches_is_a_release_if_no_other_heading_is_its_first()
    {
        _project.Repository.Commit("fix: mend it", tag: "v1.0.1");
        string text = _project.Text = "## 1.0\n\n### 1.0.1\n\n- Mend it\n";
        Assert.Equal(text, _project.Update());
    }

    [Fact]
    public void One_high_number_at_the_end_does_not_turn_the_file_around()
    {
        _project.Repository.Commit("fix: mend it");
        _project.Text = "## 1.0.0\n\n- One\n\n### 0.9.1\n\n- Two\n\n### 0.9.0\n\n- Three\n\n## 2018.1\n\n- Four\n";
        Assert.StartsWith("1.0.1: Mend it | 1.0.0", Outline(_project.Update(AsNotes, tag: "v1.0.1")));
    }

    [Fact]
    public void Patches_that_run_upwards_under_their_release_do_not_turn_the_file_around()
    {
        _project.Repository.Commit("fix: mend it");
        _project.Text = "## 1.0.0\n\n- One\n\n## 0.9.0\n\n- Two\n\n### 0.9.1\n\n- Three\n\n### 0.9.2\n\n- Four\n";
        Assert.StartsWith("## Unreleased\n\n- Mend it\n\n## 1.0.0\n", _project.Update(AsNotes));
    }
}

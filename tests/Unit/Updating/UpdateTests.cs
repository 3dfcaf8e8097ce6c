using Lorax.Git;
using Lorax.Rendering;
using Lorax.Tests.Changelogs;
using Lorax.Tests.Git;
using static Lorax.Tests.Changelogs.Pipeline;

namespace Lorax.Tests.Updating;

public sealed class UpdateTests : IDisposable
{
    private static readonly HistoryQuery SinceLastRelease = new();

    private readonly TestRepository _repository = new(remote: null);
    private readonly string _first;

    public UpdateTests() => _first = _repository.Commit("feat: first", tag: "v1.0.0");

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void A_released_section_is_left_alone()
    {
        _repository.Edit(_ => "# v1.0.0\n\nMy own words.");
        Assert.Equal("# v1.0.0\n\nMy own words.", _repository.Export());
    }

    [Fact]
    public void An_old_release_does_not_repeat_what_a_later_one_folded_in()
    {
        string early = _repository.Commit("feat: early", tag: "v1.0.1");
        string late = _repository.Commit("fix: late");
        _repository.Commit("chore: unlisted", tag: "v1.0.2");
        _repository.Commit("fix: last", tag: "v1.1.0");
        string stable = $"# v1.1.0\n\n- One ([{_repository.Hash(early)[..7]}](https://example.org/1))\n- Two ([{_repository.Hash(late)[..7]}](https://example.org/2))\n";
        _repository.Edit(_ => stable + "\n# v1.0.0\n");
        string updated = _repository.Export();
        Assert.StartsWith(stable, updated, StringComparison.Ordinal);
        Assert.Matches(@"^\n# v1\.0\.2\n\n- unlisted \(\w{7}\)\n\n# v1\.0\.0\n$", updated[stable.Length..]);
        Assert.Equal(updated, _repository.Export());
    }

    [Fact]
    public void A_new_release_goes_under_the_introduction()
    {
        _repository.Edit(_ => "# 1.0 Changelog\n\nHello.");
        Assert.Equal("# 1.0 Changelog\n\nHello.\n\n# v1.0.0 (2024/03/01)\n\n## Features\n\n- first\n", Bare(_repository.Export()));
    }

    [Fact]
    public void A_file_that_runs_oldest_first_grows_at_its_end()
    {
        _repository.Edit(_ => "## 0.8\n\na\n\n## 0.9\n\nb\n");
        Assert.Equal("## 0.8\n\na\n\n## 0.9\n\nb\n\n## 1.0.0\n\n### Features\n\n- first\n", Bare(_repository.Export()));
    }

    [Fact]
    public void A_fence_that_is_never_closed_hides_no_release()
    {
        const string Text = "# Notes\n\n```\nopen\n\n# v1.0.0\n\n- first\n";
        _repository.Edit(_ => Text);
        Assert.Equal(Text, _repository.Export());
    }

    [Fact]
    public void Tags_that_are_no_versions_are_found_again()
    {
        using var repository = new TestRepository();
        repository.Commit("feat: a", tag: "spring_edition");
        repository.Export();
        repository.Commit("feat: b", tag: "autumn");
        string updated = repository.Export(new() { Since = "spring_edition" });
        Assert.Equal(repository.Export(name: "fresh.md"), updated);
        Assert.Equal(updated, repository.Export());
    }

    [Fact]
    public void Rewording_and_notes_survive_an_update_and_the_tag()
    {
        _repository.Commit("fix: old words");
        _repository.Export(SinceLastRelease);
        _repository.Edit(text => text.Replace("old words", "Better words") + "- By hand\n\nA closing remark.\n");
        _repository.Commit("fix: later");
        _repository.Export(SinceLastRelease);
        _repository.Commit("feat: last", tag: "v1.1.0");
        Assert.Equal(
            "# v1.1.0 (2024/03/01)\n\n## Features\n\n- last\n\n## Bug Fixes\n\n- later\n- Better words\n- By hand\n\nA closing remark.\n",
            Bare(_repository.Export(new() { Since = "v1.0.0" })));
    }

    [Fact]
    public void A_tag_outside_the_range_still_takes_over_Unreleased_whole()
    {
        _repository.Commit("fix: listed");
        _repository.Export();
        _repository.Commit("fix: not yet listed", tag: "v1.0.1");
        _repository.Commit("feat: after the tag");
        Assert.Equal(_repository.Export(name: "fresh.md"), _repository.Export(SinceLastRelease));
    }

    [Fact]
    public void A_named_release_gains_commits_until_it_is_tagged_and_its_date_follows_them()
    {
        _repository.Commit("fix: one");
        _repository.Export(SinceLastRelease);
        _repository.Export(SinceLastRelease, tag: "v1.1.0");
        _repository.Commit("fix: two", date: new(2024, 5, 5, 0, 0, 0, TimeSpan.Zero));
        string named = _repository.Export(SinceLastRelease, tag: "1.1.0");
        Assert.Equal("# v1.1.0 (2024/05/05)\n\n## Bug Fixes\n\n- two\n- one\n", Bare(named));
        Assert.Equal(named, _repository.Export(SinceLastRelease));
        _repository.Commit("chore: release", tag: "v1.1.0");
        Assert.Equal(named, _repository.Export(new() { Since = "v1.0.0" }));
    }

    [Fact]
    public void Another_name_for_the_same_commits_lists_none_twice()
    {
        _repository.Commit("fix: one");
        string before = _repository.Export(SinceLastRelease, tag: "v1.1.0");
        List<string> warnings = [];
        Assert.Equal(before, _repository.Export(SinceLastRelease, tag: "v2.0.0", warnings: warnings));
        Assert.Contains(warnings, warning => warning.Contains("under v1.1.0, which has no tag"));
    }

    [Theory]
    [InlineData("fix: draft", false)]
    [InlineData("feat: amended", false)]
    [InlineData("fix: draft", true)]
    public void An_untouched_entry_is_not_doubled_by_a_rewrite(string message, bool pruned)
    {
        _repository.Commit("fix: draft");
        _repository.Export();
        _repository.Commit(message, parents: [_first]);
        if (pruned)
        {
            Prune();
        }

        Assert.Equal(_repository.Export(name: "fresh.md"), _repository.Export());
    }

    [Fact]
    public void A_reworded_entry_follows_its_commit_through_an_amend()
    {
        DateTimeOffset written = new(2024, 3, 2, 0, 0, 0, TimeSpan.Zero);
        _repository.Commit("fix: draft", date: written);
        _repository.Export(SinceLastRelease);
        _repository.Edit(text => text.Replace("draft", "Mine"));
        string amended = _repository.Commit("fix: amended", parents: [_first], date: written);
        Assert.Equal($"# Unreleased\n\n## Bug Fixes\n\n- Mine\n  ({_repository.Hash(amended)[..8]})\n", _repository.Export(SinceLastRelease));
    }

    [Fact]
    public void An_entry_whose_commit_is_unknown_is_kept_with_a_warning()
    {
        _repository.Commit("fix: draft");
        _repository.Export(SinceLastRelease);
        _repository.Commit("fix: amended", parents: [_first]);
        Prune();
        List<string> warnings = [];
        Assert.Equal("# Unreleased\n\n## Bug Fixes\n\n- amended\n- draft\n", Bare(_repository.Export(SinceLastRelease, warnings: warnings)));
        Assert.Contains(warnings, warning => warning.Contains("which this repository does not have"));
    }

    [Fact]
    public void An_entry_moved_to_another_group_stays_there_through_a_rebase()
    {
        _repository.Commit("fix: really a feature");
        _repository.Export(SinceLastRelease);
        _repository.Edit(text => text.Replace("Bug Fixes", "Highlights"));
        string rebased = _repository.Commit("fix: really a feature", parents: [_first]);
        Assert.Equal($"# Unreleased\n\n## Highlights\n\n- really a feature\n  ({_repository.Hash(rebased)[..8]})\n", _repository.Export(SinceLastRelease));
    }

    [Fact]
    public void A_narrower_input_takes_nothing_out()
    {
        _repository.Commit("fix: code");
        _repository.Commit("docs: words", ["README.md"]);
        string before = _repository.Export();
        Assert.Equal(before, _repository.Export(where: commit => commit.Subject != "fix: code"));
        Assert.Equal(before, _repository.Export(new() { IncludePaths = ["README.md"] }));
        Assert.Equal(before, _repository.Export(json: "{ display: { doc: false } }"));
    }

    [Fact]
    public void A_hash_in_a_comment_keeps_a_commit_out()
    {
        string noise = _repository.Hash(_repository.Commit("fix: noise"));
        _repository.Edit(_ => $"# Unreleased\n\n<!-- {noise[..7]} -->\n");
        Assert.DoesNotContain("noise", _repository.Export());
    }

    [Theory]
    [InlineData("{ type: 'feature' }")]
    [InlineData("{ summary: 'right words' }")]
    [InlineData("{ skip: true }")]
    public void A_correction_reaches_an_entry_that_is_already_written(string correction)
    {
        string wrong = _repository.Hash(_repository.Commit("fix: wrong"));
        _repository.Commit("test: other");
        _repository.Export();
        string json = $"{{ overrides: {{ '{wrong[..8]}': {correction} }} }}";
        Assert.Equal(_repository.Export(name: "fresh.md", json: json), _repository.Export(json: json));
    }

    [Fact]
    public void A_feature_that_is_reverted_later_leaves_Features()
    {
        string feature = _repository.Hash(_repository.Commit("feat: gone again"));
        _repository.Export(SinceLastRelease);
        _repository.Commit($"Revert \"feat: gone again\"\n\nThis reverts commit {feature}.");
        Assert.Equal("# Unreleased\n\n## Reverted\n\n- gone again\n", Bare(_repository.Export(SinceLastRelease)));
    }

    [Fact]
    public void Empty_headings_stay_under_Unreleased()
    {
        _repository.Commit("fix: two");
        _repository.Edit(_ => "## [Unreleased]\n\n### Added\n\n- Mine\n\n### Changed\n\n## [1.0.0] - 2024-03-01\n");
        Assert.Matches(
            @"^## \[Unreleased\]\n\n### Changed\n\n## \[1.1.0\] - 2024-03-01\n\n### Added\n\n- Mine\n\n### Fixed\n\n- two \(\w+\)\n\n## \[1.0.0\] - 2024-03-01\n$",
            _repository.Settle(SinceLastRelease, "v1.1.0"));
    }

    [Fact]
    public void The_work_trees_version_heads_only_a_range_that_ends_at_HEAD()
    {
        _repository.Commit("fix: two");
        _repository.Commit("fix: three");
        File.WriteAllText(Path.Combine(_repository.Path, "package.json"), "{ \"version\": \"2.0.0\" }");
        Assert.StartsWith("# Unreleased", Render(_repository.Read(new() { Until = "HEAD~1" })), StringComparison.Ordinal);
        Assert.StartsWith("# v2.0.0", Render(_repository.Read(new() { Until = "main" })), StringComparison.Ordinal);
    }

    [Fact]
    public void Notes_are_not_given_to_releases_from_before_they_were_written()
    {
        _repository.Commit("fix: two", tag: "v1.0.1");
        _repository.Edit(_ => "# Unreleased\n\nPlans.\n");
        Assert.StartsWith("# Unreleased\n\nPlans.\n\n# v1.0.1", _repository.Export());
    }

    [Theory]
    [InlineData("CHANGELOG.json")]
    [InlineData("CHANGELOG.html")]
    [InlineData("CHANGELOG.txt")]
    public void A_format_that_cannot_be_merged_replaces_only_its_own_unedited_file(string name)
    {
        string path = _repository.Beside(name);
        File.WriteAllText(path, _repository.Export(name: name).Replace("\n", "\r\n"));
        _repository.Commit("fix: second");
        string second = _repository.Export(name: name);
        Assert.Contains("second", second);
        Assert.DoesNotMatch("(?<!\r)\n", second);

        File.WriteAllText(path, second.Replace("first", "my words"));
        Refused("ChangelogNotReplaceable", () => _repository.Export(name: name));
        Assert.Contains("my words", File.ReadAllText(path));
        Assert.Equal(second, _repository.Export(name: name, overwrite: true));
    }

    [Theory]
    [InlineData("CHANGELOG.json")]
    [InlineData("CHANGELOG.html")]
    [InlineData("CHANGELOG.txt")]
    public void Replacing_a_file_with_fewer_releases_gives_a_warning(string name)
    {
        _repository.Commit("fix: second");
        _repository.Export(name: name);
        List<string> warnings = [];
        _repository.Export(SinceLastRelease, name: name, warnings: warnings);
        Assert.Contains(warnings, warning => warning.Contains("drops v1.0.0"));
    }

    [Fact]
    public void Markdown_is_not_written_into_another_markup() => Refused("FormatNotSupported", () => _repository.Export(name: "CHANGES.rst"));

    [Fact]
    public void A_new_release_stays_out_of_a_folded_block()
    {
        const string Old = "<details>\n<summary>Old</summary>\n\n# v0.9.0 (2024/01/01)\n\n</details>\n";
        _repository.Edit(_ => Old);
        Assert.Equal("# v1.0.0 (2024/03/01)\n\n## Features\n\n- first\n\n" + Old, Bare(_repository.Settle()));
    }

    [Theory]
    [InlineData("next(a): b")]
    [InlineData("unreleased(a): b")]
    public void A_group_is_not_taken_for_unreleased_work(string message)
    {
        _repository.Commit(message);
        Assert.Equal(_repository.Export(name: "fresh.md"), _repository.Settle());
    }

    [Fact]
    public void Markdown_can_be_merged_into_a_text_file_on_request()
    {
        File.WriteAllText(_repository.Beside("NEWS.txt"), "News\n");
        Assert.StartsWith("News\n\n# v1.0.0", _repository.Export(name: "NEWS.txt", format: ChangelogFormat.Lorax));
    }

    [Fact]
    public void A_tag_that_is_taken_cannot_head_new_commits()
    {
        _repository.Commit("fix: later");
        Refused("TagExists", () => _repository.Export(SinceLastRelease, tag: "1.0"));
        Refused("InvalidTag", () => _repository.Export(SinceLastRelease, tag: " "));
    }

    private void Prune()
    {
        _repository.Git("reflog", "expire", "--expire=now", "--all");
        _repository.Git("gc", "--quiet", "--prune=now");
    }
}

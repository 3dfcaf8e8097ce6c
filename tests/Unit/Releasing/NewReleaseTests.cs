using Lorax.Releasing;
using Lorax.Tests.Changelogs;

namespace Lorax.Tests.Releasing;

public sealed class NewReleaseTests : IDisposable
{
    private readonly ReleaseRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void A_release_writes_commits_and_tags_once()
    {
        _repository.Commit("feat: export as CSV");
        ReleaseResult release = _repository.Release();

        Assert.Equal(("v1.3.0", "1.3.0", "v1.2.0"), (release.Tag, release.Version, release.Previous));
        Assert.StartsWith("### Added\n\n- Export as CSV (", release.Notes);
        Assert.Contains($"1.3.0] - 2026-03-09\n\n{release.Notes}\n", _repository.Read("CHANGELOG.md"));
        Assert.Equal(
            ReleaseRepository.Manifest.Replace("1.2.0", "1.3.0").Replace("''", $"'{release.Notes}'"),
            _repository.Read("Widget.psd1"));
        Assert.Equal(["CHANGELOG.md", "Widget.psd1"], release.Files.Select(Path.GetFileName));
        Assert.Equal("CHANGELOG.md\nWidget.psd1", _repository.Git("show", "--name-only", "--format=", "HEAD"));
        Assert.Equal($"{release.Commit}\n{release.Commit}", _repository.Git("rev-parse", "HEAD", "v1.3.0^{commit}"));
        Assert.EndsWith($"\n\nv1.3.0\n\n{release.Notes}", _repository.Git("cat-file", "tag", "v1.3.0"));
        Assert.Equal("", _repository.Git("status", "--porcelain"));
        Assert.Empty(_repository.Warnings);

        string after = _repository.Snapshot();
        Assert.Null(_repository.Release());
        Assert.Equal(after, _repository.Snapshot());
    }

    [Fact]
    public void Housekeeping_is_released_only_under_a_named_version()
    {
        _repository.Commit("chore: tidy up");
        Assert.Null(_repository.Release());
        Assert.Equal("v2.0.0", _repository.Release(new() { Version = "2.0.0" }).Tag);
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData("{ \"notes\": false }", true)]
    [InlineData("{ \"notes\": true }", false)]
    public void A_list_of_every_commit_goes_on_unless_notes_are_set(string? settings, bool listsEveryCommit)
    {
        const string Old = "# v1.2.0 (2024/03/01)\n\n## Features\n\n"
            + "- first\n  ([12345678](https://github.com/acme/widget/commit/12345678))\n";
        _repository.Commit("docs: start the changelog", ("CHANGELOG.md", Old), ("lorax.json", settings ?? "{}"));
        _repository.Commit("fix: stop a crash");
        _repository.Release();
        _repository.Commit("fix: stop another");
        _repository.Release();

        string changelog = _repository.Read("CHANGELOG.md");
        Assert.StartsWith("# v1.2.2 (2026/03/09)\n", changelog);
        Assert.EndsWith(Old, changelog);
        Assert.Equal(listsEveryCommit, changelog.Contains("## Documentation\n\n- start the changelog"));
        Assert.Equal(listsEveryCommit, changelog.Contains("- stop another"));
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("{ notes: true }")]
    [InlineData("{ preset: 'lorax' }")]
    public void The_releases_own_commit_is_in_no_later_changelog(string settings)
    {
        _repository.Commit("fix: stop a crash");
        string own = _repository.Release().Commit;
        using var history = Lorax.Git.GitHistory.Open(
            _repository.Root, new() { All = true }, Lorax.Configuration.SettingsSource.Nearest, new(), default);
        string changelog = Pipeline.Render(history.Commits, json: settings);
        Assert.Contains("v1.2.1", changelog);
        Assert.Contains("top a crash", changelog);
        Assert.DoesNotContain(own[..8], changelog);
    }

    [Fact]
    public void Notes_that_people_wrote_are_part_of_the_release()
    {
        const string Old = "# Changelog\n\n## [Unreleased]\n\nRead this first.\n\n## [1.2.0] - 2024-03-01\n\n- First\n";
        _repository.Commit("fix: stop a crash", ("Changelog.md", Old));
        ReleaseResult release = _repository.Release();
        Assert.StartsWith("Read this first.\n", release.Notes);
        Assert.Equal("Changelog.md", Path.GetFileName(release.Files[0]));
    }

    [Fact]
    public void A_stable_release_gathers_its_prereleases_and_clears_the_label()
    {
        _repository.Commit("feat: export as CSV");
        Assert.Equal("v1.3.0-rc1", _repository.Release(new() { Version = "1.3.0-rc1" }).Tag);
        Assert.Contains("Prerelease = 'rc1'", _repository.Read("Widget.psd1"));
        Assert.Null(_repository.Release(new() { Label = "rc" }));

        _repository.Commit("fix: quote commas");
        ReleaseResult second = _repository.Release(new() { Label = "rc" });
        Assert.Equal(
            ("v1.3.0-rc2", false, true),
            (second.Tag, second.Notes.Contains("CSV"), second.Notes.Contains("commas")));

        ReleaseResult stable = _repository.Release();
        Assert.Equal(
            ("v1.3.0", true, true),
            (stable.Tag, stable.Notes.Contains("CSV"), stable.Notes.Contains("commas")));
        Assert.Contains("Prerelease = ''", _repository.Read("Widget.psd1"));
    }

    [Fact]
    public void Settings_that_skip_prereleases_keep_them_out_of_the_changelog()
    {
        _repository.Commit("feat: export as CSV", ("lorax.json", "{ skipPrerelease: true }"));
        ReleaseResult release = _repository.Release(new() { Label = "rc" });
        Assert.Contains("Export as CSV", release.Notes);
        Assert.Equal("Widget.psd1", Path.GetFileName(Assert.Single(release.Files)));
    }

    [Fact]
    public void Without_a_commit_only_the_files_change()
    {
        _repository.Commit("fix: stop a crash");
        string references = _repository.Git("show-ref", "--head");
        Assert.Null(_repository.Release(new() { LastStage = ReleaseStage.Files }).Commit);
        Assert.Equal(references, _repository.Git("show-ref", "--head"));
        Assert.Equal("M Widget.psd1\n?? CHANGELOG.md", _repository.Git("status", "--porcelain"));
        Pipeline.Refused("UncommittedChanges", () => _repository.Release());
    }

    [Fact]
    public void A_commit_that_was_left_without_its_tag_gets_it_from_the_next_run()
    {
        _repository.Commit("fix: stop a crash");
        ReleaseResult untagged = _repository.Release(new() { LastStage = ReleaseStage.Commit });
        Assert.Equal("v1.2.0", _repository.Git("tag"));

        _repository.Today += TimeSpan.FromDays(3);
        ReleaseResult tagged = _repository.Release();
        Assert.Equal((untagged.Tag, untagged.Commit, untagged.Notes), (tagged.Tag, tagged.Commit, tagged.Notes));
        Assert.Empty(tagged.Files);
        Assert.Equal("v1.2.1", _repository.Git("describe"));
    }

    [Fact]
    public void The_preview_has_the_reason_the_notes_and_each_line_and_changes_nothing()
    {
        _repository.Commit("fix: stop a \u001b[31mcrash ##vso[task.complete]");
        string before = _repository.Snapshot();
        Assert.Null(_repository.Release(approve: () => false));
        Assert.Equal(before, _repository.Snapshot());

        Assert.Matches(@"^Release v1\.2\.1\. \w{8} fix: stop a crash", _repository.Preview);
        Assert.Contains("\nNotes:\n  ### Fixed\n\n  - Stop a crash", _repository.Preview);
        Assert.Contains("\nCHANGELOG.md (new):\n    1 + # Changelog\n", _repository.Preview);
        Assert.Contains(
            "\nWidget.psd1:\n    2 -     ModuleVersion = '1.2.0'\n    2 +     ModuleVersion = '1.2.1'\n    4 - ",
            _repository.Preview);
        Assert.DoesNotContain("##vso[", _repository.Preview, StringComparison.Ordinal);
        Assert.DoesNotContain('\u001b', _repository.Preview);
    }

    [Fact]
    public void The_changed_lines_turn_one_text_into_the_other() => Fuzz.Texts(
        2000, 16, ["a\n", "b\n", "c\n", "d\n", "\n", "|"], text =>
    {
        string[] before = text.Split('|')[0].Split('\n');
        string[] after = text.Split('|')[^1].Split('\n');
        List<ChangedLine> changes = LineDiff.Between(before, after);
        List<string> lines = [.. before.Where((line, i) => !changes.Contains(new(false, i + 1, line)))];
        changes.FindAll(change => change.IsAdded).ForEach(change => lines.Insert(change.Number - 1, change.Text));
        Assert.Equal(after, lines);
        Assert.Equal(before.SequenceEqual(after), changes.Count == 0);
    });

    [Fact]
    public void In_a_monorepo_the_nearest_settings_choose_the_package()
    {
        const string Package = "{ \"version\": \"1.2.0\" }";
        _repository.Commit(
            "feat: add two packages",
            ("packages/[a] pi/lorax.json", "{ includePath: ['.', '../shared'], tagPattern: 'api@*' }"),
            ("packages/[a] pi/package.json", Package),
            ("packages/web/package.json", Package));
        _repository.Git("tag", "api@1.2.0");
        _repository.Commit("fix: stop a crash", ("packages/[a] pi/src/é.js", "1"));
        _repository.Commit("feat: add a page", ("packages/web/page.js", "1"));

        ReleaseResult release = _repository.Release(folder: "packages/[a] pi/src");
        Assert.Equal(("api@1.2.1", "1.2.1"), (release.Tag, release.Version));
        Assert.DoesNotContain("page", release.Notes);
        Assert.Equal(
            "packages/[a] pi/CHANGELOG.md\npackages/[a] pi/package.json",
            _repository.Git("show", "--name-only", "--format=", "HEAD"));
    }

    [Fact]
    public void An_ignored_lock_file_is_written_and_not_committed()
    {
        const string Package = "{ \"version\": \"1.2.0\" }";
        _repository.Commit("fix: stop a crash", ("package.json", Package), (".gitignore", "package-lock.json\n"));
        _repository.Write("package-lock.json", Package);
        _repository.Release();
        Assert.Equal(Package.Replace("1.2.0", "1.2.1"), _repository.Read("package-lock.json"));
        Assert.Equal(
            "CHANGELOG.md\nWidget.psd1\npackage.json",
            _repository.Git("show", "--name-only", "--format=", "HEAD"));
    }

    [Fact]
    public void A_detached_head_in_a_linked_work_tree_can_be_released()
    {
        _repository.Commit("fix: stop a crash");
        string main = _repository.Git("rev-parse", "main");
        _repository.Git("worktree", "add", "--quiet", "--detach", _repository.Beside("linked"));
        ReleaseResult release = _repository.Release(folder: _repository.Beside("linked"));
        Assert.Equal(
            $"{release.Commit}\n{main}\n{main}",
            _repository.Git("rev-parse", "v1.2.1^{commit}", "v1.2.1~", "main"));
    }
}

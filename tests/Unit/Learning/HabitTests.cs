using System.Collections;
using Lorax.Changelogs;

namespace Lorax.Tests.Learning;

/// <summary>What notes learn from a changelog that people keep.</summary>
public sealed class HabitTests : IDisposable
{
    private static readonly string[] Things =
        ["colours", "tables", "menus", "fonts", "icons", "dates", "links", "lists"];

    private readonly LearningProject _project = new();

    public void Dispose() => _project.Dispose();

    [Fact]
    public void What_the_project_leaves_out_is_folded_and_the_reason_counts_it()
    {
        KeepHabits();
        int inPlayground = _project.Merge("fix: stop a crash on resize", "playground/main.c");
        int inProduct = _project.Merge("fix: stop a crash on resize twice", "src/app.c");

        Change folded = _project.ChangeOf(inPlayground);
        Assert.Equal(Placement.Folded, folded.Placement);
        Assert.Equal("8 of 8 earlier changes to `playground/` were not listed", folded.Reason);
        Assert.Equal("fix", folded.Type);
        Assert.Equal(Placement.Shown, _project.ChangeOf(inProduct).Placement);
    }

    [Fact]
    public void Housekeeping_that_the_project_lists_is_shown()
    {
        KeepHabits();
        int manual = _project.Merge("docs: explain exports", "manual/export.md");
        int workflow = _project.Merge("ci: cache packages", ".github/workflows/ci.yml");

        Change shown = _project.ChangeOf(manual);
        Assert.Equal((Placement.Shown, "Handbuch"), (shown.Placement, shown.Heading));
        Assert.Equal(Placement.Folded, _project.ChangeOf(workflow).Placement);
    }

    [Theory]
    [InlineData(8, false)]
    [InlineData(2, true)]
    public void One_release_without_its_chores_ends_the_habit_of_listing_them(int dropped, bool isShown)
    {
        foreach (string thing in Things)
        {
            Array.ForEach(Things, other => _project.Merge($"chore: tidy {thing} and {other}", $"src/{thing}.c", "Changes"));
            _project.Release();
        }

        _project.Merge("fix: stop a crash", "src/app.c", "Changes");
        Array.ForEach(Things[..dropped], thing => _project.Merge($"ci: cache {thing}", $".github/workflows/{thing}.yml"));
        _project.Release();
        Change next = _project.ChangeOf(_project.Merge("chore: tidy the rest", "src/menus.c"));
        Assert.Equal(isShown, next.Placement == Placement.Shown);
    }

    [Fact]
    public void A_change_goes_under_the_heading_that_its_like_went_under()
    {
        KeepHabits();
        int engine = _project.Merge("fix: keep the order of jobs", "engine/jobs.c");
        int other = _project.Merge("fix: keep the order of files", "src/app.c");

        _project.Export();
        Assert.Equal("Motor", LearningProject.Shown(_project.Changelog, engine).Heading);
        Assert.Equal("Repariert", LearningProject.Shown(_project.Changelog, other).Heading);
        Assert.False(_project.Export());
    }

    [Fact]
    public void Text_learns_from_the_projects_changelog_unless_learning_is_off()
    {
        KeepHabits();
        int number = _project.Merge("fix: stop a crash on resize", "playground/main.c");

        Assert.Null(LearningProject.Shown(_project.Text(), number));
        _project.Settings["learn"] = false;
        Assert.NotNull(LearningProject.Shown(_project.Text(), number));
    }

    [Fact]
    public void The_changelog_setting_names_the_past_also_for_another_file()
    {
        KeepHabits();
        int number = _project.Merge("fix: stop a crash on resize", "playground/main.c");
        File.Move(_project.ChangelogPath, Path.Combine(_project.Repository.Path, "NEWS.md"));
        Assert.NotNull(LearningProject.Shown(_project.Text(), number));

        _project.Settings["changelog"] = "NEWS.md";
        string notes = _project.Repository.Beside("notes.md");
        _project.Export(path: notes);
        Assert.Null(LearningProject.Shown(File.ReadAllText(notes), number));
        Assert.False(_project.Export(path: notes));
    }

    [Theory]
    [InlineData("fix!: rename the sample's option")]
    [InlineData("fix: mend CVE-2024-12345")]
    [InlineData("feat: deprecate the sample's option")]
    [InlineData("feat: remove support for samples")]
    public void What_is_never_folded_is_not_left_out(string title)
    {
        KeepHabits();
        Assert.Equal(Placement.Shown, _project.ChangeOf(_project.Merge(title, "playground/main.c")).Placement);
    }

    [Fact]
    public void The_display_setting_outranks_a_habit()
    {
        KeepHabits();
        _project.Settings["display"] = new Hashtable { ["fix"] = true };
        Assert.Equal(Placement.Shown, PlacementOfPlaygroundFix());
    }

    [Fact]
    public void One_omission_does_not_hide_a_fix()
    {
        _project.Merge("fix: draw colours", "src/app.c", "Fixed");
        _project.Merge("fix: draw samples", "playground/main.c");
        _project.Release();
        Assert.Equal(Placement.Shown, PlacementOfPlaygroundFix());
    }

    [Fact]
    public void Recent_releases_outweigh_as_many_older_ones()
    {
        KeepHabits();
        KeepHabits(playground: "Spielplatz");
        Change change = _project.ChangeOf(_project.Merge("fix: stop a crash on resize", "playground/main.c"));
        Assert.Equal((Placement.Shown, "Spielplatz"), (change.Placement, change.Heading));
    }

    [Fact]
    public void A_release_does_not_learn_from_its_own_section_or_later_ones()
    {
        int first = _project.Merge("fix: stop a crash on resize", "playground/main.c");
        _project.Merge("fix: draw borders", "src/app.c", "Repariert");
        _project.Release();
        KeepHabits();

        Assert.Equal(Placement.Shown, _project.ChangeOf(first, new() { Since = "v1.0.0", Until = "v1.1.0" }).Placement);
        Assert.Equal(Placement.Shown, _project.ChangeOf(first, new() { All = true }).Placement);
    }

    [Fact]
    public void An_edit_of_the_changelog_is_no_clue()
    {
        Change change = ChangeThat(edits: null);
        Change editing = ChangeThat(edits: "CHANGELOG.md");
        Assert.Equal((change.Placement, change.Reason, change.Odds), (editing.Placement, editing.Reason, editing.Odds));

        static Change ChangeThat(string? edits)
        {
            using var project = new LearningProject();
            foreach (string thing in Things)
            {
                project.Merge($"refactor: rework {thing}", "src/app.c", "Changed", alsoFile: "CHANGELOG.md");
                project.Merge($"refactor: rework the {thing}", "src/app.c");
                project.Merge($"refactor: rework all {thing}", "src/app.c");
                project.Release();
            }

            return project.ChangeOf(project.Merge("refactor: rework jobs", "src/app.c", alsoFile: edits));
        }
    }

    [Fact]
    public void Prefixes_teach_where_the_product_lives_even_with_no_changelog()
    {
        foreach (string thing in Things.Concat(Things))
        {
            _project.Merge($"feat: reword the advice on {thing}", $"docs/advice/{thing}.md");
            _project.Merge($"docs: reword the notes on {thing}", "README.md");
            _project.Release(isListed: false);
        }

        int product = _project.Merge("Reword the advice on jobs", "docs/advice/jobs.md");
        int readme = _project.Merge("Reword the notes on jobs", "README.md");
        Change change = _project.ChangeOf(product);
        Assert.Equal((Placement.Shown, ChangeKind.Added), (change.Placement, change.Kind));
        Assert.Matches("^16 of 16 earlier prefixed changes .* were features$", change.Reason);
        Assert.Equal(Placement.Folded, _project.ChangeOf(readme).Placement);

        _project.Settings["learn"] = false;
        Assert.Equal(Placement.Folded, _project.ChangeOf(product).Placement);
    }

    [Theory]
    [InlineData("missing")]
    [InlineData("binary")]
    [InlineData("prose")]
    [InlineData("folder")]
    public void A_changelog_that_cannot_teach_changes_nothing(string trouble)
    {
        KeepHabits();
        int number = _project.Merge("fix: stop a crash on resize", "playground/main.c");
        File.Delete(_project.ChangelogPath);
        switch (trouble)
        {
            case "binary":
                File.WriteAllBytes(_project.ChangelogPath, [0xff, 0, 0, 1, 0, 2]);
                break;
            case "prose":
                _project.Changelog = "# 更新日志\n\n## 1.8.0\n\n- 修复了许多问题\n\n## 1.7.0\n\n- 性能更好\n";
                break;
            case "folder":
                Directory.CreateDirectory(_project.ChangelogPath);
                break;
        }

        Assert.Equal(Placement.Shown, _project.ChangeOf(number).Placement);
    }

    [Fact]
    public void A_huge_changelog_teaches_by_its_newest_releases()
    {
        KeepHabits();
        _project.Changelog += string.Concat(
            Enumerable.Range(0, 20_000).Select(n => $"## 0.{20_000 - n}.0\n\n- An old change of some kind\n\n"));
        Assert.Equal(Placement.Folded, PlacementOfPlaygroundFix());
    }

    [Fact]
    public void A_shallow_clone_teaches_what_it_has()
    {
        KeepHabits();
        int number = _project.Merge("fix: stop a crash on resize", "playground/main.c");
        string shallow = Path.Combine(_project.Repository.Path, ".git", "shallow");
        File.WriteAllText(shallow, _project.Repository.Hash("v1.2.0") + "\n");
        Assert.Equal("6 of 6 earlier changes to `playground/` were not listed", _project.ChangeOf(number).Reason);
    }

    [Fact]
    public void Only_the_newest_part_of_a_long_past_is_read()
    {
        for (int i = 0; i < 700; i++)
        {
            _project.Merge($"fix: mend case {i}", "src/app.c", "Fixed");
        }

        _project.Release();
        _project.ChangeOf(_project.Merge("fix: stop a crash", "src/app.c"));
        Assert.Equal("Learned from 600 change(s) up to v1.1.0: people decided 600 of them in CHANGELOG.md.", _project.Lesson);
    }

    private Placement PlacementOfPlaygroundFix() =>
        _project.ChangeOf(_project.Merge("fix: stop a crash", "playground/main.c")).Placement;

    // Eight releases of a project that keeps its changelog in German.
    private void KeepHabits(string? playground = null)
    {
        foreach (string thing in Things)
        {
            _project.Merge($"feat: add {thing}", "src/app.c", "Neu");
            _project.Merge($"fix: draw {thing}", "src/app.c", "Repariert");
            _project.Merge($"fix: {thing} are lost", "engine/jobs.c", "Motor");
            _project.Merge($"fix: {thing} flicker", "playground/main.c", playground);
            _project.Merge($"docs: describe {thing}", $"manual/{thing}.md", "Handbuch");
            _project.Merge($"ci: test {thing}", ".github/workflows/ci.yml");
            _project.Release();
        }
    }
}

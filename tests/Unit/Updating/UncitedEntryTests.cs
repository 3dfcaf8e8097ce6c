using Lorax.Tests.Changelogs;
using Lorax.Tests.Git;
using static Lorax.Tests.Updating.ChangelogProject;

namespace Lorax.Tests.Updating;

/// <summary>The promises of an update hold where entries have no hash, or no citation at all.</summary>
public sealed class UncitedEntryTests : IDisposable
{
    private const string Uncited = "## 1.0.0\n\n- First\n";
    private const string Numbered = "## 1.0.0\n\n- First #1\n";

    private readonly ChangelogProject _project = new();

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData(Numbered, "Rename the port", "My own words", false)]
    [InlineData(Numbered, "Stop a crash on empty input", "My own words", false)]
    [InlineData(Uncited, "Stop a crash on empty input", "No longer crashes when the input is empty", false)]
    [InlineData(Uncited, "Stop a crash on empty input", "My own words", false)]
    [InlineData(Uncited, "Rename the port", "The port was renamed", false)]
    public void A_reworded_line_is_not_repeated(string file, string old, string reworded, bool warns)
    {
        _project.Repository.Commit("fix: stop a crash on empty input (#2)");
        _project.Repository.Commit("fix: close the file (#3)");
        _project.Repository.Commit("feat!: rename the port (#4)");
        _project.Text = file;
        string edited = _project.Text = _project.Update(AsNotes).Replace(old, reworded);
        Assert.Equal(edited, _project.Update(AsNotes));
        Assert.Equal(warns, _project.Warnings.Exists(warning => warning.Contains("is taken for a rewording")));

        _project.Repository.Commit("fix: quote commas (#5)", tag: "v2.0.0");
        string released = _project.Update(AsNotes);
        Assert.DoesNotContain(old, released);
        Assert.Contains("Quote commas", released);
        Assert.Contains(reworded, ChangelogRelease.Parse(released, "", "2.0.0")[0].Text);
    }

    [Theory]
    [InlineData("Add C++ support", "feat: Add C# support")]
    [InlineData("Require Python 3.12", "feat: Require Python 31.2")]
    [InlineData("Export monthly sales reports as CSV", "feat: Export monthly sales reports as JSON")]
    [InlineData("Update tz data (20240101)", "feat: Update tz data (20240202)")]
    public void Different_changes_are_not_taken_for_one(string bullet, string message)
    {
        _project.Repository.Commit(message);
        _project.Text = $"## Unreleased\n\n- {bullet}\n\n{Uncited}";
        _project.Update();
        Assert.Contains(bullet, _project.Text);
        Assert.Contains(message["feat: ".Length..], _project.Text);
        Assert.Empty(_project.Warnings);
    }

    [Theory]
    [InlineData("fix: rename the port", false)]
    [InlineData("fix!: rename the port", true)]
    public void A_place_alone_hides_the_newest_change_with_a_warning_and_never_a_break(string message, bool isAdded)
    {
        _project.Repository.Commit("fix: close the file");
        _project.Repository.Commit(message);
        _project.Text = Uncited;
        _project.Text = _project.Update().Replace("rename the port", "My own words");
        Assert.Equal(isAdded, _project.Update().Contains("rename the port"));
        Assert.Equal(!isAdded, _project.Warnings.Exists(warning => warning.Contains("is taken for a rewording")));
    }

    [Theory]
    [InlineData("- Close the file", false)]
    [InlineData("- Something else", true)]
    public void A_sections_only_line_is_a_rewording_if_git_shows_that_Loraxs_stood_there(string committed, bool isAdded)
    {
        TestRepository repository = _project.Repository;
        repository.Commit("fix: close the file");
        string file = Path.Combine(repository.Path, "CHANGELOG.md");
        File.WriteAllText(file, $"## Unreleased\n\n{committed}\n\n{Uncited}");
        repository.Git("reset", "--quiet");
        repository.Git("add", "CHANGELOG.md");
        repository.Git("commit", "--quiet", "--message", "Write the changelog");

        File.WriteAllText(file, $"## Unreleased\n\n- My own words\n\n{Uncited}");
        string updated = repository.Export(json: AsNotes, name: file, warnings: _project.Warnings);
        Assert.Equal(isAdded, updated.Contains("Close the file"));
        Assert.Equal(!isAdded, _project.Warnings.Exists(warning => warning.Contains("is taken for a rewording")));
    }

    [Theory]
    [InlineData(AsNotes)]
    [InlineData("{ notes: true, learn: false, includeBody: true }")]
    public void Housekeeping_that_stood_in_for_nothing_hides_no_later_fix(string json)
    {
        _project.Repository.Commit("ci: cache packages\n\nRestoring was slow.");
        _project.Text = Uncited;
        _project.Update(json, tag: "v1.0.1");
        _project.Repository.Commit("fix: one");
        _project.Update(json, tag: "v1.0.1");
        _project.Repository.Commit("fix: two");
        Assert.StartsWith("1.0.1: Two, One, Cache packages", Outline(_project.Update(json, tag: "v1.0.1")));
        Assert.Empty(_project.Warnings);
    }

    [Fact]
    public void A_release_that_the_range_skips_does_not_appear_only_on_the_second_run()
    {
        _project.Repository.Commit("fix: one", tag: "v1.0.1");
        _project.Repository.Commit("fix: two");
        _project.Text = Uncited;
        Assert.Equal("Unreleased: two | 1.0.1: one | 1.0.0: First", Outline(_project.Update(query: new())));
    }

    [Theory]
    [InlineData(200, false)]
    [InlineData(201, true)]
    public void More_lines_than_can_be_compared_get_a_warning(int count, bool warns)
    {
        _project.Repository.Commit("fix: close the file");
        IEnumerable<string> lines = Enumerable.Range(0, count).Select(number => $"- Note {number}\n");
        _project.Text = $"## Unreleased\n\n{string.Concat(lines)}\n{Uncited}";
        _project.Repository.Export(warnings: _project.Warnings);
        Assert.Equal(warns, _project.Warnings.Exists(warning => warning.Contains("over 200 lines")));
    }

    [Fact]
    public void A_note_with_a_number_in_parentheses_goes_to_the_release_that_the_range_skips()
    {
        _project.Repository.Commit("fix: one", tag: "v1.0.1");
        _project.Repository.Commit("fix: two");
        _project.Text = $"## Unreleased\n\n- New time zones (20240101)\n\n{Uncited}";
        Assert.Contains("## 1.0.1", _project.Update(query: new()));
    }

    [Fact]
    public void A_new_note_with_the_words_of_a_released_line_stays()
    {
        _project.Repository.Commit("chore: Update dependencies", tag: "v1.0.1");
        _project.Text = Uncited;
        string before = _project.Text = "## Unreleased\n\n- Update dependencies\n\n" + _project.Update();
        Assert.Equal(before, _project.Update());
    }

    [Fact]
    public void A_persons_own_note_hides_no_later_commit()
    {
        _project.Text = $"## Unreleased\n\n- Mine\n\n{Uncited}";
        foreach (string name in new[] { "one", "two", "three" })
        {
            _project.Repository.Commit("fix: " + name);
            _project.Update();
        }

        Assert.Equal("Unreleased: three, two, one, Mine | 1.0.0: First", Outline(_project.Text));
    }

    [Theory]
    [InlineData(Uncited)]
    [InlineData(Numbered)]
    public void A_deleted_line_comes_back_and_a_reverted_one_goes(string file)
    {
        string gone = _project.Repository.Hash(_project.Repository.Commit("feat: export it (#2)"));
        _project.Repository.Commit("fix: mend it (#3)");
        _project.Text = file;
        string whole = _project.Update(AsNotes);
        _project.Text = string.Join('\n', whole.Split('\n').Where(line => !line.Contains("Mend it")));
        Assert.Equal(whole, _project.Update(AsNotes));

        _project.Repository.Commit($"Revert \"feat: export it (#2)\"\n\nThis reverts commit {gone}.");
        string reverted = _project.Update(AsNotes);
        Assert.DoesNotContain("Export it", reverted);
        Assert.Contains("Mend it", reverted);
    }

    [Fact]
    public void Each_line_goes_to_the_release_of_its_own_commit()
    {
        string one = _project.Repository.Commit("fix: one");
        _project.Repository.Commit("fix: two");
        _project.Text = Uncited;
        _project.Update();
        _project.Repository.Tag("v1.0.1", one);
        Assert.Equal("Unreleased: two | 1.0.1: one | 1.0.0: First", Outline(_project.Update(query: new())));
    }

    [Fact]
    public void Another_name_for_the_same_work_repeats_nothing()
    {
        _project.Repository.Commit("fix: one");
        _project.Text = Uncited;
        _project.Update(tag: "v1.0.1");
        _project.Repository.Commit("feat: two");
        Assert.Equal("1.1.0: two | 1.0.1: one | 1.0.0: First", Outline(_project.Update(tag: "v1.1.0")));
        Assert.Contains(_project.Warnings, warning => warning.Contains("under 1.0.1, which has no tag"));
    }

    [Fact]
    public void A_number_in_a_summary_is_no_unknown_commit()
    {
        _project.Repository.Commit("fix: update tz data (20240101)");
        _project.Update();
        _project.Repository.Commit("fix: two");
        _project.Update();
        Assert.Contains("- update tz data (20240101)\n", _project.Text);
        Assert.Empty(_project.Warnings);
    }
}

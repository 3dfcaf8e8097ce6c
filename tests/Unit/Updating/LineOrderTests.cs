using static Lorax.Tests.Updating.ChangelogProject;

namespace Lorax.Tests.Updating;

/// <summary>The lines of a group run the file's way, and cite a commit only where the file does.</summary>
public sealed class LineOrderTests : IDisposable
{
    private const string Uncited = "- Draw menus\n- Draw fonts\n- Draw icons\n";

    private readonly ChangelogProject _project = new();

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData(new[] { 1, 2, 4, 3, 5, 6, 7 }, "One, Two, Three")]
    [InlineData(new[] { 7, 6, 5, 3, 4, 2, 1 }, "Three, Two, One")]
    [InlineData(new[] { 1, 2, 3 }, "Three, Two, One")]
    public void The_numbers_of_earlier_lines_show_the_way(int[] numbers, string expected)
    {
        Commit("fix: one (#11)", "fix: two (#12)", "fix: three (#13)");
        _project.Text = Release(numbers);
        Assert.StartsWith($"Unreleased: {expected} |", Outline(_project.Update(AsNotes)));
    }

    [Fact]
    public void Oldest_first_a_later_change_goes_last_and_a_break_first()
    {
        _project.Text = "## Unreleased\n\n- Mine (#10)\n\n" + Release(1, 2, 3, 4, 5, 6);
        Commit("fix: one (#11)");
        _project.Update(AsNotes);
        Commit("fix: two (#12)", "fix!: three (#13)");
        Assert.StartsWith("Unreleased: **Breaking:** Three, Mine, One, Two |", Outline(_project.Update(AsNotes)));
    }

    [Theory]
    [InlineData("", "- Close the port (HASH8)\n")]
    [InlineData(Uncited, "- Close the port\n")]
    [InlineData(Uncited + "- Draw dates (abc1234)\n", "- Close the port (HASH8)\n")]
    public void A_note_cites_no_commit_where_the_file_leaves_such_lines_uncited(string more, string line)
    {
        Commit("fix: close the port");
        _project.Text = Release(3, 2, 1) + more;
        Assert.Contains(line, _project.Update(AsNotes));
    }

    [Fact]
    public void A_list_of_commits_cites_them_all_the_same()
    {
        Commit("fix: close the port");
        _project.Text = Release(3, 2, 1) + Uncited;
        Assert.Contains("- Close the port (HASH8)\n", _project.Update());
    }

    [Theory]
    [InlineData("The port is closed at last", 0, 6, 5, 4, 3, 2, 1)]
    [InlineData("No more leaks", 1, 6, 5, 4, 3, 2, 1)]
    [InlineData("No more leaks", 1, 1, 2, 3, 4, 5, 6)]
    public void Such_a_note_is_not_repeated_once_it_is_reworded(string words, int warnings, params int[] numbers)
    {
        Commit("fix: one (#11)", "fix: close the port", "fix: two (#12)");
        _project.Text = Release(numbers) + Uncited;
        _project.Update(AsNotes);
        string reworded = _project.Text = _project.Text.Replace("Close the port", words);
        Assert.Equal(reworded, _project.Update(AsNotes));
        Assert.Equal(warnings, _project.Warnings.Count);
    }

    [Fact]
    public void Oldest_first_a_later_change_goes_below_a_reworded_line()
    {
        Commit("fix: one (#11)", "fix: close the port");
        _project.Text = Release(1, 2, 3, 4, 5, 6) + Uncited;
        _project.Update(AsNotes);
        _project.Text = _project.Text.Replace("Close the port", "No more leaks");
        Commit("fix: two (#12)");
        Assert.StartsWith("Unreleased: One, No more leaks, Two |", Outline(_project.Update(AsNotes)));
    }

    [Fact]
    public void Oldest_first_new_lines_stand_together_below_peoples()
    {
        Commit("fix: one (#11)", "fix: two (#12)", "fix: three (#13)", "fix: four (#14)");
        _project.Text = "## Unreleased\n\n- Mine (#11)\n- Also mine (#13)\n\n" + Release(1, 2, 3, 4, 5, 6);
        Assert.StartsWith("Unreleased: Mine, Also mine, Two, Four |", Outline(_project.Update(AsNotes)));
    }

    [Fact]
    public void Numbers_that_only_old_releases_have_show_no_way()
    {
        Commit("fix: one (#11)", "fix: two (#12)");
        _project.Text = $"## 1.0.2\n\n{Uncited}{Uncited}\n## 1.0.1\n\n{Uncited}{Uncited}\n" + Release(1, 2, 3, 4, 5, 6);
        Assert.StartsWith("Unreleased: Two, One |", Outline(_project.Update(AsNotes)));
    }

    [Fact]
    public void A_break_keeps_its_hash()
    {
        Commit("fix!: close the port");
        _project.Text = Release(3, 2, 1) + Uncited;
        Assert.Contains("Close the port (HASH8)\n", _project.Update(AsNotes));
    }

    [Fact]
    public void A_line_that_cites_a_number_is_no_rewording_of_such_a_note()
    {
        Commit("fix: one (#11)", "fix: close the port", "fix: two (#12)");
        _project.Text = Release(3, 2, 1) + Uncited;
        _project.Update(AsNotes);
        _project.Text = _project.Text.Replace("Close the port", "Close the port of the server (#99)");
        Assert.Contains("- Close the port\n", _project.Update(AsNotes));
    }

    private static string Release(params int[] numbers) =>
        "## 1.0.0\n\n" + string.Concat(numbers.Select(number => $"- Old (#{number})\n"));

    private void Commit(params string[] messages) =>
        Array.ForEach(messages, message => _project.Repository.Commit(message));
}

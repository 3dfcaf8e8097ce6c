using Lorax.Changelogs;
using Lorax.Learning;

namespace Lorax.Tests.Learning;

/// <summary>What Lorax wrote is no verdict, but what a person then changed is.</summary>
public sealed class OwnGuessTests : IDisposable
{
    private static readonly string[] Things = ["colours", "tables", "menus", "fonts"];

    private readonly LearningProject _project = new();

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_unedited_section_teaches_nothing(bool wasNotes)
    {
        WriteReleases(wasNotes, (text, _) => text);
        int chore = _project.Merge("ci: test jobs", ".github/workflows/ci.yml");
        Assert.Equal(Placement.Folded, _project.ChangeOf(chore).Placement);
        Assert.EndsWith("people decided 0 of them in CHANGELOG.md.", _project.Lesson);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_deleted_line_is_a_verdict_on_its_like_alone(bool wasNotes)
    {
        WriteReleases(wasNotes, (text, thing) => Without(text, $"{thing} flicker", out _));
        int inPlayground = _project.Merge("fix: jobs flicker", "playground/main.c");
        int inProduct = _project.Merge("fix: draw jobs", "src/app.c");
        Assert.Equal(Placement.Folded, _project.ChangeOf(inPlayground).Placement);
        Assert.Equal(Placement.Shown, _project.ChangeOf(inProduct).Placement);
    }

    [Fact]
    public void A_moved_line_is_a_verdict_on_its_like_alone()
    {
        WriteReleases(notes: true, (text, thing) =>
        {
            int heading = text.IndexOf("### ", StringComparison.Ordinal);
            bool isMoved = Listing.Parse(text, "").Releases[0].Lines.Exists(line => line.Heading == "Playground");
            string rest = Without(text, $"{thing} flicker", out string bullet);
            return isMoved ? text : rest.Insert(heading, $"### Playground\n\n{bullet}\n\n");
        });
        int inPlayground = _project.Merge("fix: jobs flicker", "playground/main.c");
        int inProduct = _project.Merge("fix: draw jobs", "src/app.c");
        _project.Export();
        Assert.Equal("Playground", LearningProject.Shown(_project.Changelog, inPlayground).Heading);
        Assert.Equal("Fixed", LearningProject.Shown(_project.Changelog, inProduct).Heading);
    }

    [Fact]
    public void Releases_that_one_run_adds_do_not_change_the_next_run()
    {
        foreach (string thing in Things)
        {
            MergeSome(thing, "Fixes");
            _project.Release();
        }

        _project.ChangeOf(_project.Merge("Speed up jobs", "src/app.c"));
        string before = _project.Lesson.Split(':')[1];
        foreach (string thing in Things)
        {
            MergeSome($"wide {thing}");
            _project.Release(isListed: false);
        }

        MergeSome("jobs");
        Assert.True(_project.Export(new() { All = true }));
        Assert.False(_project.Export(new() { All = true }));
        Assert.EndsWith(before, _project.Lesson);
    }

    [Theory]
    [InlineData("Draw tables ([#1](https://github.com/acme/widget/pull/1))", true)]
    [InlineData("[BUGFIX] Draw tables #1", true)]
    [InlineData("fix(ui): Draw tables by @ann in #1", true)]
    [InlineData("**ui:** Draw tables by Tester in #1", true)]
    [InlineData("Draw tables correctly (#1)", false)]
    [InlineData("Tables (#1)", false)]
    public void A_line_has_its_changes_own_words_in_any_style(string line, bool isVerbatim)
    {
        Change change = _project.ChangeOf(_project.Merge("fix(ui): draw tables", "src/app.c"));
        Assert.Equal(isVerbatim, Verbatim.Is(new(line, [], isBullet: true, isFolded: false), change));
    }

    // Takes out a bullet, with the links on its next line if it has them there.
    private static string Without(string text, string words, out string bullet)
    {
        List<string> lines = [.. text.Split('\n')];
        int at = lines.FindIndex(line => line.Contains(words, StringComparison.OrdinalIgnoreCase));
        bullet = at < 0 ? "" : lines[at];
        if (at >= 0)
        {
            lines.RemoveRange(at, lines[at + 1].StartsWith("  (", StringComparison.Ordinal) ? 2 : 1);
        }

        return string.Join('\n', lines);
    }

    private void WriteReleases(bool notes, Func<string, string, string> edit)
    {
        foreach (string thing in Things)
        {
            MergeSome(thing);
            _project.Release(isListed: false);
            _project.Export(new() { All = true }, notes);
            _project.Changelog = edit(_project.Changelog, thing);
        }
    }

    private void MergeSome(string thing, string? heading = null)
    {
        _project.Merge($"feat: add {thing}", "src/app.c", heading);
        _project.Merge($"fix: draw {thing}", "src/app.c", heading);
        _project.Merge($"fix: save {thing}", "src/file.c", heading);
        _project.Merge($"fix: {thing} flicker", "playground/main.c");
        _project.Merge($"ci: test {thing}", ".github/workflows/ci.yml");
        _project.Merge($"chore: lint {thing}", "src/app.c");
    }
}

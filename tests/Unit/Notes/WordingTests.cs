using Lorax.Rendering;
using Lorax.Tests.Updating;
using Markdig;
using static Lorax.Tests.Updating.ChangelogProject;

namespace Lorax.Tests.Notes;

/// <summary>A line of notes reads in the file as a maintainer would have typed it.</summary>
public sealed class WordingTests : IDisposable
{
    private readonly ChangelogProject _project = new();

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("Implement Clone for mio::event::Iter", "Implement Clone for `mio::event::Iter`")]
    [InlineData("Accept Option<&str>, Map<K, V> and Vec<T>::new()", "Accept `Option<&str>`, `Map<K, V>` and `Vec<T>::new()`")]
    [InlineData("--dry-run writes nothing (even with --force=yes)", "`--dry-run` writes nothing (even with `--force=yes`)")]
    [InlineData("Move __init__ to _client.py.", "Move `__init__` to `_client.py`")]
    [InlineData("Add Job::Batch.where(id:) and Flow<T>.first", "Add `Job::Batch.where(id:)` and `Flow<T>.first`")]
    [InlineData("Call map._move and put::<Bytes>", "Call `map._move` and `put::<Bytes>`")]
    [InlineData("Resolve $ref first", "Resolve `$ref` first")]
    [InlineData("Keep `a --flag b` and --other", "Keep `a --flag b` and `--other`")]
    [InlineData("Charge $5 -- or less, if a < b", "Charge $5 -- or less, if a &lt; b")]
    [InlineData("Do _not_ read snake_case", @"Do \_not\_ read snake_case")]
    [InlineData("Open ` then --flag", @"Open \` then --flag")]
    [InlineData("[hal, core] Share fences", "[hal, core] Share fences")]
    [InlineData("[Unreleased] is a link", @"\[Unreleased\] is a link")]
    [InlineData("[x] Done", @"\[x\] Done")]
    [InlineData("* Close the port", "Close the port")]
    public void A_title_needs_no_more_escapes_than_a_person_would_write(string title, string line)
    {
        _project.Repository.Commit($"feat: {title}");
        _project.Text = "## 1.0.0\n\n- First\n";
        Assert.StartsWith($"## Unreleased\n\n- {line}\n", _project.Update(AsNotes));
    }

    [Fact]
    public void A_label_that_the_file_defines_as_a_link_stays_text()
    {
        _project.Repository.Commit("fix: [docs] mend the page");
        _project.Text = "## 1.0.0\n\n- First\n\n[Docs]: https://example.org/docs\n";
        Assert.Contains(@"- \[docs\] mend the page", _project.Update(AsNotes));
    }

    [Fact]
    public void A_pull_request_is_not_called_an_issue()
    {
        _project.Repository.Commit("fix: close the port (#7)");
        _project.Text = "## 1.0.0\n\n- First ([Issue #1](URL/issues/1))\n";
        Assert.Contains("- Close the port ([#7](URL/pull/7))\n", _project.Update(AsNotes));
    }

    [Fact]
    public void A_list_of_commits_marks_no_code()
    {
        _project.Repository.Commit("feat: Add --force");
        _project.Text = "## 1.0.0\n\n- First\n";
        Assert.Contains("- Add --force\n", _project.Update());
    }

    [Fact]
    public void Marking_code_changes_no_word_that_a_reader_sees()
    {
        string[] pieces = ["a", "B", "_", "__", "::", "<", ">", "--", "$", "`", " ", " ", "(", ")", ", ", ".", "&", "*", "[", "]"];
        static string Shown(string title) => Markdown.ToPlainText(MarkdownInline.Render(title, null, alone: true));

        var random = new Random(1);
        string[] titles = [.. Enumerable.Range(0, 20_000).Select(_ => string.Concat(random.GetItems(pieces, random.Next(1, 12))))];
        string[] changed = Array.FindAll(titles, title => CodeWords.Marked(title) != title);
        Assert.NotEmpty(changed);
        Assert.All(changed, title => Assert.Equal(Shown(title), Shown(CodeWords.Marked(title))));
    }

    [Fact]
    public void A_citation_that_had_a_bullet_to_itself_is_parted_from_the_summary()
    {
        _project.Repository.Commit("fix: close the port (#7)");
        _project.Text = "## 1.0.0\n\n* [#1](URL/pull/1)\n\n  First.\n\n* [#2](URL/pull/2)\n\n  Second.\n";
        Assert.Contains("Close the port [#7](URL/pull/7)\n", _project.Update(AsNotes));
    }

    [Fact]
    public void A_cut_title_gets_no_full_stop()
    {
        _project.Repository.Commit("fix: close the p… (#7)");
        _project.Text = "## 1.0.0\n\n- #1: One - @ann.\n- #2: Two - @bo.\n";
        Assert.Contains("- #7: Close the p…\n", _project.Update(AsNotes));
    }

    [Fact]
    public void Housekeeping_gets_no_label_that_is_for_features()
    {
        _project.Repository.Commit("docs: explain the port");
        _project.Text = "## 1.0.0\n\n- Feature: First\n- Bugfix: Second\n";
        Assert.StartsWith("## 1.0.1\n\n- Explain the port\n", _project.Update(AsNotes, tag: "v1.0.1"));
    }

    [Fact]
    public void A_file_that_lists_housekeeping_gets_no_working_steps()
    {
        _project.Repository.Commit("docs: explain the port");
        _project.Repository.Commit("Address review comments");
        _project.Text = "## 1.0.0\n\n### Added\n\n- First\n\n### Internal\n\n- Refactor the parser\n- Update CI\n";
        Assert.StartsWith("Unreleased: Explain the port |", Outline(_project.Update(AsNotes)));
    }
}

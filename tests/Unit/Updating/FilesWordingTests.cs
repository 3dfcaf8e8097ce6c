using Lorax.Rendering;
using static Lorax.Tests.Updating.ChangelogProject;

namespace Lorax.Tests.Updating;

/// <summary>A note is worded as the file's own lines are.</summary>
public sealed class FilesWordingTests : IDisposable
{
    private static readonly string[] Things = ["colours", "tables", "menus", "fonts", "icons", "dates"];

    private readonly ChangelogProject _project = new();

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("Added", "feat: add JSON", "Added JSON")]
    [InlineData("Added", "feat: simplify and rename the flags", "Simplified and renamed the flags")]
    [InlineData("Adds", "fix: fix the port", "Fixes the port")]
    [InlineData("Add", "feat: Added JSON", "Add JSON")]
    [InlineData("New", "feat: Added JSON", "Added JSON")]
    public void The_first_verb_takes_the_files_form(string verb, string message, string line) =>
        Assert.Equal(line, LineOf(message, thing => $"{verb} {thing}"));

    [Fact]
    public void A_file_with_no_one_form_changes_no_verb() =>
        Assert.Equal("Add JSON", LineOf("feat: add JSON", thing => (thing.Length == 5 ? "Added " : "Adds ") + thing));

    [Fact]
    public void An_override_keeps_its_verb()
    {
        string hash = _project.Repository.Hash(_project.Repository.Commit("fix: mend it"));
        string json = $$"""{ notes: true, overrides: { "{{hash}}": { summary: 'Delete key repeats' } } }""";
        Assert.Equal("Delete key repeats", LineOf(null, thing => $"Added {thing}", json));
    }

    [Fact]
    public void A_line_is_not_repeated_when_the_file_changes_its_verbs()
    {
        Assert.Equal("Dropped Python", LineOf("feat: drop Python", thing => $"Added {thing}"));
        string edited = _project.Text = _project.Text.Replace("Added", "Adds");
        Assert.Equal(edited, _project.Update(AsNotes));
    }

    [Fact]
    public void A_list_of_commits_keeps_its_authors_verbs() =>
        Assert.Equal("Add JSON", LineOf("feat: add JSON", thing => $"Added {thing}", json: null));

    [Theory]
    [InlineData("Drop Python 2 and make 3.9 the minimum", "Dropped Python 2 and made 3.9 the minimum")]
    [InlineData("Allow users to rename and remove tags", "Allow users to rename and remove tags")]
    [InlineData("Add tests and support files", "Add tests and support files")]
    [InlineData("Add tests and docs", "Added tests and docs")]
    [InlineData("Update deps, fix the build but drop Node 8", "Updated deps, fixed the build but dropped Node 8")]
    [InlineData("Update to 0.6.1 and make it the default", "Updated to 0.6.1 and made it the default")]
    [InlineData("Update deps, fix #4", "Updated deps, fix #4")]
    [InlineData("Updates and preparations for v5", "Updates and preparations for v5")]
    [InlineData("Support and test v5", "Support and test v5")]
    [InlineData("Add `find and replace all`", "Added `find and replace all`")]
    [InlineData("clarifies the limit", "clarified the limit")]
    [InlineData("Support JSON", "Added support for JSON")]
    [InlineData("Support for JSON", "Support for JSON")]
    [InlineData("Fix for the port", "Fix for the port")]
    [InlineData("Upgrade fails on Windows", "Upgrade fails on Windows")]
    [InlineData("Use after free in the parser", "Use after free in the parser")]
    [InlineData("Add-Widget takes a path", "Add-Widget takes a path")]
    [InlineData("ADD instruction works", "ADD instruction works")]
    [InlineData("Add", "Add")]
    [InlineData("Fix drag and drop on Linux", "Fixed drag and drop on Linux")]
    [InlineData("Update check no longer blocks", "Update check no longer blocks")]
    [InlineData("Update the cache when a file is moved", "Updated the cache when a file is moved")]
    [InlineData("Ensure files are closed", "Ensured files are closed")]
    public void Only_verbs_go_into_the_past(string title, string expected) =>
        Assert.Equal(expected, Verbs.InForm(title, VerbForm.Past));

    [Theory]
    [InlineData("Deprecated flags warn twice")]
    [InlineData("Ignored files are copied")]
    [InlineData("Fixed point numbers")]
    [InlineData("Dropped connections are retried")]
    public void An_adjective_does_not_become_an_order(string title) =>
        Assert.Equal(title, Verbs.InForm(title, VerbForm.Imperative));

    [Theory]
    [InlineData("`max_{0}`", "Read min_size in GitHub's run()", "Read `min_size` in GitHub's `run()`")]
    [InlineData("`max_{0}`", "Let PortReader call Get-OpenPort on macOS", "Let `PortReader` call `Get-OpenPort` on macOS")]
    [InlineData("`max_{0}`", "Build with PowerShell for x86_64 and PyPy", "Build with PowerShell for x86_64 and PyPy")]
    [InlineData("`max_{0}`", "Call Find-Module in the Built-In shell", "Call `Find-Module` in the Built-In shell")]
    [InlineData("`max_{0}`", "Report to AcmeCover.io", "Report to AcmeCover.io")]
    [InlineData("max_{0}", "Read min_size", "Read min_size")]
    [InlineData("`max_{0}` in the AcmeCloud", "Read min_size in the AcmeCloud", "Read `min_size` in the AcmeCloud")]
    public void Names_are_code_where_the_file_sets_them_so(string name, string title, string line) =>
        Assert.Equal(line, LineOf($"feat: {title}", thing => "Read " + name.Replace("{0}", thing)));

    [Theory]
    [InlineData("Fix", "fix: crash on empty input", "Fix crash on empty input")]
    [InlineData("Fixed", "fix: Wrong port in the log", "Fixed wrong port in the log")]
    [InlineData("Fix", "fix: close the port", "Close the port")]
    [InlineData("Fix", "fix: invalid input now throws", "Invalid input now throws")]
    [InlineData("Fix", "feat: memory limits", "Memory limits")]
    [InlineData("Mend", "fix: crash on empty input", "Crash on empty input")]
    public void With_no_group_to_tell_a_fault_is_said_to_be_fixed(string verb, string message, string line) =>
        Assert.Equal(line, LineOf(message, thing => $"{verb} {thing}"));

    [Theory]
    [InlineData("fix(api): close the port", "**api:** close the port")]
    [InlineData("fix: close the port", "Close the port")]
    public void Capitals_after_a_scope_are_a_habit_of_their_own(string message, string line) =>
        Assert.Equal(line, LineOf(message, thing => $"**ui:** draw {thing}\n- Paint {thing}"));

    [Theory]
    [InlineData("`[ui]` Draw {0}", "`[port_io]` Close it")]
    [InlineData("`ui`: Draw {0}", "`port_io`: Close it")]
    public void A_scope_may_be_code(string old, string line) =>
        Assert.Equal(line, LineOf("fix(port_io): close it", thing => old.Replace("{0}", thing)));

    [Fact]
    public void One_bold_word_makes_no_scope_bold() => Assert.Equal(
        "api: Close it", LineOf("fix(api): close it", thing => thing == "menus" ? "**Mind** the menus" : $"Draw {thing}"));

    [Theory]
    [InlineData("Draw {0} [`#1`](URL/pull/1)", "Close it [`#7`](URL/pull/7)")]
    [InlineData(@"Draw {0} [\#1](URL/pull/1)", @"Close it [\#7](URL/pull/7)")]
    [InlineData("Draw {0} (PR: [#1](URL/pull/1))", "Close it (PR: [#7](URL/pull/7))")]
    [InlineData("Draw {0} (#1) | @bo", "Close it (#7) | @ann")]
    [InlineData("#1 - @bo - Draw {0}", "#7 - @ann - Close it")]
    [InlineData("Draw {0} ([#1](URL/pull/1), [#lexer/2](https://github.com/acme/lexer/pull/2))", "Close it ([#7](URL/pull/7))")]
    public void A_citation_keeps_its_own_marks(string old, string line)
    {
        _project.Repository.Commit("fix: close it (#7)", author: "Ann <1+ann@users.noreply.github.com>");
        Assert.Equal(line, LineOf(null, thing => old.Replace("{0}", thing)));
    }

    [Theory]
    [InlineData("Draw {0} (#1) | @bo", "Close it (#7)")]
    [InlineData("#1 - @bo - Draw {0}", "#7 - Close it")]
    public void An_unknown_author_leaves_no_mark_behind(string old, string line) =>
        Assert.Equal(line, LineOf("fix: close it (#7)", thing => old.Replace("{0}", thing)));

    [Fact]
    public void A_citation_that_goes_on_with_the_sentence_follows_no_full_stop() => Assert.Equal(
        "Close it, see #7",
        LineOf("fix: close it (#7)", thing => $"Draw {thing}, see #1\n- Paint {thing}.\n- Mend {thing}.\n- Cut {thing}."));

    [Theory]
    [InlineData("1.1", "v1.1.0", "v1.2.0", "## 1.2\n")]
    [InlineData("1.1", "v1.1.0", "v1.1.1", "## 1.1.1\n")]
    [InlineData("1.1", "v1.1", "v1.2.0", "## 1.2.0\n")]
    [InlineData("1.1.0", "v1.1.0", "v1.2.0", "## 1.2.0\n")]
    public void A_heading_drops_a_last_zero_where_the_file_does(string old, string oldTag, string tag, string heading)
    {
        _project.Repository.Commit("feat: second", tag: oldTag);
        _project.Repository.Commit("feat: third");
        _project.Text = $"## {old}\n\n- Second\n";
        string upcoming = _project.Update(AsNotes, tag: tag);
        Assert.StartsWith(heading, upcoming);

        _project.Repository.Tag(tag);
        Assert.Equal(upcoming, _project.Update(AsNotes, query: new() { Since = oldTag }));
    }

    // The line that the commit gets in a file with one line for each thing.
    private string LineOf(string message, Func<string, string> oldLine, string json = AsNotes)
    {
        if (message is not null)
        {
            _project.Repository.Commit(message);
        }

        _project.Text = "## 1.0.0\n\n" + string.Concat(Things.Select(thing => $"- {oldLine(thing)}\n"));
        return _project.Update(json).Split('\n')[2][2..];
    }
}

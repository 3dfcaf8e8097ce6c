using Lorax.Changelogs;
using Lorax.Tests.Changelogs;
using Lorax.Tests.Git;

namespace Lorax.Tests.Notes;

public class LineTests
{
    [Theory]
    [InlineData("feat: export as CSV.", "Added: Export as CSV")]
    [InlineData("fix(api): useState keeps its value", "Fixed: (api) useState keeps its value")]
    [InlineData("fix: app.toml is read once", "Fixed: app.toml is read once")]
    [InlineData("fix: wait for it...", "Fixed: Wait for it...")]
    [InlineData("fix: WID-12: close the port", "Fixed: Close the port")]
    [InlineData("[release/v2.4] fix: close the port (#4)", "Fixed: Close the port #4")]
    [InlineData("[skip ci] fix: close the port", "Fixed: Close the port")]
    [InlineData("fix(WID-12): close the port", "Fixed: Close the port")]
    [InlineData("fix(GH12): close the port", "Fixed: Close the port")]
    [InlineData("fix(utf8): close the port", "Fixed: (utf8) Close the port")]
    [InlineData("perf: read once", "Changed: Read once")]
    [InlineData("feat!: read app.toml", "Added: ! Read app.toml")]
    [InlineData("feat!: remove the resize method", "Removed: ! Remove the resize method")]
    [InlineData("build!: require Node 22", "Changed: ! Require Node 22")]
    [InlineData("fix: remove a race", "Fixed: Remove a race")]
    [InlineData("fix(security): escape the name", "Security: Escape the name")]
    [InlineData("chore(deps): update walrus for CVE-2026-1234", "Security: (deps) Update walrus for CVE-2026-1234")]
    [InlineData("docs: explain CVE-2026-1234", "Folded: Explain CVE-2026-1234")]
    [InlineData("ci: scan for vulnerabilities", "Folded: Scan for vulnerabilities")]
    [InlineData("chore: drop support for Node 18", "Removed: Drop support for Node 18")]
    [InlineData("chore: drop an unused file", "Folded: Drop an unused file")]
    [InlineData("refactor: deprecate the resize method", "Deprecated: Deprecate the resize method")]
    [InlineData("(maint) Fixed the formatting", "Folded: Fixed the formatting")]
    [InlineData("chore: bump MSRV to 1.85", "Changed: Bump MSRV to 1.85")]
    [InlineData("build: raise the minimum Python to 3.11", "Changed: Raise the minimum Python to 3.11")]
    [InlineData("chore(msrv): bump from 1.76 to 1.82", "Changed: (msrv) Bump from 1.76 to 1.82")]
    [InlineData("chore: raise the minimum coverage to 80.5", "Folded: Raise the minimum coverage to 80.5")]
    [InlineData("fix: set the minimum width to 1.5 em", "Fixed: Set the minimum width to 1.5 em")]
    [InlineData("chore: set the MSRV in CI", "Folded: Set the MSRV in CI")]
    [InlineData("fix(deps): update walrus to v2", "Folded: Update walrus to v2")]
    [InlineData("feat(deps): accept walrus 2", "Added: (deps) Accept walrus 2")]
    [InlineData("Revert \"feat: export as CSV\"", "Changed: Revert \"feat: export as CSV\"")]
    [InlineData("Revert \"ci: cache packages\"", "Folded: Revert \"ci: cache packages\"")]
    [InlineData("ENH: Dark mode", "Added: Dark mode")]
    [InlineData("MAINT: Split the parser", "Folded: Split the parser")]
    [InlineData("Fix merge conflicts", "Folded: Fix merge conflicts")]
    [InlineData("Apply suggestion from @ann", "Folded: Apply suggestion from @ann")]
    [InlineData("Fixes following review", "Folded: Fixes following review")]
    [InlineData("Fix error on cleanup", "Fixed: Fix error on cleanup")]
    [InlineData("Fix suggestions", "Fixed: Fix suggestions")]
    [InlineData("Fix a crash (#990, @ann)", "Fixed: Fix a crash #990")]
    [InlineData("fix: merge conflicts", "Fixed: Merge conflicts")]
    [InlineData("Fix a crash on merge conflicts", "Fixed: Fix a crash on merge conflicts")]
    [InlineData("Fix merge conflicts\n\nFixes #4", "Fixed: Fix merge conflicts")]
    public void A_commit_gets_its_line(string message, string line) => Assert.Equal([line], Lines(message));

    [Theory]
    [InlineData("Remove the skip-duplicate option from the push", ".github/workflows/release.yml", true)]
    [InlineData("Remove the skip-duplicate option from the push", "src/push.c", false)]
    [InlineData("Drop support for Python 3.8", ".github/workflows/test.yml", false)]
    [InlineData("Add support for running tasks", ".vscode/tasks.json", true)]
    [InlineData("Add explicit path types", "src/Cake/Tools/DotNet/Test/Settings.cs", false)]
    [InlineData("Add explicit path types", "src/Cake/Test/Settings.cs", true)]
    public void The_files_tell_whether_a_title_is_about_the_product(string message, string file, bool isFolded)
    {
        using var repository = new TestRepository();
        repository.Commit(message, [file]);
        Assert.Equal(isFolded, Assert.Single(repository.Lines()).StartsWith("Folded", StringComparison.Ordinal));
    }

    [Fact]
    public void Housekeeping_with_the_same_words_is_one_line_whatever_its_kinds() =>
        Assert.Equal(["Folded: Tweak the layout #3 #4"], Noting.LinesOf("test: tweak the layout (#3)", "style: tweak the layout (#4)"));

    [Theory]
    [InlineData("1.2.0", true)]
    [InlineData("Release v1.2.0 (#40)", true)]
    [InlineData("chore(release): 1.2.0 [skip ci]", true)]
    [InlineData("chore(main): release widget 1.2.0", true)]
    [InlineData("release: plugin-legacy@8.2.3", true)]
    [InlineData("Bump version to 1.2.0-dev", true)]
    [InlineData("[maven-release-plugin] prepare for next development iteration", true)]
    [InlineData("Update CHANGELOG.md", true)]
    [InlineData("Release the lock on failure", false)]
    [InlineData("Bump walrus to 1.2.0", false)]
    [InlineData("Bump next from 14.0.0 to 14.1.0", false)]
    [InlineData("Bump version from 1.1.0 to 1.2.0", true)]
    [InlineData("fix: update version", false)]
    [InlineData("Add a version command", false)]
    [InlineData("1.2.1: close the port on exit", false)]
    [InlineData("widget@3.1.0", true)]
    [InlineData("chore: bump walrus@3.1.0", false)]
    [InlineData("Bump to 1.2.0", true)]
    [InlineData("rust: bump to 1.82", false)]
    [InlineData("Fix 1.6.8 release", false)]
    [InlineData("Reopen main for development", true)]
    [InlineData("Change version to 0.10.20", true)]
    [InlineData("Reset for vNext", true)]
    [InlineData("feat: support for vNext", false)]
    [InlineData("Write the changelog on release", false)]
    [InlineData("Publish development packages", false)]
    [InlineData("Change target version to 4.8", false)]
    [InlineData("Switch to Python 3.12", false)]
    public void A_release_commit_gets_no_line(string message, bool isRelease) => Assert.Equal(isRelease, Lines(message).Count == 0);

    [Theory]
    [InlineData("fix: add the missing changelog entries", "CHANGELOG.md", false)]
    [InlineData("fix(changelog): mend a link", "docs/CHANGELOG.md", false)]
    [InlineData("fix: add the missing changelog entries", "src/app.c", true)]
    [InlineData("fix(changelog): sort the entries", "changelog/render.go", true)]
    [InlineData("fix(changelog): sort the entries", "bin/changelog", true)]
    [InlineData("feat: add a changelog template", "templates/changelog.md", true)]
    [InlineData("security: escape the changelog", "CHANGELOG.md", true)]
    public void A_change_to_nothing_but_the_changelog_gets_no_line(string message, string file, bool hasLine)
    {
        using var repository = new TestRepository();
        repository.Commit(message, [file]);
        Assert.Equal(hasLine, repository.Lines().Count > 0);
    }

    [Theory]
    [InlineData("Bump widget to v6.3.0", true)]
    [InlineData("Bump widget to v6.3.1", false)]
    [InlineData("6.3.0 - @acme/widget", true)]
    [InlineData("4.10 compatibility", false)]
    [InlineData("Prepare for widget 6.4", true)]
    [InlineData("Prepare for CUDA 13.4", false)]
    public void The_releases_own_number_tells_its_commit_from_one_about_another_product(string message, bool isRelease)
    {
        using var repository = new TestRepository();
        repository.Commit(message, tag: "v6.3.0");
        Assert.Equal(isRelease, repository.Lines(query: new() { All = true }).Count == 0);
    }

    [Theory]
    [InlineData("Bump walrus from 1.0.0 to 1.1.0 (#35)", "Bump walrus from 1.1.0 to 1.3.0 (#37)", "Bump walrus from 1.0.0 to 1.3.0 #35 #37")]
    [InlineData("chore(deps): update dependency walrus to v1.1", "chore(deps): update walrus to v2", "Update walrus to v2")]
    [InlineData("Bump walrus from 1.0 to 1.1 in /a", "Bump walrus from 1.1 to 1.2 in /b", "Bump walrus from 1.0 to 1.2")]
    [InlineData("Bump the xunit group with 2 updates", "Bump the xunit group with 3 updates", "Bump the xunit group")]
    public void Bumps_of_one_dependency_are_one_line(string older, string newer, string line)
    {
        List<string> lines = Noting.LinesOf(older, "Bump narwhal from 3.0 to 3.1", newer);
        Assert.Equal([$"Folded: {line}", "Folded: Bump narwhal from 3.0 to 3.1"], lines);
    }

    [Theory]
    [InlineData("Bump the minimum Python to 3.11")]
    [InlineData("Bump MSRV to 1.85")]
    [InlineData("Update the retry count to 30")]
    [InlineData("Bump walrus to 1.2 to stop a crash")]
    public void Not_every_raised_number_is_a_bump(string summary) => Assert.Null(DependencyBump.Parse(summary));

    [Theory]
    [InlineData(".github/workflows/ci.yml", "Folded")]
    [InlineData("src/providers/ci.c", "Fixed")]
    public void A_fix_to_the_CI_is_housekeeping_unless_the_product_changed(string file, string group)
    {
        using var repository = new TestRepository();
        repository.Commit("fix(ci): handle a missing token", [file]);
        Assert.Equal([$"{group}: (ci) Handle a missing token"], repository.Lines());
    }

    [Theory]
    [InlineData("Update dependencies", "src/app.c", true)]
    [InlineData("Update the .NET SDK", "global.json", true)]
    [InlineData("(GH-12) Update walrus to 1.2 and narwhal to 3.1", "package.json", true)]
    [InlineData("Update walrus to fix a crash", "package.json", false)]
    [InlineData("Update the minimum SDK", "global.json", false)]
    [InlineData("Update the SDK's login call", "src/app.c", false)]
    [InlineData("Update dependencies in parallel", "src/app.c", false)]
    public void An_update_of_dependencies_need_not_name_versions(string message, string file, bool expected) =>
        Assert.Equal(expected, DependencyUpdates.Is(Assert.Single(Pipeline.Entries(message, paths: [file]))));

    [Theory]
    [InlineData("chore: upgrade walrus\n\nIt mends CVE-2026-1234.", "See CVE-2026-1234.")]
    [InlineData("chore: upgrade walrus for CVE-2026-1234", "")]
    public void An_advisory_is_named_once(string message, string details)
    {
        var builder = new ChangelogBuilder(Pipeline.ProjectsFor("{}")) { Notes = true };
        Section section = Assert.Single(builder.Build(Pipeline.Entries(message)).Releases[0].Sections);
        Assert.Equal(("Security", details), (section.Title, section.Changes[0].Details(includeBody: false)));
    }

    [Fact]
    public void Breaks_come_first() => Assert.Equal(
        ["Fixed: ! Refuse an empty name", "Fixed: Close the port", "Added: Export as CSV"],
        Noting.LinesOf("fix!: refuse an empty name", "feat: export as CSV", "fix: close the port"));

    [Theory]
    [InlineData("{ display: { doc: true } }", "docs: say more", "Documentation: Say more")]
    [InlineData("{ display: { ci: 'Pipelines' } }", "ci: cache packages", "Pipelines: Cache packages")]
    [InlineData("{ display: { deps: true, chore: false } }", "chore(deps): bump walrus to 1.2", "Dependencies: Bump walrus to 1.2")]
    [InlineData("{ display: { chore: false } }", "chore(deps): bump walrus to 1.2", null)]
    [InlineData("{ display: { chore: false } }", "chore: drop support for Node 18", "Removed: Drop support for Node 18")]
    [InlineData("{ display: { feature: 'New' } }", "feat: export as CSV", "New: Export as CSV")]
    [InlineData("{ display: { feature: true } }", "feat: export as CSV", "Added: Export as CSV")]
    [InlineData("{ display: { fix: false } }", "fix: close the port", null)]
    [InlineData("{ display: { breaking: false } }", "fix!: close the port", null)]
    [InlineData("{ overrides: { aaaaaaa: { type: 'chore' } } }", "fix!: close the port", "Folded: Close the port")]
    [InlineData("{ overrides: { aaaaaaa: { skip: false } } }", "ci: cache packages", "Changed: Cache packages")]
    [InlineData("{ overrides: { aaaaaaa: { type: 'feature' } } }", "Release 1.2.0", "Added: Release 1.2.0")]
    [InlineData("{ parse: { fix: ['/README/'] } }", "Update the README", "Fixed: Update the README")]
    public void The_settings_can_show_or_hide_anything(string json, string message, string? line) =>
        Assert.Equal(line is null ? [] : [line], Lines(message, json));

    [Fact]
    public void The_starter_settings_unfold_nothing()
    {
        using var repository = new TestRepository();
        string path = repository.Beside("lorax.json");
        Lorax.Configuration.StarterSettings.Write(path, replace: false, () => true, default);
        Assert.Equal(["Folded: Say more"], Lines("docs: say more", File.ReadAllText(path)));
    }

    [Fact]
    public void A_type_that_a_script_set_is_no_guess()
    {
        Entry entry = Assert.Single(Pipeline.Entries("Update the README", paths: ["README.md"]));
        var builder = new ChangelogBuilder(Pipeline.ProjectsFor("{}")) { Notes = true };
        Assert.Equal(["Folded: Update the README"], builder.Build([entry]).Releases[0].Lines());
        entry.Type = "fix";
        Assert.Equal(["Fixed: Update the README"], builder.Build([entry]).Releases[0].Lines());
    }

    private static List<string> Lines(string message, string json = "{}") =>
        new ChangelogBuilder(Pipeline.ProjectsFor(json)) { Notes = true }.Build(Pipeline.Entries(message, json)).Releases[0].Lines();
}

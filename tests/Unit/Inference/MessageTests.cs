using static Lorax.Tests.Inference.Inferring;

namespace Lorax.Tests.Inference;

public class MessageTests
{
    [Theory]
    [InlineData("feature", "New feature: export to PDF")]
    [InlineData("feature", "added support for proxies")]
    [InlineData("feature", "Adding support for YAML")]
    [InlineData("feature", "augmented the parser with line numbers")]
    [InlineData("feature", "dark mode has been implemented")]
    [InlineData("feature", "Paging is implemented")]
    [InlineData("fix", "fixed the parser")]
    [InlineData("fix", "Fixes #12")]
    [InlineData("fix", "another fix for the cache")]
    [InlineData("refactor", "refactor the parser")]
    [InlineData("refactor", "Some refactoring")]
    [InlineData("refactor", "redesigned the cache")]
    [InlineData("chore", "bump build revision")]
    [InlineData("chore", "bump build version")]
    [InlineData("chore", "updated NPM packages")]
    [InlineData("chore", "regenerate library files")]
    [InlineData("chore", "lint fixes")]
    [InlineData("chore", "make eslint happy")]
    [InlineData("chore", "Merge the upstream branch")]
    [InlineData("chore", "Merge remote-tracking branch 'origin/main'")]
    [InlineData("chore", "Merge tag v1.2.0")]
    public void The_manuals_phrases_land_where_it_says(string type, string message)
    {
        AssertType(type, message);
        AssertType(type, message, "lib/parser.js");
    }

    [Theory]
    [InlineData("doc", "Update README")]
    [InlineData("doc", "README tweaks")]
    [InlineData("doc", "more docs")]
    [InlineData("doc", "Improve the documentation")]
    [InlineData("doc", "Documented the options")]
    [InlineData("doc", "Fix a typo in the README")]
    [InlineData("test", "more tests")]
    [InlineData("test", "Add tests for the parser")]
    [InlineData("test", "testing the cache")]
    public void Words_for_documentation_and_tests_decide_without_paths(string type, string message) =>
        AssertType(type, message);

    [Theory]
    [InlineData("Use docker for the database", "doc")]
    [InlineData("Update Dockerfile", "doc")]
    [InlineData("docker", "doc")]
    [InlineData("Parse the doctype", "doc")]
    [InlineData("Show the latest testimonials", "test")]
    [InlineData("Load fixtures from a folder", "fix")]
    [InlineData("Add a fixed header", "fix")]
    [InlineData("Add a --fix flag", "fix")]
    [InlineData("Remove the unused feature flag", "feature")]
    public void A_phrase_inside_another_word_or_role_does_not_count(string message, string wrong) =>
        Assert.NotEqual(wrong, Read(message).Type);

    [Theory]
    [InlineData("feature", "Add a dark mode")]
    [InlineData("feature", "Added CSV export")]
    [InlineData("feature", "Implement the search command")]
    [InlineData("feature", "Support custom themes")]
    [InlineData("feature", "Introduce a plugin API")]
    [InlineData("feature", "Allow users to choose the port")]
    [InlineData("feature", "Add docker support")]
    [InlineData("feature", "Add an option to skip tests")]
    [InlineData("feature", "[vim] Add an exit callback")]
    [InlineData("feature", "Issue #12: Added a timeout option")]
    [InlineData("fix", "Prevent a crash on empty input")]
    [InlineData("fix", "Don't leak the socket when the handshake fails")]
    [InlineData("fix", "Handle null names correctly")]
    [InlineData("fix", "Resolve a deadlock in the pool")]
    [InlineData("fix", "unix, win: fix an overflow in the timer")]
    [InlineData("perf", "Speed up the parser")]
    [InlineData("perf", "Improve performance of large diffs")]
    [InlineData("refactor", "Extract a helper method")]
    [InlineData("refactor", "Simplify the tokenizer")]
    [InlineData("refactor", "Remove dead code")]
    [InlineData("chore", "Bump lodash from 4.17.20 to 4.17.21")]
    [InlineData("chore", "Update dependencies")]
    public void A_message_alone_is_enough(string type, string message) => AssertType(type, message);

    [Theory]
    [InlineData("chore", "Fix the build")]
    [InlineData("chore", "Fix build with MSVC modules")]
    [InlineData("chore", "Fix Windows build: util.c")]
    [InlineData("chore", "DragonFlyBSD build fix")]
    [InlineData("chore", "Fixed compile error in the health check")]
    [InlineData("chore", "Fix remaining linker errors.")]
    [InlineData("chore", "remote: fix sign-compare warnings in the options")]
    [InlineData("chore", "Silence a -Wshadow warning")]
    [InlineData("chore", "Avoid a gcc warning")]
    [InlineData("chore", "CI hotfixes")]
    [InlineData("chore", "Fix `IDE0049` in the engine [Part 4]")]
    [InlineData("chore", "Fix CA1822 warning")]
    [InlineData("chore", "fix E501")]
    [InlineData("fix", "Fix RFC3339 in the date parser")]
    [InlineData("test", "Fix a flaky test")]
    [InlineData("fix", "Fix the build command's exit code")]
    [InlineData("fix", "Fix the build of nested queries")]
    [InlineData("fix", "Fix URL building")]
    [InlineData("fix", "Fix a crash in the test runner")]
    [InlineData("fix", "Fix the warning shown for empty files")]
    public void Repairing_the_build_is_not_fixing_a_bug(string type, string message) =>
        AssertType(type, message, "src/util.c test/util.c");

    [Theory]
    [InlineData("0.60.0", "CHANGELOG.md main.go")]
    [InlineData("v2.0.0-rc1", null)]
    [InlineData("Release version 8.0.3", "src/app/__init__.py")]
    [InlineData("Now working on version 1.46.1", "include/version.h")]
    [InlineData("Prepare release 26.5.1", "CHANGES.md docs/usage.md")]
    [InlineData("Git 2.55-rc0", "Documentation/RelNotes/2.55.0.adoc GIT-VERSION-GEN")]
    public void A_release_is_a_chore_whatever_holds_the_version(string message, string? paths) =>
        AssertType("chore", message, paths);

    [Theory]
    [InlineData("chore", "Localized file check-in by OneLocBuild Task: Build definition ID 12")]
    [InlineData("chore", "Translated using Weblate (German)")]
    [InlineData("chore", "New Crowdin updates")]
    [InlineData("feature", "Add a Weblate exporter")]
    [InlineData("feature", "Support partial semver tag sorting")]
    [InlineData("feature", "Support absolute paths for --handlebars-setup")]
    public void The_subject_can_outweigh_a_small_change_to_the_product(string type, string message) =>
        AssertType(type, message, "src/strings.js");

    [Theory]
    [InlineData("wip")]
    [InlineData("asdf qwer")]
    [InlineData("Übersetzung überarbeitet")]
    [InlineData("修改了一些东西")]
    public void A_message_that_says_nothing_is_miscellaneous(string message)
    {
        AssertType("misc", message);
        AssertType("misc", message, "src/a.c");
    }

    [Theory]
    [InlineData("Break the public API")]
    [InlineData("Remove the deprecated v1 endpoints; this is a breaking change")]
    [InlineData("Drop support for Python 2")]
    [InlineData("Fix line breaking")]
    public void A_breaking_change_is_never_guessed(string message) =>
        Assert.False(Read(message, "src/api.py").IsBreaking);
}

using Lorax.Classification.Inference;
using static Lorax.Tests.Inference.Inferring;

namespace Lorax.Tests.Inference;

public class PathTests
{
    [Theory]
    [InlineData("Source", "src/main.c lib/contest.rb src/latest.ts src/docker/client.go src/tools/hammer.rs")]
    [InlineData("Source", "src/main/java/com/example/App.java Document.cs")]
    [InlineData("Doc", "README README.de.md docs/conf.py man/tool.1 pkg/doc.go")]
    [InlineData("Doc", ".github/CONTRIBUTING.md Documentation/git.adoc")]
    [InlineData("Test", "tests/a.py t/t0001.sh a/b_test.go src/a.spec.ts App.Tests/A.cs Get-X.Tests.ps1")]
    [InlineData("Test", @"src/test/java/A.java test_a.py tests\a.py test/data/a.md")]
    [InlineData("Ci", ".github/workflows/ci.yml .travis.yml appveyor.yml .gitlab-ci.yml Jenkinsfile ci/run.sh")]
    [InlineData("Build", "Makefile src/CMakeLists.txt .gitignore configure.ac config.mak.uname")]
    [InlineData("Build", "Directory.Build.props docs/Makefile")]
    [InlineData("Manifest", "package.json Cargo.lock go.mod src/App/App.csproj Dockerfile docs/requirements.txt")]
    [InlineData("Build", "exclusion.dic wordlist.txt project-words.txt known_words.txt web/cspell.json cSpell.json")]
    [InlineData("Source", "data/en_US.dic src/words.txt speller/data/dictionary.txt passwords.txt src/Dictionary.cs")]
    [InlineData("Example", "examples/hello.rs samples/App/Program.cs")]
    [InlineData("Tool", "tools/release.ps1 scripts/check.py")]
    [InlineData("News", "CHANGELOG.md CHANGES .changeset/a.md Documentation/RelNotes/2.55.0.adoc")]
    public void A_path_tells_what_the_file_is_for(string kind, string paths) =>
        Assert.All(paths.Split(' '), path => Assert.Equal(kind, PathKinds.Of(path).ToString()));

    [Theory]
    [InlineData("doc", "README.md docs/usage.md", "only documentation files changed")]
    [InlineData("doc", "CHANGELOG.md docs/usage.md", "only documentation files changed, besides the changelog")]
    [InlineData("test", "tests/parser_test.py", "only test files changed")]
    [InlineData("chore", ".github/workflows/ci.yml", "only CI files changed")]
    [InlineData("chore", ".travis.yml Makefile package.json", "only CI, build and package files changed")]
    public void Paths_outrank_the_verb(string type, string paths, string reason)
    {
        string[] messages = ["Fix the crash on Windows", "Add a new mode", "Refactor everything", "wip"];
        foreach (string message in messages)
        {
            Entry entry = Read(message, paths);
            Assert.Equal((type, EntrySource.Inferred, reason), (entry.Type, entry.Source, entry.Reason));
        }
    }

    [Theory]
    [InlineData("Add tests for the parser", "tests/parser_test.py")]
    [InlineData("Fix a flaky test", "tests/parser_test.py")]
    [InlineData("Fix a typo", "README.md")]
    [InlineData("Fix the release workflow", ".github/workflows/release.yml")]
    public void Plain_cases_are_sure_enough_to_be_hidden(string message, string paths) =>
        Assert.True(Read(message, paths).Confidence >= TypeInference.ConfidenceToHide);

    [Theory]
    [InlineData("fix", "Fix a crash on empty input", "src/parser.c tests/parser.c README.md CHANGELOG.md")]
    [InlineData("feature", "Add a --quiet option, with docs and tests", "src/cli.c tests/cli.c docs/cli.md")]
    [InlineData("feature", "Add an option to build a static library", "CMakeLists.txt")]
    [InlineData("feature", "Add support for Python 3.13", "pyproject.toml .github/workflows/ci.yml")]
    [InlineData("feature", "Enable Rust by default", "Makefile ci/lib.sh")]
    [InlineData("fix", "Upgrade zlib for CVE-2022-37434", "package.json")]
    [InlineData("chore", "Add support for Python 3.13", ".github/workflows/ci.yml")]
    [InlineData("chore", "Add an option to run the linter", "Makefile")]
    [InlineData("chore", "Add Simmy to dictionary", "exclusion.dic")]
    [InlineData("feature", "Add a dictionary of Dutch", "dictionaries/nl.dic")]
    [InlineData("chore", "Update the changelog", "CHANGELOG.md")]
    [InlineData("doc", "Fix a typo", "CHANGELOG.md")]
    public void What_users_see_is_not_filed_as_upkeep(string type, string message, string paths) =>
        AssertType(type, message, paths);

    [Fact]
    public void One_source_file_among_thousands_of_others_is_seen()
    {
        string pages = string.Join(' ', Enumerable.Range(0, 5000).Select(i => $"docs/{i}.md"));
        AssertType("fix", "Fix a crash on empty input", pages + " src/parser.c");
    }

    [Fact]
    public void No_paths_are_as_good_as_unknown_ones() =>
        Assert.Equal(
            TypeInference.Infer("Add a dark mode", null, "", null),
            TypeInference.Infer("Add a dark mode", null, "", []));
}

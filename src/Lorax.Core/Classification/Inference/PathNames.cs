namespace Lorax.Classification.Inference;

/// <summary>The names of folders and files that tell a <see cref="PathKind"/>, in lower case.</summary>
internal static class PathNames
{
    public static readonly WordTable Folders = new WordTable(stemmed: false)
        .Add(
            (int)PathKind.Doc,
            "doc docs documentation man manpages website wiki docsrc guides tutorials issue_template")
        .Add(
            (int)PathKind.Test,
            "test tests testing __tests__ __mocks__ __snapshots__ spec specs testdata test-data test_data "
            + "fixtures __fixtures__ e2e cypress unittest unittests testsuite testsuites testdir androidtest "
            + "selftests")
        .Add(
            (int)PathKind.Ci,
            ".github .circleci .gitlab .gitlab-ci .azure-pipelines .azuredevops .pipelines .vsts-ci .buildkite "
            + ".travis .ci ci .woodpecker codebuild")
        .Add(
            (int)PathKind.Build,
            "cmake m4 gradle .mvn .husky .vscode .idea .devcontainer .config .cargo .yarn eng debian packaging "
            + "buildsrc nix snap docker licenses fastlane")
        .Add((int)PathKind.Manifest, "vendor third_party node_modules requirements")
        .Add((int)PathKind.Example, "example examples _examples sample samples demo demos")
        .Add((int)PathKind.Tool, "tools scripts script hack bench benches benchmark benchmarks xtask")
        .Add(
            (int)PathKind.News,
            ".changeset changelog changelogs changelog.d newsfragments relnotes releasenotes release-notes "
            + ".changes");

    public static readonly WordTable Files = new WordTable(stemmed: false)
        .Add(
            (int)PathKind.Doc,
            "readme readme.txt mkdocs.yml doxyfile doc.go package-info.java todo todo.txt contributing cname")
        .Add((int)PathKind.Test, "conftest.py pytest.ini phpunit.xml phpunit.xml.dist test.ps1 test.sh")
        .Add(
            (int)PathKind.Ci,
            "jenkinsfile codeowners circle.yml netlify.toml vercel.json sonar-project.properties "
            + "release-please-config.json")
        .Add(
            (int)PathKind.Build,
            "makefile gnumakefile makefile.am makefile.in cmakelists.txt meson.build meson_options.txt configure "
            + "configure.ac justfile rakefile build.ps1 build.psm1 build.sh build.cmd build.bat build.xml "
            + "build.cake build.bazel build.zig gradlew gradlew.bat tox.ini noxfile.py manifest.in tsconfig.json "
            + "nuget.config global.json flake.nix rust-toolchain rustfmt.toml clippy.toml deny.toml license "
            + "license.md license.txt copying notice thirdpartynotices.txt authors authors.md contributors "
            + "contributors.md copyright license-mit license-apache citation.cff autogen.sh build.rs vagrantfile "
            + "cliff.toml release.toml typos.toml _typos.toml stylua.toml cross.toml mypy.ini lerna.json "
            + "tslint.json biome.json analysis_options.yaml phpstan.neon phpstan.neon.dist phpstan-baseline.neon "
            + "psalm.xml psalm-baseline.xml")
        .Add(
            (int)PathKind.Manifest,
            "package.json package-lock.json pnpm-lock.yaml pnpm-workspace.yaml cargo.toml go.mod go.sum "
            + "pyproject.toml setup.py setup.cfg requirements.txt requirements-dev.txt pipfile gemfile "
            + "composer.json pom.xml build.gradle gradle.properties libs.versions.toml mix.exs pubspec.yaml "
            + "packages.config packages.lock.json cgmanifest.json dockerfile version version.txt "
            + "test-requirements.txt requirements-docs.txt package.swift project.json jsr.json deno.json bower.json "
            + "libraries.gradle")
        .Add(
            (int)PathKind.News,
            "changelog changelog.md changelog.rst changelog.txt changelog.adoc changes changes.md changes.rst "
            + "changes.txt news news.md news.rst history.md history.rst release-notes.md release_notes.md "
            + "releasenotes.md release-notes");

    /// <summary>Names without their last extension.</summary>
    public static readonly WordTable BaseNames = new WordTable(stemmed: false)
        .Add((int)PathKind.Doc, ".readthedocs readme")
        .Add((int)PathKind.Test, "jest.config vitest.config karma.conf playwright.config")
        .Add(
            (int)PathKind.Ci,
            ".travis .gitlab-ci .cirrus .drone appveyor .appveyor azure-pipelines codecov .codecov renovate")
        .Add(
            (int)PathKind.Build,
            "taskfile gulpfile gruntfile rollup.config webpack.config eslint.config rust-toolchain makefile "
            + "commitlint.config prettier.config babel.config tsconfig.build tsconfig.base docker-compose "
            + "config.mak")
        .Add((int)PathKind.Manifest, "build.gradle settings.gradle dockerfile");

    public static readonly WordTable Extensions = new WordTable(stemmed: false)
        .Add((int)PathKind.Doc, "md mdx markdown rst adoc asciidoc pod rdoc texi 1")
        .Add((int)PathKind.Test, "snap t bats golden")
        .Add((int)PathKind.Build, "cmake mk mak m4 sln slnx props targets bazel bzl ruleset dotsettings gyp gypi")
        .Add(
            (int)PathKind.Manifest,
            "lock csproj fsproj vbproj vcxproj nuspec gemspec gradle lockb rockspec podspec cabal opam");
}

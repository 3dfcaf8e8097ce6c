using Lorax.Configuration;
using Lorax.Manifests;
using Lorax.Tests.Changelogs;

namespace Lorax.Tests.Manifests;

public sealed class VersionFilesTests : IDisposable
{
    private readonly ProjectFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("Widget.psd1", true)]
    [InlineData("source/Other.psd1", true)]
    [InlineData("Other/Other.psd1", true)]
    [InlineData("src/Other/Other.psd1", true)]
    [InlineData("Modules/Other/Other.psd1", false)]
    [InlineData("tests/Sample.psd1", false)]
    public void A_manifest_is_found_where_projects_keep_their_own(string path, bool isFound)
    {
        _folder.Add(path, Module("1.2.0"));
        Assert.Equal(isFound ? [path] : [], _folder.Release("v1.2.0", "1.3.0").Keys);
        Assert.Equal(isFound, ProjectFiles.IsPowerShellModule(_folder.Root, Settings.Default));
    }

    [Theory]
    [InlineData("Helper/Helper.psd1", false)]
    [InlineData("src/Helper/Helper.psd1", true)]
    public void A_helper_with_numbers_of_its_own_does_not_get_the_products(string path, bool isWritten)
    {
        _folder.Add(path, Module("0.2.0"));
        Assert.Equal(isWritten ? [path] : [], _folder.Release("v1.24.0", "1.25.0").Keys);
        Assert.Equal(isWritten ? 0 : 1, _folder.Warnings.Count);
    }

    [Fact]
    public void Of_several_files_those_in_step_with_the_tags_are_written()
    {
        _folder.Add("package.json", "{ \"version\": \"1.0.0\" }");
        _folder.Add("src/A/A.csproj", Project("1.2.0"));
        _folder.Add("src/B/B.csproj", Project("1.2.0"));
        _folder.Add("src/C/C.csproj", Project("1.2.0"));
        _folder.Add("src/C/lorax.json", "{}");
        Assert.Equal(["src/A/A.csproj", "src/B/B.csproj"], _folder.Release("v1.2.0", "1.3.0").Keys);
        Assert.Contains("package.json' is left alone, since its version 1.0.0", Assert.Single(_folder.Warnings));

        string json = "{ versionFiles: { 'package.json': true, 'src/B/B.csproj': false } }";
        Assert.Equal(["src/A/A.csproj", "package.json"], _folder.Release("v1.2.0", "1.3.0", json).Keys);
        Assert.Single(_folder.Warnings);
    }

    [Fact]
    public void A_manifest_that_was_left_behind_catches_up()
    {
        _folder.Add("Widget.psd1", Module("0.9.0"));
        Assert.Equal(Module("1.3.0"), _folder.Release("v1.2.0", "1.3.0")["Widget.psd1"]);
    }

    [Theory]
    [InlineData("0.0.0", null, false)]
    [InlineData("0.0.0-development", null, false)]
    [InlineData("9999.0.0", null, false)]
    [InlineData("0.0.1", null, true)]
    [InlineData("99.0.0", null, true)]
    [InlineData("1.2.0", "MinVer", false)]
    [InlineData("1.2.0", "MinVerse", true)]
    public void A_placeholder_or_a_computed_version_is_left_alone(string version, string? package, bool isWritten)
    {
        _folder.Add("src/Widget.csproj", Project(version));
        _folder.Add(
            "Directory.Packages.props",
            $"<Project><ItemGroup><GlobalPackageReference Include='{package}' /></ItemGroup></Project>");
        Assert.Equal(isWritten, _folder.Release("v1.2.0", "1.3.0").Count == 1);
        Assert.Empty(_folder.Warnings);
    }

    [Fact]
    public void A_broken_file_stops_a_release_and_says_nothing_to_a_reader()
    {
        _folder.Add("package.json", "{ \"version\": ");
        Pipeline.Refused("InvalidProjectFile", () => _folder.Release("v1.2.0", "1.3.0"));
        Assert.Empty(_folder.Release("v1.2.0", "1.3.0", "{ versionFiles: { 'package.json': false } }"));
        Assert.Null(ProjectFiles.Version(_folder.Root, Settings.Default));
    }

    [Theory]
    [InlineData("", "§", "1.2.0")]
    [InlineData("packages/api", "1.2.0", "§")]
    public void An_npm_lock_file_changes_in_the_packages_own_entry(
        string package, string rootVersion, string memberVersion)
    {
        string lockFile = $$"""
            { "name": "widget", "version": "{{rootVersion}}", "packages": {
                "": { "version": "{{rootVersion}}", "dependencies": { "left": "1.2.0" } },
                "node_modules/left": { "version": "1.2.0" },
                "packages/api": { "version": "{{memberVersion}}" } } }
            """;
        _folder.Add(Path.Combine(package, "package.json"), "{ \"version\": \"1.2.0\" }");
        _folder.Add("package-lock.json", lockFile.Replace("§", "1.2.0"));
        Assert.Equal(
            lockFile.Replace("§", "1.3.0"),
            _folder.Release("v1.2.0", "1.3.0", package: package)["package-lock.json"]);
    }

    [Fact]
    public void A_cargo_lock_file_changes_for_each_crate_that_inherits_the_version()
    {
        const string LockFile = """
            version = 4

            [[package]]
            name = "app"
            version = "§"
            dependencies = ["core §", "core 1.2.0 (registry+https://example.org)", "own"]

            [[package]]
            name = "core"
            version = "§"

            [[package]]
            name = "core"
            version = "1.2.0"
            source = "registry+https://example.org"

            [[package]]
            name = "own"
            version = "1.2.0"
            """;
        _folder.Add("Cargo.toml", "[workspace]\nmembers = ['crates/*']\npackage.version = '1.2.0'");
        _folder.Add("crates/app/Cargo.toml", """
            package = { name = 'app', version.workspace = true }
            dependencies.core = { path = '../../core', version = '1.2.0' }
            """);
        _folder.Add("core/Cargo.toml", "[package]\nname = 'core'\nversion = { workspace = true }");
        _folder.Add("crates/own/Cargo.toml", "[package]\nname = 'own'\nversion = '1.2.0'");
        _folder.Add("Cargo.lock", LockFile.Replace("§", "1.2.0"));

        Dictionary<string, string> files = _folder.Release("v1.2.0", "2.0.0");
        Assert.Equal(["Cargo.toml", "Cargo.lock"], files.Keys);
        Assert.Equal(LockFile.Replace("§", "2.0.0"), files["Cargo.lock"]);
        Assert.Contains("still asks for core 1.2.0", Assert.Single(_folder.Warnings));

        _folder.Release("v1.2.0", "2.0.0", "{ versionFiles: { 'crates/app/Cargo.toml': \"/version = '(.*?)'/\" } }");
        Assert.Single(_folder.Warnings);
    }

    [Theory]
    [InlineData("1.2", "1.3.0", false)]
    [InlineData("^1", "2.0.0", true)]
    [InlineData("0.2.0", "0.2.1", false)]
    [InlineData("0.2.0", "0.3.0", true)]
    [InlineData("0.0.2", "0.0.3", true)]
    [InlineData("~1.2.0", "1.2.1", false)]
    [InlineData("~1.2.0", "1.3.0", true)]
    [InlineData("=1.2.0", "1.2.1", true)]
    [InlineData("1.2.0", "1.3.0-rc.1", true)]
    [InlineData("1.3.0-rc.1", "1.3.0-rc.2", false)]
    [InlineData("1.3.0-dev", "1.3.0", false)]
    [InlineData("=1.3.0-dev", "1.3.0", true)]
    [InlineData(">=1.2, <3", "2.0.0", false)]
    public void A_crates_requirement_is_judged_as_cargo_judges_it(string requirement, string version, bool excludes) =>
        Assert.Equal(excludes, CargoRequirement.Excludes(requirement, new(version)));

    [Fact]
    public void A_uv_lock_file_changes_in_the_projects_own_entry()
    {
        const string LockFile = """
            [[package]]
            name = "left"
            version = "1.2.0"
            source = { editable = "left" }

            [[package]]
            name = "my-widget"
            version = "§"
            source = { editable = "." }
            """;
        _folder.Add("pyproject.toml", "[project]\nname = 'My_Widget'\nversion = '1.2.0'");
        _folder.Add("uv.lock", LockFile.Replace("§", "1.2.0"));
        Assert.Equal(LockFile.Replace("§", "1.3.0rc1"), _folder.Release("v1.2.0", "1.3.0-rc.1")["uv.lock"]);
    }

    [Theory]
    [InlineData("'/V=(.*)/'", "V=1.2.0\r\nW=1.2.0\r\nV=\r\n", "V=1.3.0\r\nW=1.2.0\r\nV=1.3.0\r\n")]
    [InlineData("'/[0-9.]+/'", "1.2.0\n", "1.3.0\n")]
    [InlineData("'/(V|W)=(?<version>[0-9.]+)/'", "V=1.2.0 X=1.2.0", "V=1.3.0 X=1.2.0")]
    [InlineData("['/V=([0-9.]+)/', '/X=([0-9.]+)/']", "V=1.2 W=1.2 X=1.2", "V=1.3.0 W=1.2 X=1.3.0")]
    public void A_pattern_says_where_a_further_file_has_the_version(string patterns, string before, string after)
    {
        _folder.Add("lib/version.h", before);
        string json = $"{{ versionFiles: {{ './lib/version.h': {patterns} }} }}";
        Assert.Equal(after, _folder.Release("v1.2.0", "1.3.0", json)["lib/version.h"]);
    }

    [Theory]
    [InlineData("'version.h': '/W=(.*)/'", "VersionNotFound")]
    [InlineData("'version.h': '/x*/'", "VersionNotFound")]
    [InlineData("'version.h': '/(1).(2).(0)/'", "VersionNotFound")]
    [InlineData("'version.h': true", "VersionNotFound")]
    [InlineData("'missing.h': '/V/'", "ProjectFileNotFound")]
    [InlineData("'*.h': '/V/'", "InvalidConfig")]
    [InlineData("'version.h': 1", "InvalidConfig")]
    [InlineData("'version.h': '/(/'", "InvalidConfig")]
    public void A_rule_that_finds_no_version_is_an_error(string rule, string id)
    {
        _folder.Add("version.h", "V=1.2.0");
        Pipeline.Refused(id, () => _folder.Release("v1.2.0", "1.3.0", $"{{ versionFiles: {{ {rule} }} }}"));
    }

    [Fact]
    public void The_setting_survives_the_way_to_another_process()
    {
        Settings settings = Pipeline.Settings("{ versionFiles: { b: ['/x/', '/y/i'], a: false, c: true } }");
        Assert.Equal(
            """{"b":["/x/","/y/i"],"a":false,"c":true}""",
            SettingsJson.Write(Pipeline.Settings(SettingsJson.Write(settings).ToString()))["versionFiles"]
                .ToString(Newtonsoft.Json.Formatting.None, []));
    }

    private static string Module(string version) => $"@{{ ModuleVersion = '{version}' }}";

    private static string Project(string version) =>
        $"<Project><PropertyGroup><Version>{version}</Version></PropertyGroup></Project>";
}

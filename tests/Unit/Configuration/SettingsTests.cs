using System.Collections;
using System.Text;
using Lorax.Configuration;
using Lorax.History;
using Lorax.Tests.Changelogs;
using Lorax.Tests.Git;

namespace Lorax.Tests.Configuration;

public sealed class SettingsTests : IDisposable
{
    private const string Lenient = "// A comment\n{\n  display: { fix: \"Réparations\", /* and another */ chore: false, },\n  parse: { fix: ['/a/i', /* here too */], misc: null },\n}\n// The end\n";

    private readonly TestRepository _repository = new(remote: null);

    public void Dispose() => _repository.Dispose();

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    public void The_file_is_read_leniently_in_any_Unicode_encoding(string name, bool mark)
    {
        var encoding = Encoding.GetEncoding(name);
        Settings settings = Load([.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Lenient)]);
        Assert.Equal(["Réparations", false, "Breaking Changes"], settings.Display.Values.Cast<object>().Take(3));
        Assert.Equal(["/a/i"], (string[])settings.Parse["fix"]);
    }

    [Theory]
    [InlineData("", 1, "holds no settings")]
    [InlineData("[]", 1, "one { } object")]
    [InlineData("{\n url: 'https://a.org'\n issue: 'b' }", 3, "comma may be missing")]
    [InlineData("{\n display: {", 2, "ends before")]
    [InlineData("{}\n{}", 2, "")]
    [InlineData("{\n\n parse: { fix: '/\\w/' } }", 3, "written twice")]
    [InlineData("{\n parse: { fix: '/(/' } }", 2, "/(/ is not a valid regular expression")]
    [InlineData("{\n display: { fix: 1 } }", 2, "'display.fix' must be a heading")]
    [InlineData("{ minConfidence: 70 }", 1, "from 0 to 1.")]
    [InlineData("{ minConfidence: '0.7' }", 1, "from 0 to 1, with no quotes.")]
    [InlineData("{ learn: 'false' }", 1, "true or false, with no quotes.")]
    [InlineData("{ notes: 1 }", 1, "true or false.")]
    [InlineData("{ host: 'gitlub' }", 1, "gitlab")]
    [InlineData("{ url: 'javascript:alert(1)' }", 1, "web address")]
    [InlineData("{ issue: '/issues/' }", 1, "%s")]
    [InlineData("{ links: { a: 'javascript:%s' } }", 1, "https://")]
    [InlineData("{ overrides: { abc: {} } }", 1, "7 digits")]
    [InlineData("{ a: [[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]] }", 1, "nest more than 16")]
    [InlineData("{\n display: { fix: 'é' } }", 2, "legacy code page")]
    public void A_bad_file_gives_its_path_line_and_cause(string text, int line, string cause)
    {
        string message = Pipeline.Refused("InvalidConfig", () => Load(Encoding.Latin1.GetBytes(text))).Message;
        Assert.Contains($"lorax.json, line {line}: ", message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void An_oversized_file_is_refused() => Pipeline.Refused("ConfigTooLarge", () => Load(Encoding.UTF8.GetBytes("{}" + new string(' ', SettingsSource.MaxBytes))));

    [Fact]
    public void An_unknown_key_warns_with_the_nearest()
    {
        List<string> warnings = [];
        Pipeline.Settings("{\n dispaly: {} }", warnings.Add);
        Assert.Equal(["lorax.json, line 2: the unknown key 'dispaly' is ignored. Did you mean 'display'?"], warnings);
    }

    [Fact]
    public void The_search_goes_up_to_the_root_and_no_further()
    {
        string deep = Directory.CreateDirectory(Path.Combine(_repository.Path, "a", "b")).FullName;
        File.WriteAllText(_repository.Beside("lorax.json"), "{ contributors: true }");
        Assert.Null(SettingsSource.Nearest.Load(deep, null, Heard.NoWarning).Path);
        File.WriteAllText(Path.Combine(_repository.Path, "lorax.json"), "{ noMerges: true }");
        Assert.True(SettingsSource.Nearest.Load(deep, null, Heard.NoWarning).NoMerges);
    }

    [Fact]
    public void A_plain_hashtable_takes_the_default_order() => Assert.Equal(
        ["feature", "fix", "alpha", "zeta"],
        SettingsSource.OfTable(new Hashtable { ["Display"] = new Hashtable { ["zeta"] = "Z", ["fix"] = "F", ["alpha"] = "A", ["feat"] = "N" } }, same => same, "-Config")
            .Given(Heard.NoWarning).Display.Keys.Cast<string>().Take(4));

    [Fact]
    public void Headings_order_hide_and_join_types() => Assert.Equal(
        ["# Unreleased", "## Upkeep", "## Mended", "## Features", "## Zeta"],
        Pipeline.Render([.. "zeta(a),fix,ci,docs,feat,chore".Split(',').Select(type => new Commit(type + ": a"))], json: "{ display: { chore: 'Upkeep', ci: 'Upkeep', fix: 'Mended', docs: false } }")
            .Split('\n').Where(line => line.StartsWith('#')));

    [Fact]
    public void Every_setting_survives_the_trip_as_text()
    {
        Settings settings = Pipeline.Settings("""
            { preset: 'lorax', url: 'https://a.org/b', host: 'bitbucket-server', issue: '/i/%s', commit: '/c/%s', links: { '/a/': 'https://a.org/%s' },
              parse: { fix: '/a/i' }, display: { fix: false, doc: 'D' }, minConfidence: 0.25, includeBody: false, contributors: true, tagPattern: 'a@*',
              includePath: 'a', excludePath: ['b'], skipPrerelease: true, firstParent: true, noMerges: true, overrides: { abcdef1: { type: 'a', scope: '', summary: 'b', skip: true } } }
            """);
        var standing = new Standing(new("v2.0-rc", "b", null), new("v1.0", "a", null), null, "1.0");
        var context = RepositoryContexts.Create(_repository.Path, _repository.Path, "git@gitlab.com:a/b", settings, new([], standing));
        Assert.Equivalent(context, RepositoryContext.Parse(context.ToString()), strict: true);
    }

    [Fact]
    public void A_repeated_key_gets_one_warning()
    {
        List<string> warnings = [];
        Pipeline.Settings("{ display: { doc: false },\n display: { doc: 'Docs' } }", warnings.Add);
        Assert.Equal(["lorax.json, line 2: 'display' is given twice, and only the last counts."], warnings);
    }

    [Theory]
    [InlineData("package.json", "{ \"version\": \"1.1.0\", \"dependencies\": { \"version\": \"9.0.0\" } }", "v1.1.0")]
    [InlineData("package.json", "{ \"version\": \"1.0.0\" }", null)]
    [InlineData("package.json", "{ \"version\": \"0.0.0-development\" }", null)]
    [InlineData("package.json", "{ broken", null)]
    [InlineData("A.psd1", "@{\n# ModuleVersion = '9.0'\n  ModuleVersion = '1.2.0'\n PrivateData = @{ PSData = @{ Prerelease = 'rc1' } } }", "v1.2.0-rc1")]
    [InlineData("src/A.csproj", "<Project><PropertyGroup><VersionPrefix>2.0.0</VersionPrefix></PropertyGroup></Project>", "v2.0.0")]
    [InlineData("A.csproj", "<Project><ItemGroup><PackageReference Include='B'><Version>13.0.1</Version></PackageReference></ItemGroup></Project>", null)]
    [InlineData("Required.psd1", "@{ Pester = @{\n  ModuleVersion = '5.0.0'\n} }", null)]
    [InlineData("A.psd1", "@{ RequiredModules = @(@{\n ModuleVersion = '5.0.0' }); ModuleVersion = '1.4.0' }", "v1.4.0")]
    [InlineData("Cargo.toml", "[dependencies.a]\nversion = \"9.0\"\n[package]\nname = \"a\"\nversion = \"1.3.0\"", "v1.3.0")]
    public void The_projects_own_version_heads_what_has_no_tag(string file, string text, string? expected)
    {
        _repository.Commit("feat: a", tag: "v1.0.0");
        _repository.Commit("fix: b");
        Directory.CreateDirectory(Path.Combine(_repository.Path, "src"));
        File.WriteAllText(Path.Combine(_repository.Path, file), text);
        Assert.StartsWith(expected is null ? "# Unreleased\n" : $"# {expected} (2024/03/01)\n", _repository.Export());
    }

    [Theory]
    [InlineData("\"repository\": \"a/b\"", "https://github.com/a/b")]
    [InlineData("\"repository\": \"gitlab:a/b\"", "https://gitlab.com/a/b")]
    [InlineData("\"repository\": { \"url\": \"git+https://me:secret@example.org/a/b.git\" }", "https://example.org/a/b")]
    [InlineData("\"bugs\": { \"url\": \"https://github.com/a/b/issues\" }", "https://github.com/a/b")]
    public void With_no_remote_the_address_comes_from_package_json(string member, string url)
    {
        _repository.Commit("feat: a");
        File.WriteAllText(Path.Combine(_repository.Path, "package.json"), $"{{ {member} }}");
        Assert.Equal(url, _repository.Read()[0].Repository.WebUrl);
    }

    [Fact]
    public void Any_text_is_read_or_refused() => Fuzz.Texts(3000, 10,
        ["{", "{", "}", "[", "]", ":", ",", "'a'", "1", "1e999", "99999999999999999999", "null", "undefined", "true", "new A(", ")", "/*", "*/", "//", "\n", "parse:", "display:", "overrides:", "url:", "minConfidence:", "abcdef1:"],
        text => Assert.True(Record.Exception(() => Pipeline.Settings("{" + text + "}", _ => { })) is null or LoraxException { Id: "InvalidConfig" }));

    private Settings Load(byte[] bytes)
    {
        File.WriteAllBytes(Path.Combine(_repository.Path, "lorax.json"), bytes);
        return SettingsSource.Nearest.Load(_repository.Path, _repository.Path, Heard.NoWarning);
    }
}

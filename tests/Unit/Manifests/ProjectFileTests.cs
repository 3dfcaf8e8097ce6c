using System.Text;
using Lorax.Manifests;
using Lorax.Tests.Changelogs;

namespace Lorax.Tests.Manifests;

public class ProjectFileTests
{
    /// <summary>A file of each kind. § is the project's version, and every 1.2.0 is something else's.</summary>
    public static TheoryData<string, string> Samples { get; } = new()
    {
        {
            "package.json",
            """
            {
              "description": "Café \"version\": \"1.2.0\" 🙂",
              "engines": { "version": "1.2.0" }, "files": [{ "version": "1.2.0" }],
              "version" :"§",
              "dependencies": { "left": "1.2.0" }
            }
            """
        },
        {
            "Widget.psd1",
            """
            # was ModuleVersion = '1.2.0' 🙂
            @{
                Description = 'Café :} ModuleVersion = "1.2.0"'
                RequiredModules = @(@{ ModuleName = 'Left'; ModuleVersion = '1.2.0' })
                <# ModuleVersion = '1.2.0' #>
                moduleversion = "§" # ours
            }
            """
        },
        {
            "Widget.csproj",
            """
            <?xml version="1.0" encoding="utf-8"?>
            <Project Sdk="Microsoft.NET.Sdk">
              <!-- Café 🙂 <Version>1.2.0</Version> -->
              <PropertyGroup><Title a="&lt;>">🙂 &amp;</Title><Version> § </Version></PropertyGroup>
              <PropertyGroup Condition="'$(CI)' == 'true'"><Version>1.2.0</Version></PropertyGroup>
              <ItemGroup>
                <PackageReference Include="Left"><Version>1.2.0</Version></PackageReference>
              </ItemGroup>
            </Project>
            """
        },
        {
            "Cargo.toml",
            """"
            [dependencies.left]
            version = "1.2.0"

            [package] # ours 🙂
            description = """Café 🙂
            version = "1.2.0"
            """
            version = '§' # not 1.2.0
            """"
        },
        {
            "pyproject.toml",
            """
            [tool.other]
            version = "1.2.0" # Café 🙂

            [project]
            dependencies = [
              "left==1.2.0",
            ]
            "version" = "§"
            """
        },
    };

    [Theory]
    [MemberData(nameof(Samples))]
    public void Only_the_versions_own_characters_change_in_any_encoding(string name, string sample)
    {
        Encoding[] encodings =
            [new UTF8Encoding(false), new UTF8Encoding(true), Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1];
        foreach (Encoding encoding in encodings)
        {
            foreach (string lineEnd in new[] { "\n", "\r\n" })
            {
                byte[] Saved(string version) =>
                    [.. encoding.GetPreamble(),
                        .. encoding.GetBytes(sample.ReplaceLineEndings(lineEnd).Replace("§", version))];

                ProjectFile file = ProjectFolder.Parse(name, Saved("1.2.0"));
                Assert.Equal("1.2.0", file.Version);
                Assert.Equal(Saved("1.10.0"), ProjectFolder.Stamp(file, "1.10.0"));
            }
        }
    }

    [Theory]
    [InlineData("A.psd1", "@{ ModuleVersion = '1.2.0'; PrivateData = @{ psdata = @{ PreRelease = 'beta1' } } }", "1.2.0-beta1")]
    [InlineData("A.psd1", "@{ ModuleVersion = '1.2.0'; PrivateData = @{ Prerelease = 'beta1' } }", "1.2.0")]
    [InlineData("A.psd1", "@{ A = 1 # was ModuleVersion = '9.0.0'\n ModuleVersion = '1.2.0' }", "1.2.0")]
    [InlineData("A.psd1", "@{ Description = ':}'; 'ModuleVersion' = 1.2 }", "1.2")]
    [InlineData("A.psd1", "@{ ModuleVersion = \"$major.0\" }", null)]
    [InlineData("A.psd1", "@{ ModuleVersion = '{{version}}' }", null)]
    [InlineData("A.psd1", "@{ Pester = @{ ModuleVersion = '5.0.0' } }", null)]
    [InlineData("A.csproj", "<Version Condition=\"'$(CI)'==''\">9.0.0</Version><Version>1.2.0</Version>", "1.2.0")]
    [InlineData("A.csproj", "<Version>1.2.0</Version><Version Condition=\"'$(CI)'==''\">9.0.0</Version>", "1.2.0")]
    [InlineData("A.csproj", "<Version>9.0.0</Version><version>1.2.0</version>", "1.2.0")]
    [InlineData("A.csproj", "<Version Condition=\" '$(Version)' == '' \">1.2.0</Version>", "1.2.0")]
    [InlineData("A.csproj", "<Version>1.2.0</Version><Version Condition=\"'$(Version)'==''\">9.0.0</Version>", "1.2.0")]
    [InlineData("A.csproj", "<Version><![CDATA[1.2.0]]></Version>", "1.2.0")]
    [InlineData("A.csproj", "<VersionPrefix>1.2.0</VersionPrefix><VersionSuffix>rc.1</VersionSuffix>", "1.2.0-rc.1")]
    [InlineData("A.csproj", "<VersionPrefix>1.2.0</VersionPrefix><VersionSuffix>ci.$(Run)</VersionSuffix>", "1.2.0")]
    [InlineData("A.csproj", "<VersionPrefix>1.2.0</VersionPrefix><Version>$(VersionPrefix).1</Version>", "1.2.0")]
    [InlineData("A.csproj", "<VersionPrefix>1.2.0</VersionPrefix><Version>$(Other)</Version>", null)]
    [InlineData("A.csproj", "<Version>1.2.$(Run)</Version>", null)]
    [InlineData("Cargo.toml", "[package] # ours\nversion = \"1.2.0\"", "1.2.0")]
    [InlineData("Cargo.toml", "package.version = \"1.2.0\"", "1.2.0")]
    [InlineData("Cargo.toml", "package = { name = \"a\", version = \"1.2.0\" }", "1.2.0")]
    [InlineData("Cargo.toml", "[package]\nversion.workspace = true\n[workspace.package]\nversion = \"1.2.0\"", "1.2.0")]
    [InlineData("Cargo.toml", "[package]\nversion.workspace = true", null)]
    [InlineData("Cargo.toml", "[package.metadata]\nversion = \"1.2.0\"", null)]
    [InlineData("pyproject.toml", "[tool.poetry]\nversion = \"1.2.0\"", "1.2.0")]
    [InlineData("pyproject.toml", "[project]\ndynamic = [\"version\"]", null)]
    [InlineData("package.json", "{ \"version\": \"9.0.0\", \"version\": \"1.2.0\" }", "1.2.0")]
    [InlineData("package.json", "{ \"version\": \"${VERSION}\" }", null)]
    [InlineData("package.json", "[{ \"version\": \"1.2.0\" }]", null)]
    public void The_version_is_what_the_files_own_tool_reads(string name, string text, string? expected) =>
        Assert.Equal(expected, ProjectFolder.Parse(name, name == "A.csproj" ? Project(text) : text)?.Version);

    [Theory]
    [InlineData("<Version>1.2.0</Version>", "1.3.0-rc.1", "<Version>1.3.0-rc.1</Version>")]
    [InlineData("<Version>1.2.0</Version>", "1.3.0.4", "<Version>1.3.0.4</Version>")]
    [InlineData("§", "1.3.0", "§")]
    [InlineData("\n  §\n", "1.3.0-rc.1", "\n  §\n  <VersionSuffix>rc.1</VersionSuffix>\n")]
    [InlineData("§<VersionSuffix />", "1.3.0-rc.1", "§<VersionSuffix>rc.1</VersionSuffix>")]
    [InlineData("§<VersionSuffix> </VersionSuffix>", "1.3.0-rc.1", "§<VersionSuffix>rc.1</VersionSuffix>")]
    [InlineData("<VersionSuffix>rc.1</VersionSuffix>§", "1.3.0", "<VersionSuffix></VersionSuffix>§")]
    [InlineData("§<VersionSuffix>ci.$(Run)</VersionSuffix>", "1.3.0", "§<VersionSuffix>ci.$(Run)</VersionSuffix>")]
    public void A_dotnet_project_gets_its_version_or_its_prefix_and_suffix(
        string before, string version, string after) =>
        Assert.Equal(
            Project(after.Replace("§", "<VersionPrefix>1.3.0</VersionPrefix>")),
            ProjectFolder.Stamp(
                "A.csproj", Project(before.Replace("§", "<VersionPrefix>1.2.0</VersionPrefix>")), version));

    [Theory]
    [InlineData("package.json", "1.3", "1.3.0")]
    [InlineData("package.json", "2026.03.01", "2026.3.1")]
    [InlineData("package.json", "1.3.0rc1+7", "1.3.0-rc1+7")]
    [InlineData("package.json", "1.3.0.4", null)]
    [InlineData("pyproject.toml", "1.3.0-rc.1", "1.3.0rc1")]
    [InlineData("pyproject.toml", "1.3-beta02", "1.3b2")]
    [InlineData("pyproject.toml", "1.3.0-dev.4", "1.3.0.dev4")]
    [InlineData("pyproject.toml", "1.3.0-nightly.4", null)]
    public void A_version_is_spelt_as_the_files_tools_demand_or_refused(string name, string version, string? expected)
    {
        string text = name == "package.json" ? "{ \"version\": \"1.2.0\" }" : "project.version = \"1.2.0\"";
        if (expected is null)
        {
            Pipeline.Refused("VersionNotWritable", () => ProjectFolder.Stamp(name, text, version));
        }
        else
        {
            Assert.Equal(text.Replace("1.2.0", expected), ProjectFolder.Stamp(name, text, version));
        }
    }

    [Theory]
    [InlineData("package.json", "{\n\"version\": \"1.2.0\"\n\"a\": 1 }")]
    [InlineData("A.psd1", "@{\nModuleVersion = '1.2.0'\nModuleVersion = '1.3.0' }")]
    [InlineData("A.csproj", "<Project>\n<PropertyGroup>\n</Project>")]
    [InlineData("Cargo.toml", "[package]\nversion = \"1.2.0\"\nversion = \"1.3.0\"")]
    [InlineData("pyproject.toml", "[project]\n\nversion = \"1.2.\\")]
    public void A_fault_is_named_with_its_line(string name, string text) =>
        Assert.Contains(
            $"{name}, line 3: ",
            Pipeline.Refused("InvalidProjectFile", () => ProjectFolder.Parse(name, text)).Message);

    [Theory]
    [InlineData("package.json", "{ \"a\": ", "[")]
    [InlineData("A.psd1", "@{ ModuleVersion = '1.0'; a = ", "@(")]
    [InlineData("A.csproj", "<Project>", "<a>")]
    [InlineData("Cargo.toml", "a = ", "[")]
    [InlineData("Cargo.toml", "a = ", "{b=")]
    public void Endless_nesting_is_refused(string name, string start, string opening) =>
        Pipeline.Refused(
            "InvalidProjectFile",
            () => ProjectFolder.Parse(name, start + string.Concat(Enumerable.Repeat(opening, 100_000))));

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_damaged_file_is_refused_or_takes_the_version(string name, string sample)
    {
        string[] pieces =
        [
            "\"", "'", "\"\"\"", "\\", "\n", "\r", "\r\n", " ", "\t", "#", "{", "}", "[", "]", "[[", "]]",
            "<", ">", "/", "=", ",", ".", ";", "<!--", "-->", "/*", "*/", "//",
            "@", "$", "`", "&#49;", "🙂", "\u2019", "\u2028", "\u0085", "version", "1",
        ];
        var random = new Random(1);
        int written = 0;
        for (int i = 0; i < 1500 * Fuzz.Factor; i++)
        {
            string text = sample.Replace("§", "1.2.0");
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(text.Length);
                text = text.Remove(at, Math.Min(random.Next(3), text.Length - at))
                    .Insert(at, pieces[random.Next(pieces.Length)]);
            }

            Exception failure = Record.Exception(() => written += TakesTheVersion(name, text) ? 1 : 0);
            Assert.True(failure is null, $"For {Newtonsoft.Json.JsonConvert.ToString(text)}: {failure}");
        }

        Assert.InRange(written, 100, int.MaxValue);
    }

    private static bool TakesTheVersion(string name, string text)
    {
        ProjectFile file;
        try
        {
            file = ProjectFolder.Parse(name, text);
        }
        catch (LoraxException refusal) when (refusal.Id == "InvalidProjectFile")
        {
            return false;
        }

        if (file?.Version is null)
        {
            return false;
        }

        Assert.Equal("7.8.9", ProjectFolder.Parse(name, ProjectFolder.Stamp(file, "7.8.9")).Version);
        Assert.Equal(
            "7.8.9rc1", ProjectFolder.Parse(name, ProjectFolder.Stamp(file, "7.8.9-rc1")).Version.Replace("-", ""));
        return true;
    }

    private static string Project(string properties) =>
        $"<Project><PropertyGroup>{properties}</PropertyGroup></Project>";
}

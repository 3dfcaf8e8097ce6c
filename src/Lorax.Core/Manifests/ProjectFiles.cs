using System.Text.RegularExpressions;
using Lorax.Configuration;
using Lorax.Files;
using Lorax.Text;
using Newtonsoft.Json;

namespace Lorax.Manifests;

/// <summary>What a project's own files say of it. They are other tools' files, so one that cannot be read says nothing.</summary>
internal static class ProjectFiles
{
    /// <summary>The version of the package that the settings single out, or else of the project at the root.</summary>
    public static string? Version(string root, Settings settings)
    {
        try
        {
            string folder = settings.IncludePaths is [var only] && Directory.Exists(Path.Combine(root, only)) ? Path.Combine(root, only) : root;
            string name = new DirectoryInfo(folder).Name;
            return new[] { folder, Path.Combine(folder, "src"), Path.Combine(folder, name), Path.Combine(folder, "src", name) }
                .Where(Directory.Exists).Select(VersionIn).FirstOrDefault(version => version is not null);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException or RegexMatchTimeoutException)
        {
            return null;
        }
    }

    /// <summary>The address in <c>package.json</c>'s <c>repository</c> or <c>bugs</c>.</summary>
    public static string? RepositoryAddress(string folder)
    {
        Dictionary<string, string> package = Package(folder);
        if (package.TryGetValue("repository.url", out string? repository) || package.TryGetValue("repository", out repository))
        {
            return repository.Split(':') switch
            {
                [var path] => "https://github.com/" + path,
                [var host and ("github" or "gitlab"), var path] => $"https://{host}.com/{path}",
                ["bitbucket", var path] => "https://bitbucket.org/" + path,
                _ => repository,
            };
        }

        bool hasBugs = package.TryGetValue("bugs.url", out string? bugs) || package.TryGetValue("bugs", out bugs);
        return hasBugs && Regex.Match(bugs!, "^(http.+?)(/-)?/issues/?$") is { Success: true } tracker ? tracker.Groups[1].Value : null;
    }

    private static string? VersionIn(string folder)
    {
        if (Package(folder).TryGetValue("version", out string? version))
        {
            return version;
        }

        // Several manifests that disagree belong to several projects, and none speaks for the repository.
        string[] found = [.. Directory.GetFiles(folder).Select(VersionOf).OfType<string>().Distinct()];
        return found.Length == 1 ? found[0] : null;
    }

    private static string? VersionOf(string path) => (Path.GetFileName(path), Path.GetExtension(path)) switch
    {
        (_, ".psd1") when Read(path) is var text => Join(
            Find(TopLevel(text), @"\bModuleVersion\s*=\s*['""]([\d.]+)['""]"), Find(text, @"^[^#\n]*\bPrerelease\s*=\s*['""]-?([\w.-]+)['""]")),
        ("Directory.Build.props", _) or (_, ".csproj" or ".fsproj" or ".vbproj") when Without(Read(path), "<!--.*?-->|<ItemGroup.*?</ItemGroup>") is var text =>
            Find(text, @"<Version>\s*(\d[\w.+-]*)\s*</Version>")
            ?? Join(Find(text, @"<VersionPrefix>\s*([\d.]+)\s*</"), Find(text, @"<VersionSuffix>\s*([\w.-]+)\s*</")),
        ("Cargo.toml" or "pyproject.toml", _) =>
            Find(Read(path), @"^\[(?:package|workspace\.package|project|tool\.poetry)\](?:\r?\n(?!\[)[^\r\n]*)*?\r?\nversion\s*=\s*[""'](\d[\w.+-]*)[""']"),
        _ => null,
    };

    // A nested table has the version of a module that this one needs.
    private static string TopLevel(string manifest)
    {
        int depth = 0;
        return new([.. Without(manifest, @"<#.*?#>|^\s*#[^\n]*").Where(c => (depth += c == '{' ? 1 : c == '}' ? -1 : 0) == 1)]);
    }

    private static string Without(string text, string pattern) => Regex.Replace(text, pattern, "", RegexOptions.Singleline | RegexOptions.Multiline, Pattern.TimeLimit);

    private static string? Join(string? version, string? label) => version is null || label is null ? version : $"{version}-{label}";

    private static string? Find(string text, string pattern) =>
        Regex.Match(text, pattern, RegexOptions.Multiline | RegexOptions.CultureInvariant, Pattern.TimeLimit) is { Success: true } match ? match.Groups[1].Value : null;

    private static Dictionary<string, string> Package(string folder)
    {
        var values = new Dictionary<string, string>();
        string path = Path.Combine(folder, "package.json");
        if (File.Exists(path))
        {
            ReadPackage(Read(path), values);
        }

        return values;
    }

    private static void ReadPackage(string json, Dictionary<string, string> values)
    {
        using var reader = new JsonTextReader(new StringReader(json)) { DateParseHandling = DateParseHandling.None };
        try
        {
            while (reader.Read())
            {
                if (reader is { TokenType: JsonToken.String, Depth: <= 2, Value: string value })
                {
                    values[reader.Path] = value;
                }
            }
        }
        catch (JsonException)
        {
            values.Clear();
        }
    }

    private static string Read(string path)
    {
        try
        {
            return TextFile.Read(path, "Project", SettingsSource.MaxBytes).Text;
        }
        catch (LoraxException)
        {
            return "";
        }
    }
}

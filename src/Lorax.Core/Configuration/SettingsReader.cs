using Lorax.Links;
using Lorax.Text;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Lorax.Configuration;

/// <summary>Checks each key of the settings. <paramref name="origin"/> names them in errors: a path, or the parameter that gave them.</summary>
internal sealed class SettingsReader(string origin, Reporter reporter)
{
    private static readonly string[] Keys =
    [
        "preset", "url", "host", "issue", "commit", "links", "parse", "display", "minConfidence", "includeBody", "contributors", "notes",
        "learn", "tagPattern", "includePath", "excludePath", "skipPrerelease", "firstParent", "noMerges", "overrides",
        "changelog", "versionFiles",
    ];

    public Settings Read(string text)
    {
        Settings settings = Read(SettingsJson.Parse(text, origin));
        foreach ((string key, int line) in SettingsJson.RepeatedKeys(text))
        {
            reporter.Warn(PlainText.Line($"{Place(origin, line)}: '{key}' is given twice, and only the last counts."));
        }

        return settings;
    }

    public Settings Read(JToken root)
    {
        Settings settings = Settings.Default;
        foreach (JProperty key in Properties(root, "the settings must be one { } object"))
        {
            JToken value = key.Value;
            settings = key.Name.ToLowerInvariant() switch
            {
                "preset" => settings with { Preset = Choice(value, ["default", "lorax"]) },
                "url" => settings with { Url = Url(value) },
                "host" => settings with { Host = Host(value) },
                "issue" => settings with { Issue = Template(value) },
                "commit" => settings with { Commit = Template(value) },
                "links" => settings with { LinkRules = [.. Properties(value).Select(Link)] },
                "parse" => settings with { Rules = [.. Properties(value).Select(rule => new TypeRule(rule.Name, [.. Items(rule.Value).Select(item => Regex(item, Text(item)))]))] },
                "display" => settings with { Headings = [.. Properties(value).Select(Heading)] },
                "minconfidence" => settings with { MinConfidence = Fraction(value) },
                "includebody" => settings with { BodySetting = Flag(value) },
                "contributors" => settings with { Contributors = Flag(value) },
                "notes" => settings with { NotesSetting = Flag(value) },
                "learn" => settings with { Learn = Flag(value) },
                "tagpattern" => settings with { TagPattern = TagPattern(value) },
                "includepath" or "includepaths" => settings with { IncludePaths = [.. Items(value).Select(Text)] },
                "excludepath" or "excludepaths" => settings with { ExcludePaths = [.. Items(value).Select(Text)] },
                "skipprerelease" => settings with { SkipPrerelease = Flag(value) },
                "firstparent" => settings with { FirstParent = Flag(value) },
                "nomerges" => settings with { NoMerges = Flag(value) },
                "overrides" => settings with { Overrides = [.. Properties(value).Select(Override)] },
                "changelog" => settings with { Changelog = FilePath(value, Text(value)) },
                "versionfiles" => settings with { VersionFileRules = VersionFiles(value) },
                "$schema" => settings,
                _ => Unknown(key, Keys, settings),
            };
        }

        return settings;
    }

    public static LoraxException Invalid(string origin, int line, string cause) =>
        new("InvalidConfig", ErrorKind.InvalidData, PlainText.Line($"{Place(origin, line)}: {cause.TrimEnd('.')}."), origin);

    private static string Place(string origin, int line) => line > 0 ? $"{origin}, line {line}" : origin;

    private static int LineOf(IJsonLineInfo token) => token.HasLineInfo() ? token.LineNumber : 0;

    private LoraxException Invalid(JToken token, string cause) => Invalid(origin, LineOf(token), cause);

    private LoraxException MustBe(JToken token, string what) => Invalid(token, $"'{token.Path}' must be {what}");

    private T Unknown<T>(JProperty key, string[] known, T unchanged)
    {
        reporter.Warn(PlainText.Line($"{Place(origin, LineOf(key))}: the unknown key '{key.Name}' is ignored.{Spelling.Hint(key.Name, known)}"));
        return unchanged;
    }

    // A null stands for a key that is left out, as in lorax's own `misc: null`.
    private IEnumerable<JProperty> Properties(JToken token, string? cause = null) => token is JObject table
        ? table.Properties().Where(property => property.Value.Type != JTokenType.Null)
        : throw (cause is null ? MustBe(token, "a { } object") : Invalid(token, cause));

    private static IEnumerable<JToken> Items(JToken token) => token as JArray ?? Enumerable.Repeat(token, 1);

    private string Text(JToken token) => token.Type == JTokenType.String ? (string)token! : throw MustBe(token, "text in quotes");

    private bool Flag(JToken token) => token.Type == JTokenType.Boolean ? (bool)token : throw MustBe(token, "true or false");

    private double Fraction(JToken token) =>
        token is JValue { Value: long or double } && (double)token is >= 0 and <= 1 ? (double)token : throw MustBe(token, "a number from 0 to 1");

    private string Choice(JToken token, string[] choices)
    {
        string given = new([.. Text(token).ToLowerInvariant().Where(char.IsLetter)]);
        return choices.FirstOrDefault(choice => choice.Replace("-", "") == given)
            ?? throw MustBe(token, $"one of {string.Join(", ", choices)}.{Spelling.Hint(given, choices)}".TrimEnd('?'));
    }

    private HostKind Host(JToken token) =>
        Choice(token, ["github", "gitlab", "azure-devops", "azure", "bitbucket", "bitbucket-server", "gitea", "forgejo"]) switch
        {
            "github" => HostKind.GitHub,
            "gitlab" => HostKind.GitLab,
            "azure-devops" or "azure" => HostKind.AzureDevOps,
            "bitbucket" => HostKind.Bitbucket,
            "bitbucket-server" => HostKind.BitbucketServer,
            _ => HostKind.Gitea,
        };

    private string? Url(JToken token)
    {
        string url = Text(token).Trim();
        if (url.Length == 0)
        {
            return null;
        }

        // A web page is taken as written; a clone address is turned into one.
        string page = WebAddress.WithoutCredentials(url).Split('?', '#')[0].TrimEnd('/');
        return WebAddress.IsWeb(page) && !page.EndsWith(".git", StringComparison.OrdinalIgnoreCase)
            ? WebAddress.Encode(page)
            : (url.Contains("@") || url.Contains("://") ? WebAddress.FromRemote(url)?.Url : null)
                ?? throw MustBe(token, "a web address, such as https://github.com/owner/repository");
    }

    private string Template(JToken token) => Text(token).Contains("%s") ? Address(token) : throw MustBe(token, "a path or an address with %s in it, such as /issues/%s");

    private string Address(JToken token) => WebAddress.Encode(WebAddress.WithoutCredentials(Text(token).Trim()));

    private LinkRule Link(JProperty link) =>
        WebAddress.IsWeb(Address(link.Value)) ? new(Regex(link, link.Name), Address(link.Value)) : throw MustBe(link.Value, "an address that starts with https:// or http://");

    private string TagPattern(JToken token) => Text(token).At(0) == '/' ? Regex(token, Text(token)).ToString() : Text(token);

    private Pattern Regex(JToken token, string literal)
    {
        try
        {
            return Pattern.Parse(literal);
        }
        catch (LoraxException problem)
        {
            throw Invalid(token, problem.Message);
        }
    }

    private TypeHeading Heading(JProperty heading) => heading.Value switch
    {
        JValue { Value: false } => new(heading.Name, null),
        JValue { Value: true } => new(heading.Name, TypeCatalog.DefaultTitle(heading.Name)) { IsSwitchedOn = true },
        JValue { Value: string title } when PlainText.Line(title).Length > 0 => new(heading.Name, PlainText.Line(title)),
        _ => throw MustBe(heading.Value, "a heading in quotes, or false"),
    };

    private List<VersionFileRule> VersionFiles(JToken token) =>
        [.. Properties(token, "'versionFiles' must be a { } object of paths, each with a pattern").Select(VersionFile)];

    private string FilePath(JToken token, string path) =>
        path.Trim().Length > 0 && !path.Any(c => c < ' ' || "*?\"<>|".Contains(c))
            ? path
            : throw MustBe(token, "the path of one file, with no wildcard");

    private VersionFileRule VersionFile(JProperty file)
    {
        string path = FilePath(file, file.Name);
        return file.Value switch
        {
            JValue { Value: bool isWritten } => new(path, [], IsLeftAlone: !isWritten),
            JValue { Value: string } or JArray { Count: > 0 } => new(path, [.. Items(file.Value).Select(item => Regex(item, Text(item)))]),
            _ => throw MustBe(file.Value, "a pattern in quotes, a list of them, true or false"),
        };
    }

    private CommitOverride Override(JProperty commit)
    {
        var result = new CommitOverride(commit.Name.Trim().ToLowerInvariant());
        if (result.Hash.Length < CommitOverride.MinHashLength || !result.Hash.All(Ascii.IsHex))
        {
            throw Invalid(commit, $"'{commit.Name}' in 'overrides' must be a commit's hash, or at least its first 7 digits");
        }

        foreach (JProperty key in Properties(commit.Value))
        {
            result = key.Name.ToLowerInvariant() switch
            {
                "type" => result with { Type = Text(key.Value) is { Length: > 0 } type ? type : throw MustBe(key.Value, "a type's name") },
                "scope" => result with { Scope = Text(key.Value) },
                "summary" => result with { Summary = Text(key.Value) },
                "skip" => result with { Skip = Flag(key.Value) },
                _ => Unknown(key, ["type", "scope", "summary", "skip"], result),
            };
        }

        return result;
    }
}

using Lorax.Links;
using Lorax.Text;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Lorax.Configuration;

/// <summary>Reads single values of the settings. A value of the wrong kind is an error with its place.</summary>
/// <param name="origin">What errors call the settings: a path, or the parameter that gave them.</param>
internal sealed class SettingValues(string origin)
{
    private static readonly string[] Hosts =
        ["github", "gitlab", "azure-devops", "azure", "bitbucket", "bitbucket-server", "gitea", "forgejo"];

    public static LoraxException Invalid(string origin, int line, string cause) =>
        new("InvalidConfig", ErrorKind.InvalidData, PlainText.Line($"{Place(origin, line)}: {cause.TrimEnd('.')}."), origin);

    public static string Place(string origin, int line) => line > 0 ? $"{origin}, line {line}" : origin;

    public static int LineOf(IJsonLineInfo token) => token.HasLineInfo() ? token.LineNumber : 0;

    /// <summary>The items of a list. Any other value is a list of one.</summary>
    public static IEnumerable<JToken> Items(JToken token) => token as JArray ?? Enumerable.Repeat(token, 1);

    public LoraxException Invalid(JToken token, string cause) => Invalid(origin, LineOf(token), cause);

    public LoraxException MustBe(JToken token, string what) => Invalid(token, $"'{token.Path}' must be {what}");

    /// <summary>An object's keys. A null stands for a key that is left out, as in lorax's <c>misc: null</c>.</summary>
    /// <param name="cause">The error's words when the value is no object.</param>
    public IEnumerable<JProperty> Properties(JToken token, string? cause = null)
    {
        if (token is not JObject table)
        {
            throw cause is null ? MustBe(token, "a { } object") : Invalid(token, cause);
        }

        return table.Properties().Where(property => property.Value.Type != JTokenType.Null);
    }

    public string Text(JToken token) =>
        token.Type == JTokenType.String ? (string)token! : throw MustBe(token, "text in quotes");

    public List<string> Texts(JToken token) => [.. Items(token).Select(Text)];

    public bool Flag(JToken token) =>
        token.Type == JTokenType.Boolean ? (bool)token : throw MustBe(token, "true or false" + QuotesHint(token));

    public double Fraction(JToken token) => token is JValue { Value: long or double } && (double)token is >= 0 and <= 1
        ? (double)token
        : throw MustBe(token, "a number from 0 to 1" + QuotesHint(token));

    /// <summary>The choice that the text spells, in any case and with any punctuation.</summary>
    public string Choice(JToken token, string[] choices)
    {
        string given = new([.. Text(token).ToLowerInvariant().Where(char.IsLetter)]);
        return choices.FirstOrDefault(choice => choice.Replace("-", "") == given)
            ?? throw MustBe(token, $"one of {string.Join(", ", choices)}.{Spelling.Hint(given, choices)}".TrimEnd('?'));
    }

    public HostKind Host(JToken token) => Choice(token, Hosts) switch
    {
        "github" => HostKind.GitHub,
        "gitlab" => HostKind.GitLab,
        "azure-devops" or "azure" => HostKind.AzureDevOps,
        "bitbucket" => HostKind.Bitbucket,
        "bitbucket-server" => HostKind.BitbucketServer,
        _ => HostKind.Gitea,
    };

    /// <summary>The project's web page. A page is taken as written, and a clone address is turned into one.</summary>
    public string? Url(JToken token)
    {
        string url = Text(token).Trim();
        if (url.Length == 0)
        {
            return null;
        }

        string page = WebAddress.WithoutCredentials(url).Split('?', '#')[0].TrimEnd('/');
        if (WebAddress.IsWeb(page) && !page.EndsWith(".git", StringComparison.OrdinalIgnoreCase))
        {
            return WebAddress.Encode(page);
        }

        bool isCloneAddress = url.Contains("@") || url.Contains("://");
        return (isCloneAddress ? WebAddress.FromRemote(url)?.Url : null)
            ?? throw MustBe(token, "a web address, such as https://github.com/owner/repository");
    }

    public string Address(JToken token) => WebAddress.Encode(WebAddress.WithoutCredentials(Text(token).Trim()));

    public string AddressTemplate(JToken token) => Text(token).Contains("%s")
        ? Address(token)
        : throw MustBe(token, "a path or an address with %s in it, such as /issues/%s");

    /// <summary>A path that Windows allows too. There a colon after the drive's names a file's stream.</summary>
    public string FilePath(JToken token, string path)
    {
        bool hasDrive = path is [var letter, ':', '/' or '\\', ..] && Ascii.IsLetter(letter);
        return path.Trim().Length > 0 && !path.Skip(hasDrive ? 2 : 0).Any(c => c < ' ' || "*?\"<>|:".Contains(c))
            ? path
            : throw MustBe(token, "the path of one file, with no wildcard and no colon in a name");
    }

    /// <summary>A wildcard, or a regular expression between slashes.</summary>
    public string TagPattern(JToken token) =>
        Text(token).At(0) == '/' ? Regex(token, Text(token)).ToString() : Text(token);

    public List<Pattern> Regexes(JToken token) => [.. Items(token).Select(item => Regex(item, Text(item)))];

    public Pattern Regex(JToken token, string literal)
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

    // To its writer, "true" or "0.7" already is what the error asks for.
    private static string QuotesHint(JToken token) => token.Type == JTokenType.String ? ", with no quotes" : "";
}

using Lorax.Configuration;
using Lorax.Links;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Lorax.History;

/// <summary>What a commit carries of its repository, so that a pipeline works from any folder or process.</summary>
public sealed class RepositoryContext
{
    private string? _json;

    internal RepositoryContext()
    {
    }

    /// <summary>The work tree's root, or the git directory of a bare repository.</summary>
    public string Path { get; internal init; } = "";

    /// <summary>
    /// The web page that the remote, or else <c>package.json</c>, points to. The <c>url</c> setting outranks it.
    /// </summary>
    public string? WebUrl { get; internal init; }

    public HostKind Host { get; internal init; }

    /// <summary>The newest release that the range's end follows, on any branch, pre-releases included.</summary>
    public string? LatestRelease { get; internal init; }

    /// <summary>The newest release that the range's end follows, and that is no pre-release.</summary>
    public string? LatestStableRelease { get; internal init; }

    /// <summary>The project's own version, written as a tag, while it has no tag yet.</summary>
    public string? UpcomingRelease { get; internal init; }

    public Settings Settings { get; internal init; } = Settings.Default;

    /// <summary>
    /// The stable release that the next version has to be above: the highest of the series, or of the line.
    /// </summary>
    internal string? HighestRelease { get; init; }

    /// <summary>On a maintenance branch, the numbers that its versions start with: <c>1.4</c> or <c>1</c>.</summary>
    internal string? MaintenanceLine { get; init; }

    /// <summary>One of the tags that were taken for the releases, when no pattern chose them.</summary>
    internal string? SeriesTag { get; init; }

    /// <summary>Whether the range has the commits of releases on other branches too.</summary>
    internal bool HasAllBranches { get; init; }

    /// <summary>The hash of the range's end, unless that is <c>HEAD</c>.</summary>
    internal string? End { get; init; }

    /// <summary>The release that the range starts in the middle of.</summary>
    internal string? CutRelease { get; init; }

    /// <summary>
    /// The name of every tag, on any branch. They do not cross to another process, since each commit would carry them.
    /// </summary>
    internal IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>
    /// Every commit of the range, children first, with those that filters left out. Null in another process.
    /// </summary>
    internal Func<IEnumerable<CommitOutline>>? Range { get; set; }

    /// <summary>
    /// Reads the repository's newest commits and its files. Null where the repository is out of reach.
    /// </summary>
    internal RepositorySurvey? Survey { get; set; }

    /// <summary>What the survey found. Null until inference has needed it.</summary>
    internal ProductHome? ProductHome { get; set; }

    /// <summary>
    /// All of it as JSON. PowerShell's serializer keeps an object's text at any depth, which is how it crosses to
    /// another process.
    /// </summary>
    public override string ToString() => _json ??= new JObject
    {
        ["path"] = Path,
        ["webUrl"] = WebUrl,
        ["host"] = Host.ToString(),
        ["latestRelease"] = LatestRelease,
        ["latestStableRelease"] = LatestStableRelease,
        ["upcomingRelease"] = UpcomingRelease,
        ["highestRelease"] = HighestRelease,
        ["maintenanceLine"] = MaintenanceLine,
        ["seriesTag"] = SeriesTag,
        ["allBranches"] = HasAllBranches,
        ["end"] = End,
        ["cutRelease"] = CutRelease,
        ["settingsPath"] = Settings.Path,
        ["settings"] = SettingsJson.Write(Settings),
    }.ToString(Formatting.None, []);

    /// <summary>The context that <see cref="ToString"/> wrote; null for any other text.</summary>
    internal static RepositoryContext? Parse(string text)
    {
        if (!text.StartsWith("{\"path\":", StringComparison.Ordinal))
        {
            return null;
        }

        const string Origin = "The commit's Repository property";
        JToken json = SettingsJson.Parse(text, Origin);
        string? webUrl = json["webUrl"]?.ToString();
        Settings settings = new SettingsReader(Origin, Reporter.Silent).Read(json["settings"] ?? new JObject());
        return new()
        {
            Path = Text("path") ?? "",
            WebUrl = webUrl is not null && WebAddress.IsWeb(webUrl) ? WebAddress.Encode(webUrl) : null,
            Host = Enum.TryParse(Text("host"), out HostKind host) ? host : default,
            LatestRelease = Text("latestRelease"),
            LatestStableRelease = Text("latestStableRelease"),
            UpcomingRelease = Text("upcomingRelease"),
            HighestRelease = Text("highestRelease"),
            MaintenanceLine = Text("maintenanceLine"),
            SeriesTag = Text("seriesTag"),
            HasAllBranches = json["allBranches"] is JValue { Value: true },
            End = Text("end"),
            CutRelease = Text("cutRelease"),
            Settings = settings with { Path = Text("settingsPath") },
        };

        string? Text(string key) => (json[key] as JValue)?.Value as string;
    }
}

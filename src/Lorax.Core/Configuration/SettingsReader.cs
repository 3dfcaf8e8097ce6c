using Lorax.Links;
using Lorax.Text;
using Newtonsoft.Json.Linq;

namespace Lorax.Configuration;

/// <summary>Reads and checks each key of the settings. A new key also goes into <c>lorax.schema.json</c>.</summary>
/// <param name="origin">What errors call the settings: a path, or the parameter that gave them.</param>
internal sealed class SettingsReader(string origin, Reporter reporter)
{
    public static readonly string[] Keys =
    [
        "preset", "url", "host", "issue", "commit", "links",
        "parse", "display", "overrides", "minConfidence", "includeBody", "contributors", "notes", "learn",
        "tagPattern", "includePath", "excludePath", "skipPrerelease", "firstParent", "noMerges",
        "changelog", "versionFiles",
    ];

    private static readonly string[] OverrideKeys = ["type", "scope", "summary", "skip"];

    private readonly SettingValues _values = new(origin);

    public Settings Read(string text)
    {
        Settings settings = Read(SettingsJson.Parse(text, origin));
        foreach ((string key, int line) in SettingsJson.RepeatedKeys(text))
        {
            Warn(line, $"'{key}' is given twice, and only the last counts.");
        }

        return settings;
    }

    public Settings Read(JToken root) =>
        _values.Properties(root, "the settings must be one { } object").Aggregate(Settings.Default, With);

    private Settings With(Settings settings, JProperty key)
    {
        JToken value = key.Value;
        return key.Name.ToLowerInvariant() switch
        {
            "preset" => settings with { Preset = _values.Choice(value, ["default", "lorax"]) },
            "url" => settings with { Url = _values.Url(value) },
            "host" => settings with { Host = _values.Host(value) },
            "issue" => settings with { Issue = _values.AddressTemplate(value) },
            "commit" => settings with { Commit = _values.AddressTemplate(value) },
            "links" => settings with { LinkRules = [.. _values.Properties(value).Select(Link)] },

            "parse" => settings with { Rules = [.. _values.Properties(value).Select(Rule)] },
            "display" => settings with { Headings = [.. _values.Properties(value).Select(Heading)] },
            "overrides" => settings with { Overrides = [.. _values.Properties(value).Select(Override)] },
            "minconfidence" => settings with { MinConfidence = _values.Fraction(value) },
            "includebody" => settings with { BodySetting = _values.Flag(value) },
            "contributors" => settings with { Contributors = _values.Flag(value) },
            "notes" => settings with { NotesSetting = _values.Flag(value) },
            "learn" => settings with { Learn = _values.Flag(value) },

            "tagpattern" => settings with { TagPattern = _values.TagPattern(value) },
            "includepath" or "includepaths" => settings with { IncludePaths = _values.Texts(value) },
            "excludepath" or "excludepaths" => settings with { ExcludePaths = _values.Texts(value) },
            "skipprerelease" => settings with { SkipPrerelease = _values.Flag(value) },
            "firstparent" => settings with { FirstParent = _values.Flag(value) },
            "nomerges" => settings with { NoMerges = _values.Flag(value) },

            "changelog" => settings with { Changelog = _values.FilePath(value, _values.Text(value)) },
            "versionfiles" => settings with { VersionFileRules = VersionFiles(value) },

            // Editors read this one.
            "$schema" => settings,
            _ => Unknown(key, Keys, settings),
        };
    }

    private void Warn(int line, string message) =>
        reporter.Warn(PlainText.Line($"{SettingValues.Place(origin, line)}: {message}"));

    private T Unknown<T>(JProperty key, string[] known, T unchanged)
    {
        Warn(SettingValues.LineOf(key), $"the unknown key '{key.Name}' is ignored.{Spelling.Hint(key.Name, known)}");
        return unchanged;
    }

    private LinkRule Link(JProperty link)
    {
        string address = _values.Address(link.Value);
        return WebAddress.IsWeb(address)
            ? new(_values.Regex(link, link.Name), address)
            : throw _values.MustBe(link.Value, "an address that starts with https:// or http://");
    }

    private TypeRule Rule(JProperty rule) => new(rule.Name, _values.Regexes(rule.Value));

    private TypeHeading Heading(JProperty heading) => heading.Value switch
    {
        JValue { Value: false } => new(heading.Name, null),
        JValue { Value: true } => new(heading.Name, TypeCatalog.DefaultTitle(heading.Name)) { IsSwitchedOn = true },
        JValue { Value: string title } when PlainText.Line(title) is { Length: > 0 } line => new(heading.Name, line),
        _ => throw _values.MustBe(heading.Value, "a heading in quotes, or false"),
    };

    private List<VersionFileRule> VersionFiles(JToken token)
    {
        const string Cause = "'versionFiles' must be a { } object of paths, each with a pattern";
        return [.. _values.Properties(token, Cause).Select(VersionFile)];
    }

    private VersionFileRule VersionFile(JProperty file)
    {
        string path = _values.FilePath(file, file.Name);
        return file.Value switch
        {
            JValue { Value: bool isWritten } => new(path, [], IsLeftAlone: !isWritten),
            JValue { Value: string } or JArray { Count: > 0 } => new(path, _values.Regexes(file.Value)),
            _ => throw _values.MustBe(file.Value, "a pattern in quotes, a list of them, true or false"),
        };
    }

    private CommitOverride Override(JProperty commit)
    {
        string hash = commit.Name.Trim().ToLowerInvariant();
        if (hash.Length < CommitOverride.MinHashLength || !hash.All(Ascii.IsHex))
        {
            string cause = $"'{commit.Name}' in 'overrides' must be a commit's hash, or at least its first 7 digits";
            throw _values.Invalid(commit, cause);
        }

        return _values.Properties(commit.Value).Aggregate(new CommitOverride(hash), With);
    }

    private CommitOverride With(CommitOverride correction, JProperty key) => key.Name.ToLowerInvariant() switch
    {
        "type" when _values.Text(key.Value).Length == 0 => throw _values.MustBe(key.Value, "a type's name"),
        "type" => correction with { Type = _values.Text(key.Value) },
        "scope" => correction with { Scope = _values.Text(key.Value) },
        "summary" => correction with { Summary = _values.Text(key.Value) },
        "skip" => correction with { Skip = _values.Flag(key.Value) },
        _ => Unknown(key, OverrideKeys, correction),
    };
}

using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Lorax.Configuration;

/// <summary>Settings as JSON: from a file's lenient text, from a dictionary, and back.</summary>
internal static class SettingsJson
{
    public const int MaxDepth = 16;

    public static JToken Parse(string text, string origin)
    {
        using var reader = new JsonTextReader(new StringReader(text)) { MaxDepth = MaxDepth, DateParseHandling = DateParseHandling.None };
        try
        {
            JToken root = Advance(reader)
                ? JToken.ReadFrom(reader, new JsonLoadSettings())
                : throw SettingValues.Invalid(origin, 1, "the file holds no settings; write { } or delete it");
            return Advance(reader)
                ? throw SettingValues.Invalid(origin, reader.LineNumber, "there is text after the closing }")
                : root;
        }
        catch (JsonException problem)
        {
            string cause = Regex.Replace(problem.Message, @" Path '.*", "", RegexOptions.Singleline);
            throw SettingValues.Invalid(origin, Math.Max(reader.LineNumber, 1), cause switch
            {
                _ when cause.Contains("MaxDepth") => $"the settings nest more than {MaxDepth} deep",
                _ when cause.Contains("escape sequence") => cause + @" In JSON a backslash is written twice, as in ""/\\w+/""",
                _ when cause.Contains("Error reading J") || cause.Contains("Unexpected end") => "the file ends before every { and [ is closed",
                _ when cause.Contains("After parsing a value") => cause + " A comma may be missing before it",
                _ => cause,
            });
        }
    }

    /// <summary>The keys, with their lines, that an object in well-formed text has for the second time.</summary>
    public static IEnumerable<(string Key, int Line)> RepeatedKeys(string text)
    {
        using var reader = new JsonTextReader(new StringReader(text)) { DateParseHandling = DateParseHandling.None };
        HashSet<string> paths = [];
        string? within = null;
        while (reader.Read())
        {
            if (reader.TokenType == JsonToken.PropertyName && !paths.Add(reader.Path) && (within is null || !reader.Path.StartsWith(within, StringComparison.Ordinal)))
            {
                yield return (within = reader.Path, reader.LineNumber);
            }
        }
    }

    /// <param name="unwrap">Gives the plain value, or a dictionary, for one of the shell's own objects.</param>
    public static JToken From(object? value, Func<object, object> unwrap, string origin = "The settings", int depth = 0)
    {
        if (depth > MaxDepth)
        {
            throw SettingValues.Invalid(origin, 0, $"the settings nest more than {MaxDepth} deep");
        }

        switch (value is null ? null : unwrap(value))
        {
            case null:
                return JValue.CreateNull();
            case IDictionary table:
                IEnumerable<object> keys = table.Keys.Cast<object>();
                // A plain hashtable's order changes from run to run, and order matters here.
                if (table is Hashtable && table.GetType().Name != "OrderedHashtable")
                {
                    keys = keys.OrderBy(key => TypeCatalog.DefaultRank(Name(key))).ThenBy(Name, StringComparer.Ordinal);
                }

                var result = new JObject();
                foreach (object key in keys)
                {
                    result[Name(key)] = From(table[key], unwrap, origin, depth + 1);
                }

                return result;
            case IEnumerable list and not string:
                return new JArray(list.Cast<object?>().Select(item => From(item, unwrap, origin, depth + 1)));
            case bool flag:
                return flag;
            case IConvertible number and (int or long or float or double or decimal):
                return number.ToDouble(CultureInfo.InvariantCulture);
            case var other:
                return Name(other);
        }
    }

    public static JObject Write(Settings settings) => new()
    {
        ["preset"] = settings.Preset,
        ["url"] = settings.Url,
        ["host"] = settings.Host?.ToString(),
        ["issue"] = settings.Issue,
        ["commit"] = settings.Commit,
        ["links"] = From(settings.Links, value => value),
        ["parse"] = settings.Rules is null ? null : From(settings.Parse, value => value),
        ["display"] = new JObject(settings.Headings.Select(heading => new JProperty(heading.Type, heading.Setting))),
        ["minConfidence"] = settings.MinConfidence,
        ["includeBody"] = settings.BodySetting,
        ["contributors"] = settings.Contributors,
        ["notes"] = settings.NotesSetting,
        ["learn"] = settings.Learn,
        ["tagPattern"] = settings.TagPattern,
        ["includePath"] = new JArray(settings.IncludePaths),
        ["excludePath"] = new JArray(settings.ExcludePaths),
        ["skipPrerelease"] = settings.SkipPrerelease,
        ["firstParent"] = settings.FirstParent,
        ["noMerges"] = settings.NoMerges,
        ["changelog"] = settings.Changelog,
        ["versionFiles"] = From(settings.VersionFiles, value => value),
        ["overrides"] = new JObject(settings.Overrides.GroupBy(item => item.Hash).Select(same => Write(same.First()))),
    };

    private static JProperty Write(CommitOverride correction) => new(correction.Hash, new JObject
    {
        ["type"] = correction.Type,
        ["scope"] = correction.Scope,
        ["summary"] = correction.Summary,
        ["skip"] = correction.Skip,
    });

    private static string Name(object value) =>
        value is Regex regex ? $"/{regex}/{Flags(regex)}" : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private static string Flags(Regex regex) =>
        Flag(regex, RegexOptions.IgnoreCase, "i")
        + Flag(regex, RegexOptions.Multiline, "m")
        + Flag(regex, RegexOptions.Singleline, "s");

    private static string Flag(Regex regex, RegexOptions option, string flag) => (regex.Options & option) != 0 ? flag : "";

    private static bool Advance(JsonReader reader)
    {
        while (reader.Read())
        {
            if (reader.TokenType != JsonToken.Comment)
            {
                return true;
            }
        }

        return false;
    }
}

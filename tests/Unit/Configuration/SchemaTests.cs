extern alias schema;

using System.Text.Json;
using Lorax.Configuration;
using schema::Json.Schema;

namespace Lorax.Tests.Configuration;

/// <summary>Holds <c>lorax.schema.json</c> against the reader: each must accept what the other does.</summary>
public class SchemaTests
{
    private static readonly string Text = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "lorax.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);
    private static readonly JsonElement Properties = JsonElement.Parse(Text).GetProperty("properties");

    // Right and wrong values for every key. No schema can check a regular expression, so those here are all sound.
    private static readonly string[] Values =
    [
        "null", "true", "false", "0", "0.5", "2", "-1", "[]", """["/a/"]""", "[1]", "{}",
        "\"\"", "\"lorax\"", "\"gitlab\"", "\"docs/NEWS.md\"", "\"*.md\"", "\"/a/\"",
        "\"C:/NEWS.md\"", "\"NEWS.md:old\"",
        "\"issues/%s\"", "\"https://example.org/a/b\"", "\"git@example.org:a/b.git\"",
        """{ "fix": "/a/" }""", """{ "fix": ["/a/", "/b/"] }""", """{ "fix": [] }""", """{ "fix": [1] }""",
        """{ "fix": true }""", """{ "fix": false }""", """{ "fix": null }""", """{ "fix": 1 }""",
        """{ "/a/": "https://example.org/%s" }""", """{ "/a/": "ftp://example.org/%s" }""", """{ "*.cs": true }""",
        """{ "abcdef1": { "type": "fix", "scope": "", "summary": "A", "skip": false } }""",
        """{ "abcdef1": { "type": "" } }""", """{ "abcdef1": { "skip": "yes" } }""", """{ "abcdef1": { "kind": "fix" } }""",
        """{ "abc": { "skip": true } }""", """{ "abcdef1": 1 }""",
    ];

    [Fact]
    public void It_has_every_key_and_describes_each()
    {
        string[] expected = [.. SettingsReader.Keys, "$schema", "includePaths", "excludePaths"];
        Assert.Equal(expected.Order(), Properties.EnumerateObject().Select(key => key.Name).Order());
        Assert.All(Properties.EnumerateObject(), key => Assert.EndsWith(".", key.Value.GetProperty("description").GetString()));
    }

    [Fact]
    public void It_accepts_what_the_reader_accepts()
    {
        IEnumerable<string> documents =
            from key in Properties.EnumerateObject().Select(key => key.Name).Append("unknown")
            from value in Values
                // The reader drops a null before it looks at the key.
            where !(key == "unknown" && value == "null") && !(key == "overrides" && value.Contains("null }"))
            select $$"""{ "{{key}}": {{value}} }""";
        Assert.DoesNotContain(documents, json => Schema.Evaluate(JsonElement.Parse(json)).IsValid != IsRead(json));
    }

    [Fact]
    public void Its_defaults_are_the_readers()
    {
        var defaults = SettingsJson.Write(Settings.Default with
        {
            BodySetting = Settings.Default.IncludeBody,
            NotesSetting = Settings.Default.Notes,
        });
        List<JsonProperty> stated =
            [.. Properties.EnumerateObject().Where(key => key.Name != "changelog" && key.Value.TryGetProperty("default", out _))];
        Assert.NotEmpty(stated);
        Assert.All(stated, key => Assert.Equal(
            defaults[key.Name].ToString(Newtonsoft.Json.Formatting.None), key.Value.GetProperty("default").GetRawText()));
    }

    private static bool IsRead(string json)
    {
        bool warned = false;
        try
        {
            new SettingsReader("lorax.json", new Heard(_ => warned = true)).Read(json);
            return !warned;
        }
        catch (LoraxException)
        {
            return false;
        }
    }
}

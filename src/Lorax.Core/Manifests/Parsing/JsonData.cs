using Lorax.Text;
using Newtonsoft.Json;

namespace Lorax.Manifests;

/// <summary>Reads the objects and strings of a JSON file, with the place of each string.</summary>
internal static class JsonData
{
    // The deepest value that matters is a lock file's packages.NAME.version.
    private const int DeepestKey = 3;

    public static DataNode Parse(string text, string path)
    {
        using var reader = new JsonTextReader(new StringReader(text)) { DateParseHandling = DateParseHandling.None };
        try
        {
            DataNode root = Advance(reader) ? ReadValue(reader, text, new SourceLines(text)) : new();
            return Advance(reader) ? throw new JsonReaderException("There is text after the end") : root;
        }
        catch (JsonException problem)
        {
            int place = problem.Message.IndexOf(" Path '", StringComparison.Ordinal);
            string cause = place < 0 ? problem.Message : problem.Message.Substring(0, place);
            throw ManifestErrors.Invalid(path, reader.LineNumber, cause);
        }
    }

    private static DataNode ReadValue(JsonTextReader reader, string text, SourceLines lines)
    {
        if (reader.TokenType == JsonToken.String)
        {
            // The reader stands on the closing quote.
            int close = lines.IndexOf(reader.LineNumber, reader.LinePosition);
            return new(OpeningQuote(text, close), close + 1) { Text = (string)reader.Value! };
        }

        var node = new DataNode();
        if (reader.TokenType != JsonToken.StartObject || reader.Depth >= DeepestKey)
        {
            reader.Skip();
            return node;
        }

        while (Advance(reader) && reader.TokenType == JsonToken.PropertyName)
        {
            string key = (string)reader.Value!;
            // As in JavaScript, the last of two equal keys counts.
            node.Keys[key] = Advance(reader) ? ReadValue(reader, text, lines) : throw EndsEarly();
        }

        return reader.TokenType == JsonToken.EndObject ? node : throw EndsEarly();
    }

    private static JsonReaderException EndsEarly() => new("The file ends before every { and [ is closed");

    // Every quote inside a string follows a backslash, and the opening one never does.
    private static int OpeningQuote(string text, int close)
    {
        int open = text.LastIndexOf(text[close], close - 1);
        while (text.At(open - 1) == '\\')
        {
            open = text.LastIndexOf(text[close], open - 1);
        }

        return open;
    }

    private static bool Advance(JsonTextReader reader)
    {
        bool hasToken;
        do
        {
            hasToken = reader.Read();
        }
        while (hasToken && reader.TokenType == JsonToken.Comment);

        return hasToken;
    }
}

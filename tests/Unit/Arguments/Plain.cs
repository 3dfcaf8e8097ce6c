using System.Collections;
using System.Collections.Specialized;
using System.Globalization;
using Lorax.Arguments;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Lorax.Tests.Arguments;

/// <summary>Options to and from short text, so that a test shows its whole input and its whole result.</summary>
internal static class Plain
{
    /// <summary>Splits at spaces; <c>''</c> is an empty argument.</summary>
    public static string[] Line(string text) =>
        [.. text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word == "''" ? "" : word)];

    public static string Join(IEnumerable<string> arguments) =>
        string.Join(' ', arguments.Select(argument => argument.Length == 0 ? "''" : argument));

    /// <summary>JSON with bare keys and single quotes: <c>{_:['a'],n:5}</c>.</summary>
    public static string Show(object? value) => value switch
    {
        null => "null",
        string text => $"'{text}'",
        bool flag => flag ? "true" : "false",
        IDictionary members => "{" + string.Join(',', members.Keys.Cast<object>().Select(key => $"{key}:{Show(members[key])}")) + "}",
        IEnumerable items => "[" + string.Join(',', items.Cast<object>().Select(Show)) + "]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    public static string Read(string line, string settings, ArgvDialect dialect = default) =>
        Show(Argv.Parse(Line(line), NpmSettings.Reading(Json(settings), dialect)));

    public static string Write(string options, string settings, CliArgsDialect dialect = default) =>
        Join(CliArgs.Write(Options(options), NpmSettings.Writing(Json(settings), dialect)));

    public static object[] Fields(ArgvToken t) =>
        [t.Item, t.Index, t.IndexOffset, t.CompoundIndex, t.IsShort, t.IsStrict, t.Key, t.Value];

    public static JObject Json(string text) =>
        JsonConvert.DeserializeObject<JObject>(text, new JsonSerializerSettings { DateParseHandling = DateParseHandling.None });

    public static OrderedDictionary Options(string json) => (OrderedDictionary)Value(Json(json));

    public static object? Value(JToken? token)
    {
        if (token is not JObject members)
        {
            object? value = token is JArray items ? items.Select(Value).ToArray() : (token as JValue)?.Value;
            return value is System.Numerics.BigInteger big ? double.Parse($"{big}", CultureInfo.InvariantCulture) : value;
        }

        if (members["$number"] is { } infinity)
        {
            return (string)infinity == "Infinity" ? double.PositiveInfinity : double.NegativeInfinity;
        }

        var options = new OrderedDictionary();
        foreach ((string key, JToken value) in members)
        {
            options[key] = Value(value);
        }

        return options;
    }
}

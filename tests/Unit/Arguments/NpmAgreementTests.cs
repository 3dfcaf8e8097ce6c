using System.Collections;
using System.Globalization;
using Lorax.Arguments;
using Newtonsoft.Json.Linq;
using Xunit.Abstractions;

namespace Lorax.Tests.Arguments;

/// <summary>Replays what tools/npm-agreement recorded. LORAX_RECORDINGS names a folder to replay in place of the committed one.</summary>
public class NpmAgreementTests(ITestOutputHelper output)
{
    private static readonly string Folder =
        Environment.GetEnvironmentVariable(
            "LORAX_RECORDINGS") ?? Path.Combine(AppContext.BaseDirectory, "Arguments", "Fixtures");

    [Theory]
    [InlineData("minimist")]
    [InlineData("rminimist")]
    [InlineData("argv-walk")]
    [InlineData("fuz-parse")]
    [InlineData("dargs")]
    [InlineData("fuz-serialize")]
    public void The_dialect_gives_the_package_s_answers(string package)
    {
        List<string> disagreements = [];
        int compared = 0;
        foreach (string line in File.ReadLines(Path.Combine(Folder, package + ".jsonl")))
        {
            // A case with a deliberate difference has no answer to compare, but must not crash.
            JObject recorded = Plain.Json(line);
            string actual = Show(Answer(package, recorded));
            if (recorded["answer"] is { } answer)
            {
                compared++;
                if (actual != Show(Plain.Value(answer)))
                {
                    disagreements.Add($"{line}\n  Lorax: {actual}");
                }
            }
        }

        output.WriteLine($"{package}: {compared - disagreements.Count} of {compared} agree");
        Assert.True(compared >= 400, $"Only {compared} cases were recorded.");
        Assert.True(
            disagreements.Count == 0,
            $"{disagreements.Count} of {compared} disagree:\n{string.Join('\n', disagreements.OrderBy(text => text.Length).Take(8))}");
    }

    private static Dictionary<string, object> Answer(string package, JObject recorded)
    {
        JToken settings = recorded["settings"];
        string[] arguments = recorded["args"]?.Select(item => (string)item).ToArray();
        List<object> asked = [];
        ArgvResult Read(ArgvDialect dialect) => Argv.Parse(arguments, NpmSettings.Reading(settings, dialect, asked));
        string[] Write(CliArgsDialect dialect) => CliArgs.Write((IDictionary)Plain.Value(recorded["options"]), NpmSettings.Writing(settings, dialect));
        try
        {
            return package switch
            {
                "minimist" => new() { ["options"] = Read(ArgvDialect.Minimist), ["asked"] = asked },
                "rminimist" => new() { ["options"] = Read(ArgvDialect.RMinimist) },
                "fuz-parse" => new() { ["options"] = Read(ArgvDialect.Fuz) },
                "dargs" => new() { ["args"] = Write(CliArgsDialect.Dargs) },
                "fuz-serialize" => new() { ["args"] = Write(CliArgsDialect.Fuz) },
                _ => new() { ["tokens"] = Argv.Tokenize(arguments, NpmSettings.Reading(settings, ArgvDialect.ArgvWalk)).Select(Plain.Fields) },
            };
        }
        catch (LoraxException refusal) when (refusal.Id is "MissingValue" or "NotANumber")
        {
            return new() { ["refused"] = true };
        }
    }

    // The order of keys counts, but JavaScript puts the keys that are whole numbers first, and has one type of number.
    private static string Show(object? value) => value switch
    {
        IDictionary members => "{" + string.Join(',', members.Keys.Cast<string>().OrderBy(ArrayIndex).Select(key => $"{key}:{Show(members[key])}")) + "}",
        IEnumerable items and not string => "[" + string.Join(',', items.Cast<object>().Select(Show)) + "]",
        int or long or double => Plain.Show(Convert.ToDouble(value, CultureInfo.InvariantCulture) + 0.0),
        _ => Plain.Show(value),
    };

    private static long ArrayIndex(string key) =>
        uint.TryParse(key, out uint index) && $"{index}" == key ? index : long.MaxValue;
}

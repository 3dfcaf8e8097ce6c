using System.Collections.Specialized;
using System.Text.Json;
using CsCheck;
using Lorax.Arguments;
using static Lorax.Tests.Arguments.Plain;

namespace Lorax.Tests.Arguments;

/// <summary>Seeded fuzzing.</summary>
public class PropertyTests
{
    private static readonly int Cases = 3000 * Fuzz.Factor;

    private static readonly Gen<string> Noise = Pick(
        "-", "-", "--", "--", "=", ".", "no-", "_", ":", "a", "b", "v", "j", "t", "h", "1", "0", "e", "0x", "true",
        "False", " ", "\n", "\0", "😀", "\ud83d", "é",
        "[", "]", "{", "}", "\"", ",", "\\", "add", "remote", "jobs", "data", "mode", "day", "color", "?").Array[0,
        5].Select(string.Concat);

    private static readonly Gen<string[]> Lines = Noise.Array[0, 7];
    private static readonly Gen<string[]> SomeNames = Pick("a", "b", "v", "_", "--", "1", "a.b", "no-a", "data", "").Array[0, 2];

    private static readonly Gen<ArgvSettings> Settings = Gen.Select(
        Gen.Enum<ArgvDialect>(), SomeNames.Array[7], Gen.Bool.Array[3], Lines,
        (dialect, names, on, earlier) => new ArgvSettings
        {
            Dialect = dialect,
            Strings = names[0],
            Booleans = names[1],
            Numbers = names[2],
            Arrays = names[3],
            Aliases = names[4].Distinct().ToDictionary(name => name, _ => names[5]),
            Defaults = names[6].Distinct().ToDictionary(name => name),
            AllBoolean = on[0],
            StopEarly = on[1],
            DoubleDash = on[2],
            Previous = Argv.Parse(earlier),
        });

    [Fact]
    public void Reading_gives_positionals_or_a_declared_type_s_refusal() => ForAll(Gen.Select(Lines, Settings), input =>
    {
        (string[] line, ArgvSettings settings) = input;
        Assert.All(Argv.Tokenize(line, settings), token => Assert.Same(line[token.Index], token.Item));
        try
        {
            Assert.IsType<object[]>(Argv.Parse(line, settings)["_"]);
        }
        catch (LoraxException refusal) when (settings.Numbers.Count > 0 || settings.Dialect == ArgvDialect.RMinimist)
        {
            Assert.Matches("^(MissingValue|NotANumber)$", refusal.Id);
        }
    });

    [Fact]
    public void The_default_dialect_gives_every_argument_but_the_dashes_a_token() => ForAll(Lines, line => Assert.Equal(
        Enumerable.Range(0, line.Length).Where(index => index != Array.IndexOf(line, "--")),
        Argv.Tokenize(line).SelectMany(token => new[] { token.Index, token.Index + token.IndexOffset }).Distinct()));

    [Fact]
    public void Writing_and_then_reading_gives_the_options_back()
    {
        Gen<object> text = Noise.Select(word => (object)word),
        number = Gen.OneOf(Gen.Long.Select(n => (object)n), Gen.Int[-99_999, 99_999].Select(n => (object)(n / 8.0)));
        Gen<object> list = text.Array[2, 4].Select(items => (object)items), flag = Gen.Bool.Select(on => (object)on);
        string[] keys = ["s", "dry-run", "n", "ratio", "f", "force", "I", "include"];
        var settings =
            new ArgvSettings { Strings = ["s", "dry-run", "I", "include", "db.host", "_"], Booleans = ["f", "force"] };
        ForAll(
            Gen.Select(
                Gen.Select(
                    text, text, number, number, flag, flag, list, list,
                    (a, b, c, d, e, f, g, h) => new[] { a, b, c, d, e, f, g, h }), text, Lines), input =>
        {
            var options = new OrderedDictionary { ["_"] = input.Item3 };
            foreach (int i in new[] { 4, 5, 0, 1, 2, 3, 6, 7 })
            {
                options[keys[i]] = input.Item1[i];
            }

            options["db"] = new OrderedDictionary { ["host"] = input.Item2 };
            Assert.Equal(Show(options), Show(Argv.Parse(CliArgs.Write(options), settings)));
        });
    }

    [Fact]
    public void A_declared_parser_gives_options_or_a_text_and_completes_anything() =>
        ForAll(Gen.Select(Lines, Gen.Bool, Gen.Bool), input =>
    {
        (string[] line, bool strict, bool inCommand) = input;
        line = inCommand ? ["add", .. line] : line;
        ArgvParser parser = SampleProgram.Parser(strict);
        ArgvOutcome outcome = parser.Parse(line);
        Assert.Equal(outcome.Options is null, outcome.GetText().Length > 0);
        Assert.DoesNotContain('\0', outcome.GetText());
        Assert.All(
            parser.Complete(
                line[..^Math.Min(1, line.Length)], line.LastOrDefault("")), found => Assert.NotEmpty(found.Text));
        if (strict && outcome.Options is { } options)
        {
            Assert.Equal(Show(options), Show(parser.Parse(CliArgs.Write(options)).Options));
        }
    });

    [Fact]
    public void A_value_is_JSON_exactly_when_the_runtime_s_reader_says_so() => ForAll(
        Pick(
            "[", "]", "]", "{", "}", ",", ":", "\"a\"", "\"a\":", "\"", "\\", "\\u0041", "0", "1", "-", ".", "e", "+",
            " ", "true", "null").Array[0, 6],
        parts =>
        {
            string text = $"[{string.Concat(parts)}]";
            Assert.Equal(
                Record.Exception(
                    () => JsonDocument.Parse(text).Dispose()) is null, JsonValues.Read(text) is not string);
        });

    private static Gen<string> Pick(params string[] words) =>
        Gen.Int[0, words.Length - 1].Select(index => words[index]);

    // CsCheck's own seed fixes only the first case, so the cases are drawn here.
    private static void ForAll<T>(Gen<T> inputs, Action<T> holds)
    {
        var random = new PCG(1, 20_240_301);
        for (int i = 0; i < Cases; i++)
        {
            T input = inputs.Generate(random, null, out _);
            if (Record.Exception(() => holds(input)) is { } failure)
            {
                Assert.Fail($"Case {i}, {Check.Print(input)}: {failure}");
            }
        }
    }
}

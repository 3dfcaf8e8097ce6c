using System.Collections;
using Lorax.Arguments;
using static Lorax.Tests.Arguments.Plain;

namespace Lorax.Tests.Arguments;

/// <summary>The keys of an option. Each line that is read is also written, and must read back the same.</summary>
public class OptionKeyTests
{
    [Theory]
    [InlineData("", "verbose:0")]
    [InlineData("-vvv", "verbose:3")]
    [InlineData("-v --verbose -v", "verbose:3")]
    [InlineData("-vv --no-verbose", "verbose:0")]
    [InlineData("-vv --no-verbose -v", "verbose:1")]
    [InlineData("-vv --verbose=1", "verbose:1")]
    [InlineData("--verbose=40", "verbose:40")]
    [InlineData("-v true", "_:['true'],verbose:1")]
    [InlineData("--verbose=-1", "--verbose must be a whole number from 0 up, not '-1'.")]
    public void Count(string line, string expected) =>
        AssertReads(expected, line, new ArgvOption("verbose", "-v") { Count = true });

    [Theory]
    [InlineData("", "v:1")]
    [InlineData("-v", "v:2")]
    [InlineData("--no-v", "v:0")]
    public void A_count_starts_from_its_default(string line, string expected) =>
        AssertReads(expected, line, new ArgvOption("v") { Count = true, Default = 1 });

    [Theory]
    [InlineData("--ids=1,2 --ids 3", "ids:[1,2,3]")]
    [InlineData("--ids=4", "ids:[4]")]
    [InlineData("--ids=", "ids:[]")]
    [InlineData("", "ids:[9]")]
    [InlineData("--ids=1,x", "--ids must be a whole number (Int32), not 'x'.")]
    public void Separator(string line, string expected) =>
        AssertReads(expected, line, new ArgvOption("ids") { Type = typeof(int), Separator = ",", Default = 9 });

    [Fact]
    public void A_map_s_keys_and_values_are_plain_text()
    {
        ArgvParser parser = Parser(new ArgvOption("define", "-D") { Type = typeof(Hashtable) });
        ArgvResult options = parser.Parse(Line("-D a.b=1.10 -DuserName=x=y --define=e= -D a.b=007")).Options;
        var map = Assert.IsType<Hashtable>(options["define"]);
        Assert.Equal((3, "007", "x=y", ""), (map.Count, map["a.b"], map["USERNAME"], map["e"]));
        Assert.Equal("--define=a.b=007 --define=e= --define=userName=x=y", Join(CliArgs.Write(options)));

        map = (Hashtable)parser.Parse(Line("-Da=1 -DA=2")).Options["define"];
        Assert.Equal(("1", "2"), (map["a"], map["A"]));

        var live = new Hashtable { ["k"] = 1 };
        Assert.Same(live, parser.Parse(["-D", live]).Options["define"]);
    }

    [Theory]
    [InlineData("-D a=1,b=2", "D:{a:1,b:2}")]
    [InlineData("-D a", "-D must be KEY=VALUE, with a whole number (Int32) as the value, not 'a'.")]
    [InlineData("-D =1", "-D must be KEY=VALUE, with a whole number (Int32) as the value, not '=1'.")]
    public void A_generic_map_converts_its_values(string line, string expected) =>
        AssertReads(expected, line, new ArgvOption("D") { Type = typeof(Dictionary<string, int>), Separator = "," });

    [Theory]
    [InlineData("--json --user a --key b", "")]
    [InlineData("--json --yaml", "--json cannot be used with --yaml.")]
    [InlineData("--json --no-yaml", "")]
    [InlineData("--json --width 80", "--json cannot be used with --width.")]
    [InlineData("--user a", "--user requires --key.")]
    [InlineData("--key b", "")]
    public void Conflicts_and_Requires_count_a_default_as_not_given(string line, string expected)
    {
        ArgvParser parser = Parser(
            new("json") { Flag = true, Conflicts = ["yaml", "--width"] },
            new("yaml") { Flag = true, Conflicts = ["json"] },
            new("width") { Default = 80 },
            new("user") { Requires = ["key"] },
            new("key") { Default = "k" });
        Assert.Equal(expected, string.Join('|', parser.Parse(Line(line)).Problems));
    }

    [Theory]
    [InlineData("", "--file or --url is required.")]
    [InlineData("--url u", "url:'u'")]
    [InlineData("--url u --file f", "--file cannot be used with --url.")]
    public void Required_options_that_conflict_are_alternatives(string line, string expected) => AssertReads(
        expected, line, new("file") { Required = true, Conflicts = ["url"] }, new("url") { Required = true });

    [Fact]
    public void A_variable_counts_as_given_and_is_named()
    {
        ArgvOption[] options =
            [new("json") { Flag = true, Conflicts = ["yaml"] }, new("yaml") { Flag = true, Env = "Y" }];
        ArgvOutcome outcome =
            new ArgvParser(new("t") { Options = options }) { Environment = _ => "1" }.Parse(["--json"]);
        Assert.Equal("--json cannot be used with Y (for --yaml).", Assert.Single(outcome.Problems).Message);
    }

    [Theory]
    [InlineData("--help")]
    [InlineData("--pin hunter2")]
    [InlineData("--mode hunter2")]
    [InlineData("--token hunter2-refused")]
    [InlineData("--token hunter2-thrown")]
    [InlineData("--token hunter2")]
    [InlineData("--token -hunter2")]
    [InlineData("--token --hunter2")]
    [InlineData("--tokn=hunter2")]
    [InlineData("--tokn:hunter2")]
    [InlineData("--keys a,hunter2")]
    [InlineData("")]
    public void A_secret_is_in_no_text(string line)
    {
        ArgvOption[] options =
        [
            new("pin") { Secret = true, Type = typeof(int) },
            new("mode") { Secret = true, Choices = ["hunter2a"] },
            new("keys") { Secret = true, Separator = ",", Callback = value => $"bad {value}!" },
            new("token")
            {
                Secret = true,
                Default = "hunter2-default",
                Callback = value => value is "hunter2-refused" ? $"{value} is refused" : null,
                Transform = value => value is "hunter2-thrown" ? throw new FormatException($"no {value}") : value,
            },
        ];
        var parser =
            new ArgvParser(new("t") { Options = options, Checks = [o => $"no {o["token"]}"] }) { Strict = true };
        ArgvOutcome outcome = parser.Parse(Line(line));
        Assert.Contains("usage: t", outcome.GetText());
        Assert.DoesNotContain(
            "unter2", outcome.GetText() + string.Concat(outcome.Problems.Select(p => $"{p.Name}{p.Value}")));
    }

    [Fact]
    public void GetSource_tells_the_line_from_a_variable_and_a_default()
    {
        ArgvResult options = SampleProgram.Parser(variable: "JOBS", value: "1").Parse(Line("add x -v --other")).Options;
        Assert.Equal(
            "Line Line Line Environment Default None None", Sources(options, "path v other jobs color mode nope"));
        Assert.Equal("None Default", Sources(SampleProgram.Parser().Parse([]).Options, "verbose j"));

        var settings = new ArgvSettings { Booleans = ["a", "b"], Defaults = Options("{n:1,m:1,db:{host:'h',port:1}}") };
        options = Argv.Parse(Line("-a -n1 --db.port=2"), settings);
        Assert.Equal("Line None Line Default Line Default None", Sources(options, "a b n m db.port db.host z"));
        Assert.Equal("Line Default", Sources(Argv.Parse([], new() { Previous = options }), "n m"));

        static string Sources(ArgvResult result, string names) =>
            string.Join(' ', Line(names).Select(result.GetSource));
    }

    [Theory]
    [InlineData("--color[=WHEN]", "--color x", "_:['x'],c:true")]
    [InlineData("--color[=WHEN]", "--color=never", "c:'never'")]
    [InlineData("-k[WHEN], --color[=WHEN]", "-knever -k x", "_:['x'],c:true")]
    [InlineData("-k[WHEN], --color[=WHEN]", "-knever", "c:'never'")]
    [InlineData("--color [WHEN]", "--color x", "c:'x'")]
    [InlineData("--color=[WHEN]", "--color x", "c:'x'")]
    [InlineData("--[no-]color", "--color x", "_:['x'],c:true")]
    [InlineData("--[no-]color", "--color --no-color", "c:false")]
    [InlineData("--[no-]color[=WHEN]", "--no-color", "c:false")]
    [InlineData("-k --color <when>", "--color x", "c:'x'")]
    [InlineData("-k|--color {on,-off}", "-k on", "c:'on'")]
    [InlineData("--color A,B", "--color", "--color needs a value.")]
    [InlineData("-k2 val2, --key2 val2", "--key2 x", "c:'x'")]
    public void A_shorthand_is_read_as_manuals_write_it(string syntax, string line, string expected) =>
        AssertReads(expected, line, new ArgvOption("c", syntax));

    [Theory]
    [InlineData("--color[=WHEN")]
    [InlineData("--[no]color")]
    [InlineData("--color/--no-color")]
    [InlineData("--color]")]
    [InlineData("---color")]
    [InlineData("<color>")]
    public void A_shorthand_that_cannot_be_read_is_refused(string syntax) =>
        Assert.Equal("InvalidDeclaration", Assert.Throws<LoraxException>(() => new ArgvOption("c", syntax)).Id);

    [Theory]
    [InlineData("--level 3", "--level needs a value. Write it as --level=N.")]
    [InlineData("--level=3", "level:3")]
    public void RequireEquals_without_an_implied_value_needs_the_sign(string line, string expected) =>
        AssertReads(expected, line, new ArgvOption("level") { RequireEquals = true, Type = typeof(int) });

    [Theory]
    [InlineData("a b c", "src:['a','b'],dest:'c'")]
    [InlineData("a b", "src:['a'],dest:'b'")]
    [InlineData("a b --dest c", "src:['a','b'],dest:'c'")]
    [InlineData("--src a b", "src:['a'],dest:'b'")]
    [InlineData("a", "<dest> is required.")]
    public void A_list_can_stand_before_the_last_positional(string line, string expected) => AssertReads(
        expected, line, new("src") { Position = 0, List = true, Required = true },
        new("dest") { Position = 1, Required = true });

    [Theory]
    [InlineData("a", null, "dest:'a'")]
    [InlineData("a b", null, "src:'a',dest:'b'")]
    [InlineData("a", "d", "src:'a',dest:'d'")]
    public void A_required_positional_is_served_before_an_optional_one(
        string line, string? fallback, string expected) =>
        AssertReads(
            expected, line, new("src") { Position = 0 },
            new("dest") { Position = 1, Required = true, Default = fallback });

    [Theory]
    [InlineData("-DryRun", "dryRun:true,a:false,b:false")]
    [InlineData("-dry-run:$false -Name x", "dryRun:false,a:false,b:false,name:'x'")]
    [InlineData("-name:a=b", "dryRun:false,a:false,b:false,name:'a=b'")]
    [InlineData("-names", "dryRun:false,a:false,b:false,name:'ames'")]
    [InlineData("-ab", "dryRun:false,a:true,b:true")]
    public void A_long_name_may_have_one_dash_unless_it_is_a_cluster(string line, string expected) => AssertReads(
        expected, line, new("dryRun") { Flag = true }, new("a") { Flag = true }, new("b") { Flag = true }, new("ab"),
        new("name", "-n X"));

    [Theory]
    [InlineData("-m -h", "--message needs a value. To give it '-h', write '--message=-h'.")]
    [InlineData("-m --version", "--message needs a value. To give it '--version', write '--message=--version'.")]
    [InlineData("-m -xyz", "--message needs a value. To give it '-xyz', write '--message=-xyz'.")]
    [InlineData("-m -- a", "--message needs a value.")]
    [InlineData("--message=-h", "message:'-h',version:false")]
    [InlineData("-m a --version", "1.0")]
    public void A_dashed_word_in_a_value_s_place_is_bad_input(string line, string expected) => AssertReads(
        expected, line, new("message", "-m TEXT"), new("version") { Flag = true, Callback = _ => "1.0" });

    [Fact]
    public void No_word_is_dropped_for_a_value_that_the_command_does_not_need()
    {
        var parser = new ArgvParser(new("t") { Options = [new("to") { Position = 0 }], Commands = [new("add")] });
        Assert.Equal("{_:[],to:true,z:true}", Show(parser.Parse(Line("--to -z add")).Options));
    }

    [Fact]
    public void Complete_gets_the_typed_piece_and_the_earlier_options()
    {
        ArgvParser parser = Parser(
            new("repo", "--repo NAME") { Transform = _ => throw new InvalidOperationException() },
            new("tags") { Separator = ",", Complete = (_, options) => [$"{options["repo"]}1", $"{options["repo"]}2", "z"] },
            new("key") { Secret = true, Choices = ["k"] });
        Assert.Equal("v1 v2", Join(parser.Complete(Line("--repo v --tags"), "v").Select(found => found.Text)));
        Assert.Equal("--tags=v1,z", Assert.Single(parser.Complete([], "--tags=v1,z")).Text);
        Assert.Empty(parser.Complete(["--key"], ""));
    }

    private static ArgvParser Parser(params ArgvOption[] options) =>
        new(new("t") { Options = options }) { Strict = true };

    // The expected text is the options without their braces, or the problems, or a flag's message.
    private static void AssertReads(string expected, string line, params ArgvOption[] options)
    {
        ArgvParser parser = Parser(options);
        ArgvOutcome outcome = parser.Parse(Line(line));
        if (outcome.Options is not { } result)
        {
            Assert.Equal(expected, outcome.ExitCode == 0 ? outcome.GetText() : string.Join('|', outcome.Problems));
            return;
        }

        Assert.Equal(expected, Show(result).Replace("_:[],", "")[1..^1]);
        Assert.Equal(Show(result), Show(parser.Parse(CliArgs.Write(result)).Options));
    }
}

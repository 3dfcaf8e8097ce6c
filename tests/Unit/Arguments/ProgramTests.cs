using Lorax.Arguments;
using static Lorax.Tests.Arguments.Plain;

namespace Lorax.Tests.Arguments;

public class ProgramTests
{
    [Theory]
    [InlineData("", null, "{_:[],verbose:false,jobs:1,color:true,noColor:false}")]
    [InlineData("-vj4 --no-color x", null, "{_:['x'],verbose:true,jobs:4,color:false,noColor:true}")]
    [InlineData("-v:$false --color:False", null, "{_:[],verbose:false,jobs:1,color:false,noColor:true}")]
    [InlineData(
        "--verbose:$true --color=$false --a:true", null,
        "{_:[],verbose:true,jobs:1,color:false,noColor:true,a:true:true}")]
    [InlineData("--noColor --color -j 2 --Jobs -3", null, "{_:[],verbose:false,jobs:-3,color:true,noColor:false}")]
    [InlineData(
        "-v add 007 --mode 3 -t --day=monday -- -x", "add",
        "{_:[],path:['007','-x'],mode:3,day:Monday,tag:true,verbose:true,jobs:1,color:true,noColor:false}")]
    [InlineData(
        "remote add origin ssh://h/r extra", "remote add",
        "{_:['extra'],name:'origin',url:ssh://h/r,verbose:false,jobs:1,color:true,noColor:false}")]
    [InlineData(
        "-v true true add --x=1 --x=2 --jobs.n=1", null,
        "{_:['true','add'],verbose:true,jobs:1,color:true,noColor:false,x:[1,2],jobs.n:1}")]
    public void Reads_commands_options_and_positionals(string line, string? command, string expected)
    {
        ArgvResult options = SampleProgram.Parser().Parse(Line(line)).Options;
        Assert.Equal(expected, Show(options));
        Assert.Equal(command, options.CommandName);
        Assert.Equal(expected, Show(SampleProgram.Parser().Parse(CliArgs.Write(options)).Options));
    }

    [Theory]
    [InlineData("true", "true")]
    [InlineData("null", "null")]
    [InlineData("3", "3")]
    [InlineData("1.10", "'1.10'")]
    [InlineData("\"q\"", "'\"q\"'")]
    [InlineData("[1, 2.50,\"a\\n\\u0041\",{\"k\":null}]", "[1,2.5,'a\nA',{k:null}]")]
    [InlineData("[007]", "'[007]'")]
    [InlineData("[1,]", "'[1,]'")]
    [InlineData("{a:1}", "'{a:1}'")]
    [InlineData("[1]x", "'[1]x'")]
    public void An_untyped_value_is_JSON_where_it_is_JSON(string text, string expected) =>
        Assert.Equal(expected, Show(SampleProgram.Parser().Parse(["add", "x", "--data", text]).Options["data"]));

    [Theory]
    [InlineData("", null, 1)]
    [InlineData("", "", 1)]
    [InlineData("", "8", 8)]
    [InlineData("-j2", "oops", 2)]
    public void The_line_outranks_the_environment_which_outranks_the_default(
        string line, string? value, int expected) =>
        Assert.Equal(expected, SampleProgram.Parser(variable: "JOBS", value: value).Parse(Line(line)).Options["jobs"]);

    [Fact]
    public void A_flag_s_variable_outranks_its_opposite_s_default() =>
        Assert.Equal(false, SampleProgram.Parser(variable: "PLAIN", value: "1").Parse([]).Options["color"]);

    [Fact]
    public void A_bad_variable_is_named() => Assert.Equal(
        "JOBS (for --jobs) must be a whole number (Int32), not 'x'.",
        Assert.Single(SampleProgram.Parser(variable: "JOBS", value: "x").Parse([]).Problems).Message);

    [Theory]
    [InlineData("add", ArgvProblemKind.MissingOption, "<path> is required.")]
    [InlineData("-j", ArgvProblemKind.MissingValue, "--jobs needs a value.")]
    [InlineData("-j -v", ArgvProblemKind.MissingValue, "--jobs needs a value.")]
    [InlineData("--no-jobs", ArgvProblemKind.MissingValue, "--jobs needs a value.")]
    [InlineData("-j \e[2J", ArgvProblemKind.InvalidValue, @"--jobs must be a whole number (Int32), not '\x1b[2J'.")]
    [InlineData("--verbose=maybe", ArgvProblemKind.InvalidValue, "--verbose must be true or false, not 'maybe'.")]
    [InlineData(
        "add x --mode fsat", ArgvProblemKind.InvalidChoice,
        "--mode must be one of fast, safe, 3, not 'fsat'. Did you mean 'fast'?")]
    [InlineData(
        "add x --day 9", ArgvProblemKind.InvalidChoice,
        "--day must be one of Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, not '9'.")]
    [InlineData("--verbos=1", ArgvProblemKind.UnknownOption, "Unknown option '--verbos'. Did you mean '--verbose'?")]
    [InlineData(
        "--no-verbos", ArgvProblemKind.UnknownOption, "Unknown option '--no-verbos'. Did you mean '--no-verbose'?")]
    [InlineData("--no-job", ArgvProblemKind.UnknownOption, "Unknown option '--no-job'.")]
    [InlineData("-verbos", ArgvProblemKind.UnknownOption, "Unknown option '-verbos'. Did you mean '--verbose'?")]
    [InlineData(
        "--verbos add x", ArgvProblemKind.UnknownOption, "Unknown option '--verbos'. Did you mean '--verbose'?")]
    [InlineData("-jobs", ArgvProblemKind.MissingValue, "--jobs needs a value.")]
    [InlineData("--verb", ArgvProblemKind.UnknownOption, "Unknown option '--verb'. Did you mean '--verbose'?")]
    [InlineData("rem", ArgvProblemKind.UnknownCommand, "Unknown command 'rem'. Did you mean 'remote'?")]
    [InlineData("-path", ArgvProblemKind.UnknownOption, "Unknown option '-p'.")]
    [InlineData("-vz", ArgvProblemKind.UnknownOption, "Unknown option '-z'.")]
    [InlineData("--colour", ArgvProblemKind.UnknownOption, "Unknown option '--colour'.")]
    [InlineData("remote dad --x", ArgvProblemKind.UnknownCommand, "Unknown command 'dad'. Did you mean 'add'?")]
    [InlineData("zzzzzz", ArgvProblemKind.UnknownCommand, "Unknown command 'zzzzzz'. The commands are: add, remote.")]
    public void Bad_input_is_a_problem_that_names_its_cause(string line, ArgvProblemKind kind, string message)
    {
        ArgvOutcome outcome = SampleProgram.Parser(strict: true).Parse(Line(line));
        ArgvProblem problem = Assert.Single(outcome.Problems);
        Assert.Equal((kind, message, 1, null), (problem.Kind, problem.Message, outcome.ExitCode, outcome.Options));
    }

    [Fact]
    public void A_value_nested_too_deep_is_a_problem() => Assert.All(
        ["--data=" + new string('[', 100_000), "--x" + new string('.', 100)],
        argument => Assert.Contains("more than 64 levels", Assert.Single(SampleProgram.Parser().Parse(["add", "x", argument]).Problems).Message));

    [Fact]
    public void Help_wins_over_problems_and_runs_no_callback()
    {
        var parser = new ArgvParser(new("tool") { Options = [new("n") { Required = true, Callback = _ => throw new InvalidOperationException() }] }) { Strict = true };
        ArgvOutcome outcome = parser.Parse(Line("-n 1 --bad -h"));
        Assert.Equal((0, parser.GetUsage()), (outcome.ExitCode, outcome.GetText()));
    }

    [Theory]
    [InlineData("-h", true)]
    [InlineData("-?", true)]
    [InlineData("-help", true)]
    [InlineData("-vh", true)]
    [InlineData("-hj5", true)]
    [InlineData("-path", false)]
    [InlineData("-host", false)]
    [InlineData("--no-help", false)]
    public void Help_is_shown_only_where_it_was_meant(string line, bool shown) =>
        Assert.Equal(shown, SampleProgram.Parser().Parse(Line(line)).Options is null);

    [Theory]
    [InlineData("- fix it")]
    [InlineData("-- a comment")]
    public void Text_that_starts_with_a_dash_and_a_space_is_a_value(string text)
    {
        Assert.Equal(text, SampleProgram.Parser(strict: true).Parse(["add", "x", "--data", text]).Options["data"]);
        Assert.Equal(text, Argv.Parse(["-m", text])["m"]);
    }

    [Theory]
    [InlineData("remote add a", "")]
    [InlineData("add a b c", "")]
    [InlineData("remote add a ssh://h c -- d", "Unexpected argument 'c'.|Unexpected argument 'd'.")]
    [InlineData("remote add a ssh://h -xy c d", "Unknown option '-x'.")]
    public void A_positional_that_no_option_takes_can_be_refused(string line, string expected) =>
        Assert.Equal(
            expected,
            string.Join(
                '|',
                new ArgvParser(SampleProgram.Command) { Strict = true, StrictPositional = true }.Parse(Line(line)).Problems));

    [Fact]
    public void A_declared_h_is_the_author_s()
    {
        var parser = new ArgvParser(new("tool") { Options = [new("host", "-h")] });
        Assert.Equal("{_:['--help'],host:'db'}", Show(parser.Parse(Line("-h db -- --help")).Options));
        Assert.Equal(parser.GetUsage(), parser.Parse(["--help"]).GetText());
    }

    [Theory]
    [InlineData("--version --count x", 0, "1.2")]
    [InlineData("--count x", 1, "tool: count must be an integer")]
    [InlineData("--count 13", 1, "tool: --count: unlucky")]
    [InlineData("--count 2", 1, "tool: Expected at least 1 argument, but got 0.")]
    [InlineData("--count 50 a", 1, "tool: too many")]
    [InlineData("--count 2 --no-version a", 0, "")]
    public void The_author_s_code_can_stop_the_program(string line, int code, string firstLine)
    {
        ArgvOption[] options =
        [
            new("version") { Flag = true, Callback = _ => "1.2" },
            new("count")
            {
                Required = true,
                Callback = value => value is int ? null : "count must be an integer",
                Transform = value => value is 13 ? throw new ArgumentException("unlucky") : (int)value * 2,
            },
        ];
        var parser = new ArgvParser(new("tool") { Options = options, Checks = [found => (int)found["count"] >= 100 ? "too many" : null] }) { MinimumPositional = 1 };
        ArgvOutcome outcome = parser.Parse(Line(line));
        Assert.Equal((code, firstLine), (outcome.ExitCode, outcome.GetText().Split(Environment.NewLine)[0]));
    }

    [Theory]
    [InlineData("", "program:")]
    [InlineData("idle", "program:")]
    [InlineData("remote", "remote:remote")]
    [InlineData("remote show", "remote:remote")]
    [InlineData("remote add", "add:add")]
    public void The_nearest_action_runs(string line, string expected)
    {
        string? ran = null;
        Action<ArgvResult, string?> Note(string who) => (_, name) => ran = $"{who}:{name}";
        ArgvCommand remote =
            new("remote") { Action = Note("remote"), Commands = [new("show"), new("add") { Action = Note("add") }] };
        Assert.True(
            new ArgvParser(new("tool") { Action = Note("program"), Commands = [new("idle"), remote] }).Parse(Line(line)).RunAction());
        Assert.Equal(expected, ran);
    }

    [Fact]
    public void A_strict_program_whose_commands_do_the_work_needs_one() => Assert.Equal(
        ArgvProblemKind.MissingCommand,
        Assert.Single(
            new ArgvParser(new("tool") { Commands = [new("go") { Action = (_, _) => { } }] }) { Strict = true }.Parse([]).Problems).Kind);

    [Theory]
    [InlineData("-x=1 og", "Unknown command 'og'. Did you mean 'go'?")]
    [InlineData("go word -x", "")]
    [InlineData("", "")]
    public void A_program_whose_commands_do_the_work_refuses_an_unknown_one_unasked(string line, string expected) =>
        Assert.Equal(
        expected,
        string.Join(
            '|',
            new ArgvParser(new("tool") { Commands = [new("go") { Action = (_, _) => { } }] }).Parse(Line(line)).Problems));

    [Theory]
    [InlineData("--from y z", "{_:[],from:'y',to:'z'}")]
    [InlineData("a --to b --from c d", "{_:['a','d'],from:'c',to:'b'}")]
    [InlineData("-d", "{_:[],debug:true}")]
    [InlineData("--debug -d x", "{_:[],debug:'x'}")]
    [InlineData("--num-lines 3", "{_:[],numLines:3}")]
    public void No_word_is_lost_or_refused_for_its_spelling(string line, string expected)
    {
        ArgvOption[] options = [new("from") { Position = 0 }, new("to") { Position = 1 }, new("debug", "-d, --debug"), new("numLines") { Full = "lines" }];
        Assert.Equal(
            expected,
            Show(new ArgvParser(new("tool") { Options = options }) { Strict = true }.Parse(Line(line)).Options));
    }

    [Fact]
    public void A_command_may_declare_its_parent_s_option_afresh()
    {
        ArgvCommand command = new("go") { Options = [new("level") { Type = typeof(string) }] };
        var parser =
            new ArgvParser(new("tool") { Options = [new("level", "-l") { Type = typeof(int) }], Commands = [command] });
        Assert.Equal("{_:[],level:'5'}", Show(parser.Parse(Line("-l 5 go")).Options));
    }

    [Fact]
    public void The_parser_shows_its_names_and_aliases()
    {
        Assert.Equal(["verbose", "jobs", "color", "noColor"], SampleProgram.Parser().Names);
        Assert.Equal("{v:'verbose',j:'jobs',no-color:'noColor'}", Show(SampleProgram.Parser().Aliases));
    }

    [Fact]
    public void A_declaration_is_checked_when_it_is_made()
    {
        (ArgvOption[] Options, string Fault)[] cases =
        [
            ([new("verbose") { Aliases = ["v"] }, new("v")], "both called 'v'"),
            ([new("verbose", "-v"), new("version", "-v")], "The options 'verbose' and 'version' are both called 'v'"),
            ([new("dryRun"), new("dry-run")], "both called 'dry-run'"),
            ([new("out") { Aliases = ["out"] }], "twice"),
            ([new("file") { Aliases = ["-f"] }], "no leading dash"),
            ([new("_")], "cannot be called '_'"),
            ([new("all") { Flag = true, Position = 0 }], "is a flag"),
            ([new("a") { Position = 0, List = true }, new("b") { Position = 1, List = true }], "same positional"),
            ([new("a") { Position = 0 }, new("b") { Position = 0 }], "same positional"),
            ([new("a") { Conflicts = ["jsno"] }, new("json")], "no such option. Did you mean 'json'?"),
            ([new("a") { Requires = ["a"] }], "names itself"),
            ([new("a") { Requires = ["b"] }, new("b") { Conflicts = ["a"] }], "both requires and conflicts"),
            ([new("a") { Count = true, List = true }], "is a count"),
            ([new("a") { Separator = "" }], "empty separator"),
            ([new("mode") { Choices = ["a"], Default = "b" }], "not among its choices"),
            ([new("mode") { Choices = ["a"], Default = "A" }], "not among its choices"),
            ([new("mode") { Choices = [] }], "empty list"),
        ];
        Assert.All(
            cases,
            bad => Assert.Contains(bad.Fault, Assert.Throws<LoraxException>(() => new ArgvParser(new("tool") { Options = bad.Options })).Message));
        Assert.Equal("InvalidDeclaration", Assert.Throws<LoraxException>(() => new ArgvOption("config", "c FILE")).Id);
    }

    [Theory]
    [InlineData("", "", "add remote")]
    [InlineData("-v", "RE", "remote")]
    [InlineData("-j", "", "")]
    [InlineData("remote", "", "add")]
    [InlineData("", "-", "--verbose -v --jobs -j --help")]
    [InlineData("add", "--m", "--mode")]
    [InlineData("add --mode", "", "fast safe 3")]
    [InlineData("add", "--day=t", "--day=Tuesday --day=Thursday")]
    [InlineData("add --", "-", "")]
    [InlineData("word", "", "")]
    public void Completes_commands_options_and_choices(string before, string word, string expected) =>
        Assert.Equal(expected, Join(SampleProgram.Parser().Complete(Line(before), word).Select(found => found.Text)));
}

using Lorax.Arguments;
using static Lorax.Tests.Arguments.Plain;

namespace Lorax.Tests.Arguments;

public class WrapperTests
{
    private static readonly ArgvOption[] Own =
    [
        new("quiet", "-q") { Flag = true },
        new("pager", "-P NAME") { Type = typeof(string) },
    ];

    // Words that the wrapper does not declare, though many look as if it did.
    private static readonly string[] Foreign =
    [
        "log", "main", "--oneline", "-3", "-0.50", "--x=1.10", "007", "", "-", "-abc", "-qz", "-zq", "-zP",
        "--no-pager",
        "--quietly", "true", "false", "a b", "--data={\"a\":1}", "-o.txt", "-a:b", "---", "--=", "😀", "-😀", "-Q",
    ];

    [Theory]
    [InlineData("log --oneline main", "log --oneline main", "{_:[],quiet:false}")]
    [InlineData("log -q -3 -P less --x=1.10 ''", "log -3 --x=1.10 ''", "{_:[],quiet:true,pager:'less'}")]
    [InlineData("-qz -qPless", "-qz", "{_:[],quiet:true,pager:'less'}")]
    [InlineData("-q true -- -q --", "true -- -q --", "{_:[],quiet:true}")]
    [InlineData("log --help -h", "log --help -h", "{_:[],quiet:false}")]
    [InlineData("--no-pager --no-quiet --", "--no-pager --", "{_:[],quiet:false}")]
    public void KeepUnknown_keeps_every_word_that_is_not_its_own(string line, string unparsed, string options)
    {
        ArgvResult result = Read(new("g") { Options = Own, KeepUnknown = true }, line);
        Assert.Equal((unparsed, options), (Join(result.Unparsed), Show(result)));
    }

    [Theory]
    [InlineData("-q log -q", "log -q", true)]
    [InlineData("--oneline -q", "--oneline -q", false)]
    [InlineData("-qz -q", "-qz -q", false)]
    [InlineData("-P x -- -q", "-- -q", false)]
    [InlineData("-q", "", true)]
    public void StopEarly_keeps_all_from_the_first_such_word(string line, string unparsed, bool quiet)
    {
        ArgvResult result = Read(new("g") { Options = Own, StopEarly = true }, line);
        Assert.Equal((unparsed, quiet), (Join(result.Unparsed), result["quiet"]));
    }

    [Theory]
    [InlineData(false, "-t web -q ls", "-t ls")]
    [InlineData(false, "-3 web", "-3")]
    [InlineData(false, "ls --host web", "ls")]
    [InlineData(false, "-- web ls", "-- ls")]
    [InlineData(true, "-q web -q ls", "-q ls")]
    [InlineData(true, "--host web ls -q", "ls -q")]
    public void A_declared_positional_takes_its_word_first(bool stopEarly, string line, string unparsed)
    {
        ArgvOption[] options = [.. Own, new("host") { Position = 0, Required = true }];
        ArgvResult result = Read(new("on") { Options = options, KeepUnknown = true, StopEarly = stopEarly }, line);
        Assert.Equal((unparsed, "web"), (Join(result.Unparsed), result["host"]));
    }

    [Fact]
    public void One_command_can_be_a_wrapper_in_a_strict_program()
    {
        ArgvCommand[] commands = [new("exec") { StopEarly = true }, new("list")];
        var parser = new ArgvParser(new("tool") { Options = Own, Commands = commands }) { Strict = true };
        Assert.Equal(["ls", "-l"], parser.Parse(Line("exec -q ls -l")).Options.Unparsed);
        Assert.Equal(1, parser.Parse(Line("list -l")).ExitCode);
        Assert.Equal(1, parser.Parse(Line("-l exec")).ExitCode);
        Assert.StartsWith("usage: tool exec [options] [<args>...]", parser.Parse(Line("exec --help")).GetText());
    }

    [Fact]
    public void A_kept_word_is_no_command_but_a_misspelt_command_is_not_kept()
    {
        ArgvCommand[] commands = [new("sync") { Action = (_, _) => { } }];
        ArgvResult result =
            Read(new("g") { Commands = commands, KeepUnknown = true, Action = (_, _) => { } }, "log sync");
        Assert.Equal((null, "log sync"), (result.CommandName, Join(result.Unparsed)));

        ArgvOutcome outcome = new ArgvParser(new("g") { Commands = commands, StopEarly = true }).Parse(["snyc"]);
        Assert.Equal(ArgvProblemKind.UnknownCommand, Assert.Single(outcome.Problems).Kind);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_other_program_s_words_come_back_exactly_wherever_the_wrapper_s_own_stand(bool stopEarly)
    {
        string[][] own = [["-q"], ["--quiet"], ["-P", "less"], ["--pager=1.10"], ["-qPx"], ["-Quiet"]];
        var parser = new ArgvParser(new("g") { Options = Own, KeepUnknown = !stopEarly, StopEarly = stopEarly });
        var random = new Random(15);
        for (int i = 0; i < 3000 * Fuzz.Factor; i++)
        {
            List<string> line = [];
            List<string> expected = [];
            bool isOver = false;
            for (int count = random.Next(10); count > 0; count--)
            {
                bool isOwn = random.Next(3) == 0;
                string foreign = random.Next(12) == 0 ? "--" : Foreign[random.Next(Foreign.Length)];
                string[] words = isOwn ? own[random.Next(own.Length)] : [foreign];
                line.AddRange(words);
                expected.AddRange(isOwn && !isOver ? [] : words);
                isOver |= !isOwn && (stopEarly || foreign == "--");
            }

            ArgvResult result = parser.Parse(line).Options;
            Assert.Equal(expected, result.Unparsed);

            ArgvResult again = parser.Parse(CliArgs.Write(result)).Options;
            Assert.Equal(expected, again.Unparsed);
            Assert.Equal(Show(result), Show(again));
        }
    }

    private static ArgvResult Read(ArgvCommand program, string line) =>
        new ArgvParser(program) { Strict = true, StrictPositional = true }.Parse(Line(line)).Options;
}

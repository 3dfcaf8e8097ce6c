using Lorax.Arguments;
using static Lorax.Tests.Arguments.Plain;

namespace Lorax.Tests.Arguments;

public class CommandTests
{
    private static readonly ArgvParser Parser = new(new("tool")
    {
        Checks = [options => options.Contains("a") ? "program" : null],
        Commands =
        [
            new("remove") { Aliases = ["rm"], Help = "Take away", Checks = [options => options.Contains("b") ? "remove" : null], Commands = [new("all")] },
            new("repair") { Hidden = true },
        ],
    });

    [Theory]
    [InlineData("rm all", "remove all")]
    [InlineData("repair", "repair")]
    public void An_alias_or_a_hidden_name_calls_its_command(string line, string name) =>
        Assert.Equal(name, Parser.Parse(Line(line)).Options.CommandName);

    [Fact]
    public void A_hidden_command_is_never_mentioned()
    {
        Assert.Equal(
            "usage: tool <command>\n\ncommands:\n  remove, rm   Take away\n\noptions:\n  -h, --help   Show this help",
            Parser.GetUsage(),
            ignoreLineEndingDifferences: true);
        Assert.Equal("remove", Assert.Single(Parser.Complete([], "re")).Text);
        Assert.Equal(
            "Unknown command 'repairs'. The commands are: remove.",
            Assert.Single(new ArgvParser(Parser.Root.Command) { Strict = true }.Parse(["repairs"]).Problems).Message);
    }

    [Theory]
    [InlineData("repair -ab", "program")]
    [InlineData("rm -ab", "program remove")]
    [InlineData("rm all -b", "remove")]
    public void A_check_holds_for_its_command_and_those_below(string line, string faults) =>
        Assert.Equal(faults, string.Join(' ', Parser.Parse(Line(line)).Problems));

    [Fact]
    public void No_two_commands_share_a_word() => Assert.All<ArgvCommand[]>(
        [[new("a") { Aliases = ["b"] }, new("b")], [new("b"), new("a") { Aliases = ["b"] }]],
        commands => Assert.Contains("'b' cannot be a command", Assert.Throws<LoraxException>(() => new ArgvParser(new("tool") { Commands = commands })).Message));
}

using System.Text.RegularExpressions;
using Lorax.Arguments;

namespace Lorax.Tests.Arguments;

public class UsageTests
{
    [Fact]
    public void A_command_s_help_lists_its_own_options_and_its_parents() => AssertText(
        """
        usage: tool add <path>... [options]

        Add files

        arguments:
          path   Files to add [required]

        options:
          --mode MODE             [choices: fast, safe, 3]
          -t [TAG], --tag [TAG]
          -v, --verbose           Say more
          -j N, --jobs N          [env: JOBS] [default: 1]
          -h, --help              Show this help
        """,
        SampleProgram.Parser().GetUsage("add"));

    [Fact]
    public void A_narrow_help_wraps_and_gives_a_long_label_its_own_line() => AssertText(
        """
        Run tool
          like this.

        options:
          -c FILE, --config FILE
                       The file that
                       holds the settings
          -h, --help   Show this

        See the manual of tool for all
        the rest.
        """,
        new ArgvParser(new("tool") { Usage = "Run $0\n  like this.", Options = [new("config", "-c FILE, --config=FILE") { Help = "The file that holds the settings" }] })
        {
            Width = 33,
            HelpDescription = "Show this",
            Epilog = "See the manual of $0 for all the rest.",
        }.GetUsage(width: 200));

    [Fact]
    public void A_refusal_is_the_causes_and_the_usage_line() => AssertText(
        """
        tool add: --jobs needs a value.
        tool add: <path> is required.
        usage: tool add <path>... [options]
        Run 'tool add --help' for more.
        """,
        SampleProgram.Parser().Parse(["add", "-j"]).GetText());

    [Fact]
    public void A_flood_of_problems_is_cut_short()
    {
        ArgvOutcome outcome = SampleProgram.Parser(strict: true).Parse([.. Enumerable.Repeat("--unheard-of", 1000)]);
        Assert.Equal(1000, outcome.Problems.Count);
        Assert.Equal("tool: And 990 more.", outcome.GetText().Split(Environment.NewLine)[10]);
    }

    [Fact]
    public void A_flag_that_is_on_shows_how_to_turn_it_off() =>
        Assert.Contains(
            "  --color, --no-color   [default: true]",
            new ArgvParser(new("tool") { Options = [new("color") { Flag = true, Default = true }] }).GetUsage());

    [Fact]
    public void Usage_can_be_the_whole_help() =>
        Assert.Equal(
            "just tool",
            new ArgvParser(new("tool") { Usage = "just $0", Options = [new("x")] }) { UsageOnly = true }.GetUsage());

    [Theory]
    [InlineData(26)]
    [InlineData(40)]
    [InlineData(80)]
    public void Help_fits_the_width_and_colour_takes_none(int width)
    {
        string plain = SampleProgram.Parser().GetUsage("add", width),
        coloured = SampleProgram.Parser().GetUsage("add", width, color: true);
        Assert.All(plain.Split(Environment.NewLine), line => Assert.InRange(line.Length, 0, width));
        Assert.Contains("\e[1musage:\e[0m", coloured);
        Assert.Equal(plain, Regex.Replace(coloured, @"\e\[\d+m", ""));
    }

    [Fact]
    public void Colours_can_be_replaced_or_turned_off()
    {
        static Func<string, string> Mark(int part) => text => $"{part}({text})";
        var colors = new UsageColors { UsageHeading = Mark(1), UsageString = Mark(2), PositionalHelp = Mark(3), OptionsHeader = Mark(4), Help = Mark(5), RequiredArg = Mark(6) };
        string help = new ArgvParser(SampleProgram.Command) { Colors = colors }.GetUsage("add", color: true);
        Assert.All(
            ["1(usage:) 2(tool add", "3(Files to add 6([required]))", "4(options:)", "5(Say more)"],
            part => Assert.Contains(part, help));
        Assert.Equal(
            SampleProgram.Parser(
                ).GetUsage(), new ArgvParser(SampleProgram.Command) { Colors = null }.GetUsage(color: true));
    }

    [Fact]
    public void An_unknown_command_has_no_help() =>
        Assert.Equal(
            "'tool remote' has no command 'ad'. Did you mean 'add'?",
            Assert.Throws<LoraxException>(() => SampleProgram.Parser().GetUsage("remote ad")).Message);

    private static void AssertText(string expected, string actual) =>
        Assert.Equal(expected, actual, ignoreLineEndingDifferences: true);
}

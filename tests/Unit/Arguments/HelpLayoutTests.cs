using System.Collections;
using Lorax.Arguments;

namespace Lorax.Tests.Arguments;

public class HelpLayoutTests
{
    [Fact]
    public void Options_have_groups_placeholders_and_notes()
    {
        ArgvOption[] options =
        [
            new("color", "-c[WHEN], --color[=WHEN]") { Group = "output" },
            new("pager", "--[no-]pager") { Group = "output", Conflicts = ["jobs"] },
            new("jobs") { Type = typeof(int) },
            new("logFile") { Type = typeof(string), Requires = ["jobs"] },
            new("ids") { Type = typeof(int), Separator = "," },
            new("D") { Type = typeof(Hashtable) },
            new("v") { Count = true },
            new("host", "-h") { Help = "A name alone may be a flag" },
        ];
        AssertText(
            """
            usage: t [options]

            options:
              --jobs N
              --log-file FILE            [requires: --jobs]
              --ids N,...
              -D KEY=VALUE
              -v                         [repeatable]
              -h, --host                 A name alone may be a flag
              --help                     Show this help

            output:
              -c[WHEN], --color[=WHEN]
              --[no-]pager               [not with: --jobs]
            """,
            new ArgvParser(new("t") { Options = options }).GetUsage());
    }

    [Fact]
    public void A_command_has_its_own_text_and_only_its_first_line_is_listed()
    {
        ArgvCommand[] commands =
        [
            new("add") { Description = "Add a note\n\nIt goes last.", Epilog = "See $0 list." },
            new("gc") { Help = "Tidy up\nSlowly.", Group = "upkeep" },
        ];
        var parser = new ArgvParser(new("t") { Commands = commands }) { Epilog = "Bye." };
        const string Options = "options:\n  -h, --help   Show this help";
        AssertText(
            $"usage: t <command>\n\ncommands:\n  add   Add a note\n\nupkeep:\n  gc    Tidy up\n\n{Options}\n\nBye.",
            parser.GetUsage());
        AssertText($"usage: t add\n\nAdd a note\n\nIt goes last.\n\n{Options}\n\nSee t list.", parser.GetUsage("add"));
        AssertText($"usage: t gc\n\nTidy up\nSlowly.\n\n{Options}\n\nBye.", parser.GetUsage("gc"));
    }

    [Fact]
    public void Wide_characters_take_two_columns_and_combining_marks_none()
    {
        ArgvOption[] options =
        [
            new("f", "-f ファイル") { Help = "読み込むファイルの名前です。" },
            new("e", "-e e\u0301") { Help = "x" },
        ];
        AssertText(
            "usage: t [options]\n\noptions:\n"
            + "  -f ファイル   読み込むファイル\n"
            + "                の名前です。\n"
            + "  -e e\u0301          x\n"
            + "  -h, --help    Show this help",
            new ArgvParser(new("t") { Options = options }).GetUsage(width: 32));
    }

    [Fact]
    public void A_prefix_of_several_names_suggests_each()
    {
        var parser = new ArgvParser(new("t") { Options = [new("verbose"), new("version")] }) { Strict = true };
        Assert.Equal(
            "Unknown option '--ver'. Did you mean '--verbose' or '--version'?",
            Assert.Single(parser.Parse(["--ver"]).Problems).Message);
    }

    private static void AssertText(string expected, string actual) =>
        Assert.Equal(expected, actual, ignoreLineEndingDifferences: true);
}

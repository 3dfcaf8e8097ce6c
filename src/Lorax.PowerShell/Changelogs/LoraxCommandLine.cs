using System.Collections;
using Lorax.Arguments;
using Lorax.Commands.Arguments;
using Lorax.Exporting;

namespace Lorax.Commands.Changelogs;

/// <summary>The options of the <c>lorax</c> command.</summary>
internal static class LoraxCommandLine
{
    public static ArgvParser Parser => new(new ArgvCommand("lorax")
    {
        Usage = "Usage: $0 -t [tag] [options]",
        Options =
        [
            new("version", "-V, --version")
            {
                Flag = true,
                Help = "Print Lorax's version",
                Callback = _ => typeof(LoraxCommandLine).Assembly.GetName().Version!.ToString(3),
            },
            new("file", "-F, --file [FILE]")
            {
                Type = typeof(string),
                Default = ChangelogPath.DefaultName,
                Implied = ChangelogPath.DefaultName,
                Help = "The file to write",
            },
            new("prepend", "-p, --prepend") { Flag = true, Help = "Add to the file, and keep what it holds" },
            new("all", "-a, --all") { Flag = true, Help = "List every commit of every release" },
            new("since", "-s, --since [tag]")
            {
                Type = typeof(string),
                Help = "List the commits after this tag; by default, after the last release",
                Complete = (word, _) => Revisions(word),
            },
            new("tag", "-t, --tag [tag]")
            {
                Type = typeof(string),
                Help = "The name of the coming release; by default, the project's own version",
            },
        ],
    })
    {
        Strict = true,
        HelpDescription = "Print this help",
        StrictPositional = true,
    };

    private static List<object> Revisions(string word) => ArgvCompleter.ValuesOf(
        () => new RevisionCompleter().CompleteArgument("lorax", "since", word, null!, new Hashtable()));
}

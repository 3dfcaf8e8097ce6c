namespace Lorax.Arguments;

/// <summary>A line sorted into its command, options and positionals. None of the author's code has run yet.</summary>
internal sealed class CommandLine(Scope program)
{
    public readonly List<Given> Tokens = [];

    /// <summary>The positional words among the tokens.</summary>
    public readonly List<Given> Positionals = [];

    /// <summary>The innermost command on the line.</summary>
    public Scope Scope = program;

    public string[] Unparsed = [];
    public bool AsksForHelp;
    public bool HasDashes;

    /// <summary>Whether a wrapper has met the word from which on everything is another program's.</summary>
    public bool HasStopped;

    /// <summary>How many words are no option, value or command, counting those that a wrapper has kept.</summary>
    public int WordCount;

    /// <summary>Whether an option was given by its name.</summary>
    public bool IsNamed(ArgvOption option) => Tokens.Exists(token => token.Key is not null && token.Option == option);

    /// <summary>How messages refer to an option. A positional that was given by name goes by that name.</summary>
    public string LabelOf(ArgvOption option) => IsNamed(option) ? Names.Dashed(option.Full) : option.Label;
}

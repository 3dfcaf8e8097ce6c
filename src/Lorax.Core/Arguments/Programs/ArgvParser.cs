namespace Lorax.Arguments;

/// <summary>A declared program. The declaration is checked here, once. Parsing prints and ends nothing.</summary>
public sealed class ArgvParser(ArgvCommand program)
{
    internal readonly Scope Root = new(program, parent: null);

    public string Name => Root.Command.Name;

    /// <summary>The keys of the program's own options.</summary>
    public IReadOnlyList<string> Names => Root.Options.Select(option => option.Name).ToArray();

    /// <summary>From every other spelling of the program's own options to its key.</summary>
    public IReadOnlyDictionary<string, string> Aliases =>
        Root.Spellings
            .Where(pair => pair.Key != pair.Value.Name)
            .ToDictionary(pair => pair.Key, pair => pair.Value.Name);

    /// <summary>Refuses unknown options and commands, which are otherwise kept in the result.</summary>
    public bool Strict { get; init; }

    /// <summary>Refuses a positional that no option takes, which is otherwise kept under <c>_</c>.</summary>
    public bool StrictPositional { get; init; }

    /// <summary>How many positionals are required, not counting commands.</summary>
    public int MinimumPositional { get; init; }

    /// <summary>An empty command line asks for help.</summary>
    public bool UsageWhenEmpty { get; init; }

    /// <summary>A command's <see cref="ArgvCommand.Usage"/> is its whole help, with no generated lists.</summary>
    internal bool UsageOnly { get; init; }

    /// <summary>Text at the end of the help, for each command that has none of its own.</summary>
    public string? Epilog { get; init; }

    /// <summary>What the help says of <c>-h, --help</c>.</summary>
    internal string HelpDescription { get; init; } = "Show this help";

    /// <summary>The column at which the help wraps, whatever the terminal's width.</summary>
    internal int? Width { get; init; }

    /// <summary>The colours for a terminal; null for none.</summary>
    internal UsageColors? Colors { get; init; } = new();

    /// <summary>For the host to call with the text and the exit code, in place of printing.</summary>
    internal Func<string, int, string?>? Printer { get; init; }

    /// <summary>The host's conversions, for <see cref="Conversions.To"/>.</summary>
    internal Func<object, Type, object?>? Converter { get; init; }

    /// <summary>Reads an environment variable. The default reads the process's.</summary>
    internal Func<string, string?>? Environment { get; init; }

    public ArgvOutcome Parse(IReadOnlyList<object> arguments) => ProgramReader.Read(this, arguments);

    /// <summary>The help of the program, or of a command such as <c>remote add</c>.</summary>
    public string GetUsage(string? command = null, int width = UsageWriter.DefaultWidth, bool color = false) =>
        new UsageWriter(this, Find(command), width, color).Help();

    /// <summary>What can stand in place of a partly typed word, after the arguments before it.</summary>
    public IReadOnlyList<ArgvCompletion> Complete(IReadOnlyList<string> before, string word) =>
        new Completions(this, before).For(word);

    /// <summary>The value of an option's environment variable. An empty one is unset.</summary>
    internal string? VariableOf(ArgvOption option)
    {
        if (option.Env is not { } name)
        {
            return null;
        }

        string? text = Environment is null ? System.Environment.GetEnvironmentVariable(name) : Environment(name);
        return string.IsNullOrEmpty(text) ? null : text;
    }

    private Scope Find(string? command)
    {
        Scope scope = Root;
        foreach (string word in command?.Split([' '], StringSplitOptions.RemoveEmptyEntries) ?? [])
        {
            if (!scope.Commands.TryGetValue(word, out Scope? child))
            {
                string hint = Suggestions.Hint(word, scope.ListedNames);
                string message = $"'{scope.Title}' has no command {Arguments.Names.Quote(word)}.{hint}";
                throw new LoraxException("CommandNotFound", ErrorKind.NotFound, message, command);
            }

            scope = child;
        }

        return scope;
    }
}

namespace Lorax.Arguments;

/// <summary>What a command line came to: options to go on with, or a text to print and a code to end with.</summary>
public sealed class ArgvOutcome
{
    private const int MostProblemsShown = 10;
    private readonly ArgvParser _parser;
    private readonly Scope _scope;
    private readonly string? _message;

    internal ArgvOutcome(
        ArgvParser parser,
        Scope scope,
        ArgvResult? options,
        IReadOnlyList<ArgvProblem> problems,
        string? message = null)
    {
        _parser = parser;
        _scope = scope;
        _message = message;
        Options = options;
        Problems = problems;
    }

    /// <summary>The checked options; null when the program should print <see cref="GetText"/> and end.</summary>
    public ArgvResult? Options { get; }

    public IReadOnlyList<ArgvProblem> Problems { get; }

    /// <summary>1 for bad input, whose text belongs on standard error; otherwise 0.</summary>
    public int ExitCode => Problems.Count > 0 ? 1 : 0;

    internal Action<ArgvResult, string?>? Action => Options is null ? null : _scope.Actor?.Command.Action;

    internal string? ActionName => _scope.Actor is { Parent: not null } actor ? actor.Command.Name : null;

    /// <summary>The secret values on the line, for a problem that is found later.</summary>
    internal Secrets? Secrets { get; init; }

    /// <summary>
    /// The help, a flag's message, or the problems and the usage line. Empty when there are options to go on with.
    /// </summary>
    public string GetText(int width = UsageWriter.DefaultWidth, bool color = false)
    {
        if (Options is not null)
        {
            return "";
        }

        var usage = new UsageWriter(_parser, _scope, width, color);
        return Problems.Count == 0 ? _message ?? usage.Help() : usage.Refusal(Causes());
    }

    /// <summary>Runs the command's action, or else its nearest parent's. False when there is none to run.</summary>
    public bool RunAction()
    {
        Action?.Invoke(Options!, ActionName);
        return Action is not null;
    }

    /// <summary>The same line as bad input, for an action that refuses its options.</summary>
    internal ArgvOutcome Refused(string? optionName, string cause)
    {
        ArgvOption? option = optionName is null ? null : _scope.Find(optionName);
        cause = Secrets?.Hide(cause) ?? cause;
        ArgvProblem problem = option is null
            ? new(ArgvProblemKind.CheckFailed, cause)
            : new(ArgvProblemKind.InvalidValue, $"{Options!.Line!.LabelOf(option)}: {cause}", option.Name);
        return new ArgvOutcome(_parser, _scope, null, [problem]);
    }

    internal List<string> Causes()
    {
        List<string> causes = [.. Problems.Take(MostProblemsShown).Select(problem => problem.Message)];
        if (Problems.Count > causes.Count)
        {
            causes.Add($"And {Problems.Count - causes.Count} more.");
        }

        return causes;
    }
}

namespace Lorax.Arguments;

public enum ArgvProblemKind
{
    UnknownOption,
    UnknownCommand,
    MissingCommand,
    MissingOption,
    MissingValue,
    InvalidValue,
    InvalidChoice,
    TooFewPositionals,
    UnexpectedPositional,
    CheckFailed,
    Conflict,
}

/// <summary>One thing that is wrong with a command line.</summary>
public sealed class ArgvProblem
{
    internal ArgvProblem(ArgvProblemKind kind, string message, string? name = null, object? value = null)
    {
        Kind = kind;
        Name = name;
        Value = value;
        Message = Names.Printable(message, keepLines: true);
    }

    public ArgvProblemKind Kind { get; }

    /// <summary>The declared option's key, or the unknown name.</summary>
    public string? Name { get; }

    /// <summary>The value at fault; null for a secret.</summary>
    public object? Value { get; }

    public string Message { get; }

    public override string ToString() => Message;
}

namespace Lorax.Arguments;

public enum ArgvCompletionKind
{
    Command,
    Option,
    Value,
}

/// <summary>A word that can be typed next.</summary>
public sealed class ArgvCompletion(string text, ArgvCompletionKind kind, string? help)
{
    public string Text { get; } = text;

    public ArgvCompletionKind Kind { get; } = kind;

    public string? Help { get; } = help;
}

namespace Lorax.Arguments;

/// <summary>The problems that more than one rule reports.</summary>
internal static class Problems
{
    /// <summary>An option is missing, or one of several that would each do.</summary>
    public static ArgvProblem Required(IReadOnlyList<ArgvOption> alternatives) => new(
        ArgvProblemKind.MissingOption,
        $"{Suggestions.Either([.. alternatives.Select(option => option.Label)])} is required.",
        alternatives[0].Name);

    public static ArgvProblem Conflict(string label, string otherLabel, ArgvOption option) =>
        new(ArgvProblemKind.Conflict, $"{label} cannot be used with {otherLabel}.", option.Name);
}

namespace Lorax.Changelogs;

/// <summary>What a project's earlier notes say of a new change.</summary>
/// <param name="IsListed">Whether the maintainers would give it a line. Null where their past does not say.</param>
/// <param name="Heading">The heading that they would put it under. Null where their past does not say.</param>
/// <param name="Reason">What was learned, in words for a person.</param>
internal sealed record Habit(bool? IsListed, string? Heading, string Reason)
{
    /// <summary>
    /// What the project's past says that it is.
    /// This corrects only a guess, never a prefix or a rule.
    /// </summary>
    public ChangeKind? Kind { get; init; }
}

/// <summary>
/// A project's habits in writing notes.
/// They are learned on a higher floor, which can read changelog files.
/// </summary>
internal abstract class ProjectHabits
{
    /// <summary>Null when the project's past says nothing of such a change.</summary>
    /// <param name="change">The change as notes would have it with no learning.</param>
    public abstract Habit? For(Change change);
}

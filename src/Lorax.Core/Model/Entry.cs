using Lorax.Configuration;

namespace Lorax;

/// <summary>The step that decided an entry's type.</summary>
public enum EntrySource
{
    Conventional,
    Rule,
    Inferred,
    None,
}

/// <summary>
/// One change, as a changelog lists it. A commit gives one, or several when it squashes a list of them.
/// </summary>
public sealed class Entry(Commit commit)
{
    private string? _firstType;

    public string Type
    {
        get;
        set
        {
            field = value ?? "";
            _firstType ??= field;
        }
    } = "misc";

    /// <summary>
    /// The type that the author's prefix or gitmoji names, even where <see cref="Type"/> is <c>breaking</c>. Null when
    /// there is none.
    /// </summary>
    public string? DeclaredType { get; init; }

    public string? Scope { get; set; }

    public string Summary { get; set => field = value ?? ""; } = commit.Subject;

    /// <summary>The message's body, without its trailers and its breaking note.</summary>
    public string Body { get; set => field = value ?? ""; } = "";

    public bool IsBreaking => TypeCatalog.WellKnown(Type.Trim()) == "breaking";

    public string? BreakingNote { get; set; }

    /// <summary>The issues that the commit closes.</summary>
    public IReadOnlyList<int> Issues { get; init; } = [];

    public int? PullRequest { get; init; }

    public EntrySource Source { get; init; } = EntrySource.None;

    /// <summary>
    /// The chance that the type is right: 1 for the author's or the user's own word, and null where there is no
    /// estimate.
    /// </summary>
    public double? Confidence { get; init; }

    public string Reason { get; init; } = "";

    public Commit Commit { get; private set; } = commit;

    /// <summary>Whether a script has changed the type since the entry was made.</summary>
    internal bool HasEditedType => _firstType is not null && _firstType != Type;

    public override string ToString() =>
        string.IsNullOrEmpty(Scope) ? $"{Type}: {Summary}" : $"{Type}({Scope}): {Summary}";

    /// <summary>The same entry, for a copy of its commit.</summary>
    internal Entry For(Commit copy)
    {
        var entry = (Entry)MemberwiseClone();
        entry.Commit = copy;
        return entry;
    }
}

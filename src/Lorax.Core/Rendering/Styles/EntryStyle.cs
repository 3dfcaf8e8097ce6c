using Lorax.Changelogs;

namespace Lorax.Rendering;

/// <summary>How a summary starts.</summary>
internal enum Casing
{
    AsGiven,
    Capital,
    LowerCase,
}

/// <summary>How one entry's bullet is written.</summary>
internal sealed record EntryStyle
{
    /// <summary>All that stands before the text: the indent, the marker and the space after it.</summary>
    public string Marker { get; init; } = "- ";

    public string ScopePattern { get; init; } = "**{scope}:**";

    /// <summary>The changes of one scope are listed under one label.</summary>
    public bool NestsScopes { get; init; }

    /// <summary>An entry keeps its commit's prefix, as in <c>fix(api): close the port</c>.</summary>
    public bool KeepsTypePrefix { get; init; }

    /// <summary>
    /// Gives the label that starts each entry, with the space after it: <c>[BUGFIX] </c> or <c>Bugfix: </c>.
    /// Null where entries have none.
    /// </summary>
    public Func<Change, string>? KindLabel { get; init; }

    /// <summary>Whether the file has a link definition with this label.</summary>
    public Func<string, bool> DefinesLink { get; init; } = _ => false;

    public Casing Casing { get; init; }

    /// <summary>That of a summary after a scope or a prefix, where the file shows one of its own.</summary>
    public Casing? CasingAfterLabel { get; init; }

    /// <summary>The form of the verb that starts a note. Null to leave it as its author has it.</summary>
    public VerbForm? VerbForm { get; init; }

    /// <summary>No group, label or prefix tells a fix from other changes, so its own words must.</summary>
    public bool SaysFix { get; init; }

    /// <summary>Null where only the words that can be nothing else are set as code.</summary>
    public CodeNames? CodeNames { get; init; }

    public bool EndsWithFullStop { get; init; }

    /// <summary>Null for Lorax's own way: all of a change's references, as links in one pair of parentheses.</summary>
    public CitationStyle? Citations { get; init; }

    /// <summary>Lorax's own citations stand on the line after the summary.</summary>
    public bool CitesOnOwnLine { get; init; }
}

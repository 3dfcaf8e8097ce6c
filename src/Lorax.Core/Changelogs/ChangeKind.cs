using Lorax.Configuration;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>
/// What a change is to a reader: Keep a Changelog's six kinds, performance, and then the kinds of housekeeping.
/// </summary>
internal enum ChangeKind
{
    Added,
    Changed,
    Deprecated,
    Removed,
    Fixed,
    Security,
    Performance,

    Documentation,
    Dependencies,
    Tests,
    Build,
    Refactoring,
}

internal static class ChangeKinds
{
    public static bool IsHousekeeping(this ChangeKind kind) => kind >= ChangeKind.Documentation;

    /// <summary>
    /// Where notes put a change of this kind, unless the settings or the project's habits say otherwise.
    /// </summary>
    public static Placement UsualPlacement(this ChangeKind kind) =>
        kind.IsHousekeeping() ? Placement.Folded : Placement.Shown;

    /// <summary>The kind that an entry's type and first word point to.</summary>
    public static ChangeKind Of(Entry entry)
    {
        string type = entry.IsBreaking ? entry.DeclaredType ?? "misc" : entry.Type;
        ChangeKind kind = OfType(type);
        if (kind == ChangeKind.Fixed && "security".Equals(entry.Scope, StringComparison.OrdinalIgnoreCase))
        {
            return ChangeKind.Security;
        }

        if (!kind.IsHousekeeping())
        {
            return WithVerb(kind, entry.Summary);
        }

        // A break is never housekeeping, whatever its prefix.
        if (entry.IsBreaking)
        {
            return WithVerb(ChangeKind.Changed, entry.Summary);
        }

        return HasDependencyScope(entry) ? ChangeKind.Dependencies : kind;
    }

    public static ChangeKind OfType(string type) => (TypeCatalog.WellKnown(type.Trim()) ?? type.Trim().ToLowerInvariant()) switch
    {
        "feature" or "add" or "added" => ChangeKind.Added,
        "fix" => ChangeKind.Fixed,
        "perf" => ChangeKind.Performance,
        "security" => ChangeKind.Security,
        "deprecation" => ChangeKind.Deprecated,
        "remove" or "removed" or "removal" => ChangeKind.Removed,
        "doc" => ChangeKind.Documentation,
        "deps" => ChangeKind.Dependencies,
        "test" => ChangeKind.Tests,
        "build" or "ci" or "chore" or "release" => ChangeKind.Build,
        "refactor" or "style" => ChangeKind.Refactoring,
        _ => ChangeKind.Changed,
    };

    /// <summary>The type by which the <c>display</c> setting knows a change of this kind.</summary>
    public static string Type(this ChangeKind kind) => kind switch
    {
        ChangeKind.Added => "feature",
        ChangeKind.Deprecated => "deprecation",
        ChangeKind.Removed => "removal",
        ChangeKind.Fixed => "fix",
        ChangeKind.Security => "security",
        ChangeKind.Performance => "perf",
        ChangeKind.Documentation => "doc",
        ChangeKind.Dependencies => "deps",
        ChangeKind.Tests => "test",
        ChangeKind.Build => "chore",
        ChangeKind.Refactoring => "refactor",
        _ => "misc",
    };

    /// <summary>
    /// The housekeeping that a scope names, such as <c>ci</c> or <c>docs</c>.
    /// Null for any other scope.
    /// </summary>
    public static ChangeKind? OfScope(string? scope) => TypeCatalog.WellKnown(scope ?? "") switch
    {
        "doc" => ChangeKind.Documentation,
        "test" => ChangeKind.Tests,
        "ci" => ChangeKind.Build,
        _ => null,
    };

    /// <summary>
    /// Tells a deprecation and a removal from other changes that users see, by the summary's first word.
    /// </summary>
    public static ChangeKind WithVerb(ChangeKind kind, string summary)
    {
        if (kind == ChangeKind.Security)
        {
            return kind;
        }

        return Verb(summary) switch
        {
            var verb when Deprecates(verb) => ChangeKind.Deprecated,
            "deprecated" when kind != ChangeKind.Fixed => ChangeKind.Deprecated,

            // A fix that removes something removes a fault.
            var verb when Removes(verb) && kind is ChangeKind.Added or ChangeKind.Changed => ChangeKind.Removed,
            _ => kind,
        };
    }

    public static string Verb(string summary) => summary.Substring(0, summary.SkipLetters(0)).ToLowerInvariant();

    public static bool Deprecates(string verb) => verb is "deprecate" or "deprecates" or "deprecating";

    public static bool Removes(string verb) =>
        verb is "remove" or "removes" or "removed" or "removing" or "drop" or "drops" or "dropped" or "dropping"
            or "delete" or "deletes" or "deleted";

    public static bool HasDependencyScope(Entry entry) =>
        entry.Scope is { } scope && (TypeCatalog.WellKnown(scope) == "deps" || scope is "deps-dev" or "dev-deps");
}

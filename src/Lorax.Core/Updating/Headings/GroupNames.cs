using System.Text.RegularExpressions;
using Lorax.Changelogs;

namespace Lorax.Updating;

/// <summary>What a group is for, beyond the kind of its changes.</summary>
internal enum GroupRole
{
    /// <summary>It holds one kind of change, or it is about one part of the product.</summary>
    Changes,
    Breaks,

    /// <summary>It holds whatever no other group does.</summary>
    Rest,

    /// <summary>People fill it, with highlights or thanks or the like. Lorax adds nothing to it.</summary>
    Editorial,
}

/// <summary>
/// What the usual English titles of groups mean. Any other title is understood from the bullets under it.
/// </summary>
internal static class GroupNames
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // The first that matches decides, so "Documentation fixes" is documentation.
    private static readonly (string Words, GroupRole Role, ChangeKind? Kind)[] Meanings =
    [
        ("non.?breaking", GroupRole.Changes, ChangeKind.Changed),
        ("breaking|incompatib|backward|major changes", GroupRole.Breaks, null),
        ("contributor|thank|credit|authors|committer|sponsor|highlight|known |closed issue|upgrade "
            + "|upgrading|migrat|download"
            + @"|checksum|sha256|full change|notes?\W*$|important|announce|revert", GroupRole.Editorial, null),
        ("preview|experiment|unstable", GroupRole.Editorial, null),
        ("security", GroupRole.Changes, ChangeKind.Security),
        ("deprecat", GroupRole.Changes, ChangeKind.Deprecated),
        ("remov", GroupRole.Changes, ChangeKind.Removed),
        (@"dependenc|deps\b", GroupRole.Changes, ChangeKind.Dependencies),
        (@"docs?\b|documentation|documented", GroupRole.Changes, ChangeKind.Documentation),
        (@"test(?:s|ing)?\b", GroupRole.Changes, ChangeKind.Tests),
        ("perf|optimi", GroupRole.Changes, ChangeKind.Performance),
        ("refactor|internal|clean.?up|code quality|styling", GroupRole.Changes, ChangeKind.Refactoring),
        (@"build|ci\b|chore|mainten|packaging|infra|tooling|housekeep|task|development|automation|process changes",
            GroupRole.Changes, ChangeKind.Build),
        ("fix|bug|patch changes", GroupRole.Changes, ChangeKind.Fixed),
        (@"feat|add(?:ed|itions?)?\b|new\b|minor changes", GroupRole.Changes, ChangeKind.Added),
        ("misc|other", GroupRole.Rest, ChangeKind.Changed),
        ("enhance|improve|change|update|pull requests", GroupRole.Changes, ChangeKind.Changed),
    ];

    private static readonly Regex Words = new(
        string.Join("|", Meanings.Select(meaning => $@"^(.*?\b(?:{meaning.Words}))")), Options);

    private static readonly Regex Standard = new(
        "^(?:added|changed|deprecated|removed|fixed|features|bug ?fixes|fixes|breaking changes)$", Options);

    /// <returns>A null kind for a title that does not say which changes it holds.</returns>
    public static (GroupRole Role, ChangeKind? Kind) MeaningOf(string title)
    {
        Match match = Words.Match(new VisibleText(title).Text);
        for (int i = 0; i < Meanings.Length; i++)
        {
            if (match.Groups[i + 1].Success)
            {
                return (Meanings[i].Role, Meanings[i].Kind);
            }
        }

        return (GroupRole.Changes, null);
    }

    /// <summary>Whether the title is one that only a group of a release would have.</summary>
    public static bool IsStandard(string title) => Standard.IsMatch(title);
}

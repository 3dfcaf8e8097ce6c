using Lorax.Text;

namespace Lorax.Configuration;

/// <summary>
/// Everything that the <c>preset</c> setting chooses.
/// The <c>lorax</c> preset behaves as the npm package of that name.
/// </summary>
internal sealed record Preset
{
    private static readonly TypeHeading[] StandardHeadings =
    [
        new("breaking", "Breaking Changes"),
        new("feature", "Features"),
        new("fix", "Bug Fixes"),
        new("perf", "Performance"),
        new("refactor", "Optimizations"),
        new("test", "Testing"),
        new("doc", "Documentation"),
        new("misc", "Miscellaneous"),
    ];

    public static Preset Default { get; } = new()
    {
        Headings = StandardHeadings,
        RelatesCommits = true,
    };

    // It is made on first use, because its patterns take time to parse.
    public static Preset Lorax => field ??= new()
    {
        Headings = Array.FindAll(StandardHeadings, heading => heading.Type != "perf"),
        Rules = OriginalRules(),
        IncludesBody = true,
        KeepsSpellingOfTypes = true,
        ReadsByRulesAlone = true,
    };

    /// <summary>The headings that the settings need not name, in order.</summary>
    public required IReadOnlyList<TypeHeading> Headings { get; init; }

    /// <summary>The rules in force when the settings have none.</summary>
    public IReadOnlyList<TypeRule> Rules { get; init; } = [];

    public bool IncludesBody { get; init; }

    /// <summary>Whether <c>feat</c> and <c>feature</c> are two types.</summary>
    public bool KeepsSpellingOfTypes { get; init; }

    /// <summary>
    /// Whether a prefix and the rules are all that gives a type: nothing is inferred, unwrapped or split.
    /// </summary>
    public bool ReadsByRulesAlone { get; init; }

    /// <summary>Whether a revert or a cherry-pick is listed with the commit that it names.</summary>
    public bool RelatesCommits { get; init; }

    public static Preset Named(string name) => name == "lorax" ? Lorax : Default;

    private static TypeRule[] OriginalRules() =>
    [
        Rule("breaking", @"/\bBREAKING\b/"),
        Rule("feature", @"/\bfeature\w*/i", @"/\badd(?:ed|ing)?\s+support\b/i", @"/\baugmented\b/i", @"/\b(?:is|was|(?:has been)) implemented\b/i"),
        Rule("fix", @"/\bfix\w*/i"),
        Rule("refactor", @"/\brefactor\w*/i", @"/\bredesign\w*/i"),
        Rule("doc", @"/\bdoc\w*/i", @"/\bREADME/"),
        Rule("test", @"/\btest\w*/i"),
        Rule("chore", "/bump build (?:revision|version)/i", "/updated npm packages/i", "/regenerate .*files/i", "/lint fixes/i",
            "/Merge .* branch/i", "/Merge tag/i", "/(?:es)?lint/i"),
    ];

    private static TypeRule Rule(string type, params string[] patterns) =>
        new(type, [.. patterns.Select(Pattern.Parse)]);
}

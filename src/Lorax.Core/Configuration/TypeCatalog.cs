namespace Lorax.Configuration;

/// <summary>The types under one set of settings: their spellings, headings and order.</summary>
internal sealed class TypeCatalog
{
    private readonly bool _keepsSpelling;
    private readonly HashSet<string> _displayKeys = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _ruleKeys = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, TypeHeading> _byType = [];
    private readonly List<TypeHeading> _listed = [];
    private readonly HashSet<string> _askedFor = [];

    public TypeCatalog(Settings settings)
    {
        _keepsSpelling = settings.Defaults.KeepsSpellingOfTypes;
        _displayKeys.UnionWith(settings.Headings.Select(heading => heading.Type));
        _ruleKeys.UnionWith(settings.Rules?.Select(rule => rule.Type) ?? []);
        foreach (TypeHeading heading in settings.Headings.Concat(settings.Defaults.Headings))
        {
            string type = Name(heading.Type);
            if (!_byType.ContainsKey(type))
            {
                _listed.Add(_byType[type] = heading with { Type = type });
            }
        }

        // The starter settings spell out every default heading. Such a copy asks for nothing until a title is changed.
        bool copiesDefaults = settings.Defaults.Headings.All(heading => _displayKeys.Contains(heading.Type));
        foreach (TypeHeading heading in settings.Headings)
        {
            if (heading.Title is not null && !(copiesDefaults && settings.Defaults.Headings.Contains(heading)))
            {
                _askedFor.Add(Name(heading.Type));
            }
        }
    }

    /// <summary>
    /// The user's headings, then the default ones that they leave out.
    /// Types found later come after all of these.
    /// </summary>
    public IReadOnlyList<TypeHeading> Listed => _listed;

    /// <summary>Lorax's name for a well-known type, in any spelling; null for any other word.</summary>
    public static string? WellKnown(string word) => word.ToLowerInvariant() switch
    {
        "breaking" or "breaking-change" => "breaking",
        "feature" or "features" or "feat" or "feats" or "enhancement" => "feature",
        "fix" or "fixes" or "fixed" or "bugfix" or "bugfixes" or "hotfix" or "bug" => "fix",
        "perf" or "performance" => "perf",
        "refactor" or "refactoring" or "refactored" => "refactor",
        "test" or "tests" or "testing" => "test",
        "doc" or "docs" or "documentation" => "doc",
        "chore" or "chores" => "chore",
        "revert" or "reverts" => "revert",
        "deps" or "dep" or "dependencies" => "deps",
        "deprecate" or "deprecated" or "deprecation" => "deprecation",
        ("misc" or "build" or "ci" or "style" or "security" or "release") and var type => type,
        _ => null,
    };

    public static string DefaultTitle(string type) => WellKnown(type) switch
    {
        "ci" => "CI",
        "deps" => "Dependencies",
        "revert" => "Reverts",
        var known => Preset.Default.Headings.FirstOrDefault(heading => heading.Type == known)?.Title ?? Capitalize(type),
    };

    public static int DefaultRank(string type) =>
        Preset.Default.Headings.TakeWhile(heading => heading.Type != WellKnown(type)).Count();

    /// <summary>Whether a bare <c>word:</c> names a type, and not a scope.</summary>
    public bool IsType(string word) =>
        WellKnown(word) is not null || _displayKeys.Contains(word) || _ruleKeys.Contains(word);

    /// <summary>The type that a word stands for. Two spellings that the settings both list stay two types.</summary>
    public string Name(string word) => _keepsSpelling ? word
        : WellKnown(word) is { } known && !(_displayKeys.Contains(word) && _displayKeys.Contains(known)) ? known
        : word.ToLowerInvariant();

    /// <summary>The heading, or null when the type is hidden.</summary>
    public string? Title(string type)
    {
        if (_byType.TryGetValue(type, out TypeHeading? heading))
        {
            return heading.Title;
        }

        return _keepsSpelling ? Capitalize(type) : DefaultTitle(type);
    }

    /// <summary>Whether the user has named the type as one to show, so that notes do not fold it.</summary>
    public bool IsAskedFor(string type) => _askedFor.Contains(type);

    private static string Capitalize(string type) =>
        type.Length == 0 ? type : char.ToUpperInvariant(type[0]) + type.Substring(1);
}

using System.Collections.Specialized;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Configuration;

/// <summary>The contents of a <c>lorax.json</c>, checked, with the defaults for what it leaves out.</summary>
public sealed record Settings
{
    /// <summary>A guess under this confidence is better filed as miscellaneous.</summary>
    internal const double DefaultMinConfidence = 0.6;

    internal Settings()
    {
    }

    /// <summary>The file that these came from, if any.</summary>
    public string? Path { get; internal init; }

    /// <summary><c>default</c> or <c>lorax</c>.</summary>
    public string Preset { get; internal init; } = "default";

    public string? Url { get; internal init; }

    public HostKind? Host { get; internal init; }

    /// <summary>The path or address of an issue, with <c>%s</c> for its number.</summary>
    public string? Issue { get; internal init; }

    /// <summary>The path or address of a commit, with <c>%s</c> for its hash.</summary>
    public string? Commit { get; internal init; }

    /// <summary>A copy of the patterns to link, each with its address.</summary>
    public OrderedDictionary Links => Table(LinkRules, rule => rule.Pattern.ToString(), rule => rule.Address);

    /// <summary>A copy of the rules in force: each type with its patterns.</summary>
    public OrderedDictionary Parse =>
        Table(RulesInForce, rule => rule.Type, rule => rule.Patterns.Select(pattern => pattern.ToString()).ToArray());

    /// <summary>A copy of the headings in force, in order: each type with its name, or false when hidden.</summary>
    public OrderedDictionary Display =>
        Table(new TypeCatalog(this).Listed, heading => heading.Type, heading => heading.Title ?? (object)false);

    public double MinConfidence { get; internal init; } = DefaultMinConfidence;

    public bool IncludeBody => BodySetting ?? Defaults.IncludesBody;

    public bool Contributors { get; internal init; }

    /// <summary>Whether to write release notes in place of a list of every commit.</summary>
    public bool Notes => NotesSetting ?? false;

    /// <summary>Whether notes learn from the project's earlier releases.</summary>
    public bool Learn { get; internal init; } = true;

    public string? TagPattern { get; internal init; }

    public IReadOnlyList<string> IncludePaths { get; internal init; } = [];

    public IReadOnlyList<string> ExcludePaths { get; internal init; } = [];

    public bool SkipPrerelease { get; internal init; }

    public bool FirstParent { get; internal init; }

    public bool NoMerges { get; internal init; }

    public IReadOnlyList<CommitOverride> Overrides
    {
        get;
        internal init
        {
            field = value;
            OverridesByStart = value.ToLookup(item => item.Hash.Substring(0, CommitOverride.MinHashLength));
        }
    } = [];

    /// <summary>The project's changelog file, from the folder of the settings.</summary>
    public string? Changelog { get; internal init; }

    /// <summary>
    /// A copy of the files that hold the version: each with its patterns, or true or false for a project file.
    /// </summary>
    public OrderedDictionary VersionFiles => Table(VersionFileRules, rule => rule.Path, rule => rule.Setting);

    internal static Settings Default { get; } = new();

    /// <summary>What the preset chooses.</summary>
    internal Preset Defaults => Configuration.Preset.Named(Preset);

    internal bool HasPathFilter => IncludePaths.Count + ExcludePaths.Count > 0;

    internal bool? BodySetting { get; init; }

    /// <summary>Null when the settings do not say.</summary>
    internal bool? NotesSetting { get; init; }

    internal IReadOnlyList<LinkRule> LinkRules { get; init; } = [];

    internal IReadOnlyList<VersionFileRule> VersionFileRules { get; init; } = [];

    /// <summary>The user's own rules; null when there is no <c>parse</c> key.</summary>
    internal IReadOnlyList<TypeRule>? Rules { get; init; }

    internal IReadOnlyList<TypeRule> RulesInForce => Rules ?? Defaults.Rules;

    /// <summary>The user's own headings.</summary>
    internal IReadOnlyList<TypeHeading> Headings { get; init; } = [];

    private ILookup<string, CommitOverride>? OverridesByStart { get; init; }

    /// <summary>The correction for the commit with this hash, if there is one.</summary>
    internal CommitOverride? OverrideFor(string hash) => Overrides.Count == 0 || hash.Length < CommitOverride.MinHashLength
        ? null
        : OverridesByStart![hash.Substring(0, CommitOverride.MinHashLength)].FirstOrDefault(item => hash.StartsAt(item.Hash));

    private static OrderedDictionary Table<T>(IEnumerable<T> items, Func<T, string> key, Func<T, object> value)
    {
        var table = new OrderedDictionary();
        foreach (T item in items)
        {
            table[key(item)] = value(item);
        }

        return table;
    }
}

/// <summary>A correction to one commit's message.</summary>
public sealed record CommitOverride
{
    internal const int MinHashLength = 7;

    internal CommitOverride(string hash) => Hash = hash;

    /// <summary>The commit's hash, or its start.</summary>
    public string Hash { get; }

    public string? Type { get; internal init; }

    /// <summary>Empty to remove the scope.</summary>
    public string? Scope { get; internal init; }

    public string? Summary { get; internal init; }

    public bool Skip { get; internal init; }
}

internal sealed record TypeRule(string Type, IReadOnlyList<Pattern> Patterns);

/// <summary>A type's heading; a null title hides the type.</summary>
internal sealed record TypeHeading(string Type, string? Title)
{
    /// <summary>The settings say <c>true</c>, which asks for the type under its default title.</summary>
    public bool IsSwitchedOn { get; init; }

    /// <summary>The value that the <c>display</c> setting has for it.</summary>
    public object Setting => Title is null || IsSwitchedOn ? IsSwitchedOn : Title;
}

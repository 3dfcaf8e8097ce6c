using Lorax.Text;
using Lorax.Versions;

namespace Lorax.History;

/// <summary>The version tags that have one package's name, or none: <c>api@1.0.0</c> and <c>api@1.1.0</c>.</summary>
internal sealed class TagFamily
{
    private readonly List<ReleaseTag> _tags = [];

    private TagFamily(string name, bool isCalendar) => (Name, IsCalendar) = (name, isCalendar);

    /// <summary>
    /// The package's name, in the form that <see cref="Normalize"/> gives. Empty for <c>v1.2</c> and <c>1.2</c>.
    /// </summary>
    public string Name { get; }

    /// <summary>
    /// Whether the numbers are dates. Such tags are a family apart from the counted versions of their name.
    /// </summary>
    public bool IsCalendar { get; }

    public IReadOnlyList<ReleaseTag> Tags => _tags;

    public ReleaseTag Highest => field ??= ReleaseTag.Highest(_tags)!;

    public ReleaseTag Lowest => field ??= _tags.Aggregate((lowest, tag) => lowest.IsHigherThan(tag) ? tag : lowest);

    /// <summary>The name without its scope or folders: <c>cli</c> for <c>@acme/cli</c>.</summary>
    public string ShortName => Name.Substring(Name.LastIndexOf('/') + 1);

    /// <summary>Whether the prefix only says that this is a release, and names no package.</summary>
    public bool IsGeneric => Name is "release" or "releases" or "rel" or "r" or "version" or "versions" or "ver";

    /// <summary>
    /// Whether the tags record deployments or builds, as <c>deploy-2024.06.01</c> and <c>prod/1.4.0</c> do.
    /// </summary>
    public bool IsStamp => Name.Length > 0 && (IsCalendar ? Words.Any(IsStampWord) : Words.All(IsStampWord));

    /// <summary>For messages: the wildcard that chooses the family, such as <c>api@*</c>, where there is one.</summary>
    public string Description =>
        Highest.Version!.Prefix is { Length: > 0 } prefix ? prefix + "*" : $"tags like {Highest.Name}";

    private string[] Words => Name.Split('-', '/');

    /// <param name="tags">Each has a version.</param>
    public static List<TagFamily> Of(IEnumerable<ReleaseTag> tags)
    {
        Dictionary<string, TagFamily> families = [];
        foreach (ReleaseTag tag in tags)
        {
            TagVersion version = tag.Version!;
            string name = Normalize(version.Package);
            string key = version.Number.IsCalendar ? name + " calendar" : name;
            if (!families.TryGetValue(key, out TagFamily? family))
            {
                families[key] = family = new(name, version.Number.IsCalendar);
            }

            family._tags.Add(tag);
        }

        return [.. families.Values];
    }

    /// <summary>Tags, folders and repositories write one name with other capitals and separators.</summary>
    public static string Normalize(string name) => name.ToLowerInvariant().Replace('_', '-').Replace('.', '-');

    public bool Has(string tagName) => _tags.Exists(tag => tag.Name == tagName);

    /// <summary>
    /// Whether the prefix is written as that of one package among several: <c>api@</c> or <c>api/v</c>.
    /// </summary>
    public bool IsMarkedAsPackage => Highest.Version!.Prefix.IndexOfAny(['@', '/']) >= 0;

    /// <summary>Whether the prefix is a folder, as that of a Go module below the root is: <c>tools/v</c>.</summary>
    public bool IsFolder => Highest.Version!.Prefix is var prefix && prefix.Contains('/') && !prefix.StartsAt("@");

    private static bool IsStampWord(string word) =>
        word is "deploy" or "deploys" or "deployed" or "deployment" or "prod" or "production" or "live" or "staging"
            or "stage" or "qa" or "uat" or "build" or "builds" or "ci" or "nightly" or "snapshot" or "backup";
}

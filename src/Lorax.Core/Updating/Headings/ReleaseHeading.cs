using Lorax.Changelogs;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>What a heading says of its release.</summary>
/// <param name="Name">As the heading spells it. Null for unreleased work.</param>
internal sealed record ReleaseHeading(string? Name)
{
    public bool IsUnreleased => Name is null;

    /// <summary>The name's version; the first, in a name such as <c>1.44.0/0.66.0</c>.</summary>
    public TagVersion? Version { get; } = Name is null ? null : TagVersion.Parse(VersionsIn(Name)[0]);

    /// <summary>Every name by which a tag can mean this release.</summary>
    public IReadOnlyList<string> Spellings { get; init; } = Name is null ? [] : VersionsIn(Name);

    public WrittenDate? WrittenDate { get; init; }

    /// <summary>Null where there is none, or day and month are ambiguous.</summary>
    public DateTime? Date => WrittenDate?.Date;

    /// <summary>Where the name stands in the heading's Markdown.</summary>
    public TextSpan NameSpan { get; init; }

    /// <summary>Where the date stands in it, or the words that hold the date's place.</summary>
    public TextSpan? DateSpan { get; init; }

    /// <summary>The words before the version, such as "New in".</summary>
    public string Lead { get; init; } = "";

    /// <summary>It starts with its name, and has a date or nothing more. So it is a release at any level.</summary>
    public bool IsPlain { get; init; }

    /// <summary>It has no words but its name and its date.</summary>
    public bool IsBare { get; init; }

    /// <summary>A word such as "TBD" or "Unreleased" stands where the date will be.</summary>
    public bool AwaitsDate { get; init; }

    /// <summary>
    /// Its words, such as "In development" or "main", mean unreleased work only above a file's releases.
    /// </summary>
    public bool IsVague { get; init; }

    /// <param name="tags">Names that are releases though they look like no version.</param>
    /// <returns>Null for a heading that names no release.</returns>
    public static ReleaseHeading? Parse(string heading, ICollection<string> tags) => HeadingParser.Parse(heading, tags);

    /// <summary>Whether a package's name stands before the version, as a word of its own.</summary>
    public bool IsLedBy(string package) => Lead.Split(' ').Last().Equals(package, StringComparison.OrdinalIgnoreCase);

    public bool Names(Release release) => release.Name is null ? IsUnreleased : Names(release.Name);

    public bool Names(string tag) => Spellings.Any(spelling => ReleaseName.Same(spelling, tag));

    // A project may release several packages under one heading.
    private static string[] VersionsIn(string name)
    {
        string[] pieces = name.Split('/');
        bool areVersions = Array.TrueForAll(pieces, piece => TagVersion.Parse(piece) is { Prefix: "" or "v" });
        return areVersions && pieces.Length > 1 ? [.. pieces, name] : [name];
    }
}

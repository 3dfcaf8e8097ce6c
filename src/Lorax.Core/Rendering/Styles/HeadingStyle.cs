using System.Globalization;
using Lorax.Changelogs;
using Lorax.Versions;

namespace Lorax.Rendering;

/// <summary>How a release's heading is written.</summary>
/// <param name="Level">The number of <c>#</c> before it.</param>
/// <param name="Pattern">Its text, in which <c>{name}</c> and <c>{date}</c> stand for the release's.</param>
/// <param name="UndatedPattern">The same, for a release that has no date.</param>
/// <param name="DateFormat">A .NET date format.</param>
internal sealed record HeadingStyle(int Level, string Pattern, string UndatedPattern, string DateFormat)
{
    /// <summary>The tag <c>v1.0.0</c> is written as <c>1.0.0</c>.</summary>
    public bool DropsV { get; init; }

    /// <summary>The heading's text, without its marks.</summary>
    public string TextOf(Release release)
    {
        string pattern = release.Date is { } date
            ? Pattern.Replace("{date}", date.ToString(DateFormat, CultureInfo.InvariantCulture))
            : UndatedPattern;
        return pattern.Replace("{name}", NameOf(release));
    }

    /// <summary>The release's name as the heading spells it, in Markdown.</summary>
    public string NameOf(Release release)
    {
        string name = release.Name ?? Release.Unreleased;
        return MarkdownText.Escape(DropsV && TagVersion.Parse(name) is { Prefix: "v" } ? name.Substring(1) : name);
    }
}

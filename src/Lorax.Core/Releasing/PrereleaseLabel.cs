using System.Globalization;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Releasing;

/// <summary>
/// A pre-release's label taken apart: <c>-rc.2</c> is a lead, a name, a separator and the digits of a count.
/// </summary>
internal sealed record PrereleaseLabel(string Lead, string Name, string Separator, string Digits)
{
    private static readonly PrereleaseLabel SemVerStyle = new("-", "", ".", "1");

    // The PowerShell Gallery takes no dots, and sorts labels as text.
    private static readonly PrereleaseLabel GalleryStyle = new("-", "", "", "0001");

    private long Count => long.TryParse(Digits, NumberStyles.None, CultureInfo.InvariantCulture, out long n) ? n : 0;

    private int Width => Digits.At(0) == '0' ? Digits.Length : 1;

    public override string ToString() => Lead + Name + Separator + Digits;

    /// <summary>Refuses a label that SemVer does not allow.</summary>
    public static void Check(string? label)
    {
        if (label is not null && Fault(label) is { } fault)
        {
            string message = $"'{PlainText.Line(label)}' is no pre-release label. {fault}";
            throw new LoraxException("InvalidPrerelease", ErrorKind.InvalidArgument, message, label);
        }
    }

    /// <summary>Why SemVer does not allow a label; null when it does.</summary>
    public static string? Fault(string label)
    {
        string[] parts = label.Split('.');
        if (!parts.All(part => part.Length > 0 && part.All(c => Ascii.IsLetter(c) || Ascii.IsDigit(c) || c == '-')))
        {
            return "Use letters, digits, hyphens and dots, as in rc or beta.";
        }

        bool hasPaddedNumber = parts.Any(part => part.Length > 1 && part[0] == '0' && part.All(Ascii.IsDigit));
        return hasPaddedNumber ? "A number after a dot cannot start with a zero: write rc.1 or rc01." : null;
    }

    /// <summary>
    /// Whether a pre-release is of the series that a label names, and has come as far as the label asks.
    /// </summary>
    public static bool IsSeriesOf(string label, TagVersion version)
    {
        PrereleaseLabel given = Split("", label);
        return Read(version, label) is not null || Read(version, given.Name)?.Count >= given.Count;
    }

    /// <summary>
    /// What follows the number in the tag of the next pre-release with a label, such as <c>-rc.2</c>.
    /// </summary>
    public static string NextTail(VersionFacts facts, VersionNumber number, string label)
    {
        List<TagVersion> earlier = [.. facts.Tags.Select(tag => tag.Version).Where(version => version.IsPrerelease)];

        // The digits of preview0001 are its count. Those of net8 are not, once there has been a net8.1.
        bool isAllName = earlier.Exists(version => Read(version, label) is { Digits.Length: > 0 });
        PrereleaseLabel given = isAllName ? new("", label, "", "") : Split("", label);

        PrereleaseLabel start = First(given, earlier, facts);
        PrereleaseLabel? last = earlier.Where(version => version.Number == number)
            .Select(version => Read(version, given.Name)).OrderByDescending(other => other?.Count).FirstOrDefault();
        PrereleaseLabel next = last switch
        {
            null => start,
            { Digits: "" } => start.WithCount(Math.Max(start.Count, 1)),
            _ => last.WithCount(Math.Max(last.Count + 1, given.Count)),
        };
        return (TagSpelling.IsSemVer(facts.Latest) ? next.AsSemVer() : next).ToString();
    }

    /// <summary>
    /// The first of a version's pre-releases: as given, else as this label or another was spelt before.
    /// </summary>
    private static PrereleaseLabel First(PrereleaseLabel given, List<TagVersion> earlier, VersionFacts facts)
    {
        PrereleaseLabel style = StyleOfNewLabel(earlier, facts);
        if (given.Digits.Length > 0)
        {
            return given with { Lead = Ascii.IsLetter(given.Name.At(0)) ? style.Lead : "-" };
        }

        if (earlier.Find(version => Read(version, given.Name) is { Digits.Length: > 0 }) is not { } model)
        {
            return style.WithCount(1) with { Name = given.Name };
        }

        bool countsFromZero = earlier.Exists(version =>
            version.Number == model.Number && Read(version, given.Name) is { Digits.Length: > 0, Count: 0 });
        return Read(model, given.Name)!.WithCount(countsFromZero ? 0 : 1);
    }

    private static PrereleaseLabel StyleOfNewLabel(List<TagVersion> earlier, VersionFacts facts)
    {
        PrereleaseLabel? usual = earlier.Select(version => Split(LeadOf(version), version.Label))
            .FirstOrDefault(label => label.Digits.Length > 0 && label.Name.Length > 0);
        if (facts.IsPowerShellModule)
        {
            return usual is { Lead: "-", Separator: "", Width: > 1 } ? usual : GalleryStyle;
        }

        return usual ?? SemVerStyle;
    }

    /// <summary>A version's label, if it is a name and at most a count.</summary>
    private static PrereleaseLabel? Read(TagVersion version, string name)
    {
        if (version.Label.Equals(name, StringComparison.OrdinalIgnoreCase))
        {
            return new(LeadOf(version), version.Label, "", "");
        }

        PrereleaseLabel label = Split(LeadOf(version), version.Label);
        return label.Name.Equals(name, StringComparison.OrdinalIgnoreCase) ? label : null;
    }

    private static string LeadOf(TagVersion version) =>
        version.Tail.Substring(0, version.Tail.Length - version.Label.Length);

    private static PrereleaseLabel Split(string lead, string label)
    {
        int digits = label.Length;
        while (Ascii.IsDigit(label.At(digits - 1)))
        {
            digits--;
        }

        bool hasSeparator = digits < label.Length && label.At(digits - 1) is '.' or '-' or '_';
        int nameEnd = hasSeparator ? digits - 1 : digits;
        string separator = label.Substring(nameEnd, digits - nameEnd);
        return new(lead, label.Substring(0, nameEnd), separator, label.Substring(digits));
    }

    private PrereleaseLabel WithCount(long count) =>
        this with { Digits = count.ToString(CultureInfo.InvariantCulture).PadLeft(Width, '0') };

    private PrereleaseLabel AsSemVer() => Separator is "." or "_"
        ? new("-", Name, ".", Count.ToString(CultureInfo.InvariantCulture))
        : this with { Lead = "-" };
}

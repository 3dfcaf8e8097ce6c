using System.Globalization;
using Lorax.Text;
using NuGet.Versioning;

namespace Lorax.Versions;

/// <summary>
/// The version in a tag's name, such as <c>v1.2</c>, <c>app-1.2.3</c>, <c>pkg@1.2.3-rc.1</c>, <c>go1.21rc2</c> or
/// <c>curl-8_5_0</c>. The name is <see cref="Prefix"/>, <see cref="Digits"/>, <see cref="Tail"/> and
/// <see cref="Build"/>.
/// </summary>
internal sealed class TagVersion : IComparable<TagVersion>
{
    private const int MostNumbers = 4;

    private readonly NuGetVersion _order;

    private TagVersion(NuGetVersion order) => _order = order;

    /// <summary>All that stands before the number.</summary>
    public required string Prefix { get; init; }

    /// <summary>Each number as written, with any zeros in front.</summary>
    public required IReadOnlyList<string> Digits { get; init; }

    /// <summary>What stands between the numbers: a dot or an underscore.</summary>
    public required char Separator { get; init; }

    /// <summary>What follows the numbers, up to any build metadata: <c>-rc.1</c>, <c>.Final</c>, or nothing.</summary>
    public required string Tail { get; init; }

    /// <summary>The pre-release label as written, such as <c>rc.1</c>; empty for a stable version.</summary>
    public required string Label { get; init; }

    /// <summary>The build metadata, which follows a plus sign; empty when there is none.</summary>
    public required string Build { get; init; }

    /// <summary>The prefix without its <c>v</c> and separators: the package's name, or empty.</summary>
    public string Package => field ??= PackageOf(Prefix);

    public VersionNumber Number =>
        field ??= new(Major, Minor, Patch, Digits.Count == MostNumbers ? _order.Revision : 0);

    public bool IsPrerelease => Label.Length > 0;

    /// <summary>A tail that only says that the version is stable, such as <c>.Final</c>; else empty.</summary>
    public string StableMark => IsStableWord(Tail.TrimStart('-', '.', '_').ToLowerInvariant()) ? Tail : "";

    public int Major => _order.Major;

    public int Minor => _order.Minor;

    public int Patch => _order.Patch;

    /// <summary>The first two numbers, which a line of patches shares: <c>1.20</c>.</summary>
    public string MinorLine => FormattableString.Invariant($"{Major}.{Minor}");

    /// <summary>
    /// Null when the name does not look like a version. The moving tags <c>v2</c> and <c>2.3.x</c> do not.
    /// </summary>
    public static TagVersion? Parse(string tag)
    {
        int from = Math.Max(tag.LastIndexOf('@'), tag.LastIndexOf('/')) + 1;
        return Find(tag, from, '.') ?? Find(tag, from, '_');
    }

    public bool IsOfMinorLine(TagVersion? other) => MinorLine == other?.MinorLine;

    /// <summary>Compares the versions, whatever the prefixes. Between equal ones, the build metadata decides.</summary>
    public int CompareTo(TagVersion? other)
    {
        int order = ComparePrecedence(other);
        return order != 0 || Build == other!.Build ? order : CompareBuilds(Build, other.Build);
    }

    /// <summary>Compares the versions as SemVer does, without their build metadata.</summary>
    public int ComparePrecedence(TagVersion? other) =>
        other is null ? 1 : VersionComparer.VersionRelease.Compare(_order, other._order);

    /// <summary>The same text for all versions that <see cref="CompareTo"/> finds equal.</summary>
    public string ToKey()
    {
        IEnumerable<string> label = _order.ReleaseLabels.Select(WithoutPadding);
        return $"{_order.Version}-{string.Join(".", label)}+{Build.ToLowerInvariant()}";
    }

    private static string WithoutPadding(string identifier) =>
        Ascii.IsDigit(identifier[0]) ? identifier.TrimStart('0').PadLeft(1, '0') : identifier;

    /// <summary>A prefix without its <c>v</c> and separators.</summary>
    public static string PackageOf(string prefix)
    {
        string name = prefix.TrimEnd('.');
        bool endsInV = name.EndsWith("v", StringComparison.OrdinalIgnoreCase)
            && !char.IsLetter(name.At(name.Length - 2));
        return (endsInV ? name.Substring(0, name.Length - 1) : name).TrimEnd('-', '_', '/', '@');
    }

    // No metadata comes first, and build 10 comes after build 9.
    private static int CompareBuilds(string a, string b)
    {
        if (a.Length == 0 || b.Length == 0)
        {
            return a.Length - b.Length;
        }

        int order = VersionComparer.VersionRelease.Compare(AsLabel(a), AsLabel(b));
        return order != 0 ? order : StringComparer.OrdinalIgnoreCase.Compare(a, b);

        static NuGetVersion AsLabel(string build) => new(0, 0, 0, Identifiers(build) ?? [build], null);
    }

    private static TagVersion? Find(string tag, int from, char separator)
    {
        for (int start = from; start < tag.Length; start++)
        {
            int end = tag.SkipDigits(start);
            if (end > start && tag.At(end) == separator && Ascii.IsDigit(tag.At(end + 1)))
            {
                return Read(tag, start, separator);
            }

            start = end;
        }

        return null;
    }

    private static TagVersion? Read(string tag, int start, char separator)
    {
        List<string> digits = ReadDigits(tag, start, separator, out int end);
        int[] numbers = new int[MostNumbers];
        for (int i = 0; i < digits.Count; i++)
        {
            if (!int.TryParse(digits[i], NumberStyles.None, CultureInfo.InvariantCulture, out numbers[i]))
            {
                return null;
            }
        }

        int plus = tag.IndexOf('+', end);
        string tail = tag.Substring(end, (plus < 0 ? tag.Length : plus) - end);
        string label = tail.TrimStart('-', '.', '_');
        if (Identifiers(label) is not { } identifiers || IsMoving(tail, identifiers))
        {
            return null;
        }

        if (StableRevision(tail, identifiers, numbers[3]) is { } revision)
        {
            numbers[3] = revision;
            label = "";
            identifiers.Clear();
        }

        return new(new NuGetVersion(numbers[0], numbers[1], numbers[2], numbers[3], identifiers, null))
        {
            Prefix = tag.Substring(0, start),
            Digits = digits,
            Separator = separator,
            Tail = tail,
            Label = label,
            Build = plus < 0 ? "" : tag.Substring(plus + 1),
        };
    }

    private static List<string> ReadDigits(string tag, int start, char separator, out int end)
    {
        List<string> digits = [];
        do
        {
            end = tag.SkipDigits(start);
            digits.Add(tag.Substring(start, end - start));
            start = end + 1;
        }
        while (digits.Count < MostNumbers && tag.At(end) == separator && Ascii.IsDigit(tag.At(start)));

        return digits;
    }

    // 2.3.x and 2.3-latest stand for whichever release of their line is the newest.
    private static bool IsMoving(string tail, List<string> identifiers) =>
        identifiers is ["latest"] || (identifiers is ["x", ..] && tail[0] is '.' or '_');

    // These come at or after the plain number, not before it: 1.1.1w, 2.0.post1, 5.3.Final.
    private static int? StableRevision(string tail, List<string> identifiers, int fourthNumber) => identifiers switch
    {
        [{ Length: 1 } letter] when tail.Length == 1 => letter[0] - 'a' + 1,
        ["post", var number] when int.TryParse(number, out int post) => post,
        [var word] when IsStableWord(word) => fourthNumber,
        _ => null,
    };

    private static bool IsStableWord(string word) => word is "final" or "release" or "ga" or "stable";

    // Letters and digits are parted, so that rc10 sorts after rc2.
    private static List<string>? Identifiers(string label)
    {
        var parts = new List<string>();
        for (int at = 0; at < label.Length;)
        {
            int end = Ascii.IsDigit(label[at]) ? label.SkipDigits(at) : label.SkipLetters(at);
            if (end > at)
            {
                parts.Add(label.Substring(at, end - at).ToLowerInvariant());
            }
            else if (label[end++] is not ('.' or '-' or '_'))
            {
                return null;
            }

            at = end;
        }

        return parts;
    }
}

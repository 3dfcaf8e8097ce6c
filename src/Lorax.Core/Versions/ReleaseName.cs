namespace Lorax.Versions;

/// <summary>
/// Compares the names of releases as tags and headings write them. <c>v1.2</c> and <c>1.2.0</c> are one release;
/// <c>v3.0.0</c> and <c>v3.0.0+1</c> are two.
/// </summary>
internal static class ReleaseName
{
    public static bool Same(string a, string b) =>
        a.Equals(b, StringComparison.OrdinalIgnoreCase) || Compare(a, b) == 0;

    /// <summary>Names that are the <see cref="Same"/> have one key. So have equal versions of two packages.</summary>
    public static string Key(string name) => TagVersion.Parse(name)?.ToKey() ?? name.ToLowerInvariant();

    /// <summary>Null when the two are not versions of one package.</summary>
    public static int? Compare(string a, string b) => Compare(TagVersion.Parse(a), TagVersion.Parse(b));

    /// <summary>Null when the two are not versions of one package.</summary>
    public static int? Compare(TagVersion? a, TagVersion? b) =>
        a is not null && b is not null && AreOfOnePackage(a, b) ? a.CompareTo(b) : null;

    // A heading in a package's own changelog may leave the package's name out.
    private static bool AreOfOnePackage(TagVersion a, TagVersion b) =>
        a.Package.Length == 0 || b.Package.Length == 0
        || a.Package.Equals(b.Package, StringComparison.OrdinalIgnoreCase);
}

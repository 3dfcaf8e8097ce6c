using System.Globalization;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.History;

/// <summary>
/// What a branch's name says of its releases. The graph alone cannot tell a main branch with a release branch beside
/// it from a maintenance branch with the main branch beside it.
/// </summary>
/// <param name="name">Without its remote. Empty when it is not known.</param>
internal sealed class Branch(string name)
{
    private readonly string _name = name.ToLowerInvariant();

    public static Branch Unknown { get; } = new("");

    /// <summary>Gives the tips of the other branches that are named for pre-releases, such as <c>next</c>.</summary>
    public Func<IEnumerable<string>> PreviewTips { get; init; } = () => [];

    /// <summary>Whether this is where the newest version is developed, or a branch that will be merged there.</summary>
    public bool IsMainLine =>
        _name is "main" or "master" or "trunk" or "develop" or "development" or "dev"
        || _name.StartsAt("feature/") || _name.StartsAt("feat/");

    public bool IsForPreviews =>
        _name is "next" or "next-major" or "minor" or "alpha" or "beta" or "canary" or "preview";

    /// <summary>Whether a word in the name says that an older version is kept up here.</summary>
    public bool IsForMaintenance => Words.Any(word =>
        word is "maint" or "maintenance" or "support" or "lts" or "stable" or "legacy" or "backport" or "hotfix");

    /// <summary>
    /// The line that the name can only be taken to stand for: <c>release/1.4</c>, <c>1.4.x</c>, <c>v1.4</c>.
    /// </summary>
    public VersionNumber? ReleaseLine =>
        Numbers() is [var major, var minor, ..] && IsWrittenAsLine ? new(major, minor, 0) : null;

    private string[] Words => _name.Split('/', '-', '_');

    private bool IsWrittenAsLine =>
        IsForMaintenance || Words[0] is "release" or "releases" or "rel"
        || _name.EndsWith(".x", StringComparison.Ordinal)
        || _name.TrimStart('v').All(c => Ascii.IsDigit(c) || c == '.');

    /// <summary>
    /// Whether the name has a version's major and minor numbers: <c>release/1.4</c>, <c>v1.4.x</c>, <c>1-4-stable</c>.
    /// </summary>
    public bool NamesLineOf(VersionNumber version) =>
        Numbers() is [var major, var minor, ..] && major == version.Major && minor == version.Minor;

    /// <summary>Whether the name has a version's major number alone: <c>1.x</c>, <c>support/v1</c>.</summary>
    public bool NamesMajorOf(VersionNumber version) =>
        Numbers() is [var major] && major == version.Major
        && (IsForMaintenance || _name.EndsWith(".x", StringComparison.Ordinal) || Words.Contains($"v{major}"));

    private List<long> Numbers()
    {
        List<long> numbers = [];
        int at = _name.SkipWhile(0, c => !Ascii.IsDigit(c));
        while (Ascii.IsDigit(_name.At(at)))
        {
            int end = _name.SkipDigits(at);
            string digits = _name.Substring(at, end - at);
            numbers.Add(long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out long n) ? n : -1);
            at = _name.At(end) is '.' or '-' or '_' ? end + 1 : _name.Length;
        }

        return numbers;
    }
}

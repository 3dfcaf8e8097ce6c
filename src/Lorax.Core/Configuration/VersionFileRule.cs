using Lorax.Text;

namespace Lorax.Configuration;

/// <summary>One file of the <c>versionFiles</c> setting.</summary>
/// <param name="Path">From the folder of the settings.</param>
/// <param name="Patterns">They find the version. With none, the file is a project file of a known kind.</param>
/// <param name="IsLeftAlone">The setting is <c>false</c>: a release does not write this project file.</param>
internal sealed record VersionFileRule(string Path, IReadOnlyList<Pattern> Patterns, bool IsLeftAlone = false)
{
    /// <summary>The value as the settings spell it.</summary>
    public object Setting =>
        Patterns.Count > 0 ? Patterns.Select(pattern => pattern.ToString()).ToArray() : !IsLeftAlone;
}

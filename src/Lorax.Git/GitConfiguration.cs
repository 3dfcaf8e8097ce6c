using Lorax.Text;

namespace Lorax.Git;

/// <summary>One of git's settings. In its key the section and the name are in lower case.</summary>
/// <param name="Value">Null for a key that stands alone, which means true.</param>
internal sealed record GitSetting(string Key, string? Value);

/// <summary>Git's settings for a repository, in the order in which git reads them.</summary>
internal sealed class GitConfiguration(IReadOnlyList<GitSetting> settings)
{
    /// <summary>The home folder as git finds it. Git for Windows, too, looks at <c>HOME</c> first.</summary>
    public static string Home =>
        Environment.GetEnvironmentVariable("HOME") is { Length: > 0 } home
            ? home
            : Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);

    /// <summary>Reads a Boolean as git does.</summary>
    public static bool MeansTrue(string? value) =>
        value?.ToUpperInvariant() is not ("" or "FALSE" or "NO" or "OFF" or "0");

    /// <summary>The file that a setting names; null when no file can have that name.</summary>
    /// <param name="folder">Where a relative path starts.</param>
    public static string? ExpandPath(string path, string folder)
    {
        if (path.Length == 0 || path.IndexOfAny(Path.GetInvalidPathChars()) >= 0)
        {
            return null;
        }

        return path.StartsAt("~/") ? Path.Combine(Home, path.Substring(2)) : Path.Combine(folder, path);
    }

    public IEnumerable<string> All(string key) =>
        settings.Where(setting => setting.Key == key).Select(setting => setting.Value ?? "");

    /// <summary>The value in force; null when the key is not set.</summary>
    public string? Last(string key) => All(key).LastOrDefault();

    /// <summary>Null when the key is not set.</summary>
    public bool? IsTrue(string key) =>
        settings.LastOrDefault(setting => setting.Key == key) is { } found ? MeansTrue(found.Value) : null;

    /// <summary>Each setting whose key is <c>section.SUBSECTION.name</c>.</summary>
    public IEnumerable<(string Subsection, string Value)> InSubsections(string section, string name)
    {
        string prefix = section + ".";
        string suffix = "." + name;
        foreach (GitSetting setting in settings)
        {
            int length = setting.Key.Length - prefix.Length - suffix.Length;
            if (length > 0 && setting.Key.StartsAt(prefix) && setting.Key.EndsWith(suffix, StringComparison.Ordinal))
            {
                yield return (setting.Key.Substring(prefix.Length, length), setting.Value ?? "");
            }
        }
    }
}

using System.Text.RegularExpressions;
using Lorax.Text;

namespace Lorax.Links;

/// <summary>Looks an alias up in the <c>Host</c> and <c>HostName</c> lines of OpenSSH's settings.</summary>
/// <param name="folder">The folder that holds the file <c>config</c>.</param>
internal sealed class SshConfig(string folder)
{
    private const int MaxBytes = 1 << 20;
    private const int MaxFiles = 50;

    private int _filesRead;

    public static SshConfig OfUser() => new(Path.Combine(Home(), ".ssh"));

    /// <summary>The server that the settings give the alias; null when they give none, or cannot be read.</summary>
    public string? HostName(string alias)
    {
        try
        {
            _filesRead = 0;
            return Find(alias, Path.Combine(folder, "config"))?.Replace("%h", alias).ToLowerInvariant();
        }
        catch (Exception problem)
            when (problem is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static string Home() => Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);

    // As in ssh, the first value that applies wins.
    private string? Find(string alias, string path)
    {
        if (++_filesRead > MaxFiles || new FileInfo(path) is not { Exists: true, Length: > 0 and <= MaxBytes })
        {
            return null;
        }

        bool applies = true;
        foreach (string line in File.ReadAllLines(path))
        {
            string[] words = line.Split([' ', '\t', '=', '"'], StringSplitOptions.RemoveEmptyEntries);
            string[] values = [.. words.Skip(1).TakeWhile(word => word[0] != '#')];
            switch (values.Length > 0 ? words[0].ToLowerInvariant() : "")
            {
                case "host":
                    applies = values.Any(pattern => Matches(pattern, alias))
                        && !values.Any(pattern => pattern[0] == '!' && Matches(pattern.Substring(1), alias));
                    break;

                // Its conditions may run commands, which Lorax does not.
                case "match":
                    applies = false;
                    break;
                case "hostname" when applies:
                    return values[0];
                case "include" when applies && FindInIncluded(alias, values) is { } included:
                    return included;
            }
        }

        return null;
    }

    private string? FindInIncluded(string alias, string[] patterns) => patterns
        .Select(FullPath)
        .Where(pattern => Directory.Exists(Path.GetDirectoryName(pattern)))
        .SelectMany(FilesLike)
        .Select(file => Find(alias, file))
        .FirstOrDefault(name => name is not null);

    private string FullPath(string path) =>
        path.StartsAt("~/") ? Path.Combine(Home(), path.Substring("~/".Length)) : Path.Combine(folder, path);

    private static IEnumerable<string> FilesLike(string pattern) => Directory
        .GetFiles(Path.GetDirectoryName(pattern)!, Path.GetFileName(pattern))
        .OrderBy(file => file, StringComparer.Ordinal);

    private static bool Matches(string pattern, string alias) => Regex.IsMatch(
        alias,
        "^" + Regex.Escape(pattern).Replace(@"\*", ".*").Replace(@"\?", ".") + "$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}

using System.ComponentModel;
using System.Diagnostics;

namespace Lorax.Git.Readers;

/// <summary>Starts the git program in one repository. It cannot fetch, and no variable sends it to another.</summary>
internal sealed class GitProgram(string executable, RepositoryLocation location)
{
    /// <summary>A git hook sets these for its own repository, which need not be the one that was asked for.</summary>
    public static readonly string[] Inherited =
    [
        "GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE", "GIT_OBJECT_DIRECTORY",
        "GIT_ALTERNATE_OBJECT_DIRECTORIES", "GIT_NAMESPACE", "GIT_SHALLOW_FILE", "GIT_CONFIG",
    ];

    // No helper program starts and nothing is fetched. Git for Windows needs the last to pass 260 characters.
    private const string Options = "-c core.fsmonitor=false -c protocol.allow=never -c core.longpaths=true";

    // Windows starts no program in a folder whose path is longer.
    private const int MaxWorkingDirectory = 258;

    public string Executable { get; } = executable;

    public RepositoryLocation Location { get; } = location;

    private static bool IsWindows => Path.DirectorySeparatorChar == '\\';

    /// <summary>
    /// Null when git is not installed. The PATH is searched here, because Process.Start would also try the current
    /// folder, which anyone may have filled.
    /// </summary>
    public static GitProgram? Find(RepositoryLocation location)
    {
        string? executable = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(entry => entry.Trim('"'))
            .Where(folder => folder.IndexOfAny(Path.GetInvalidPathChars()) < 0 && Path.IsPathRooted(folder))
            .Select(folder => Path.Combine(folder, IsWindows ? "git.exe" : "git"))
            .FirstOrDefault(File.Exists);
        return executable is null ? null : new GitProgram(executable, location);
    }

    /// <param name="arguments">
    /// Fixed text. What a user or a repository says goes to standard input, where it is never an option.
    /// </param>
    public GitProcess Start(string arguments)
    {
        var start = new ProcessStartInfo(Executable, $"{Options} {arguments}")
        {
            WorkingDirectory = Location.Root,
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (string name in Inherited)
        {
            start.Environment.Remove(name);
        }

        // Git would pass over a damaged repository and read the one around it.
        start.Environment["GIT_CEILING_DIRECTORIES"] = Path.GetDirectoryName(Location.Root) ?? "";
        start.Environment["GIT_NO_LAZY_FETCH"] = "1";

        // For a git too old to know the variable above: no protocol has this name.
        start.Environment["GIT_ALLOW_PROTOCOL"] = "none";

        // Lorax applies replacements itself, for both readers.
        start.Environment["GIT_NO_REPLACE_OBJECTS"] = "1";

        // A command that takes requests must not hold back its answers.
        start.Environment["GIT_FLUSH"] = arguments.Contains("--stdin") ? "1" : "0";
        start.Environment["LC_ALL"] = "C";
        try
        {
            return new GitProcess(Process.Start(start)!);
        }
        catch (Win32Exception) when (IsWindows && Location.Root.Length > MaxWorkingDirectory)
        {
            throw GitErrors.PathTooLong(Location.Root);
        }
        catch (Win32Exception failure)
        {
            throw GitErrors.GitNeeded(Location.Root, $"'{Executable}' does not start ({failure.Message})");
        }
    }
}

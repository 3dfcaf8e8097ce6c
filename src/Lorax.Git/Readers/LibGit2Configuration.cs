using System.Globalization;
using System.Text.RegularExpressions;
using LibGit2Sharp;
using Lorax.Text;

namespace Lorax.Git.Readers;

/// <summary>
/// Reads git's settings with libgit2's parser. The files are chosen here, because LibGit2Sharp misses a worktree's,
/// and ignores the variables by which git chooses others.
/// </summary>
internal sealed unsafe class LibGit2Configuration
{
    private const int LocalLevel = 5;

    // libgit2 follows includeIf for a git directory and for a branch, but does not know this condition.
    private const string RemoteCondition = "includeif.hasconfig:remote.*.url:";
    private const string IncludedPath = ".path";

    private readonly IntPtr _repository;
    private readonly List<(GitSetting Setting, string File)> _read = [];

    private LibGit2Configuration(IntPtr repository) => _repository = repository;

    public static GitConfiguration Read(RepositoryLocation location)
    {
        // The open repository is what the conditions of includeIf are checked against.
        IntPtr repository;
        LibGit2.Check(LibGit2.git_repository_open(&repository, LibGit2.NativePath(location.EntryPoint)));
        try
        {
            return new LibGit2Configuration(repository).ReadAll(location);
        }
        finally
        {
            LibGit2.git_repository_free(repository);
        }
    }

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name);

    /// <summary>The system's file, and then the user's.</summary>
    private static IEnumerable<string?> FilesOutsideRepository()
    {
        if (!GitConfiguration.MeansTrue(Variable("GIT_CONFIG_NOSYSTEM") ?? "0"))
        {
            yield return Variable("GIT_CONFIG_SYSTEM") ?? Search(ConfigurationLevel.System, "gitconfig");
        }

        if (Variable("GIT_CONFIG_GLOBAL") is { } chosen)
        {
            yield return chosen;
            yield break;
        }

        yield return Search(ConfigurationLevel.Xdg, "config");
        yield return Search(ConfigurationLevel.Global, ".gitconfig");
    }

    private static string? Search(ConfigurationLevel level, string name) =>
        GlobalSettings.GetConfigSearchPaths(level)
            .Select(folder => GitConfiguration.ExpandPath(name, folder))
            .FirstOrDefault(File.Exists);

    /// <summary>The settings that <c>GIT_CONFIG_COUNT</c> announces.</summary>
    private static IEnumerable<GitSetting> FromVariables()
    {
        _ = int.TryParse(Variable("GIT_CONFIG_COUNT"), NumberStyles.None, CultureInfo.InvariantCulture, out int count);
        for (int i = 0; i < count && Variable($"GIT_CONFIG_KEY_{i}") is { } key; i++)
        {
            // Only the subsection, between the first dot and the last, keeps its case.
            string[] parts = key.Split('.');
            parts[0] = parts[0].ToLowerInvariant();
            parts[parts.Length - 1] = parts[parts.Length - 1].ToLowerInvariant();
            yield return new(string.Join(".", parts), Variable($"GIT_CONFIG_VALUE_{i}") ?? "");
        }
    }

    /// <summary>In git's wildcards, only <c>**</c> between slashes or at an end matches across a slash.</summary>
    private static bool Matches(string wildcard, string address)
    {
        // A part is such a double star, other stars, a set in brackets, or any one character.
        const string Parts = @"(?<![^/])\*\*(/|\z)|\*+|\[!?[^\]\[\\]+\]|.";
        string pattern = Regex.Replace(wildcard, Parts, part => part.Value switch
        {
            "**/" => "(.*/)?",
            "**" when part.Groups[1].Success => ".*",
            ['*', ..] => "[^/]*",
            "?" => "[^/]",
            ['[', '!', ..] => "[^/" + part.Value.Substring(2),
            ['[', _, ..] => part.Value,
            _ => Regex.Escape(part.Value),
        });
        try
        {
            return Regex.IsMatch(address, $@"\A{pattern}\z", RegexOptions.CultureInvariant, Pattern.TimeLimit);
        }
        catch (Exception malformed) when (malformed is ArgumentException or RegexMatchTimeoutException)
        {
            return false;
        }
    }

    private GitConfiguration ReadAll(RepositoryLocation location)
    {
        foreach (string? file in FilesOutsideRepository())
        {
            _read.AddRange(ReadFile(file));
        }

        _read.AddRange(ReadFile(Path.Combine(location.CommonDirectory, "config")));
        if (SoFar().IsTrue("extensions.worktreeconfig") == true)
        {
            _read.AddRange(ReadFile(Path.Combine(location.GitDirectory, "config.worktree")));
        }

        var settings = new List<GitSetting>();
        foreach ((GitSetting setting, string file) in _read)
        {
            settings.Add(setting);
            if (setting.Key.StartsAt(RemoteCondition))
            {
                settings.AddRange(IncludedForRemote(setting, file));
            }
        }

        settings.AddRange(FromVariables());
        return new(settings);
    }

    private GitConfiguration SoFar() => new([.. _read.Select(entry => entry.Setting)]);

    private IEnumerable<GitSetting> IncludedForRemote(GitSetting include, string includingFile)
    {
        int length = include.Key.Length - RemoteCondition.Length - IncludedPath.Length;
        if (length < 0 || !include.Key.EndsWith(IncludedPath, StringComparison.Ordinal))
        {
            return [];
        }

        string wildcard = include.Key.Substring(RemoteCondition.Length, length);
        if (!SoFar().InSubsections("remote", "url").Any(remote => Matches(wildcard, remote.Value)))
        {
            return [];
        }

        string? file = GitConfiguration.ExpandPath(include.Value ?? "", Path.GetDirectoryName(includingFile) ?? "");
        return ReadFile(file).Select(entry => entry.Setting);
    }

    /// <summary>A file's settings, with those of the files that it includes. A missing file has none.</summary>
    private List<(GitSetting Setting, string File)> ReadFile(string? file)
    {
        var entries = new List<(GitSetting, string)>();
        if (!File.Exists(file))
        {
            return entries;
        }

        IntPtr config = IntPtr.Zero;
        IntPtr iterator = IntPtr.Zero;
        try
        {
            LibGit2.Check(LibGit2.git_config_new(&config));
            byte[] path = LibGit2.NativePath(file!);
            int added = LibGit2.git_config_add_file_ondisk(config, path, LocalLevel, _repository, 0);

            // This is the answer for a file that the user may not read, which git passes over too.
            if (added == LibGit2.NotFound)
            {
                return entries;
            }

            LibGit2.Check(added);
            LibGit2.Check(LibGit2.git_config_iterator_new(&iterator, config));
            LibGit2.ConfigEntry* entry;
            for (int result; (result = LibGit2.git_config_next(&entry, iterator)) != LibGit2.IterationOver;)
            {
                LibGit2.Check(result);
                var setting = new GitSetting(LibGit2.Text(entry->Name)!, LibGit2.Text(entry->Value));
                entries.Add((setting, LibGit2.Text(entry->OriginPath) ?? file!));
            }

            return entries;
        }
        finally
        {
            LibGit2.git_config_iterator_free(iterator);
            LibGit2.git_config_free(config);
        }
    }
}

using System.Diagnostics;
using System.Text;

namespace Lorax.Trainer;

internal sealed record LoggedCommit(string Hash, string Author, string Message, string[] Paths);

/// <summary>A commit with its place in the graph.</summary>
/// <param name="Paths">The files that differ from the first parent's.</param>
internal sealed record GraphCommit(
    string Hash, string[] Parents, string Author, string Email, string[] Tags, string Message, string[] Paths);

/// <summary>A folder of clones, each named owner+name.</summary>
/// <param name="cache">A folder that keeps git's answers between runs, if any.</param>
internal sealed class Clones(string folder, string? cache)
{
    private const char RecordMark = '\u0001';
    private const char FieldMark = '\u0002';

    /// <summary>The newest 5,000 commits up to the source's revision, without merges.</summary>
    public IEnumerable<LoggedCommit> Log(Source source)
    {
        string[] command =
        [
            "log", "--no-merges", "--no-renames", "--name-only", "--root", "-n5000",
            "--format=%x01%H%x02%an%x02%B%x02", source.Revision, "--",
        ];
        return Records(Ask(source, ".log", command), fields: 4).Select(fields => new LoggedCommit(
            Hash: fields[0],
            Author: fields[1],
            Message: fields[2].Replace("\r\n", "\n").Trim(),
            Paths: Lines(fields[3])));
    }

    /// <summary>
    /// The newest 4,000 commits up to the source's revision, merges included, children before parents.
    /// </summary>
    public IEnumerable<GraphCommit> History(Source source)
    {
        string[] command =
        [
            "log", "--date-order", "--diff-merges=first-parent", "--no-renames", "--name-only", "--root", "-n4000",
            "--decorate-refs=refs/tags/", "--format=%x01%H%x02%P%x02%an%x02%ae%x02%D%x02%B%x02", source.Revision, "--",
        ];
        return Records(Ask(source, ".history", command), fields: 7).Select(fields => new GraphCommit(
            Hash: fields[0],
            Parents: fields[1].Split(' ', StringSplitOptions.RemoveEmptyEntries),
            Author: fields[2],
            Email: fields[3],
            Tags: fields[4].Replace("tag: ", "").Split(", ", StringSplitOptions.RemoveEmptyEntries),
            Message: fields[5],
            Paths: Lines(fields[6])));
    }

    /// <summary>The text of the source's changelog at its revision.</summary>
    public string Changelog(Source source) =>
        Ask(source, ".changelog", ["show", $"{source.Revision}:{source.Changelog}"]);

    private static IEnumerable<string[]> Records(string log, int fields) =>
        log.Split(RecordMark).Select(record => record.Split(FieldMark)).Where(record => record.Length == fields);

    private static string[] Lines(string text) => text.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private string Ask(Source source, string cacheExtension, string[] command)
    {
        if (cache is null)
        {
            return RunGit(source, command);
        }

        string path = Path.Combine(Directory.CreateDirectory(cache).FullName, source.Revision + cacheExtension);
        if (!File.Exists(path))
        {
            File.WriteAllText(path + ".part", RunGit(source, command));
            File.Move(path + ".part", path);
        }

        return File.ReadAllText(path);
    }

    private string RunGit(Source source, string[] command)
    {
        string clone = Path.Combine(folder, source.Repository.Replace('/', '+'));
        if (!Directory.Exists(clone))
        {
            throw new InvalidDataException($"There is no clone of {source.Repository} at {clone}.");
        }

        var start = new ProcessStartInfo("git", ["-C", clone, "-c", "core.quotepath=false", .. command])
        {
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,

            // The user's settings could reorder the paths or add to the output.
            Environment = { ["GIT_CONFIG_GLOBAL"] = "/dev/null", ["GIT_CONFIG_NOSYSTEM"] = "1" },
        };
        using Process git = Process.Start(start)!;
        string output = git.StandardOutput.ReadToEnd();
        git.WaitForExit();
        return git.ExitCode == 0
            ? output
            : throw new InvalidDataException($"git could not read {source.Repository} at {source.Revision}.");
    }
}

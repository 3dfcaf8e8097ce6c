using System.Diagnostics;
using System.Text;

namespace Lorax.Replay;

/// <summary>A local clone of a project, which needs no checkout.</summary>
/// <param name="Changelog">The changelog's path in the clone's <c>HEAD</c>.</param>
internal sealed record Source(string Name, string Folder, string Changelog, string? TagPattern)
{
    /// <param name="names">Parts of the names of the projects to keep; none keeps all.</param>
    public static List<Source> ReadList(string list, string clones, string[] names) =>
    [
        .. from line in File.ReadLines(list)
           let cells = line.Split('\t')
           where cells.Length > 1 && cells[0].Contains('/')
           where names.Length == 0 || names.Any(name => cells[0].Contains(name, StringComparison.OrdinalIgnoreCase))
           let pattern = cells.ElementAtOrDefault(2)
           select new Source(cells[0], Path.Combine(clones, cells[0].Replace('/', '+')), cells[1], pattern is "" ? null : pattern),
    ];

    public string ReadChangelog() => Git("show", $"HEAD:{Changelog}").TrimStart('\ufeff').Replace("\r\n", "\n");

    /// <summary>Each tag, with the time when it was made.</summary>
    public Dictionary<string, long> ReadTags() =>
        Git("for-each-ref", "--format=%(refname:strip=2) %(creatordate:unix)", "refs/tags")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(' '))
            .ToDictionary(cells => cells[0], cells => long.TryParse(cells[1], out long time) ? time : 0);

    private string Git(params string[] arguments)
    {
        var start = new ProcessStartInfo("git", ["-C", Folder, .. arguments])
        {
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        using Process git = Process.Start(start)!;
        string output = git.StandardOutput.ReadToEnd();
        git.WaitForExit();
        return git.ExitCode == 0 ? output : throw new InvalidDataException($"git {arguments[0]} failed in {Folder}.");
    }
}

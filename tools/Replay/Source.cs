using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Lorax.Replay;

/// <param name="Id">The object that it names.</param>
/// <param name="Time">When it was made, in seconds.</param>
internal sealed record Tag(string Name, string Id, long Time);

/// <summary>A local clone of a project, which needs no checkout. It is only read.</summary>
/// <param name="Changelog">The changelog's path in the repository.</param>
internal sealed record Source(string Name, string Folder, string Changelog, string? TagPattern)
{
    /// <summary>The commit whose changelog is read.</summary>
    public string Revision { get; init; } = "HEAD";

    /// <param name="names">Parts of the names of the projects to keep; none keeps all.</param>
    public static List<Source> ReadList(string list, string clones, string[] names) =>
    [
        .. from line in File.ReadLines(list)
           let cells = line.Split('\t', StringSplitOptions.RemoveEmptyEntries)
           where cells.Length > 1 && cells[0].Contains('/')
           where names.Length == 0 || names.Any(name => cells[0].Contains(name, StringComparison.OrdinalIgnoreCase))
           let folder = Path.Combine(clones, cells[0].Replace('/', '+'))
           let pattern = cells.ElementAtOrDefault(2)
           select new Source(cells[0], folder, cells[1], pattern is "*" ? null : pattern)
           {
               Revision = cells.ElementAtOrDefault(3) ?? "HEAD",
           },
    ];

    public string ReadChangelog() =>
        Git("show", $"{Revision}:{Changelog}").TrimStart('\ufeff').Replace("\r\n", "\n");

    public List<Tag> ReadTags() =>
    [
        .. from line in Git("for-each-ref", "--format=%(refname:strip=2) %(objectname) %(creatordate:unix)", "refs/tags")
               .Split('\n')
           let cells = line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
           where cells.Length == 3
           select new Tag(cells[0], cells[1], long.Parse(cells[2], CultureInfo.InvariantCulture)),
    ];

    /// <summary>Makes a repository as the project was at a tag, with no branch, no later tag and no checkout.</summary>
    /// <remarks>It borrows the clone's objects, so it costs only a few small files.</remarks>
    public void RecreateAt(Tag tag, List<Tag> tags, string folder)
    {
        string original = Git("rev-parse", "--path-format=absolute", "--git-common-dir").Trim();
        string copy = Path.Combine(folder, ".git");
        Directory.CreateDirectory(Path.Combine(copy, "objects", "info"));
        Directory.CreateDirectory(Path.Combine(copy, "refs"));
        File.WriteAllText(Path.Combine(copy, "objects", "info", "alternates"), $"{original}/objects\n");
        File.WriteAllText(Path.Combine(copy, "HEAD"), Git("rev-parse", $"{tag.Id}^{{commit}}"));

        string remote = Git("config", "--default=", "remote.origin.url").Trim().Replace('\\', '/');
        File.WriteAllText(Path.Combine(copy, "config"), $"[remote \"origin\"]\n\turl = {remote}\n");

        IEnumerable<Tag> earlier = tags.Where(other => other.Time <= tag.Time);
        File.WriteAllText(
            Path.Combine(copy, "packed-refs"), string.Concat(earlier.Select(each => $"{each.Id} refs/tags/{each.Name}\n")));
        if (File.Exists(Path.Combine(original, "shallow")))
        {
            File.Copy(Path.Combine(original, "shallow"), Path.Combine(copy, "shallow"));
        }
    }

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

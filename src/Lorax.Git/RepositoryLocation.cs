using Lorax.Manifests;
using Lorax.Text;

namespace Lorax.Git;

/// <summary>
/// Where a repository's parts are. It is found from the files alone, so it is the same for both readers.
/// </summary>
internal sealed class RepositoryLocation
{
    // Repositories that borrow from each other through symbolic links would give new paths for ever.
    private const int MaxObjectDirectories = 100;

    private bool? _isPartial;

    private RepositoryLocation(string folder, string root, string gitDirectory)
    {
        Folder = folder;
        Root = root;
        GitDirectory = gitDirectory;
        string pointer = Path.Combine(gitDirectory, "commondir");
        CommonDirectory = File.Exists(pointer) ? Follow(gitDirectory, File.ReadAllText(pointer)) : gitDirectory;
    }

    /// <summary>The folder that was asked for, with links resolved.</summary>
    public string Folder { get; }

    /// <summary>The work tree's root, or the git directory of a bare repository.</summary>
    public string Root { get; }

    public string GitDirectory { get; }

    /// <summary>Holds what a repository's worktrees share: objects, tags and the shallow cut.</summary>
    public string CommonDirectory { get; }

    public string ObjectDirectory => Path.Combine(CommonDirectory, "objects");

    /// <summary>
    /// What libgit2 is given to open: the work tree's <c>.git</c>, folder or file, or a bare repository.
    /// </summary>
    public string EntryPoint => GitDirectory == Root ? Root : Path.Combine(Root, ".git");

    /// <summary>True when a filter kept objects out of the clone, so that a missing one is no damage.</summary>
    public bool IsPartial => _isPartial ??= HasPromisorPack();

    /// <summary>The repository that holds a folder or a file.</summary>
    public static RepositoryLocation Find(string path)
    {
        if (!Directory.Exists(path) && !File.Exists(path))
        {
            throw GitErrors.PathNotFound(path);
        }

        try
        {
            string folder = RealPath(File.Exists(path) ? Path.GetDirectoryName(Path.GetFullPath(path))! : path);
            for (string? root = folder; root is not null; root = Path.GetDirectoryName(root))
            {
                if (GitDirectoryOf(root) is { } gitDirectory)
                {
                    return new RepositoryLocation(folder, root, gitDirectory);
                }
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw GitErrors.From(path, failure);
        }

        throw GitErrors.NoRepository(path);
    }

    /// <summary>The path from the root, with forward slashes; null for a path outside. It need not exist.</summary>
    public string? Relative(string path)
    {
        string real = RealPath(path);
        return Folders.Contains(Root, real) ? Folders.Relative(Root, real) : null;
    }

    /// <summary>The commits whose parents a shallow clone lacks.</summary>
    public HashSet<string> ReadShallowCut() => [.. ReadLines(Path.Combine(CommonDirectory, "shallow"))];

    /// <summary>The repository's own object directory, and those that it borrows from.</summary>
    public List<string> ReadObjectDirectories()
    {
        List<string> directories = [ObjectDirectory];
        for (int i = 0; i < directories.Count && i < MaxObjectDirectories; i++)
        {
            string borrower = directories[i];
            IEnumerable<string> lenders = ReadLines(Path.Combine(borrower, "info", "alternates"))
                .Where(line => line.IndexOfAny(Path.GetInvalidPathChars()) < 0)
                .Select(line => Follow(borrower, line));
            directories.AddRange([.. lenders.Except(directories)]);
        }

        return directories;
    }

    /// <summary>
    /// The parents that <c>info/grafts</c> gives to commits, as replacements did before there were any.
    /// </summary>
    public Dictionary<string, string[]> ReadGrafts()
    {
        var grafts = new Dictionary<string, string[]>();
        foreach (string line in ReadLines(Path.Combine(CommonDirectory, "info", "grafts")))
        {
            // Git passes over a line that is malformed, and a second one for the same commit.
            string[] hashes = line.TrimEnd().ToLowerInvariant().Split(' ', '\t');
            bool isWellFormed = hashes.All(hash => hash.Length is 40 or 64 && hash.All(Uri.IsHexDigit));
            if (isWellFormed && !grafts.ContainsKey(hashes[0]))
            {
                grafts[hashes[0]] = [.. hashes.Skip(1)];
            }
        }

        return grafts;
    }

    /// <summary>The lines of one of git's lists, without comments. A file that is missing has none.</summary>
    private static IEnumerable<string> ReadLines(string file) =>
        File.Exists(file) ? File.ReadAllLines(file).Where(line => line is [not '#', ..]) : [];

    private static string? GitDirectoryOf(string root)
    {
        const string Pointer = "gitdir:";
        string dotGit = Path.Combine(root, ".git");
        if (File.Exists(dotGit))
        {
            string text = File.ReadAllText(dotGit);
            string? target = text.StartsAt(Pointer) ? Follow(root, text.Substring(Pointer.Length)) : null;
            return Directory.Exists(target)
                ? target
                : throw GitErrors.Damaged(root, "its .git file points to no git directory");
        }

        // One part is enough here: passing over a damaged repository would give the changelog of the one around it.
        if (Directory.Exists(Path.Combine(dotGit, "objects")) || File.Exists(Path.Combine(dotGit, "HEAD")))
        {
            return dotGit;
        }

        bool isBare = File.Exists(Path.Combine(root, "HEAD"))
            && Directory.Exists(Path.Combine(root, "objects"))
            && Directory.Exists(Path.Combine(root, "refs"))
            && Path.GetFileName(root) != ".git";
        return isBare ? root : null;
    }

    private static string Follow(string from, string pointer) => Path.GetFullPath(Path.Combine(from, pointer.Trim()));

    /// <summary>Resolves links as git does, so that a link to a subfolder finds that folder's repository.</summary>
    private static string RealPath(string path)
    {
        var folder = new DirectoryInfo(path);
        if (folder.Parent is null)
        {
            return folder.FullName;
        }

        string real = Path.Combine(RealPath(folder.Parent.FullName), folder.Name);
#if NET
        return Directory.Exists(real) && Directory.ResolveLinkTarget(real, returnFinalTarget: false) is { } target
            ? RealPath(target.FullName)
            : real;
#else
        return Files.SymbolicLink.FollowFolder(real);
#endif
    }

    private bool HasPromisorPack()
    {
        string packs = Path.Combine(ObjectDirectory, "pack");
        return Directory.Exists(packs) && Directory.GetFiles(packs, "*.promisor").Length > 0;
    }
}

using Lorax.Git.Objects;
using Lorax.Git.Readers;
using Lorax.Git.Revisions;
using Lorax.History;

namespace Lorax.Git;

/// <summary>Gathers a repository's mailmap from the three places where git looks. A later one wins.</summary>
internal static class MailmapSources
{
    public static Mailmap Read(RepositoryReader reader, CommitGraph graph, RevisionResolver revisions)
    {
        RepositoryLocation location = reader.Location;
        GitConfiguration configuration = reader.Configuration;

        // The worktrees of a bare repository share its settings, but are not bare.
        bool isBare = location.Root == location.GitDirectory
            || (location.GitDirectory == location.CommonDirectory && configuration.IsTrue("core.bare") == true);
        string? blob = configuration.Last("mailmap.blob") ?? (isBare ? "HEAD:.mailmap" : null);
        string? file = GitConfiguration.ExpandPath(configuration.Last("mailmap.file") ?? "", location.Root);
        string[] texts =
        [
            isBare ? "" : FromWorkTree(location.Root),
            string.IsNullOrEmpty(blob) ? "" : FromBlob(blob!, reader, graph, revisions),
            File.Exists(file) ? File.ReadAllText(file) : "",
        ];
        return new Mailmap(string.Join("\n", texts));
    }

    /// <summary>Like git, this follows no link, since anyone who can commit could point one at any file.</summary>
    private static string FromWorkTree(string root)
    {
        var file = new FileInfo(Path.Combine(root, ".mailmap"));
        bool isPlainFile = file.Exists && (file.Attributes & FileAttributes.ReparsePoint) == 0;
        return isPlainFile ? File.ReadAllText(file.FullName) : "";
    }

    /// <param name="name">A blob's hash, or <c>revision:path</c>.</param>
    private static string FromBlob(string name, RepositoryReader reader, CommitGraph graph, RevisionResolver revisions)
    {
        int colon = name.IndexOf(':');
        if (colon > 0 && revisions.FindCommit(name.Substring(0, colon)) is { } commit)
        {
            name = graph.Read(commit).Tree + name.Substring(colon);
        }

        if (name.IndexOfAny(['\n', '\r', '\0']) >= 0 || reader.Resolve(name) is not { } hash)
        {
            return "";
        }

        try
        {
            // This is a store of its own, because the git program ends when it is asked for what a clone lacks.
            using ObjectStore objects = reader.OpenObjects();
            using GitObject? blob = objects.Read(Hex.Parse(hash));
            return blob?.Kind == ObjectKind.Blob ? GitText.Decode(blob.Data).TrimStart('\uFEFF') : "";
        }
        catch (InvalidDataException) when (reader.Location.IsPartial)
        {
            // Git would fetch the file, and Lorax never does.
            return "";
        }
    }
}

using Lorax.Git.Readers;
using Lorax.History;
using Lorax.Text;

namespace Lorax.Git;

/// <summary>
/// Finds the branch that a range ends on. The list of branches is read only when the question needs it.
/// </summary>
internal sealed class BranchReader(RepositoryReader reader)
{
    private const string Local = "refs/heads/";
    private const string Remote = "refs/remotes/";

    /// <summary>The local branches, then the remote ones without their remote's name.</summary>
    private List<Tip> Tips => field ??=
    [
        .. Read(Local).Select(pair => new Tip(pair.Key, pair.Key, pair.Value)),
        .. Read(Remote).Select(pair => new Tip(pair.Key, pair.Key.Substring(pair.Key.IndexOf('/') + 1), pair.Value)),
    ];

    /// <param name="revision">What the user gave for the range's end.</param>
    /// <param name="hash">The commit that it names.</param>
    public Branch Find(string revision, string hash)
    {
        string name = (revision is "HEAD" or "@" ? CheckedOut() : null) ?? NameAt(revision, hash);
        return new(name)
        {
            PreviewTips = () =>
                Tips.Where(tip => tip.Name != name && new Branch(tip.Name).IsForPreviews).Select(tip => tip.Hash),
        };
    }

    /// <summary>Null when HEAD is detached, or is kept in a reftable.</summary>
    private string? CheckedOut()
    {
        const string Start = "ref: " + Local;
        string file = Path.Combine(reader.Location.GitDirectory, "HEAD");
        string head = File.Exists(file) ? File.ReadAllText(file).Trim() : "";
        return head.StartsAt(Start) && head != Start + ".invalid" ? head.Substring(Start.Length) : null;
    }

    // CI often checks out a commit and no branch. The branch is then the one that points to it.
    private string NameAt(string revision, string hash)
    {
        List<Tip> here = Tips.FindAll(tip => tip.Hash == hash && tip.Name != "HEAD");
        Tip? chosen = here.Find(tip => revision == tip.Reference || revision == Local + tip.Reference)
            ?? here.Find(tip => new Branch(tip.Name).IsMainLine)
            ?? here.FirstOrDefault();
        return chosen?.Name ?? "";
    }

    private IEnumerable<KeyValuePair<string, string>> Read(string prefix) =>
        reader.ReadReferences(prefix).OrderBy(pair => pair.Key, StringComparer.Ordinal);

    private sealed record Tip(string Reference, string Name, string Hash);
}

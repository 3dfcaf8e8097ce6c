using Lorax.Git.Objects;
using Lorax.Git.Readers;
using Lorax.Text;

namespace Lorax.Git.Revisions;

/// <summary>
/// Finds the commit that a revision names. A reader looks up the name at its start. The steps from there are taken
/// here, on the graph that Lorax shows, because libgit2 knows no replacements.
/// </summary>
/// <param name="tags">The hash that each tag holds, by its name.</param>
internal sealed class RevisionResolver(
    RepositoryReader reader, CommitGraph graph, Dictionary<string, string> tags, CancellationToken cancellation)
{
    private const string SearchEverywhere = ":/";

    /// <summary>Null when the revision names nothing, or something that is no commit.</summary>
    public string? FindCommit(string revision)
    {
        // Neither reader is given text that it could take for two requests, or cut short.
        if (revision.IndexOfAny(['\n', '\r', '\0']) >= 0)
        {
            return null;
        }

        if (revision.StartsAt(SearchEverywhere))
        {
            string pattern = revision.Substring(SearchEverywhere.Length);
            return pattern.Length == 0 ? null : MessageSearch.Find(pattern, EveryTip(), graph, cancellation);
        }

        (string name, List<RevisionStep> steps) = RevisionStep.Split(revision);
        string? hash = FindName(name);
        foreach (RevisionStep step in steps)
        {
            hash = hash is null ? null : Take(step, hash);
        }

        return hash is null ? null : graph.Peel(hash);
    }

    private string? FindName(string name)
    {
        // No name holds these. What is left of a malformed step must not reach libgit2, which is more lenient than git.
        if (name.Length == 0 || name.IndexOfAny(['^', '~']) >= 0)
        {
            return null;
        }

        name = name == "@" || name.StartsAt("@@{") ? "HEAD" + name.Substring(1) : name;

        // A reader finds nothing for a tag whose object is lost. Peeling it then reports the damage.
        return reader.Resolve(name) ?? (name != "HEAD" && tags.TryGetValue(name, out string? tagged) ? tagged : null);
    }

    private string? Take(RevisionStep step, string hash)
    {
        if (step.Kind == StepKind.Peel)
        {
            return Peel(hash, step.Argument);
        }

        if (graph.Peel(hash) is not { } commit)
        {
            return null;
        }

        return step switch
        {
            { Kind: StepKind.Search } => MessageSearch.Find(step.Argument, [commit], graph, cancellation),
            { Number: 0 } => commit,
            { Kind: StepKind.Parent, Number: { } number } => graph.Read(commit).Parents.ElementAtOrDefault(number - 1),
            { Kind: StepKind.Ancestor, Number: { } count } => Ancestor(commit, count),
            _ => null,
        };
    }

    private string? Peel(string hash, string kind) => kind switch
    {
        "" or "commit" => graph.Peel(hash),
        "object" => hash,
        "tag" => graph.KindOf(hash) == ObjectKind.Tag ? hash : null,
        "tree" => graph.Peel(hash) is { } commit ? graph.Read(commit).Tree : null,
        _ => null,
    };

    private string? Ancestor(string commit, int count)
    {
        // Replacements can form a circle, which a huge count would go round for minutes.
        var passed = new HashSet<string>();
        string? ancestor = commit;
        for (int i = 0; i < count && ancestor is not null; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            ancestor = passed.Add(ancestor) ? graph.Read(ancestor).Parents.FirstOrDefault() : null;
        }

        return ancestor;
    }

    private IEnumerable<string> EveryTip() =>
        reader.ReadReferences("refs/").Values.Prepend(reader.Resolve("HEAD"))
            .OfType<string>()
            .Select(graph.Peel)
            .OfType<string>();
}

namespace Lorax;

/// <summary>Enough of a commit to know its place in the graph, whether or not a filter let it through.</summary>
internal sealed record CommitOutline(string Hash, IReadOnlyList<string> Parents, string Message);

namespace Lorax.Manifests;

/// <summary>A value in a JSON, TOML or PowerShell data file, with its place in the text.</summary>
/// <param name="start">The index of its first character, a quote or a bracket included.</param>
/// <param name="end">The index after its last character.</param>
internal sealed class DataNode(int start = 0, int end = 0, StringComparer? keyComparer = null)
{
    private Dictionary<string, DataNode>? _keys;
    private List<DataNode>? _items;

    public int Start { get; } = start;

    public int End { get; } = end;

    /// <summary>A constant's value. Null for a table, a list, and whatever is computed.</summary>
    public string? Text { get; init; }

    /// <summary>Where the key of this value starts. Only PowerShell's files have it.</summary>
    public int KeyStart { get; set; }

    public Dictionary<string, DataNode> Keys => _keys ??= new(keyComparer ?? StringComparer.Ordinal);

    public List<DataNode> Items => _items ??= [];

    public DataNode? this[string key] =>
        _keys is not null && _keys.TryGetValue(key, out DataNode? value) ? value : null;

    /// <summary>This value and all that it holds, at any depth.</summary>
    public IEnumerable<DataNode> Descendants()
    {
        var pending = new Stack<DataNode>([this]);
        while (pending.Count > 0)
        {
            DataNode node = pending.Pop();
            yield return node;
            foreach (DataNode child in node.Keys.Values.Concat(node.Items))
            {
                pending.Push(child);
            }
        }
    }

    /// <summary>The edit that gives a JSON or TOML string another value between the same quotes.</summary>
    /// <param name="value">It must need no escape.</param>
    public TextEdit Replace(string source, string value)
    {
        char quote = source[Start];
        bool isTripled = End - Start >= 6 && source[Start + 1] == quote && source[Start + 2] == quote;
        int quotes = isTripled ? 3 : 1;
        return new(Start + quotes, End - quotes, value);
    }
}

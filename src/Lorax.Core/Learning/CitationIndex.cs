using Lorax.Changelogs;
using Lorax.Text;

namespace Lorax.Learning;

/// <summary>Finds the line that cites a change: by pull request, by hash, or by an issue that it closes.</summary>
internal sealed class CitationIndex
{
    private readonly Dictionary<int, ListedLine> _byNumber = [];
    private readonly Dictionary<string, ListedLine> _byHashStart = [];

    public CitationIndex(IEnumerable<ListedLine> lines) => Add(lines);

    public static string Start(string hash) => hash.Substring(0, Math.Min(hash.Length, HashIndex<string>.MinLength));

    public void Add(IEnumerable<ListedLine> lines)
    {
        foreach (ListedLine line in lines)
        {
            line.Numbers.ForEach(number => Index(_byNumber, number, line));
            line.Hashes.ForEach(hash => Index(_byHashStart, Start(hash), line));
        }
    }

    public ListedLine? Find(ChangeKeys change) =>
        CitingAny(change.PullRequests)
        ?? change.Hashes.Select(CitingHash).FirstOrDefault(line => line is not null)
        ?? CitingAny(Citations.Numbers(change.Title))
        ?? CitingAny(change.Issues);

    // A change may be cited twice: in a paragraph of highlights, and then in its group.
    private static void Index<TKey>(Dictionary<TKey, ListedLine> index, TKey key, ListedLine line)
        where TKey : notnull
    {
        if (!index.TryGetValue(key, out ListedLine? known) || Rank(line) > Rank(known))
        {
            index[key] = line;
        }
    }

    private static int Rank(ListedLine line)
    {
        bool isInGroup = line.Heading?.ContainsIgnoreCase("highlight") == false;
        return (line.IsFolded ? 0 : 4) + (line.IsBullet ? 2 : 0) + (isInGroup ? 1 : 0);
    }

    private ListedLine? CitingHash(string hash) =>
        _byHashStart.TryGetValue(Start(hash), out ListedLine? line) && line.Hashes.Exists(cited => hash.StartsAt(cited))
            ? line
            : null;

    private ListedLine? CitingAny(IReadOnlyList<int> numbers)
    {
        foreach (int number in numbers)
        {
            if (_byNumber.TryGetValue(number, out ListedLine? line))
            {
                return line;
            }
        }

        return null;
    }
}

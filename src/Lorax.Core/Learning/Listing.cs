using Lorax.Changelogs;

namespace Lorax.Learning;

/// <summary>What a changelog lists, and the way from a change to the line that its maintainers wrote for it.</summary>
internal sealed class Listing
{
    private readonly Dictionary<int, ListedLine> _byNumber = [];
    private readonly Dictionary<string, ListedLine> _byHashStart = [];

    public Listing(IEnumerable<ListedRelease> releases)
    {
        Releases = [.. releases];
        List<ListedLine> lines = [.. Releases.SelectMany(release => release.Lines)];
        NameGroups(lines);
        foreach (ListedLine line in lines)
        {
            line.Numbers.ForEach(number => Index(_byNumber, number, line));
            line.Hashes.ForEach(hash => Index(_byHashStart, Start(hash), line));
        }
    }

    /// <summary>In the file's order, with the unreleased section if there is one.</summary>
    public List<ListedRelease> Releases { get; }

    /// <param name="origin">The file's name, for errors.</param>
    /// <exception cref="LoraxException">The text cannot be read as Markdown.</exception>
    public static Listing Parse(string markdown, string origin) =>
        new(ChangelogRelease.Parse(markdown, origin, version: null)
            .Select(release => new ListedRelease(release.Version, ListedLineReader.Read(release.Text))));

    public ListedRelease? Find(string tag) => Releases.Find(release => release.IsNamed(tag));

    /// <summary>
    /// The line for each of one release's changes, or null where there is none. A citation counts in any release,
    /// since a backport is listed where it shipped first. Near-equal words count only in the release itself.
    /// </summary>
    public ListedLine?[] Match(ListedRelease release, IReadOnlyList<ChangeKeys> changes)
    {
        ListedLine?[] matches = [.. changes.Select(Citing)];
        HashSet<int> numbers = [.. changes.SelectMany(change => change.PullRequests)];
        HashSet<string> hashes = [.. changes.SelectMany(change => change.Hashes).Select(Start)];
        IEnumerable<ListedLine> untied = release.Lines.Where(line =>
            line.IsBullet && !line.Numbers.Exists(numbers.Contains) && !line.Hashes.Exists(hash => hashes.Contains(Start(hash))));
        NearWords.Match([.. untied], changes, matches);
        return matches;
    }

    private static string Start(string hash) => hash.Substring(0, Math.Min(hash.Length, HashIndex<string>.MinLength));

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
        bool isHighlight = line.Heading?.IndexOf("highlight", StringComparison.OrdinalIgnoreCase) >= 0;
        return (line.IsFolded ? 0 : 4) + (line.IsBullet ? 2 : 0) + (line.Heading is null || isHighlight ? 0 : 1);
    }

    /// <summary>A group is the outermost heading, unless that only wraps the groups, as "What's Changed" does.</summary>
    private static void NameGroups(List<ListedLine> lines)
    {
        List<ListedLine> nested = lines.FindAll(line => line.IsBullet && line.Headings.Count > 1);
        int headed = lines.Count(line => line.IsBullet && line.Headings.Count > 0);
        string? wrapper = nested.GroupBy(line => line.Headings[0]).FirstOrDefault(outer => outer.Count() * 2 > headed)?.Key;
        foreach (ListedLine line in lines)
        {
            bool isWrapped = line.Headings.Count > 1
                && (line.Headings[0] == wrapper || line.Headings[0].StartsWith("What's ", StringComparison.Ordinal));
            line.Heading = line.Headings.ElementAtOrDefault(isWrapped ? 1 : 0);
        }
    }

    private ListedLine? Citing(ChangeKeys change)
    {
        ListedLine? byHash = change.Hashes.Select(CitingHash).FirstOrDefault(line => line is not null);
        return CitingAny(change.PullRequests) ?? byHash ?? CitingAny(Citations.Numbers(change.Title)) ?? CitingAny(change.Issues);
    }

    private ListedLine? CitingHash(string hash) =>
        _byHashStart.TryGetValue(Start(hash), out ListedLine? line)
        && line.Hashes.Exists(cited => hash.StartsWith(cited, StringComparison.Ordinal))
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

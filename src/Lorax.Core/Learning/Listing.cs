namespace Lorax.Learning;

/// <summary>What a changelog lists, and the way from a change to the line that its maintainers wrote for it.</summary>
internal sealed class Listing
{
    public Listing(IEnumerable<ListedRelease> releases)
    {
        Releases = [.. releases];
        NameGroups([.. Lines]);
    }

    /// <summary>In the file's order, with the unreleased section if there is one.</summary>
    public List<ListedRelease> Releases { get; }

    private IEnumerable<ListedLine> Lines => Releases.SelectMany(release => release.Lines);

    private CitationIndex Everywhere => field ??= new(Lines);

    /// <param name="origin">The file's name, for errors.</param>
    /// <exception cref="LoraxException">The text cannot be read as Markdown.</exception>
    public static Listing Parse(string markdown, string origin) =>
        new(ChangelogRelease.Parse(markdown, origin, version: null)
            .Select(release => new ListedRelease(release.Version, ListedLineReader.Read(release.Text))));

    public ListedRelease? Find(string tag) => Releases.Find(ListedRelease.IsNamed(tag));

    /// <summary>
    /// The line for each of one release's changes, or null where there is none. A citation counts in any release,
    /// since a backport is listed where it shipped first. Near-equal words count only in the release itself.
    /// </summary>
    public ListedLine?[] Match(ListedRelease release, IReadOnlyList<ChangeKeys> changes)
    {
        var own = new CitationIndex(release.Lines);
        ListedLine?[] matches = [.. changes.Select(own.Find)];
        HashSet<int> numbers = [.. changes.SelectMany(change => change.PullRequests)];
        HashSet<string> hashes = [.. changes.SelectMany(change => change.Hashes).Select(CitationIndex.Start)];
        List<ListedLine> untied = release.Lines.FindAll(line => line.IsBullet
            && !line.Numbers.Exists(numbers.Contains)
            && !line.Hashes.Exists(hash => hashes.Contains(CitationIndex.Start(hash))));
        NearWords.Match(untied, changes, matches);
        return [.. matches.Select((match, index) => match ?? Everywhere.Find(changes[index]))];
    }

    // A group is the outermost heading, unless that only wraps the groups, as "What's Changed" does.
    private static void NameGroups(List<ListedLine> lines)
    {
        List<ListedLine> headed = lines.FindAll(line => line.IsBullet && line.Headings.Count > 0);
        string? wrapper = headed.Where(line => line.Headings.Count > 1)
            .GroupBy(line => line.Headings[0])
            .FirstOrDefault(outer => outer.Count() * 2 > headed.Count)?.Key;
        foreach (ListedLine line in lines)
        {
            bool isWrapped = line.Headings.Count > 1
                && (line.Headings[0] == wrapper || line.Headings[0].StartsWith("What's ", StringComparison.Ordinal));
            line.Heading = line.Headings.ElementAtOrDefault(isWrapped ? 1 : 0);
        }
    }
}

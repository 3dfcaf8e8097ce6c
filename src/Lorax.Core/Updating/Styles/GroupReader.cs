using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>Reads which groups a file's releases have, in what order, and how their headings are written.</summary>
internal static class GroupReader
{
    private const int MaxGroups = 60;
    private const int MaxWordsInUsualTitle = 3;
    private const int RecentReleases = 3;
    private const int RecentEntries = 80;

    /// <param name="releases">Each release with its entries, newest first.</param>
    /// <returns>No groups for a file that lists its entries right under each release's heading.</returns>
    public static (List<KnownGroup> Groups, GroupStyle Style) Read(List<ReleaseSample> releases, PastCommits past)
    {
        List<EntrySample> entries = [.. releases
            .SelectMany(release => release.Entries)
            .Where(entry => !entry.Bullet.Group.IsFold)];
        bool IsGrouped(ReleaseSample release) =>
            release.Entries.Count(entry => entry.Bullet.Group.HeadingLines.Count > 0) * 2 >= release.Entries.Count;

        // A release of one or two entries often goes without groups, so it says little.
        IEnumerable<(bool, double)> votes = releases.Select((release, age) =>
            (IsGrouped(release), Vote.WeightOf(age) * Math.Min(release.Entries.Count, 4)));
        int level = LevelOfGroups(releases, entries);
        if (!Vote.Weighted(votes, false) || level == 0)
        {
            return ([], new());
        }

        List<List<(HeadingGroup Group, List<EntrySample> Entries)>> used = releases.ConvertAll(
            release => GroupsAt(level, release));
        ILookup<string, (HeadingGroup Group, List<EntrySample> Entries)> byKey =
            used.SelectMany(groups => groups).ToLookup(each => KeyOf(each.Group));
        List<KnownGroup> known = [];
        foreach (string key in InOrder(used.Select(groups => groups.ConvertAll(each => KeyOf(each.Group)))))
        {
            // A title that one release of many has, such as a feature's name, is that release's own.
            string title = byKey[key].First().Group.Title;
            bool isUsual = GroupNames.MeaningOf(title) is not (GroupRole.Changes, null)
                && title.Split(' ').Count(word => word.Any(char.IsLetter)) <= MaxWordsInUsualTitle;
            bool namesVersion = title.Split(' ').Any(word => TagVersion.Parse(word) is not null)
                || WrittenDate.AloneIn(title) is not null;
            if (!namesVersion && (isUsual || byKey[key].Count() > 1 || releases.Count < 4))
            {
                known.Add(new(title, [.. byKey[key].SelectMany(each => each.Entries)], past));
            }
        }

        known = WithoutFormer(known, RecentKeys(used));
        return known.Exists(group => group.Role is GroupRole.Changes or GroupRole.Rest)
            ? (known, Vote.Among(used.SelectMany(groups => groups.Take(1)).Select(each => each.Group.Style), new()))
            : ([], new());
    }

    // The titles of the newest releases, as many as it takes for a group that is in use to turn up.
    private static HashSet<string> RecentKeys(List<List<(HeadingGroup Group, List<EntrySample> Entries)>> used)
    {
        HashSet<string> keys = [];
        int entries = 0;
        for (int age = 0; age < used.Count && (age < RecentReleases || entries < RecentEntries); age++)
        {
            keys.UnionWith(used[age].Select(each => each.Group.TitleKey));
            entries += used[age].Sum(each => each.Entries.Count);
        }

        return keys;
    }

    // A title that has not been used of late stays only if it names a kind that no newer title does.
    private static List<KnownGroup> WithoutFormer(List<KnownGroup> groups, HashSet<string> recentKeys)
    {
        bool IsRecent(KnownGroup group) => recentKeys.Contains(Citations.KeyOf(group.Title));
        bool IsReplaced(KnownGroup group) => groups.Exists(
            other => other.IsNamed && other.Role == group.Role && other.Kind == group.Kind && IsRecent(other));

        return groups.FindAll(group => IsRecent(group) || (group.IsNamed && !IsReplaced(group)));
    }

    // The level at which the headings name kinds of change, or else the one that most entries stand right under.
    private static int LevelOfGroups(List<ReleaseSample> releases, List<EntrySample> entries)
    {
        double WeightOfKinds(int level) => releases
            .SelectMany(release => GroupsAt(level, release))
            .Where(each => GroupNames.MeaningOf(each.Group.Title).Kind is ChangeKind.Added or ChangeKind.Fixed)
            .Sum(each => each.Entries.Sum(entry => entry.Weight));

        int NewestLevelOf(ChangeKind kind) => releases[0].Section.Groups
            .FirstOrDefault(group => group.Bullets.Any() && GroupNames.MeaningOf(group.Title).Kind == kind)?.Level ?? 0;

        // A newest release with a group for additions and one for fixes shows the file's way today.
        if (NewestLevelOf(ChangeKind.Added) is > 0 and var newest && newest == NewestLevelOf(ChangeKind.Fixed))
        {
            return newest;
        }

        IEnumerable<(int, double)> votes = entries
            .Where(entry => entry.Bullet.Group.Level > 0)
            .Select(entry => (entry.Bullet.Group.Level, entry.Weight));
        int usual = Vote.Weighted(votes, 0);
        return usual > 1 && WeightOfKinds(usual - 1) > WeightOfKinds(usual) ? usual - 1 : usual;
    }

    private static int UsualRank(string title) => GroupNames.MeaningOf(title) switch
    {
        (GroupRole.Breaks, _) => -1,
        (GroupRole.Changes, { } kind) => (int)kind,
        _ => int.MaxValue,
    };

    private static string KeyOf(HeadingGroup group) => group.TitleKey.Length > 0 ? group.TitleKey : group.Title;

    // The groups at the level that most entries stand under. Those of a deeper group count for the one above it.
    private static List<(HeadingGroup Group, List<EntrySample> Entries)> GroupsAt(int level, ReleaseSample release)
    {
        ILookup<HeadingGroup, EntrySample> entriesOf = release.Entries.ToLookup(entry => entry.Bullet.Group);
        List<(HeadingGroup Group, List<EntrySample> Entries)> groups = [];
        List<EntrySample>? current = null;
        foreach (HeadingGroup group in release.Section.Groups)
        {
            if (group.Level == level)
            {
                groups.Add((group, current = []));
            }
            else if (group.Level < level)
            {
                current = null;
            }

            current?.AddRange(entriesOf[group]);
        }

        return groups.FindAll(each => each.Entries.Count > 0);
    }

    // Each title goes where the most releases agree that it stands; last, if none has it beside the others.
    private static List<string> InOrder(IEnumerable<List<string>> releases)
    {
        Dictionary<(string Upper, string Lower), double> votes = [];
        List<List<string>> orders = [.. releases.Select(keys => keys.Take(MaxGroups).ToList())];
        foreach ((List<string> keys, int age) in orders.Select((keys, age) => (keys, age)))
        {
            foreach ((string, string) pair in keys.SelectMany(
                (upper, at) => keys.Skip(at + 1).Select(lower => (upper, lower))))
            {
                votes[pair] = VotesFor(pair.Item1, pair.Item2) + Vote.WeightOf(age);
            }
        }

        Dictionary<string, int> rankOf = orders.SelectMany(keys => keys).Distinct().ToDictionary(key => key, UsualRank);
        List<string> order = [];
        foreach (string key in orders.SelectMany(keys => keys).Distinct().Take(MaxGroups))
        {
            double Agreement(int place) =>
                order.Take(place).Sum(upper => Preference(upper, key))
                    + order.Skip(place).Sum(lower => Preference(key, lower));

            order.Insert(Enumerable.Range(0, order.Count + 1).OrderBy(Agreement).Last(), key);
        }

        return order;

        double VotesFor(string upper, string lower) =>
            votes.TryGetValue((upper, lower), out double weight) ? weight : 0;

        // Where no release has both titles, the usual order of their kinds decides.
        double Preference(string upper, string lower) =>
            VotesFor(upper, lower) + (rankOf[upper] < rankOf[lower] ? Vote.WeightOf(MaxGroups) : 0);
    }
}

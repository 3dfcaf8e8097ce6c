using Lorax.Changelogs;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>
/// Fits the input's releases to those of the file: it fills the gap between them, and dissolves unlisted kinds of tag.
/// </summary>
internal sealed class InputReleases(ChangelogDocument document, ListedTags listedTags, ChangelogBuilder builder)
{
    private readonly Dictionary<string, string?> _listedAs = [];

    private TagVersion? Newest => document.Newest?.Heading.Version;

    /// <summary>
    /// The release under which a tag's commits are listed, once <see cref="Gather"/> has run. Null for unreleased work.
    /// </summary>
    public string? ListedAs(string? tag) =>
        tag is not null && _listedAs.TryGetValue(tag, out string? other) ? other : tag;

    /// <summary>
    /// The commits between the file's newest release and the input's start that the update cannot do without.
    /// </summary>
    /// <param name="hasNotes">
    /// The file has pending notes that cite no commit. They may belong to a release in that gap.
    /// </param>
    public List<Commit> Missed(IReadOnlyList<Entry> input, bool hasNotes, IEnumerable<string> tags)
    {
        if (builder.Repository is not { } repository
            || (!hasNotes && input.All(entry => IsListed(entry.Commit.PreviousRelease))))
        {
            return [];
        }

        List<Entry> oldest = ReleaseOrder.Of(input).Last();
        string? start = oldest[0].Commit.PreviousRelease;

        // The notes get their release if it is the only one in the gap. A wider gap is the user's to fill.
        bool fillsGap = hasNotes && tags.Count(
            tag => IsListed(tag) && IsAfterNewest(tag) && ReleaseName.Compare(tag, start ?? "") <= 0) == 1;
        if (!IsAfterNewest(start) || (!fillsGap && IsListed(start)))
        {
            return [];
        }

        // Otherwise only the commits of the unlisted tags are needed: they belong to the input's oldest release.
        HashSet<string> given = [.. input.Select(entry => entry.Commit.Hash)];
        return [.. repository.Selected()
            .SkipWhile(commit => commit.Release is null || ReleaseName.Compare(commit.Release, start!) > 0)
            .TakeWhile(commit => IsAfterNewest(commit.Release) && (fillsGap || !IsListed(commit.Release)))
            .Where(commit => !given.Contains(commit.Hash))];
    }

    /// <summary>Whether the input builds on a release that the file has yet to list, or only plans.</summary>
    public bool SkipsRelease(IReadOnlyList<Entry> input) =>
        input.Select(entry => entry.Commit.PreviousRelease).Distinct().Any(IsAfterNewest);

    /// <summary>The entries, with those of each unlisted tag given to the next release that is listed.</summary>
    public List<Entry> Gather(List<Entry> entries)
    {
        entries = builder.MakesNotes(entries) ? WithoutStrays(entries) : entries;
        if (entries.Select(entry => entry.Commit.Release).Distinct().All(IsListed))
        {
            return entries;
        }

        List<List<Entry>> runs = [[]];
        foreach (List<Entry> release in ReleaseOrder.Of(entries))
        {
            string? tag = release[0].Commit.Release;
            if (tag is not null && IsListed(tag))
            {
                runs.Add(release);
            }
            else if (tag is null || runs.Count > 1 || IsAfterNewest(tag))
            {
                runs[runs.Count - 1].AddRange(release);
            }
        }

        static string Cause(string tag) => $"The file lists no tags like {tag}";
        return [.. runs.SelectMany((run, index) => AsOneRelease(run, isUnreleased: index == 0, Cause))];
    }

    // A tag such as v0.4.2 between v3.1.0 and v3.2.0 is a slip.
    // Notes add no release so old, so its changes would be lost.
    private List<Entry> WithoutStrays(List<Entry> entries)
    {
        ILookup<string?, Entry> releases = entries.ToLookup(entry => entry.Commit.Release);
        foreach (IGrouping<string?, Entry> release in releases)
        {
            if (StraysBefore(release.First().Commit, releases) is [_, ..] strays)
            {
                static string Cause(string tag) => $"The tag {tag} is lower than a release before it";
                List<Entry> all = [.. release, .. strays.SelectMany(tag => releases[tag])];
                return WithoutStrays([.. AsOneRelease(all, release.Key is null, Cause), .. entries.Except(all)]);
            }
        }

        return entries;
    }

    // The unlisted tags between the commit's release and an earlier one, if they are lower than both.
    private List<string> StraysBefore(Commit commit, ILookup<string?, Entry> releases)
    {
        const int MostInARow = 5;
        List<string> passed = [];
        string? tag = commit.PreviousRelease;
        while (tag is not null && releases.Contains(tag) && document.Find(tag) is null && passed.Count < MostInARow)
        {
            passed.Add(tag);
            string? before = releases[tag].First().Commit.PreviousRelease;
            if (before is not null && passed.TrueForAll(each => ReleaseName.Compare(each, before) < 0))
            {
                return commit.Release is null || ReleaseName.Compare(commit.Release, before) > 0 ? passed : [];
            }

            tag = before;
        }

        return [];
    }

    private bool IsListed(string? tag) =>
        tag is null || listedTags.IsOfListedKind(tag) || document.Find(tag) is not null;

    private bool IsAfterNewest(string? tag) =>
        tag is not null
        && (ReleaseName.Compare(TagVersion.Parse(tag), Newest) > 0
            || document.Planned.Any(section => section.Heading.Names(tag)));

    private List<Entry> AsOneRelease(List<Entry> entries, bool isUnreleased, Func<string, string> cause)
    {
        string? name = isUnreleased ? null : entries[0].Commit.Release;
        List<string> dissolved = [.. entries.Select(entry => entry.Commit.Release).OfType<string>().Distinct().Where(
            tag => tag != name)];
        if (dissolved.Count == 0)
        {
            return entries;
        }

        foreach (string tag in dissolved)
        {
            _listedAs[tag] = name;
            builder.Reporter.Explain(PlainText.Line(
                $"{cause(tag)}, so its commits count for {name ?? Release.Unreleased}."));
        }

        DateTimeOffset? date = isUnreleased ? null : entries[0].Commit.ReleaseDate;
        string? previous = entries[entries.Count - 1].Commit.PreviousRelease;
        Dictionary<Commit, Commit> copies = entries.Select(entry => entry.Commit).Distinct()
            .ToDictionary(commit => commit, commit => commit.InRelease(name, date, previous));
        return entries.ConvertAll(entry => entry.For(copies[entry.Commit]));
    }
}

using System.Collections;
using Lorax.Changelogs;
using Lorax.Classification;
using Lorax.Configuration;
using Lorax.Exporting;
using Lorax.Git;
using Lorax.History;
using Lorax.Learning;
using Lorax.Versions;

namespace Lorax.Replay;

/// <summary>Has Lorax write a project's last releases again, each into the changelog as it was without it.</summary>
internal sealed class ProjectReplay(Source source, Options options)
{
    private const int FewestCited = 3;

    public IEnumerable<ReplayedRelease> Run()
    {
        string text = source.ReadChangelog();
        var changelog = new SplitChangelog(text);
        var listing = Listing.Parse(text, source.Changelog);
        List<TaggedSection> tagged = TagSections(changelog);
        DirectoryInfo folder = Directory.CreateTempSubdirectory("lorax-replay-");
        try
        {
            string file = Path.Combine(folder.FullName, "CHANGELOG.md");
            List<ReplayedRelease> releases =
            [
                .. tagged.Select(release => Replay(release, changelog, tagged, listing, file))
                    .OfType<ReplayedRelease>()
                    .Take(options.Releases),
            ];
            return releases.Count > 0 ? releases : throw new InvalidDataException("No release cites three pull requests.");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static List<ListedLine> LinesOf(Listing listing, string name) => listing.Find(name)?.Lines ?? [];

    private List<TaggedSection> TagSections(SplitChangelog changelog)
    {
        Func<string, bool> isWanted = ReleaseRules.Matcher(source.TagPattern);
        var tags = source.ReadTags().Where(tag => isWanted(tag.Key))
            .OrderBy(tag => tag.Key.Length)
            .Select(tag => (Name: tag.Key, Time: tag.Value, Version: TagVersion.Parse(tag.Key)))
            .ToList();
        return
        [
            .. from section in changelog.Sections
               let version = TagVersion.Parse(section.Name)
               let tag = tags.Find(tag => ReleaseName.Compare(version, tag.Version) == 0)
               where tag.Name is not null
               select new TaggedSection(section, tag.Name, tag.Time),
        ];
    }

    /// <returns>Null for a release that cites too few of its pull requests, or has none before it.</returns>
    private ReplayedRelease? Replay(
        TaggedSection release, SplitChangelog changelog, List<TaggedSection> tagged, Listing listing, string file)
    {
        // A backport that was released later stands lower in the file, and would give the answers away.
        IEnumerable<Section> later = tagged.Where(other => other.Time > release.Time).Select(other => other.Section);
        List<Section> kept = [.. changelog.Sections.SkipWhile(section => section != release.Section).Skip(1).Except(later)];
        List<ListedLine> theirLines = LinesOf(listing, release.Section.Name);
        TaggedSection? previous = tagged.Find(other => kept.Contains(other.Section));
        if (previous is null || theirLines.Sum(line => line.Numbers.Count) < FewestCited)
        {
            return null;
        }

        var query = new HistoryQuery { Since = previous.Tag, Until = release.Tag, PathDemandFor = Classifier.PathDemandFor };
        using var history = GitHistory.Open(source.Folder, query, SettingsFor(file), Reporter.Silent, default);
        var projects = new Projects(repository => repository!.Settings);
        List<Entry> entries = [.. history.Commits.SelectMany(commit => projects.Classify(commit))];
        HashSet<int> inRange = [.. entries.Select(entry => entry.PullRequest).OfType<int>()];
        var theirs = new Notes(release.Section, theirLines, inRange);
        if (theirs.Shown.Count < FewestCited)
        {
            return null;
        }

        File.WriteAllText(file, changelog.Keep(kept));
        new ChangelogExport(new ChangelogBuilder(projects), RepositoryLookup.Open).ToFile(entries, new(file), () => true);
        string written = File.ReadAllText(file);
        Section? section = new SplitChangelog(written).Sections.Find(other => ReleaseName.Same(other.Name, release.Tag));
        List<ListedLine> ourLines = LinesOf(Listing.Parse(written, file), release.Tag);
        return new($"{source.Name} {previous.Tag}..{release.Tag}", theirs, new(section ?? new("", []), ourLines, inRange));
    }

    // The clone's own lorax.json is not read, and the cut file is the only changelog that Lorax knows of.
    private SettingsSource SettingsFor(string file)
    {
        var settings = new Hashtable { ["notes"] = true, ["changelog"] = file, ["learn"] = options.Learn };
        if (source.TagPattern is not null)
        {
            settings["tagPattern"] = source.TagPattern;
        }

        return SettingsSource.OfTable(settings, value => value, "The replay's settings");
    }

    /// <param name="Time">When the tag was made, in seconds.</param>
    private sealed record TaggedSection(Section Section, string Tag, long Time);
}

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
internal sealed class ProjectReplay
{
    private const int FewestCited = 3;

    private readonly Source _source;
    private readonly Options _options;
    private readonly SplitChangelog _changelog;
    private readonly Listing _listing;
    private readonly List<Tag> _tags;
    private readonly List<TaggedSection> _releases;

    public ProjectReplay(Source source, Options options)
    {
        (_source, _options) = (source, options);
        string text = source.ReadChangelog();
        _changelog = new(text);
        _listing = Listing.Parse(text, source.Changelog);
        _tags = source.ReadTags();
        _releases = TagSections();
    }

    public List<ReplayedRelease> Run()
    {
        List<ReplayedRelease> replayed = [.. _releases.Select(Replay).OfType<ReplayedRelease>().Take(_options.Releases)];
        return replayed.Count > 0 ? replayed : throw new InvalidDataException("No release cites three pull requests.");
    }

    private static List<ListedLine> LinesOf(Listing listing, string name) => listing.Find(name)?.Lines ?? [];

    private static Notes ReadNotes(string file, string tag, HashSet<int> inRange)
    {
        string text = File.ReadAllText(file);
        Section? section = new SplitChangelog(text).Sections.Find(other => ReleaseName.Same(other.Name, tag));
        return new(section ?? new("", []), LinesOf(Listing.Parse(text, file), tag), inRange);
    }

    // Of several tags with one version, the plainest is the product's.
    private List<TaggedSection> TagSections()
    {
        Func<string, bool> isWanted = ReleaseRules.Matcher(_source.TagPattern);
        List<(Tag Tag, TagVersion? Version)> tags =
        [
            .. from tag in _tags
               where isWanted(tag.Name)
               orderby tag.Name.Length
               select (tag, TagVersion.Parse(tag.Name)),
        ];
        return
        [
            .. from section in _changelog.Sections
               let version = TagVersion.Parse(section.Name)
               let tag = tags.Find(each => ReleaseName.Compare(version, each.Version) == 0).Tag
               where tag is not null
               select new TaggedSection(section, tag),
        ];
    }

    /// <returns>Null for a release that cites too few of its pull requests, or has none before it.</returns>
    private ReplayedRelease? Replay(TaggedSection release)
    {
        // A backport that was released later stands lower in the file, and would give the answers away.
        IEnumerable<TaggedSection> later = _releases.Where(other => other.Tag.Time > release.Tag.Time);
        IEnumerable<Section> below = _changelog.Sections.SkipWhile(section => section != release.Section).Skip(1);
        List<Section> kept = [.. below.Except(later.Select(other => other.Section))];
        TaggedSection? previous = _releases.Find(other => kept.Contains(other.Section));
        if (previous is null || LinesOf(_listing, release.Section.Name).Sum(line => line.Numbers.Count) < FewestCited)
        {
            return null;
        }

        DirectoryInfo folder = Directory.CreateTempSubdirectory("lorax-replay-");
        try
        {
            _source.RecreateAt(release.Tag, _tags, Path.Combine(folder.FullName, "repository"));

            // The file lies outside the repository, so that no commit has a version of it.
            File.WriteAllText(Path.Combine(folder.FullName, "CHANGELOG.md"), _changelog.Keep(kept));
            return Export(release, previous.Tag.Name, folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private ReplayedRelease? Export(TaggedSection release, string previous, string folder)
    {
        string tag = release.Tag.Name;
        string file = Path.Combine(folder, "CHANGELOG.md");
        var query = new HistoryQuery { Since = previous, Until = tag, PathDemandFor = Classifier.PathDemandFor };
        using var history =
            GitHistory.Open(Path.Combine(folder, "repository"), query, SettingsFor(file), Reporter.Silent, default);
        var projects = new Projects(repository => repository!.Settings);
        List<Entry> entries = [.. history.Commits.SelectMany(commit => projects.Classify(commit))];
        HashSet<int> inRange = [.. entries.Select(entry => entry.PullRequest).OfType<int>()];
        var theirs = new Notes(release.Section, LinesOf(_listing, release.Section.Name), inRange);
        if (theirs.Shown.Count < FewestCited)
        {
            return null;
        }

        var before = Listing.Parse(File.ReadAllText(file), file);
        List<Section> earlier = new SplitChangelog(File.ReadAllText(file)).Sections;
        var explanations = new Explanations(entries);
        var builder = new ChangelogBuilder(projects) { Reporter = explanations };
        new ChangelogExport(builder, RepositoryLookup.Open).ToFile(entries, new(file), approve: () => true);
        return new($"{_source.Name} {previous}..{tag}", theirs, ReadNotes(file, tag, inRange), explanations)
        {
            Earlier = earlier.ConvertAll(section => new Notes(section, [], [])),
            SeenAnywhere = Sightings.Of(before, Listing.Parse(File.ReadAllText(file), file), entries),
        };
    }

    private SettingsSource SettingsFor(string file)
    {
        var settings = new Hashtable { ["notes"] = true, ["changelog"] = file, ["learn"] = _options.Learn };
        if (_source.TagPattern is not null)
        {
            settings["tagPattern"] = _source.TagPattern;
        }

        return SettingsSource.OfTable(settings, value => value, "The replay's settings");
    }

    private sealed record TaggedSection(Section Section, Tag Tag);
}

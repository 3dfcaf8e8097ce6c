using System.Globalization;
using Lorax.Changelogs;
using Lorax.Links;
using Lorax.Text;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Lorax.Rendering;

/// <summary>
/// The changelog as data, for programs and templates.
/// Keys are only ever added within a format version.
/// </summary>
internal static class JsonFormat
{
    public const int Version = 1;

    private const string ReleasesKey = "releases";

    public static string Render(Changelog changelog, Projects projects)
    {
        var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        using var writer = new JsonTextWriter(text) { Formatting = Formatting.Indented };
        writer.WriteStartObject();
        foreach (JProperty property in Head(changelog).Properties())
        {
            property.WriteTo(writer, []);
        }

        // A release at a time, because the whole tree takes several times the memory of its text.
        writer.WritePropertyName(ReleasesKey);
        writer.WriteStartArray();
        foreach (Release release in changelog.Releases)
        {
            Model(release, projects, hasOmitted: true).WriteTo(writer, []);
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
        text.WriteLine();
        return CiLog.InertJson(text.ToString());
    }

    /// <summary>
    /// The document for a template.
    /// It lacks the changes that notes leave out, so that no template prints them.
    /// </summary>
    public static JObject Model(Changelog changelog, Projects projects)
    {
        JObject model = Head(changelog);
        model[ReleasesKey] =
            new JArray(changelog.Releases.Select(release => Model(release, projects, hasOmitted: false)));
        return model;
    }

    private static JObject Head(Changelog changelog) => new()
    {
        ["formatVersion"] = Version,
        ["generator"] = "Lorax",
        ["isNotes"] = changelog.IsNotes,
    };

    private static JObject Model(Release release, Projects projects, bool hasOmitted) => new()
    {
        ["name"] = PlainText.Line(release.Name ?? Release.Unreleased),
        ["isTagged"] = release.IsTagged,
        ["date"] = release.Date?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        ["previous"] = release.Previous,
        ["compareUrl"] = release.CompareUrl,
        ["sections"] = new JArray(Sections(release, hasOmitted).Select(section => new JObject
        {
            ["type"] = section.Type,
            ["title"] = section.Title,
            ["placement"] = Word(section.Changes[0].Placement),
            ["entries"] = new JArray(section.Changes.Select(change => Entry(change, projects))),
        })),
        ["contributors"] = new JArray(release.Contributors),
        ["newContributors"] = new JArray(release.Contributors.Where(release.NewContributors.Contains)),
    };

    private static List<Section> Sections(Release release, bool hasOmitted)
    {
        List<Section> sections = [.. release.Sections];
        if (release.Folded.Count > 0)
        {
            sections.Add(new("housekeeping", "Housekeeping", release.Folded));
        }

        if (release.Omitted.Count > 0 && hasOmitted)
        {
            sections.Add(new("omitted", "Left out", release.Omitted));
        }

        return sections;
    }

    private static JObject Entry(Change change, Projects projects)
    {
        LinkBuilder links = projects.Links(change.Lead.Commit);
        return new()
        {
            ["type"] = PlainText.Line(change.Type),
            ["kind"] = Word(change.Kind),
            ["scope"] = OrNull(PlainText.Line(change.Scope ?? "")),
            ["summary"] = PlainText.Line(change.Summary),
            ["body"] = OrNull(PlainText.Clean(change.Body)),
            ["isBreaking"] = change.IsBreaking,
            ["breakingNote"] = OrNull(PlainText.Clean(change.BreakingNote)),
            ["mentions"] = new JArray(change.Mentions.Select(PlainText.Line)),
            ["source"] = change.Lead.Source.ToString(),
            ["confidence"] = change.Lead.Confidence is { } confidence ? Math.Round(confidence, 3) : null,
            ["reason"] = PlainText.Line(change.Reason),
            ["commits"] = new JArray(change.Commits.Select(commit => new JObject
            {
                ["hash"] = commit.Hash,
                ["shortHash"] = commit.ShortHash,
                ["url"] = projects.Of(commit).Links.Commit(commit.Hash),
                ["authorName"] = PlainText.Line(commit.AuthorName),
                ["date"] = commit.Date?.ToString("yyyy-MM-dd'T'HH:mm:sszzz", CultureInfo.InvariantCulture),
            })),
            ["pullRequests"] = Numbers(change.PullRequests, links.PullRequest),
            ["issues"] = Numbers(change.Issues, links.Issue),
            ["tickets"] = new JArray(Reference.Tickets(change, links).Select(ticket => new JObject
            {
                ["key"] = ticket.Label,
                ["url"] = ticket.Url,
            })),
        };
    }

    private static JArray Numbers(IEnumerable<int> numbers, Func<int, string?> address) =>
        new(numbers.Select(number => new JObject { ["number"] = number, ["url"] = address(number) }));

    private static string Word(Enum value) => value.ToString().ToLowerInvariant();

    private static string? OrNull(string text) => text.Length == 0 ? null : text;
}

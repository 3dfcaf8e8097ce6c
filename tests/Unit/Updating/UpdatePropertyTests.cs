using System.Text;
using System.Text.RegularExpressions;
using Lorax.Exporting;
using Lorax.Files;
using Lorax.Rendering;
using Lorax.Tests.Changelogs;
using Lorax.Tests.Git;
using Lorax.Updating;

namespace Lorax.Tests.Updating;

public class UpdatePropertyTests
{
    private static readonly string[] Additions =
    [
        "- A bullet {0}", "* Another bullet {0}", "  an indented remark {0}", "  - a nested bullet {0}", "Prose {0}", "\nA paragraph {0}\n", "\n### A heading {0}\n",
        "\n```\n# v9.{0}.0 (2030/01/01)\n- code {0}\n```\n", "<!-- a comment {0} -->", "\n> A quote {0}\n", "- **api:** by hand {0}", "\n[link{0}]: https://example.org\n",
    ];

    // The seeds that are named reach rare cases: a tag below a written release, and a rebase between two updates of one.
    public static IEnumerable<object[]> Seeds => Enumerable.Range(0, 12 * Fuzz.Factor).Union([53, 104, 158, 227, 444, 598]).Select(seed => new object[] { seed });

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_line_that_a_person_wrote_is_lost_and_a_second_run_changes_nothing(int seed)
    {
        using var team = new Team(seed);
        List<string> written = [];
        for (int round = 0; round < 8; round++)
        {
            team.Work();
            string? tag = team.Random.Next(3) == 0 ? team.Version(ahead: team.Random.Next(4) == 0) : null;
            string text = team.Update(tag: tag);
            List<string> lines = [.. text.Split('\n')];
            // A heading whose entries go to two releases stands in both.
            Assert.All(written, line => Assert.InRange(lines.Count(other => WithoutHashes(other) == WithoutHashes(line)), 1, line[0] == '#' ? 8 : 1));
            Assert.Equal(text, team.Update(tag: tag));

            for (int edit = team.Random.Next(4); edit > 0 && lines.Count > 1; edit--)
            {
                int at = team.Random.Next(lines.Count), number = (round * 10) + edit + 1;
                if (team.Random.Next(2) == 0 && lines[at].Contains("change ") && !written.Exists(line => WithoutHashes(line) == WithoutHashes(lines[at])))
                {
                    written.Add(lines[at] = lines[at].Replace("change ", $"reworded {number} "));
                }
                else
                {
                    string[] added = Additions[team.Random.Next(Additions.Length)].Replace("{0}", $"{number}").Split('\n');
                    // Inside a fence, another fence's marks would turn its code into a real release.
                    if (lines.Take(at).Count(line => line == "```") % 2 == 0)
                    {
                        lines.InsertRange(at, added);
                        written.AddRange(added.Where(line => line.Any(char.IsDigit)));
                    }
                }
            }

            File.WriteAllText(team.Repository.Beside("CHANGELOG.md"), string.Join('\n', lines));
        }

        Assert.NotEmpty(written);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Updates_of_an_unedited_file_end_where_a_new_file_would(int seed)
    {
        using var team = new Team(seed);
        for (int round = 0; round < 6; round++)
        {
            team.Work();
            string updated = team.Update(all: true);
            string fresh = team.Repository.Export(name: $"fresh{round}.md", format: team.Format);
            Assert.Equal(Entries(fresh), Entries(updated));
        }
    }

    [Fact]
    public void Any_file_is_read_without_loss_and_any_update_of_it_settles()
    {
        using var repository = new TestRepository();
        repository.Commit("feat(api): one", tag: "v1.0.0");
        repository.Commit("fix(api): two");
        repository.Commit("fix(api): three");
        List<Entry> entries = [.. repository.Read().SelectMany(commit => Pipeline.ProjectsFor(null).Classify(commit))];
        string Update(string text)
        {
            var file = new MarkdownFile(new(Pipeline.ProjectsFor(null)), new("fuzz.md"));
            return file.NewText(entries, TextFile.Decode(Encoding.UTF8.GetBytes(text)), format: null);
        }

        string[] pieces =
        [
            "# Unreleased", "## [Unreleased]", "# v0.9.0 (2024/1/1)", "## [2.0.0] - 2024-13-45", "0.5 / 2020-01-01", "===", "---", "## Bug Fixes", "### Fixed", "###### x", "#", "- a", "-",
            "- **api:**", "  - b", "    c", "\t- d", "* (deadbeef)", "```", "~~~", "<!--", "-->", "<details>", "<pre>", "[a]: b", "<a name=\"x\"></a>", "> # 3.0", "1. e", "", "", "é😀",
        ];
        Fuzz.Texts(1500, 14, [.. pieces.SelectMany(piece => new[] { piece + "\n", piece + "\n", piece + "\r\n", piece + " " })], text =>
        {
            Assert.Equal(text, new ChangelogDocument(text, "fuzz.md").ToString());
            if (new UnreadReleases(new(text, "fuzz.md")).Evidence(["v1.0.0"]) is not null)
            {
                Pipeline.Refused("ReleasesNotRecognized", () => Update(text));
                return;
            }

            string once = Update(text);
            Assert.Equal(once, Update(once));
            Assert.Single(Regex.Matches(once, "three"));
            List<string> kept = [.. once.Split('\n').Select(line => line.TrimEnd('\r'))];
            Assert.All(text.Split('\n').Select(line => line.TrimEnd('\r')).Where(line => line.Trim() is not ("" or "# Unreleased")), line => Assert.True(kept.Remove(line), line));
        });
    }

    private static string WithoutHashes(string line) => Regex.Replace(line, "[0-9a-f]{8,}", "");

    // Each release's lines, whatever their order and nesting.
    private static List<string> Entries(string text) =>
    [
        .. new ChangelogDocument(text, "").Releases.SelectMany(part => part.Bullets.Select(item => $"{part.Heading.Name} | {item.Group.Title} | {item.Text}").Order(StringComparer.Ordinal)),
    ];

    /// <summary>Commits, reverts, amends and tags at random.</summary>
    private sealed class Team(int seed) : IDisposable
    {
        private readonly List<(string Mark, string Message)> _unreleased = [];
        private string _base;
        private int _changes, _version;
        private bool _all;

        public Random Random { get; } = new(seed);

        public TestRepository Repository { get; } = new(seed % 3 == 0 ? null : "https://github.com/acme/widget");

        public ChangelogFormat Format => seed % 2 == 0 ? ChangelogFormat.Lorax : ChangelogFormat.KeepAChangelog;

        public void Work()
        {
            _all = Random.Next(2) == 0;
            for (int step = Random.Next(1, 5); step > 0; step--)
            {
                switch (_unreleased.Count == 0 ? 9 : Random.Next(10))
                {
                    case 0:
                        Repository.Tag($"v1.{_version++}.0");
                        _base = _unreleased[^1].Mark;
                        _unreleased.Clear();
                        break;
                    case 1 when _base is not null:
                        List<string> messages = [.. _unreleased.Select(commit => commit.Message)];
                        messages[^1] = Random.Next(2) == 0 ? messages[^1] : Message();
                        _unreleased.Clear();
                        messages.ForEach(Commit);
                        break;
                    case 2 when !_unreleased[^1].Message.Contains('\n'):
                        Commit($"Revert \"{_unreleased[^1].Message}\"\n\nThis reverts commit {Repository.Hash(_unreleased[^1].Mark)}.");
                        break;
                    case 3:
                        Commit(_unreleased[0].Message);
                        break;
                    default:
                        Commit(Message());
                        break;
                }
            }
        }

        public string Update(bool all = false, string? tag = null) => Repository.Export(new() { All = all || _all }, tag, Format);

        /// <summary>The next tag, or one that will never be made.</summary>
        public string Version(bool ahead) => $"v1.{_version}.{(ahead ? 5 : 0)}";

        public void Dispose() => Repository.Dispose();

        private string Message() =>
            $"{Pick("feat", "fix", "fix", "docs", "chore")}{Pick("", "", "(api)", "(api)", "(ui)")}: change {++_changes}{Pick("", "", "", " (#7)", "\n\nBREAKING CHANGE: mind\n- this")}";

        private string Pick(params string[] choices) => choices[Random.Next(choices.Length)];

        private void Commit(string message) =>
            _unreleased.Add((Repository.Commit(message, parents: _unreleased.Count == 0 && _base is not null ? [_base] : null), message));
    }
}

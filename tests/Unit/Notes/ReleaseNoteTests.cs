using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Tests.Changelogs;
using Lorax.Tests.Git;
using Newtonsoft.Json.Linq;

namespace Lorax.Tests.Notes;

public sealed class ReleaseNoteTests : IDisposable
{
    private const string Notes = "{ notes: true }";

    private readonly TestRepository _repo = new();

    public ReleaseNoteTests() => _repo.Commit("feat: start", tag: "v1.0.0", author: "Old Hand <old@example.org>");

    public void Dispose() => _repo.Dispose();

    [Fact]
    public void Prereleases_are_gathered_into_their_stable_release()
    {
        _repo.Commit("feat: export as CSV", tag: "v1.1.0-rc.1");
        string tried = _repo.Hash(_repo.Commit("feat: export as TSV", tag: "v1.1.0-rc.2"));
        _repo.Commit($"Revert \"feat: export as TSV\"\n\nThis reverts commit {tried}.");
        _repo.Commit("fix: close the port", tag: "v1.1.0");
        _repo.Commit("feat: import", tag: "v1.2.0-rc.1");

        IReadOnlyList<Release> releases = _repo.Notes().Releases;
        Assert.Equal(["v1.2.0-rc.1", "v1.1.0", "v1.0.0"], releases.Select(release => release.Name));
        Assert.Equal(["Added: Export as CSV", "Fixed: Close the port"], releases[1].Lines());
        Assert.Equal("v1.0.0", releases[1].Previous);
    }

    [Theory]
    [InlineData("v1.1.0", "v1.0.0", "Added: Export as CSV", "Fixed: Close the port")]
    [InlineData("v1.1.0-rc.2", "v1.1.0-rc.1", "Fixed: Close the port")]
    [InlineData(null, "v1.1.0-rc.1", "Fixed: Close the port")]
    public void A_stable_release_to_come_takes_in_its_prereleases(string? tag, string previous, params string[] lines)
    {
        _repo.Commit("feat: export as CSV", tag: "v1.1.0-rc.1");
        _repo.Commit("fix: close the port");
        Release release = Assert.Single(_repo.Notes(query: new(), tag: tag).Releases);
        Assert.Equal(lines, release.Lines());
        Assert.Equal(previous, release.Previous);
    }

    [Fact]
    public void Each_person_is_credited_once_and_newcomers_are_marked()
    {
        _repo.Commit("fix: a", author: "oldhand <old@example.org>");
        _repo.Commit("fix: b", author: "Old Hand <work@example.org>");
        _repo.Commit("fix: c\n\nCo-authored-by: Helper <helper@example.org>\nCo-authored-by: ci[bot] <ci@example.org>"
            + "\nCo-authored-by: Copilot <175728472+Copilot@users.noreply.github.com>");
        _repo.Commit("Bump walrus from 1.0 to 1.1", author: "dependabot[bot] <support@github.com>");
        Release release = Assert.Single(_repo.Notes("{ contributors: true }", query: new()).Releases);
        Assert.Equal(["Helper (first contribution)", "Old Hand", "Tester (first contribution)"], release.Credits);
    }

    [Fact]
    public void The_reporter_hears_why_each_change_was_folded_or_left_out()
    {
        string folded = _repo.Hash(_repo.Commit("ci: cache packages"))[..8];
        _repo.Commit("fix: close the port");
        string omitted = _repo.Hash(_repo.Commit("Release 1.0.1"))[..8];
        List<string> heard = [];
        _repo.Notes(query: new(), explanations: heard);
        Assert.Equal([$"Left out {omitted} Release 1.0.1: it only makes a release.", $"Folded {folded} Cache packages: the prefix 'ci'."], heard);
    }

    [Fact]
    public void Text_counts_the_housekeeping()
    {
        _repo.Commit("docs: say more (#3)");
        _repo.Commit("ci: cache packages (#4)");
        _repo.Commit("feat!: read app.toml (#5)\n\nBREAKING CHANGE: Rename app.ini.\n\nCloses #2");
        Assert.Equal(
            """
            Unreleased
            ==========

            Added:
              - Breaking: Read app.toml (#5)
                  Rename app.ini.

            2 more changes to documentation, tests, build and dependencies.

            """.ReplaceLineEndings("\n"),
            Pipeline.Render(_repo.Read(new()), ChangelogFormat.Text, Notes));
    }

    [Fact]
    public void Html_folds_the_housekeeping_and_no_text_can_close_the_fold()
    {
        _repo.Commit("ci: cache </details><script> packages");
        _repo.Commit("fix!: close the port");
        string page = Pipeline.Render(_repo.Read(), ChangelogFormat.Html, "{ notes: true, contributors: true }");
        Assert.Matches(
            "(?s)Breaking:</strong> Close the port.*<details>\n<summary>1 more change to tests, build and dependencies</summary>\n"
            + "<ul>\n<li>Cache &lt;/details&gt;&lt;script&gt; packages[^<]*<a [^\n]*</li>\n</ul>\n</details>\n<h3[^>]*>Contributors",
            page);
        Assert.Equal(2, page.Split("<details>").Length);
    }

    [Theory]
    [InlineData(ChangelogFormat.Text)]
    [InlineData(ChangelogFormat.Json)]
    [InlineData(ChangelogFormat.Html)]
    public void No_format_commands_a_CI_runner(ChangelogFormat format)
    {
        _repo.Commit("fix!: print ##vso[task.complete] less\n\nBREAKING CHANGE: It printed\n::error::this");
        string text = Pipeline.Render(_repo.Read(), format, Notes);
        Assert.Contains("task.complete", text);
        Assert.DoesNotContain("##vso[", text);
        Assert.DoesNotMatch(@"(?m)^\s*::", text);
    }

    [Fact]
    public void In_JSON_every_commit_of_a_generated_history_belongs_to_one_entry()
    {
        for (int seed = 0; seed < 6 * Fuzz.Factor; seed++)
        {
            using var repository = new TestRepository();
            Generate(repository, new Random(seed));
            JObject json = JObject.Parse(Pipeline.Render(repository.Read(), ChangelogFormat.Json, "{ notes: true, display: { doc: false } }"));
            IEnumerable<string> listed = json.SelectTokens("releases[*].sections[*].entries[*].commits[*].hash").Select(hash => (string)hash);
            Assert.Equal(repository.Git("rev-list", "main").Split('\n').Order(), listed.Order());

            // No break is out of sight, unless it was undone.
            IEnumerable<JToken> hidden = json.SelectTokens("releases[*].sections[?(@.placement != 'shown')].entries[*]");
            Assert.DoesNotContain(hidden, entry => (bool)entry["isBreaking"]);
        }
    }

    private static void Generate(TestRepository repository, Random random)
    {
        string[] messages =
        [
            "feat: add {0}", "fix!: mend {0}", "docs: explain {0}", "Format", "Bump walrus from 1.{0} to 2.{0}", "Release 1.{0}.0",
            "Revert \"feat: add {1}\"", "fixup! feat: add {1}", "Rework it (#{0})\n\n* feat: one\n\n* fix: two",
        ];
        string[] titles = ["Merge branch 'x'", "Merge pull request #{0} from a/x\n\nDo {0}", "Merge pull request #{0} from a/x", "Develop (#{0})"];
        string[] branches = ["main", "one", "two"];
        repository.Commit("Start");
        repository.Branch("one");
        repository.Branch("two");
        for (int step = 1; step <= 80; step++)
        {
            string Fill(string[] forms) => string.Format(null, forms[random.Next(forms.Length)], step, step - random.Next(4));
            int branch = random.Next(3);
            string tag = branch == 0 && random.Next(8) == 0 ? $"v1.{step}.0{(random.Next(2) == 0 ? "-rc.1" : "")}" : null;
            _ = random.Next(4) == 0
                ? repository.Merge(branches[(branch + 1 + random.Next(2)) % 3], Fill(titles), branches[branch], tag: tag)
                : repository.Commit(Fill(messages), branch: branches[branch], tag: tag);
        }
    }
}

using Lorax.Classification;
using Lorax.Classification.Inference;
using Lorax.Configuration;
using Lorax.Tests.Git;

namespace Lorax.Tests.Inference;

public sealed class ProductHomeTests : IDisposable
{
    private const string Fix = "Fix a wrong default";

    private readonly TestRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Theory]
    [InlineData("scripts/Backup{0}.ps1", "scripts/Backup0.ps1")]
    [InlineData("tools/sync{0}/main.py", "tools/sync0/main.py")]
    [InlineData("chapters/part{0}.md", "chapters/part0.md")]
    [InlineData("docs/rule{0}.md", "docs/rule0.md")]
    [InlineData("README.md", "README.md")]
    [InlineData("words.txt", "words.txt")]
    public void What_the_history_works_on_is_the_product(string pattern, string file)
    {
        Work(12, pattern);
        _repository.Commit(Fix, [file]);
        Entry entry = Newest();
        Assert.Equal("fix", entry.Type);
        Assert.Equal(ReaderClass.Fix, ReaderModel.Judge(entry, []).Class);
    }

    [Theory]
    [InlineData("scripts/Backup{0}.ps1", "README.md", "doc")]
    [InlineData("scripts/Backup{0}.ps1", "scripts/Backup.Tests.ps1", "chore")]
    [InlineData("scripts/Backup{0}.ps1", "benchmarks/run.ps1", "chore")]
    [InlineData("chapters/part{0}.md", "README.md", "doc")]
    [InlineData("chapters/part{0}.md", "CONTRIBUTING.md", "doc")]
    [InlineData("chapters/part{0}.md", "scripts/links.sh", "chore")]
    [InlineData("src/part{0}.c", "scripts/release.sh", "chore")]
    [InlineData("src/part{0}.c", "docs/usage.md", "doc")]
    public void The_rest_stays_upkeep(string pattern, string file, string type)
    {
        Work(12, pattern);
        _repository.Commit(Fix, [file]);
        Assert.Equal(type, Newest().Type);
    }

    [Fact]
    public void Pictures_are_no_source_files()
    {
        Work(12, "chapters/part{0}.md", "images/figure{0}.png");
        _repository.Commit(Fix, ["chapters/part0.md"]);
        Assert.Equal("fix", Newest().Type);
    }

    [Fact]
    public void A_few_files_beside_the_scripts_change_nothing()
    {
        Work(1, "style.css", "NOTICE.txt", "web/page.js");
        Work(12, "scripts/presets.py");
        _repository.Commit(Fix, ["scripts/presets.py"]);
        Assert.Equal("fix", Newest().Type);
    }

    [Fact]
    public void A_finished_library_keeps_its_tooling()
    {
        Work(3, "src/part{0}.c");
        Work(40, "scripts/release.sh");
        _repository.Commit(Fix, ["scripts/release.sh"]);
        Assert.Equal("chore", Newest().Type);
    }

    [Fact]
    public void A_finished_library_keeps_its_documentation()
    {
        Work(5, "src/part{0}.c");
        Work(60, "docs/usage.md");
        _repository.Commit(Fix, ["docs/usage.md"]);
        Assert.Equal("doc", Newest().Type);
    }

    [Fact]
    public void A_young_repository_with_only_a_readme_is_no_guide()
    {
        Work(4, "README.md");
        _repository.Commit(Fix, ["README.md"]);
        Assert.Equal("doc", Newest().Type);
    }

    [Theory]
    [InlineData(true, "fix")]
    [InlineData(false, "chore")]
    public void The_range_has_no_say(bool staysScripts, string type)
    {
        Work(5, "scripts/job{0}.sh");
        _repository.Tag("v1.0.0");
        _repository.Commit(Fix, ["scripts/job0.sh"], tag: "v1.0.1");
        Work(5, staysScripts ? "scripts/other{0}.sh" : "src/part{0}.c");
        Commit inRange = Assert.Single(_repository.Read(new() { Since = "v1.0.0", Until = "v1.0.1" }));
        Commit inAll = _repository.Read().Single(commit => commit.Subject == Fix);
        Assert.Equal((type, type), (Classify(inRange).Type, Classify(inAll).Type));
    }

    [Fact]
    public void The_repository_is_not_surveyed_for_a_change_to_source_files()
    {
        Work(3, "src/part{0}.c");
        Assert.Null(Newest().Commit.Repository.ProductHome);
    }

    [Fact]
    public void A_shallow_clone_goes_by_what_it_has()
    {
        Work(8, "scripts/job{0}.sh");
        _repository.Commit(Fix, ["scripts/job0.sh"]);
        string clone = _repository.Beside("shallow");
        _repository.Git("clone", "--quiet", "--depth=5", new Uri(_repository.Path).AbsoluteUri, clone);
        Assert.Equal("fix", Classify(Readers.Read(clone, withGit: false)[Fix]).Type);
    }

    [Fact]
    public void A_repository_that_is_gone_is_no_error()
    {
        var survey = new Lorax.Git.HeadSurvey(_repository.Beside("gone"));
        Assert.Empty(survey.RecentChanges());
        Assert.Empty(survey.Files());
    }

    private static Entry Classify(Commit commit) => Assert.Single(new Classifier(Settings.Default).Classify(commit));

    private Entry Newest() => Classify(_repository.Read()[0]);

    private void Work(int commits, params string[] patterns)
    {
        for (int i = 0; i < commits; i++)
        {
            _repository.Commit("More work", Array.ConvertAll(patterns, pattern => pattern.Replace("{0}", $"{i}")));
        }
    }
}

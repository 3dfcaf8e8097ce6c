using Lorax.Configuration;
using Lorax.Git;
using Lorax.Git.Readers;
using static Lorax.Tests.Git.Readers;

namespace Lorax.Tests.Git;

public sealed class RepositoryKindTests : IDisposable
{
    private const string Whole = "new: d | v1.1: c b | v1.0: a";
    private readonly TestRepository _repo = Fill(new());

    public void Dispose() => _repo.Dispose();

    [Theory]
    [InlineData("--bare")]
    [InlineData("--sparse")]
    [InlineData("--shared")]
    [InlineData("--separate-git-dir=../elsewhere")]
    public void A_clone_reads_like_its_source(string option)
    {
        _repo.Git("clone", option, ".", _repo.Beside("clöne"));
        AssertWhole(_repo.Beside("clöne"));
    }

    [Fact]
    public void Any_folder_or_file_finds_the_repository()
    {
        _repo.Git("reset", "--hard");
        Assert.All(["d", "d/file", ".git", ".git/refs"], path => Assert.Equal(AssertWhole(_repo.Path).Context.Path, AssertWhole(Path.Combine(_repo.Path, path)).Context.Path));
    }

    [Fact]
    public void A_detached_worktree_has_its_own_head()
    {
        _repo.Git("worktree", "add", "--detach", _repo.Beside("tree"), "main~2");
        Assert.Equal("v1.1: b | v1.0: a", Both(_repo.Beside("tree")).Outline);
    }

    [Fact]
    public void A_submodule_has_its_own_history()
    {
        using var outer = new TestRepository();
        outer.Commit("outer");
        outer.Git("-c", "protocol.file.allow=always", "submodule", "add", _repo.Path, "inner");
        AssertWhole(Path.Combine(outer.Path, "inner"));
    }

    [Fact]
    public void A_shallow_clone_warns_only_when_its_cut_touches_the_range()
    {
        string clone = Clone("--depth=3");
        TestRepository.Run(clone, ["worktree", "add", "--detach", _repo.Beside("tree")]);
        Assert.All([clone, _repo.Beside("tree")], path =>
        {
            Reading all = Both(path);
            Assert.Equal("new: d | v1.1: c b", all.Outline);
            Assert.Contains("fetch-depth: 0", Assert.Single(all.Warnings));
            Assert.Null(all["b"].ChangedPaths);
            Assert.Empty(Both(path, new()).Warnings);
            Assert.Contains("fetch-depth: 0", BothFail("RevisionNotFound", path, new() { Since = "v1.0" }).Message);
        });
    }

    [Fact]
    public void A_shallow_clone_that_holds_everything_does_not_warn() => Assert.Empty(AssertWhole(Clone("--depth=4")).Warnings);

    [Fact]
    public void A_blobless_clone_has_paths_and_fetches_nothing()
    {
        string clone = Clone("--filter=blob:none", "--no-checkout");
        string[] before = ObjectFiles(clone);
        AssertWhole(clone);
        BothFail("RevisionNotFound", clone, new() { Since = "HEAD:d/file" });
        Assert.Equal(before, ObjectFiles(clone));
    }

    [Fact]
    public void A_treeless_clone_has_no_paths_and_fetches_nothing()
    {
        string clone = Clone("--filter=tree:0", "--no-checkout", "--config=protocol.file.allow=always");
        string[] before = ObjectFiles(clone);
        Reading all = Both(clone);
        Assert.Equal(Whole, all.Outline);
        Assert.All(all.Commits, commit => Assert.Null(commit.ChangedPaths));
        BothFail("PathsUnavailable", clone, new() { IncludePaths = ["d"] });
        Assert.Equal(before, ObjectFiles(clone));
    }

    [Fact]
    public void An_old_partial_clone_is_opened_by_libgit2()
    {
        string clone = Clone("--filter=blob:none", "--no-checkout");
        TestRepository.Run(clone, ["config", "extensions.partialClone", "origin"]);
        AssertWhole(clone);
    }

    [Fact]
    public void Sha256_is_read_through_git()
    {
        using TestRepository repo = Fill(new(null, "--object-format=sha256"));
        AssertNeedsGit(repo);
        Assert.Equal(64, repo.Read()[0].Hash.Length);
    }

    [GitFact(2, 45)]
    public void Reftable_is_read_through_git()
    {
        using TestRepository repo = Fill(new(null, "--ref-format=reftable"));
        AssertNeedsGit(repo);
    }

    [GitFact(2, 48)]
    public void A_relative_worktree_is_read()
    {
        _repo.Git("worktree", "add", "--relative-paths", "--detach", _repo.Beside("tree"));
        AssertWhole(_repo.Beside("tree"));
    }

    [Fact]
    public void A_format_that_neither_reader_knows_asks_for_a_newer_git()
    {
        File.AppendAllText(Path.Combine(_repo.Path, ".git", "config"), "[core]\nrepositoryformatversion = 1\n[extensions]\nfuture = true\n");
        BothFail("GitNeeded", _repo.Path);
    }

    [Fact]
    public void The_raw_reader_binds_to_the_library_that_LibGit2Sharp_ships() =>
        Assert.Contains(LibGit2.Library.Replace("git2-", "libgit2-"), LibGit2Sharp.GlobalSettings.Version.InformationalVersion);

    private static TestRepository Fill(TestRepository repo)
    {
        repo.Commit("a", ["a/file"], tag: "v1.0");
        repo.Commit("b", ["b/file"]);
        repo.Commit("c", ["c/file"]);
        repo.Tag("v1.1", annotated: true);
        repo.Commit("d", ["d/file"]);
        return repo;
    }

    private static Reading AssertWhole(string path)
    {
        Reading all = Both(path);
        Assert.Equal(Whole, all.Outline);
        Assert.All(all.Commits, commit => Assert.Equal([commit.Subject + "/file"], commit.ChangedPaths));
        return all;
    }

    private static void AssertNeedsGit(TestRepository repo)
    {
        Assert.Equal("GitNeeded", Assert.Throws<LoraxException>(() => Read(repo.Path, withGit: false)).Id);
        using var history = GitHistory.Open(repo.Path, All, SettingsSource.Nearest, new(), default);
        Assert.Equal(Whole, new Reading { Commits = [.. history.Commits] }.Outline);
        Assert.All(history.Commits, commit => Assert.Equal([commit.Subject + "/file"], commit.ChangedPaths));
    }

    private static string[] ObjectFiles(string clone) => [.. Directory.GetFiles(Path.Combine(clone, ".git", "objects"), "*", SearchOption.AllDirectories).Order()];

    private string Clone(params string[] options)
    {
        _repo.Git("config", "uploadpack.allowFilter", "true");
        _repo.Git(["clone", .. options, new Uri(_repo.Path).AbsoluteUri, _repo.Beside("clone")]);
        return _repo.Beside("clone");
    }
}

/// <summary>A test of a kind of repository that an older git cannot make.</summary>
internal sealed class GitFactAttribute : FactAttribute
{
    public GitFactAttribute(int major, int minor)
    {
        string[] installed = TestRepository.Run(Path.GetTempPath(), ["version"]).Split(' ')[2].Split('.');
        Skip = Version.Parse($"{installed[0]}.{installed[1]}") < new Version(major, minor) ? $"Needs git {major}.{minor}." : null;
    }
}

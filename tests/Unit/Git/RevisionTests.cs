using System.Security.Cryptography;
using System.Text;
using CsCheck;
using Lorax.Git;
using Lorax.Git.Readers;

namespace Lorax.Tests.Git;

/// <summary>Git is asked what each revision names, and both readers must give its answer.</summary>
public sealed class RevisionTests : IDisposable
{
    private readonly TestRepository _repo = new();

    public RevisionTests()
    {
        _repo.Commit("root", tag: "v0.9");
        _repo.Commit("feat: one (1)\n\nThe body has {braces}.");
        _repo.Tag("v1.0", annotated: true);
        _repo.Commit("fix: side 42", branch: "topic", parents: ["main"]);
        _repo.Commit("!bang");
        _repo.Merge("topic");
        _repo.Commit("fix: last\n");
        _repo.Commit("fix: elsewhere", branch: "other", parents: ["main"]);
    }

    public void Dispose() => _repo.Dispose();

    [Fact]
    public void Names_and_steps_are_read_as_git_reads_them()
    {
        _repo.Git("tag", "topic", "main~1");
        _repo.Git("tag", "heads/other", "main~2");
        string described = _repo.Git("describe", "main");
        AssertAsGit(
            found:
            [
                "@", "@~2", "@^", "@~1^2", "@^^2~", "@~0", "@^0", "@~01", "@^{commit}", "@^{}", "@^{object}~1",
                "v1.0^{tag}", "v1.0^{tag}^", "v1.0~1", "topic", "heads/topic", "heads/other",
                described, described + "~1",
            ],
            refused:
            [
                "@@", "@^2", "@~99", "@~99999999999", "@~x", "@~-1", "~1", "^@", "@^!", "@^@", "@^-",
                "@^{tree}", "@^{tag}", "v0.9^{tag}", "@^{nothing}", "@^{commit", "@^{tree}~1",
                "@:src", "@~1:src",
            ]);
    }

    [Fact]
    public void A_search_finds_the_youngest_message() => AssertAsGit(
        found:
        [
            ":/fix", ":/^fix: (side|last)", "@^{/fix}", "@^{/side}~1", "@~2^{/!-bang}", ":/!!bang", @":/\(1\)", "@^{/}",
            ":/[[:digit:]]{2}", ":/one.*body", @":/\<side\>", "@^{/[{]braces[}]}", ":/[]!]b", ":/last.$",
        ],
        refused: [":/", ":/FIX", "@^{/elsewhere}", ":/!bang", ":/(", ":/[a", ":/^The body", @":/\<ide", ":/last$"]);

    [Fact]
    public void Earlier_checkouts_and_reflogs_are_found()
    {
        _repo.Git("checkout", "--force", "--quiet", "topic");
        _repo.Git("checkout", "--quiet", "--detach", "v1.0");
        _repo.Git("checkout", "--quiet", "main");
        _repo.Git("commit", "--allow-empty", "--message=more");
        _repo.Git("branch", "--set-upstream-to=other", "topic");
        AssertAsGit(
            found:
            [
                "@{-1}", "@{-2}", "@{-2}~1", "@{-2}@{u}", "@{-3}@{1}", "@{1}", "@@{2}", "HEAD@{3}^",
                "main@{1}", "@{now}",
            ],
            refused: ["@{-9}", "@{-0}", "@{-x}", "@{99}", "@{-1}@{u}", "main@{-1}", "@{"]);
    }

    [Theory]
    [InlineData("main~1")]
    [InlineData(null, "push.default=nothing")]
    [InlineData("main~2", "push.default=current", "remote.pushDefault=fork")]
    [InlineData("main~2", "push.default=matching", "remote.pushDefault=origin", "branch.main.pushRemote=fork")]
    [InlineData("main~1", "push.default=upstream", "remote.pushDefault=fork")]
    [InlineData(null, "remote.pushDefault=fork")]
    [InlineData("main~2", "remote.pushDefault=fork", "remote.fork.mirror=true")]
    [InlineData("main~3", "remote.origin.push=refs/heads/*:refs/heads/review/*")]
    [InlineData(null, "remote.origin.push=refs/heads/topic:refs/heads/main")]
    public void The_push_destination_follows_the_settings(string? expected, params string[] settings)
    {
        _repo.Git("remote", "add", "fork", "https://example.org/fork.git");
        _repo.Git("update-ref", "refs/remotes/origin/main", "main~1");
        _repo.Git("update-ref", "refs/remotes/fork/main", "main~2");
        _repo.Git("update-ref", "refs/remotes/origin/review/main", "main~3");
        _repo.Git("config", "remote.origin.fetch", "+refs/heads/*:refs/remotes/origin/*");
        _repo.Git("branch", "--set-upstream-to=origin/main");
        foreach (string setting in settings)
        {
            _repo.Git(["config", .. setting.Split('=')]);
        }

        Assert.Equal(expected is null ? null : _repo.Hash(expected), AskGit("@{push}"));
        AssertAgree("@{push}", "main@{PUSH}~1", "@{u}", "@@{Upstream}^", "topic@{push}", "topic@{u}", "@{pushed}x");
    }

    [Theory]
    [InlineData("replace")]
    [InlineData("graft file")]
    [InlineData("turned off")]
    public void Steps_follow_replacements(string way)
    {
        string stored = _repo.Hash("main~1");
        if (way == "graft file")
        {
            string info = Directory.CreateDirectory(Path.Combine(_repo.Path, ".git", "info")).FullName;
            File.WriteAllText(Path.Combine(info, "grafts"), $"{_repo.Hash("main")} {_repo.Hash("topic")}\n");
        }
        else
        {
            _repo.Git("replace", "--graft", "main", "topic");
            _repo.Git("config", "core.useReplaceRefs", way == "turned off" ? "" : "yes");
        }

        Assert.Equal(way == "turned off" ? stored : _repo.Hash("topic"), AskGit("HEAD~1"));
        AssertAgree("HEAD~1", "other~2", "@^^2", "@~3", "@~4", "@^{/bang}", "@^{/side}");
        Assert.Equal(
            _repo.Git("rev-list", "HEAD").Split('\n').Order(),
            Readers.Both(_repo.Path).Commits.Select(commit => commit.Hash).Order());
    }

    [Fact]
    public void A_short_hash_that_a_file_shares_still_names_its_commit()
    {
        string prefix = _repo.Hash("main")[..4];
        string contents = Enumerable.Range(0, int.MaxValue).Select(number => $"{number}")
            .First(text => BlobHash(text).StartsWith(prefix, StringComparison.Ordinal));
        TestRepository.Run(_repo.Path, ["hash-object", "-w", "--stdin"], Encoding.ASCII.GetBytes(contents));
        AssertAsGit(found: [prefix, prefix + "~1"], refused: [prefix[..3], BlobHash(contents)]);
    }

    [Fact]
    public void Random_steps_agree_with_git()
    {
        Gen<string> steps = Gen.OneOf("~", "^", "0", "1", "2", "^{}", "^{commit}", "^{tag}", "^{/i}", "x", "@")
            .Array[0, 4].Select(string.Concat);
        Gen<string> revision = Gen.Select(Gen.OneOf("@", "other", "v1.0"), steps, (name, rest) => name + rest);
        var random = new PCG(1, 1);
        AssertAgree([.. Enumerable.Range(0, 150 * Fuzz.Factor).Select(i => revision.Generate(random, null, out _))]);
    }

#pragma warning disable CA5350 // Git names its objects by SHA-1.
    private static string BlobHash(string text) =>
        Convert.ToHexStringLower(SHA1.HashData(Encoding.ASCII.GetBytes($"blob {text.Length}\0{text}")));
#pragma warning restore CA5350

    private string AskGit(string revision)
    {
        // A search takes all that follows it for its pattern.
        string asked = revision.StartsWith(":/", StringComparison.Ordinal) ? revision : revision + "^{commit}";
        try
        {
            byte[] request = Encoding.UTF8.GetBytes(asked + "\n");
            string answer = TestRepository.Run(_repo.Path, ["cat-file", "--batch-check=%(objectname)"], request);
            return answer.Contains(' ') ? null : answer;
        }
        catch (InvalidOperationException)
        {
            // Git dies of some revisions.
            return null;
        }
    }

    private void AssertAsGit(string[] found, string[] refused)
    {
        Dictionary<string, string> answers = AssertAgree([.. found, .. refused]);
        Assert.Equal(found, answers.Keys.Where(revision => answers[revision] is not null));
    }

    private Dictionary<string, string> AssertAgree(params string[] revisions)
    {
        var answers = revisions.Distinct().ToDictionary(revision => revision, AskGit);
        var location = RepositoryLocation.Find(_repo.Path);
        using RepositoryReader library = LibGit2Reader.Open(location);
        using RepositoryReader program = new GitProgramReader(location, GitProgram.Find(location));
        foreach (RepositoryReader reader in new[] { library, program })
        {
            using var source = new CommitSource(reader);
            IEnumerable<string> wrong = answers.Keys.Where(revision => source.Find(revision) != answers[revision]);
            Assert.Equal($"{reader.Name}: ", $"{reader.Name}: {string.Join("  ", wrong)}");
        }

        return answers;
    }
}

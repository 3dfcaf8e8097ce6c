using static Lorax.Tests.Git.Readers;

namespace Lorax.Tests.Git;

/// <summary>Git is asked for the remote's address, and both readers must give its answer.</summary>
public sealed class ConfigurationTests : IDisposable
{
    private const string Included = "https://github.com/acme/widget";
    private const string Plain = "https://gitlab.com/acme/widget";

    private readonly TestRepository _repo = new("hub:acme/widget");

    public ConfigurationTests()
    {
        _repo.Commit("a");
        _repo.Git("worktree", "add", "-b", "topic", Worktree);
        _repo.Git("config", "url.https://gitlab.com/.insteadOf", "hub:");
        _repo.Git("config", "--file=.git/extra", "url.https://github.com/acme/.insteadOf", "hub:acme/");
    }

    private string Worktree => _repo.Beside("tree");

    public void Dispose() => _repo.Dispose();

    [Theory]
    [InlineData("gitdir:repository/", Included, Included)]
    [InlineData("gitdir/i:REPOSITORY/", Included, Included)]
    [InlineData("gitdir:repository/.git", Included, Plain)]
    [InlineData("gitdir:worktrees/tree", Plain, Included)]
    [InlineData("gitdir:elsewhere/", Plain, Plain)]
    [InlineData("onbranch:topic", Plain, Included)]
    [InlineData("onbranch:ma*", Included, Plain)]
    public void A_conditional_include_holds_where_git_says(string condition, string inMain, string inWorktree)
    {
        _repo.Git("config", $"includeIf.{condition}.path", "extra");
        Assert.Equal((inMain, inWorktree), (AddressAsGit(_repo.Path), AddressAsGit(Worktree)));
    }

    [GitFact(2, 36)]
    public void An_include_can_depend_on_the_remote()
    {
        (string Wildcard, string Address)[] cases =
            [("hub:acme/**", Included), ("hub:*/w[h-j]dge?", Included), ("hub:*", Plain), ("hub:**", Plain)];
        foreach ((string wildcard, string address) in cases)
        {
            string key = $"includeIf.hasconfig:remote.*.url:{wildcard}.path";
            _repo.Git("config", key, "extra");
            Assert.Equal(address, AddressAsGit(Worktree));
            _repo.Git("config", "--unset", key);
        }
    }

    [Fact]
    public void A_worktree_can_have_settings_of_its_own()
    {
        _repo.Git("config", "extensions.worktreeConfig", "true");
        TestRepository.Run(Worktree, ["config", "--worktree", "url.https://github.com/acme/.insteadOf", "hub:acme/"]);
        Assert.Equal((Plain, Included), (AddressAsGit(_repo.Path), AddressAsGit(Worktree)));
    }

    private static string AddressAsGit(string folder)
    {
        string address = Both(folder).Context.WebUrl;
        Assert.Equal(TestRepository.Run(folder, ["remote", "get-url", "origin"]), address);
        return address;
    }
}

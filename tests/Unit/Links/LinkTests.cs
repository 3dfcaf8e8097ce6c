using Lorax.Links;
using Lorax.Tests.Changelogs;

namespace Lorax.Tests.Links;

public class LinkTests
{
    [Theory]
    [InlineData("https://user:secret@github.com/a/b.git", "https://github.com/a/b", HostKind.GitHub)]
    [InlineData("https://user:se/c@ret@github.com/a/b.git/?token=secret", "https://github.com/a/b", HostKind.GitHub)]
    [InlineData("git@github.com:a/b.git", "https://github.com/a/b", HostKind.GitHub)]
    [InlineData("git@github.com-work:a/b", "https://github.com/a/b", HostKind.GitHub)]
    [InlineData("ssh://git@ssh.github.com:443/a/b.git", "https://github.com/a/b", HostKind.GitHub)]
    [InlineData("git+ssh://git@github.com:a/b.git", "https://github.com/a/b", HostKind.GitHub)]
    [InlineData("git://github.com/a/b.git", "https://github.com/a/b", HostKind.GitHub)]
    [InlineData("http://git.example.org:8080/a/b c.git", "http://git.example.org:8080/a/b%20c", HostKind.GitHub)]
    [InlineData("ssh://git@gitlab.example.org:2222/a/sub/b.git", "https://gitlab.example.org/a/sub/b", HostKind.GitLab)]
    [InlineData("git@ssh.dev.azure.com:v3/org/project/b", "https://dev.azure.com/org/project/_git/b", HostKind.AzureDevOps)]
    [InlineData("https://org@dev.azure.com/org/my%20project/_git/b", "https://dev.azure.com/org/my%20project/_git/b", HostKind.AzureDevOps)]
    [InlineData("org@vs-ssh.visualstudio.com:v3/org/project/b", "https://org.visualstudio.com/project/_git/b", HostKind.AzureDevOps)]
    [InlineData("git@bitbucket.org:a/b.git", "https://bitbucket.org/a/b", HostKind.Bitbucket)]
    [InlineData("https://example.org/tools/scm/key/b.git", "https://example.org/tools/projects/KEY/repos/b", HostKind.BitbucketServer)]
    [InlineData("ssh://git@example.org:7999/~me/b.git", "https://example.org/users/me/repos/b", HostKind.BitbucketServer)]
    [InlineData("git@github-work:a/b.git", "https://github.com/a/b", HostKind.GitHub)]
    [InlineData("https://me:p@ss/word@gitlab.example.org/a/b.git", "https://gitlab.example.org/a/b", HostKind.GitLab)]
    [InlineData("git@codeberg.org:a/b.git", "https://codeberg.org/a/b", HostKind.Gitea)]
    public void A_remote_gives_its_page(string remote, string url, HostKind host) => Assert.Equal(new(url, host), WebAddress.FromRemote(remote));

    [Theory]
    [InlineData("/srv/git/a.git")]
    [InlineData("../a:b")]
    [InlineData("C:\\src\\a")]
    [InlineData("\\\\server\\share\\a")]
    [InlineData("file:///srv/a.git")]
    [InlineData("codecommit::eu-west-1://a")]
    [InlineData("")]
    public void A_local_path_has_none(string remote) => Assert.Null(WebAddress.FromRemote(remote));

    [Theory]
    [InlineData("github", "/commit/c /issues/1 /pull/2 /compare/v1...v%2B2")]
    [InlineData("gitlab", "/-/commit/c /-/issues/1 /-/merge_requests/2 /-/compare/v1...v%2B2")]
    [InlineData("azure-devops", "/commit/c https://example.org/p/_workitems/edit/1 /pullrequest/2 /branchCompare?baseVersion=GTv1&targetVersion=GTv%2B2")]
    [InlineData("bitbucket", "/commits/c /issues/1 /pull-requests/2 /branches/compare/v%2B2%0Dv1")]
    [InlineData("Bitbucket Server", "/commits/c  /pull-requests/2/overview /compare/commits?sourceBranch=v%2B2&targetBranch=v1")]
    [InlineData("forgejo", "/commit/c /issues/1 /pulls/2 /compare/v1...v%2B2")]
    public void Each_host_has_its_paths(string host, string expected)
    {
        const string Url = "https://example.org/p/_git/r";
        var links = new Lorax.Changelogs.Project(Pipeline.Settings($"{{ url: '{Url}', host: '{host}' }}"), null).Links;
        Assert.Equal(expected, $"{links.Commit("c")} {links.Issue(1)} {links.PullRequest(2)} {links.Compare("v1", "v+2")}".Replace(Url, ""));
    }

    [Fact]
    public void Templates_outrank_the_host_and_may_be_whole_addresses()
    {
        var links = new Lorax.Changelogs.Project(Pipeline.Settings("{ url: 'https://me:secret@gitlab.com/a/b/', commit: '/c/%s', issue: 'https://me:secret@example.org/?id=%s' }"), null).Links;
        Assert.Equal(("https://gitlab.com/a/b/c/1a", "https://example.org/?id=2"), (links.Commit("1a"), links.Issue(2)));
    }

    [Fact]
    public void A_pattern_links_in_the_summary_and_from_a_footer() => Assert.Contains(
        "- mend [AB-1](https://example.org/AB/1) and `AB-2`\n  ([AB-2](https://example.org/AB/2), [AB-3](https://example.org/AB/3))",
        Pipeline.Render([new("fix: mend AB-1 and `AB-2`\n\nNot AB-9.\n\nRefs: AB-3")], json: @"{ links: { '/([A-Z]+)-(\\d+)/': 'https://example.org/$1/$2' } }"));

    [Fact]
    public void No_remote_crashes_or_shows_its_password() => Fuzz.Texts(5000, 7, ["h", ".", ":", "/", "@", "7999", "[", "]", "?", "#", "scm/", "_git/", "v3/", ".git", " ", "(", "\\", "\n"], rest =>
    {
        Assert.Matches(@"\A(https?://[^\s()<>\\]+)?\z", WebAddress.FromRemote(rest)?.Url ?? "");
        Assert.All(["https://me:secret@", "ssh://secret@", "secret@"], start => Assert.DoesNotContain("secret", WebAddress.FromRemote(start + rest)?.Url ?? ""));
    });
}

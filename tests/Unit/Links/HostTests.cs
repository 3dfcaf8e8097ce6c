using Lorax.Links;
using static Lorax.Tests.Changelogs.Pipeline;

namespace Lorax.Tests.Links;

public class HostTests
{
    [Theory]
    [InlineData("github", "fix: x (#12)", 12, "x\n  ([#12](/pull/12))")]
    [InlineData("gitlab", "fix: x (#12)", null, "x ([#12](/-/issues/12))")]
    [InlineData("gitlab", "fix: x (!12)", 12, "x\n  ([!12](/-/merge_requests/12))")]
    [InlineData("gitlab", "fix: x (#5)\n\nSee merge request a/b!5", 5, "x ([#5](/-/issues/5))\n  ([!5](/-/merge_requests/5))")]
    [InlineData("gitlab", "fix: mend !7, not a!7", null, "mend [!7](/-/merge_requests/7), not a!7")]
    [InlineData("github", "fix: mend !7", null, "mend !7")]
    [InlineData("azure-devops", "fix: x (#12)", null, "x ([#12](/_workitems/edit/12))")]
    [InlineData("azure-devops", "fix: mend PR #12", null, "mend PR [#12](/pullrequest/12)")]
    [InlineData("bitbucket", "fix: x (#12)", null, "x ([#12](/issues/12))")]
    [InlineData("gitea", "fix: x (#12)", 12, "x\n  ([#12](/pulls/12))")]
    [InlineData("gitea", "Merge pull request 'fix: x' (!12) from a into main", 12, "x\n  ([#12](/pulls/12))")]
    public void A_number_means_what_it_does_on_the_host(string host, string message, int? pullRequest, string bullet)
    {
        const string Url = "https://example.org/a/b";
        string json = $"{{ url: '{Url}', host: '{host}' }}";
        Assert.Equal(pullRequest, Entry(message, json).PullRequest);
        Assert.EndsWith($"## Bug Fixes\n\n- {bullet}\n", Render([new(message)], json: json).Replace(Url, ""));
    }

    [Theory]
    [InlineData("Closes #6, acme/other#2, #7", 6, 7)]
    [InlineData("Closes https://example.org/acme/other/issues/2, ABC-3 and #7", 7)]
    [InlineData("Fixes Acme/Widget#8, acme/widgets#9", 8)]
    [InlineData("Closes issue #1 and issue #2", 1, 2)]
    [InlineData("Closes #6, unlike #7", 6)]
    [InlineData("Closes acme/other#2")]
    public void Another_projects_issue_does_not_end_a_list(string line, params int[] issues) =>
        Assert.Equal(issues, Entry("fix: a\n\n" + line, "{ url: 'https://github.com/acme/widget' }").Issues);

    [Theory]
    [InlineData("git@me.gitlab.com:a/b", "https://gitlab.com/a/b", HostKind.GitLab)]
    [InlineData("git@user_1.gitlab.com:a/b.git", "https://gitlab.com/a/b", HostKind.GitLab)]
    [InlineData("git@gitlab-work:a/b", "https://gitlab.com/a/b", HostKind.GitLab)]
    [InlineData("git@work.github.com:a/b", "https://github.com/a/b", HostKind.GitHub)]
    [InlineData("git@github.com-repo-0:a/b", "https://github.com/a/b", HostKind.GitHub)]
    [InlineData("git@bitbucket.org-me:a/b", "https://bitbucket.org/a/b", HostKind.Bitbucket)]
    [InlineData("git@alias:v3/org/project/repo", "https://dev.azure.com/org/project/_git/repo", HostKind.AzureDevOps)]
    [InlineData("[git@example.org:2222]:a/b", "https://example.org/a/b", HostKind.GitHub)]
    [InlineData("git@[example.org:7999]:key/b.git", "https://example.org/projects/KEY/repos/b", HostKind.BitbucketServer)]
    [InlineData("git@[2001:db8::1]:a/b", "https://[2001:db8::1]/a/b", HostKind.GitHub)]
    [InlineData("https://dev.gitlab.com/a/b", "https://dev.gitlab.com/a/b", HostKind.GitLab)]
    [InlineData("git@gitlab.com.example.org:a/b", "https://gitlab.com.example.org/a/b", HostKind.GitLab)]
    [InlineData("git@gitlab-prod:a/b", "https://gitlab-prod/a/b", HostKind.GitLab)]
    [InlineData("git@github.example.org:a/b", "https://github.example.org/a/b", HostKind.GitHub)]
    [InlineData("git@gitlab.com:v3/a/b/c", "https://gitlab.com/v3/a/b/c", HostKind.GitLab)]
    public void An_alias_gives_the_real_address(string remote, string url, HostKind host) =>
        Assert.Equal(new(url, host), WebAddress.FromRemote(remote));

    [Theory]
    [InlineData("job", "https://github.com/a/b")]
    [InlineData("gitlab-work", "https://gitlab.example.org/a/b")]
    [InlineData("code.me", "https://codeberg.org/a/b")]
    [InlineData("lab1", "https://lab1.example.org/a/b")]
    [InlineData("lab2", "https://lab2/a/b")]
    [InlineData("git.example.org", "https://git.example.org/a/b")]
    [InlineData("box", "https://box/a/b")]
    public void An_alias_is_looked_up_in_the_SSH_settings(string alias, string url)
    {
        using var repository = new Git.TestRepository();
        File.WriteAllText(repository.Beside("more.conf"), "Host code.me\n  HostName codeberg.org\nInclude config\n");
        File.WriteAllText(repository.Beside("config"), """
            Host home job # two accounts
              HostName ssh.github.com
            Host gitlab-work
              hostname="gitlab.example.org"
            Host lab? !lab2
              HostName %h.example.org
            Host git.example.org
              HostName gateway.example.org
            Host box
              HostName 192.0.2.1
            Match exec true
              HostName other.example.org
            Host *
              Include *.conf
            """);
        var ssh = new SshConfig(Path.GetDirectoryName(repository.Beside("config")));
        Assert.Equal(url, WebAddress.FromRemote($"git@{alias}:a/b", ssh: ssh).Url);
    }

    [Fact]
    public void Groups_are_numbered_from_left_to_right() => Assert.Contains(
        "[AB-1](https://example.org/AB/1)",
        Render([new("fix: mend AB-1")], json: @"{ links: { '/(?<key>[A-Z]+)-(\\d+)/': 'https://example.org/$1/$2' } }"));
}

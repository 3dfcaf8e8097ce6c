namespace Lorax.Links;

/// <summary>The paths of a host's pages, after the repository's address. <c>%s</c> is a hash or a number.</summary>
/// <param name="Tag">The tag's name follows it.</param>
/// <param name="ComparesWithHead">False for a host that compares named tags and branches only.</param>
internal sealed record HostPages(
    string Commit, string? Issue, string PullRequest, string Compare, string Tag, bool ComparesWithHead = true)
{
    private static readonly HostPages GitHub = new(
        Commit: "/commit/%s",
        Issue: "/issues/%s",
        PullRequest: "/pull/%s",
        Compare: "/compare/{old}...{new}",
        Tag: "/releases/tag/");

    public static HostPages Of(WebAddress? address) => address?.Host switch
    {
        HostKind.GitLab => new(
            Commit: "/-/commit/%s",
            Issue: "/-/issues/%s",
            PullRequest: "/-/merge_requests/%s",
            Compare: "/-/compare/{old}...{new}",
            Tag: "/-/tags/"),
        HostKind.AzureDevOps => new(
            Commit: "/commit/%s",
            Issue: AzureProject(address.Url) + "/_workitems/edit/%s",
            PullRequest: "/pullrequest/%s",
            Compare: "/branchCompare?baseVersion=GT{old}&targetVersion=GT{new}",
            Tag: "?version=GT",
            ComparesWithHead: false),
        HostKind.Bitbucket => new(
            Commit: "/commits/%s",
            Issue: "/issues/%s",
            PullRequest: "/pull-requests/%s",
            Compare: "/branches/compare/{new}%0D{old}",
            Tag: "/src/"),
        HostKind.BitbucketServer => new(
            Commit: "/commits/%s",
            Issue: null,
            PullRequest: "/pull-requests/%s/overview",
            Compare: "/compare/commits?sourceBranch={new}&targetBranch={old}",
            Tag: "/browse?at=refs/tags/",
            ComparesWithHead: false),
        HostKind.Gitea => GitHub with { PullRequest = "/pulls/%s" },
        _ => GitHub,
    };

    // Work items belong to the project, not to the repository.
    private static string AzureProject(string url)
    {
        int git = url.LastIndexOf("/_git/", StringComparison.Ordinal);
        if (git < 0)
        {
            return url;
        }

        // A repository that has its project's name may leave the project out of its address.
        string project = url.Substring(0, git);
        bool isLeftOut = project.Split('/') is [_, _, _] or [_, _, "dev.azure.com", _];
        return isLeftOut ? project + url.Substring(git + "/_git".Length) : project;
    }
}

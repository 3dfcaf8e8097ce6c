using System.Globalization;
using Lorax.Text;

namespace Lorax.Links;

/// <summary>Builds one repository's links. Each is null where there is no address, or the host has no such page.</summary>
internal sealed class LinkBuilder
{
    private readonly string? _commit;
    private readonly string? _compare;
    private readonly bool _ownTracker;
    private string? _issue;
    private string? _pullRequest;

    /// <param name="ownCommit">The user's template for a commit's address, in place of the host's.</param>
    /// <param name="ownIssue">The same for an issue.</param>
    public LinkBuilder(WebAddress? address, string? ownCommit, string? ownIssue, IReadOnlyList<LinkRule> patterns)
    {
        Address = address;
        Patterns = patterns;
        (string commit, string? issue, string pullRequest, string compare) = Address?.Host switch
        {
            HostKind.GitLab => ("/-/commit/%s", "/-/issues/%s", "/-/merge_requests/%s", "/-/compare/{old}...{new}"),
            HostKind.AzureDevOps => ("/commit/%s", AzureProject(Address.Url) + "/_workitems/edit/%s", "/pullrequest/%s", "/branchCompare?baseVersion=GT{old}&targetVersion=GT{new}"),
            HostKind.Bitbucket => ("/commits/%s", "/issues/%s", "/pull-requests/%s", "/branches/compare/{new}%0D{old}"),
            HostKind.BitbucketServer => ("/commits/%s", null, "/pull-requests/%s/overview", "/compare/commits?sourceBranch={new}&targetBranch={old}"),
            HostKind.Gitea => ("/commit/%s", "/issues/%s", "/pulls/%s", "/compare/{old}...{new}"),
            _ => ("/commit/%s", "/issues/%s", "/pull/%s", "/compare/{old}...{new}"),
        };
        CommitTemplate = ownCommit ?? commit;
        IssueTemplate = ownIssue ?? issue;
        _commit = Whole(CommitTemplate);
        _issue = Whole(IssueTemplate);
        _pullRequest = Whole(pullRequest);
        _compare = Whole(compare);
        _ownTracker = ownIssue is not null && WebAddress.IsWeb(ownIssue);
    }

    public WebAddress? Address { get; }

    public string CommitTemplate { get; }

    public string? IssueTemplate { get; }

    public IReadOnlyList<LinkRule> Patterns { get; }

    /// <summary>The links for one commit's message. One that another kind of host merged, before a move or in a mirror, has that host's numbers.</summary>
    public LinkBuilder For(string message)
    {
        HostKind? origin = message.StartsAt("Merged PR ") ? HostKind.AzureDevOps : message.Contains("\nSee merge request ") ? HostKind.GitLab : null;
        if (origin is null || Address?.Url.StartsAt("https://github.com/") != true)
        {
            return this;
        }

        var unnumbered = (LinkBuilder)MemberwiseClone();
        (unnumbered._issue, unnumbered._pullRequest) = (_ownTracker ? _issue : null, null);
        return unnumbered;
    }

    public string? Commit(string hash) => _commit?.Replace("%s", hash);

    public string? Issue(int number) => _issue?.Replace("%s", number.ToString(CultureInfo.InvariantCulture));

    public string? PullRequest(int number) => _pullRequest?.Replace("%s", number.ToString(CultureInfo.InvariantCulture));

    /// <summary>GitLab and Azure DevOps number pull requests apart from issues, and mark them with <c>!</c>.</summary>
    public string PullRequestLabel(int number) =>
        (Address?.Host is HostKind.GitLab or HostKind.AzureDevOps ? "!" : "#") + number.ToString(CultureInfo.InvariantCulture);

    /// <summary>What changed between two tags; up to the newest commit when <paramref name="newer"/> is null.</summary>
    public string? Compare(string? older, string? newer)
    {
        // These two compare named tags and branches only.
        bool knowsHead = Address?.Host is not (HostKind.AzureDevOps or HostKind.BitbucketServer);
        return older is null || (newer is null && !knowsHead) ? null : _compare?.Replace("{old}", Tag(older)).Replace("{new}", Tag(newer ?? "HEAD"));
    }

    public string? TagPage(string tag) => Whole(Address?.Host switch
    {
        HostKind.GitLab => "/-/tags/",
        HostKind.AzureDevOps => "?version=GT",
        HostKind.Bitbucket => "/src/",
        HostKind.BitbucketServer => "/browse?at=refs/tags/",
        _ => "/releases/tag/",
    } + Tag(tag));

    public static string Tag(string name) => WebAddress.Encode(Uri.EscapeDataString(PlainText.Line(name))).Replace("%2F", "/").Replace("%40", "@");

    private string? Whole(string? template) =>
        template is null || WebAddress.IsWeb(template) ? template : Address is null ? null : Address.Url + (template.At(0) is '/' or '?' ? "" : "/") + template;

    private static string AzureProject(string url)
    {
        int git = url.LastIndexOf("/_git/", StringComparison.Ordinal);
        if (git < 0)
        {
            return url;
        }

        // A repository that has its project's name may leave the project out of its address.
        string project = url.Substring(0, git);
        bool omitted = project.Split('/') is [_, _, _] or [_, _, "dev.azure.com", _];
        return omitted ? project + url.Substring(git + "/_git".Length) : project;
    }
}

using System.Globalization;
using Lorax.Text;

namespace Lorax.Links;

/// <summary>
/// Builds one repository's links. Each is null where there is no address, or the host has no such page.
/// </summary>
internal sealed class LinkBuilder
{
    private readonly HostPages _pages;
    private readonly string? _commit;
    private readonly string? _compare;
    private readonly bool _hasOwnTracker;
    private string? _issue;
    private string? _pullRequest;

    /// <param name="ownCommit">The user's template for a commit's address, in place of the host's.</param>
    /// <param name="ownIssue">The same for an issue.</param>
    public LinkBuilder(WebAddress? address, string? ownCommit, string? ownIssue, IReadOnlyList<LinkRule> patterns)
    {
        Address = address;
        Patterns = patterns;
        _pages = HostPages.Of(address);
        CommitTemplate = ownCommit ?? _pages.Commit;
        IssueTemplate = ownIssue ?? _pages.Issue;
        _commit = Absolute(CommitTemplate);
        _issue = Absolute(IssueTemplate);
        _pullRequest = Absolute(_pages.PullRequest);
        _compare = Absolute(_pages.Compare);
        _hasOwnTracker = ownIssue is not null && WebAddress.IsWeb(ownIssue);
    }

    public WebAddress? Address { get; }

    public HostKind Host => Address?.Host ?? HostKind.GitHub;

    public string CommitTemplate { get; }

    public string? IssueTemplate { get; }

    public IReadOnlyList<LinkRule> Patterns { get; }

    /// <summary>
    /// The links for one commit's message. One that another kind of host merged, before a move or in a mirror,
    /// has that host's numbers, which are left unlinked.
    /// </summary>
    public LinkBuilder For(string message)
    {
        bool isFromElsewhere = message.StartsAt("Merged PR ") || message.Contains("\nSee merge request ");
        if (!isFromElsewhere || Address?.Url.StartsAt("https://github.com/") != true)
        {
            return this;
        }

        var unnumbered = (LinkBuilder)MemberwiseClone();
        unnumbered._issue = _hasOwnTracker ? _issue : null;
        unnumbered._pullRequest = null;
        return unnumbered;
    }

    public string? Commit(string hash) => _commit?.Replace("%s", hash);

    public string? Issue(int number) => _issue?.Replace("%s", Digits(number));

    public string? PullRequest(int number) => _pullRequest?.Replace("%s", Digits(number));

    public string PullRequestLabel(int number) => (Host.WritesExclamationMark() ? "!" : "#") + Digits(number);

    /// <summary>What changed between two tags; up to the newest commit when <paramref name="newer"/> is null.</summary>
    public string? Compare(string? older, string? newer)
    {
        if (older is null || (newer is null && !_pages.ComparesWithHead))
        {
            return null;
        }

        return _compare?.Replace("{old}", Tag(older)).Replace("{new}", Tag(newer ?? "HEAD"));
    }

    public string? TagPage(string tag) => Absolute(_pages.Tag + Tag(tag));

    /// <summary>A name as part of an address.</summary>
    public static string Tag(string name) =>
        WebAddress.Encode(Uri.EscapeDataString(PlainText.Line(name))).Replace("%2F", "/").Replace("%40", "@");

    private static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);

    private string? Absolute(string? template)
    {
        if (template is null || WebAddress.IsWeb(template))
        {
            return template;
        }

        string separator = template.At(0) is '/' or '?' ? "" : "/";
        return Address is null ? null : Address.Url + separator + template;
    }
}

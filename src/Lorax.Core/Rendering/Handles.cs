using Lorax.Changelogs;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>Finds the account that a change's author has on the host, where the commits themselves say so.</summary>
internal static class Handles
{
    private const int MaxLength = 39;

    /// <summary>The commit whose author wrote the change: a merge's author only pressed the button.</summary>
    public static Commit AuthorsCommit(Change change) =>
        change.Lead.Commit.IsMerge && change.Note?.Inner is [.., var oldest] ? oldest.Commit : change.Lead.Commit;

    public static string? Of(Change change, LinkBuilder links) =>
        Checked(PullRequestTitles.OwnerOfFork(change.Lead.Commit, links) ?? "")
        ?? FromAddress(AuthorsCommit(change).AuthorEmail);

    /// <summary>The account's page; null where the host is not known to have one under its name.</summary>
    public static string? PageOf(string handle, LinkBuilder links) =>
        links.Address is { Host: HostKind.GitHub or HostKind.GitLab or HostKind.Gitea, Url: var url }
            ? $"{string.Join("/", url.Split('/').Take(3))}/{handle}"
            : null;

    /// <summary>The hosts give each account a private address: <c>123+name@users.noreply.github.com</c>.</summary>
    public static string? FromAddress(string address)
    {
        int at = address.IndexOf('@');
        if (at < 0 || !address.StartsAtIgnoreCase("@users.noreply.", at))
        {
            return null;
        }

        // GitHub parts the account's number from its name with a plus, and GitLab with a hyphen.
        int digits = address.SkipDigits(0);
        bool isNumbered = digits > 0 && address[digits] == (address.ContainsIgnoreCase("gitlab") ? '-' : '+');
        int start = isNumbered ? digits + 1 : 0;
        return Checked(address.Substring(start, at - start).Replace("[bot]", ""));
    }

    public static bool IsValid(string handle) =>
        handle.Length is > 0 and <= MaxLength && handle.All(c => Ascii.IsLetter(c) || Ascii.IsDigit(c) || c == '-');

    private static string? Checked(string handle) => IsValid(handle) ? handle : null;
}

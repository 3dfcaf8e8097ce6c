using Lorax.Text;

namespace Lorax.Git;

/// <summary>Finds the address of the remote that a changelog should link to.</summary>
internal static class RemoteAddress
{
    /// <summary>That of origin, else upstream, else the first remote. It may hold credentials.</summary>
    public static string? Find(GitConfiguration configuration)
    {
        string? address = configuration.All("remote.origin.url").FirstOrDefault()
            ?? configuration.All("remote.upstream.url").FirstOrDefault()
            ?? configuration.InSubsections("remote", "url").Select(remote => remote.Value).FirstOrDefault();

        // Rewriting a full address leads to a mirror or adds a token. Only a shorthand such as gh:acme/widget needs it.
        return address is null || NamesAHost(address) ? address : Expand(address, configuration);
    }

    private static bool NamesAHost(string address)
    {
        int colon = address.IndexOf(':');
        if (colon <= 0)
        {
            return false;
        }

        string start = address.Substring(0, colon);
        bool isScheme = address.StartsAt("://", colon);
        return isScheme ? start is "https" or "http" or "ssh" or "git" : start.LastIndexOf('.') > 0;
    }

    /// <summary>Applies the longest <c>url.BASE.insteadOf</c> that fits, as git does.</summary>
    private static string Expand(string address, GitConfiguration configuration)
    {
        string expanded = address;
        int longest = 0;
        foreach ((string replacement, string shorthand) in configuration.InSubsections("url", "insteadof"))
        {
            if (shorthand.Length > longest && address.StartsAt(shorthand))
            {
                longest = shorthand.Length;
                expanded = replacement + address.Substring(longest);
            }
        }

        return expanded;
    }
}

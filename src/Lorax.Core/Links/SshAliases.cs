using Lorax.Text;

namespace Lorax.Links;

/// <summary>The names that people give a server in their SSH settings, one for each account or key.</summary>
internal static class SshAliases
{
    private static readonly string[] PublicServers = ["github.com", "gitlab.com", "bitbucket.org", "codeberg.org"];

    /// <summary>The server that a name stands for; the name itself when it stands for no other.</summary>
    public static string Resolve(string name, SshConfig? config)
    {
        bool isOwnName = PublicServers.Contains(name) || name == "ssh.dev.azure.com";
        if (isOwnName || config?.HostName(name) is not { } configured || !IsWebServer(configured))
        {
            return ByName(name);
        }

        // A company's real name may be sent through a gateway, which has no pages.
        bool isAlias = name.IndexOf('.') < 0 || ByName(name) != name || PublicServers.Contains(ByName(configured));
        return isAlias ? ByName(configured) : name;
    }

    // Neither a number nor a name that only the local network knows.
    private static bool IsWebServer(string name) =>
        name.IndexOf('.') > 0 && Uri.CheckHostName(name) == UriHostNameType.Dns;

    private static string ByName(string name) => Array.Find(PublicServers, server => StandsFor(name, server)) ?? name;

    private static bool StandsFor(string name, string server)
    {
        // "me.gitlab.com", and the hosts' own "ssh.github.com" and "altssh.bitbucket.org".
        if (name.EndsWith("." + server, StringComparison.Ordinal))
        {
            return name != "gist.github.com";
        }

        // "github.com-work", "bitbucket.org_me".
        if (name.StartsAt(server))
        {
            return name.At(server.Length) is '-' or '_';
        }

        // "github-work", "work.github" and "github-work.com" cannot be told from a server in a company's own network.
        // GitHub's own servers are seldom named so, but GitLab's and Bitbucket's often are.
        string brand = server.Substring(0, server.IndexOf('.'));
        bool isDotless = name.IndexOf('.') < 0;
        if (brand == "github")
        {
            return (isDotless && name.Split('-', '_').Contains(brand))
                || name.EndsWith(".github", StringComparison.Ordinal)
                || (name.StartsAt("github-") && name.Split('.') is [_, "com"]);
        }

        return isDotless && name.Split('-', '_') is [var first, var second] && IsAccountOf(brand, first, second);
    }

    private static bool IsAccountOf(string brand, string first, string second) =>
        (first == brand && IsAccount(second)) || (second == brand && IsAccount(first));

    private static bool IsAccount(string word) => word is "work" or "personal" or "private" or "home" or "me";
}

using System.Globalization;
using System.Text;
using Lorax.Text;

namespace Lorax.Links;

/// <summary>A repository's web page, free of credentials, and the kind of server that it is on.</summary>
internal sealed record WebAddress(string Url, HostKind Host)
{
    /// <summary>What follows the server's name, such as <c>acme/widget</c>.</summary>
    public string RepositoryPath => Url.Split(['/'], 4) is [_, _, _, var path] ? path : "";

    /// <summary>The page for a remote in any form that git takes. Null for a local path.</summary>
    /// <param name="ssh">Where to look an SSH alias up. Without it, only its name can tell what it stands for.</param>
    public static WebAddress? FromRemote(string? address, HostKind? host = null, SshConfig? ssh = null)
    {
        if (address is null || Remote.Parse(address) is not { Path.Length: > 0 } remote)
        {
            return null;
        }

        if (remote.Scheme == "ssh")
        {
            remote = remote with { Server = SshAliases.Resolve(remote.Server, ssh) };
        }

        bool hasSuffix = remote.Path.EndsWith(".git", StringComparison.OrdinalIgnoreCase);
        string[] parts = remote.Path.Substring(0, remote.Path.Length - (hasSuffix ? ".git".Length : 0)).Split('/');
        HostKind kind = host ?? Recognize(remote, parts);
        return new(Encode(Page(remote, kind, parts)), kind);
    }

    /// <summary>The address without a user's name and password.</summary>
    public static string WithoutCredentials(string url) => Remote.WithoutCredentials(url);

    public static bool IsWeb(string url) => url.StartsAtIgnoreCase("https://") || url.StartsAtIgnoreCase("http://");

    /// <summary>Percent-encodes whatever could end a link early in Markdown, HTML or a terminal.</summary>
    public static string Encode(string url)
    {
        int kept = NumericServerEnd(url);
        var encoded = new StringBuilder(url, 0, kept, url.Length);
        foreach (byte b in Encoding.UTF8.GetBytes(url.Substring(kept)))
        {
            if (b is > 32 and < 127 && "\"'()<>[\\]^`{|}".IndexOf((char)b) < 0)
            {
                encoded.Append((char)b);
            }
            else
            {
                encoded.Append('%').Append(b.ToString("X2", CultureInfo.InvariantCulture));
            }
        }

        return encoded.ToString();
    }

    // The index after an IPv6 server, whose brackets must stay; zero when there is none.
    private static int NumericServerEnd(string url)
    {
        int open = IsWeb(url) ? url.IndexOf('/') + "//".Length : url.Length;
        int close = url.SkipWhile(open + 1, c => Uri.IsHexDigit(c) || c == ':');
        return url.At(open) == '[' && url.At(close) == ']' ? close + 1 : 0;
    }

    private static string Page(Remote remote, HostKind kind, string[] parts)
    {
        // Another protocol's port says nothing of the web server's.
        string origin = remote.IsWeb ? $"{remote.Scheme}://{remote.Server}{remote.Port}" : "https://" + remote.Server;
        return (kind, parts) switch
        {
            (HostKind.AzureDevOps, ["v3", var organization, var project, var name]) when !remote.IsWeb =>
                remote.Server == "vs-ssh.visualstudio.com"
                    ? $"https://{organization}.visualstudio.com/{project}/_git/{name}"
                    : $"https://dev.azure.com/{organization}/{project}/_git/{name}",
            (HostKind.BitbucketServer, [.., "scm", var key, var name]) =>
                BitbucketServerPage(string.Join("/", parts.Take(parts.Length - 3).Prepend(origin)), key, name),
            (HostKind.BitbucketServer, [var key, var name]) => BitbucketServerPage(origin, key, name),
            _ => origin + "/" + string.Join("/", parts),
        };
    }

    private static string BitbucketServerPage(string origin, string key, string name) => key.At(0) == '~'
        ? $"{origin}/users/{key.Substring(1)}/repos/{name}"
        : $"{origin}/projects/{key.ToUpperInvariant()}/repos/{name}";

    private static HostKind Recognize(Remote remote, string[] parts) => remote.Server switch
    {
        "github.com" => HostKind.GitHub,
        "gitlab.com" => HostKind.GitLab,
        "bitbucket.org" => HostKind.Bitbucket,
        "codeberg.org" => HostKind.Gitea,
        _ when IsAzure(remote, parts) => HostKind.AzureDevOps,
        var server when server.Contains("gitlab") => HostKind.GitLab,
        var server when server.Contains("gitea") || server.Contains("forgejo") => HostKind.Gitea,
        _ when IsBitbucketServer(remote, parts) => HostKind.BitbucketServer,
        _ => HostKind.GitHub,
    };

    // Its SSH paths give it away under any alias.
    private static bool IsAzure(Remote remote, string[] parts) =>
        remote.Server is "dev.azure.com" or "ssh.dev.azure.com"
        || remote.Server.EndsWith(".visualstudio.com", StringComparison.Ordinal)
        || parts is [.., "_git", _]
        || (remote.Scheme == "ssh" && parts is ["v3", _, _, _] && !remote.Server.Contains("gitlab"));

    private static bool IsBitbucketServer(Remote remote, string[] parts) =>
        remote.Server.Contains("bitbucket")
        || remote.Port == ":7999"
        || parts is [.., "scm", _, _] or [.., "projects" or "users", _, "repos", _];
}

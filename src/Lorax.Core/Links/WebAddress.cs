using System.Globalization;
using System.Text;
using Lorax.Text;

namespace Lorax.Links;

/// <summary>A repository's web page, free of credentials, and the kind of server that it is on.</summary>
internal sealed record WebAddress(string Url, HostKind Host)
{
    /// <summary>The page for a remote in any form that git takes. Null for a local path.</summary>
    public static WebAddress? FromRemote(string? remote, HostKind? host = null)
    {
        if (remote is null || Split(remote.Trim()) is not var (scheme, server, port, path) || path.Length == 0)
        {
            return null;
        }

        // Another protocol's port says nothing of the web server's.
        bool web = scheme is "http" or "https";
        server = WebServer(server);
        string origin = web ? $"{scheme}://{server}{port}" : "https://" + server;
        string[] parts = (path.EndsWith(".git", StringComparison.OrdinalIgnoreCase) ? path.Substring(0, path.Length - 4) : path).Split('/');
        HostKind kind = host ?? Recognize(server, port, parts);
        string page = (kind, parts) switch
        {
            (HostKind.AzureDevOps, ["v3", var organization, var project, var name]) when !web => server == "vs-ssh.visualstudio.com"
                ? $"https://{organization}.visualstudio.com/{project}/_git/{name}"
                : $"https://dev.azure.com/{organization}/{project}/_git/{name}",
            (HostKind.BitbucketServer, [.., "scm", var key, var name]) => BitbucketServer(string.Join("/", parts.Take(parts.Length - 3).Prepend(origin)), key, name),
            (HostKind.BitbucketServer, [var key, var name]) => BitbucketServer(origin, key, name),
            _ => origin + "/" + string.Join("/", parts),
        };
        return new(Encode(page), kind);
    }

    /// <summary>The address without a user's name and password.</summary>
    public static string WithoutCredentials(string url)
    {
        int start = url.IndexOf("://", StringComparison.Ordinal) + 3;
        int at = start < 3 ? -1 : CredentialsEnd(url, start);
        return at < 0 ? url : url.Remove(start, at + 1 - start);
    }

    public static bool IsWeb(string url) => url.StartsAtIgnoreCase("https://") || url.StartsAtIgnoreCase("http://");

    /// <summary>Percent-encodes whatever could end a link early in Markdown, HTML or a terminal.</summary>
    public static string Encode(string url)
    {
        var encoded = new StringBuilder(url.Length);
        foreach (byte b in Encoding.UTF8.GetBytes(url))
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

    private static int CredentialsEnd(string url, int start)
    {
        int end = url.SkipWhile(start, c => c != '/');
        int colon = url.IndexOf(':', start, end - start);
        // A password with a bare slash in it runs past what looks like the server's name.
        int server = Math.Max(url.LastIndexOf('@', end - 1, end - start), start);
        if (colon >= 0 && url.SkipDigits(colon + 1) < end && url.At(start) != '[' && (server == start || url.IndexOf('.', server, end - server) < 0)
            && url.IndexOf('@', end) is > 0 and var later)
        {
            end = url.SkipWhile(later, c => c != '/');
        }

        return end > start ? url.LastIndexOf('@', end - 1, end - start) : -1;
    }

    private static (string Scheme, string Server, string Port, string Path)? Split(string remote)
    {
        string scheme = "ssh", rest = WithoutCredentials(remote);
        int separator = rest.IndexOf("://", StringComparison.Ordinal);
        if (separator >= 0)
        {
            scheme = rest.Substring(0, separator).ToLowerInvariant().Replace("git+", "").Replace("+git", "");
            rest = rest.Substring(separator + 3);
        }
        else
        {
            // user@server:path. With a slash before the colon, or a drive's letter, it is a local path.
            int colon = rest.IndexOf(':');
            if (colon < 2 || rest.IndexOfAny(['/', '\\'], 0, colon) >= 0)
            {
                return null;
            }

            rest = rest.Substring(rest.LastIndexOf('@', rest.SkipWhile(0, c => c != '/') - 1) + 1);
        }

        int serverEnd = rest.At(0) == '[' ? rest.IndexOf(']') + 1 : rest.SkipWhile(0, c => Ascii.IsWord(c) || c is '.' or '-');
        int portEnd = separator >= 0 && rest.At(serverEnd) == ':' ? rest.SkipDigits(serverEnd + 1) : serverEnd;
        if (scheme is not ("http" or "https" or "ssh" or "git") || serverEnd == 0 || rest.At(serverEnd) is not (':' or '/'))
        {
            return null;
        }

        if (rest.At(portEnd) is not (':' or '/'))
        {
            // npm writes git+ssh://git@server:path.
            portEnd = serverEnd;
        }

        // A query may hold a token.
        string path = rest.Substring(portEnd + 1).Split('?', '#')[0].Trim('/');
        return (scheme, rest.Substring(0, serverEnd).ToLowerInvariant(), rest.Substring(serverEnd, portEnd - serverEnd), path);
    }

    private static string WebServer(string server)
    {
        // The hosts' SSH-only names, and the github.com-work aliases of people with two accounts.
        foreach (string known in new[] { "github.com", "gitlab.com", "bitbucket.org" })
        {
            if (server == "ssh." + known || server == "altssh." + known || server.StartsAt(known + "-"))
            {
                return known;
            }
        }

        return !server.Contains('.') && (server.StartsAt("github-") || server.StartsAt("github_")) ? "github.com" : server;
    }

    private static HostKind Recognize(string server, string port, string[] parts) => server switch
    {
        "github.com" => HostKind.GitHub,
        "gitlab.com" => HostKind.GitLab,
        "bitbucket.org" => HostKind.Bitbucket,
        _ when server is "dev.azure.com" or "ssh.dev.azure.com" || server.EndsWith(".visualstudio.com", StringComparison.Ordinal) || parts is [.., "_git", _] => HostKind.AzureDevOps,
        _ when server.Contains("gitlab") => HostKind.GitLab,
        _ when server == "codeberg.org" || server.Contains("gitea") || server.Contains("forgejo") => HostKind.Gitea,
        _ when server.Contains("bitbucket") || port == ":7999" || parts is [.., "scm", _, _] or [.., "projects" or "users", _, "repos", _] => HostKind.BitbucketServer,
        _ => HostKind.GitHub,
    };

    private static string BitbucketServer(string origin, string key, string name) =>
        key.At(0) == '~' ? $"{origin}/users/{key.Substring(1)}/repos/{name}" : $"{origin}/projects/{key.ToUpperInvariant()}/repos/{name}";
}

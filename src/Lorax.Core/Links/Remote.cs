using Lorax.Text;

namespace Lorax.Links;

/// <summary>A remote's address taken apart, without its credentials.</summary>
/// <param name="Port">With its colon; empty when there is none.</param>
internal sealed record Remote(string Scheme, string Server, string Port, string Path)
{
    public bool IsWeb => Scheme is "http" or "https";

    /// <summary>Reads any form that git takes. Null for a local path, or for a helper's own protocol.</summary>
    public static Remote? Parse(string address)
    {
        string text = WithoutCredentials(address.Trim());
        int separator = text.IndexOf("://", StringComparison.Ordinal);
        if (separator < 0)
        {
            return ParseScpForm(text);
        }

        string scheme = text.Substring(0, separator).ToLowerInvariant().Replace("git+", "").Replace("+git", "");
        return scheme is "http" or "https" or "ssh" or "git"
            ? Split(scheme, text.Substring(separator + "://".Length), mayHavePort: true)
            : null;
    }

    /// <summary>The address without a user's name and password.</summary>
    public static string WithoutCredentials(string url)
    {
        int separator = url.IndexOf("://", StringComparison.Ordinal);
        int start = separator + "://".Length;
        int at = separator < 0 ? -1 : CredentialsEnd(url, start);
        return at < 0 ? url : url.Remove(start, at + 1 - start);
    }

    // The index of the @ that ends the credentials; -1 when there are none.
    private static int CredentialsEnd(string url, int start)
    {
        int end = url.SkipWhile(start, c => c != '/');
        if (HasSlashInPassword(url, start, end))
        {
            end = url.SkipWhile(url.IndexOf('@', end), c => c != '/');
        }

        return end > start ? url.LastIndexOf('@', end - 1, end - start) : -1;
    }

    // Such a password runs past what looks like the server's name.
    private static bool HasSlashInPassword(string url, int start, int slash)
    {
        int colon = url.IndexOf(':', start, slash - start);
        if (colon < 0 || url.SkipDigits(colon + 1) == slash || url.At(start) == '[' || url.IndexOf('@', slash) < 0)
        {
            return false;
        }

        int at = url.LastIndexOf('@', slash - 1, slash - start);
        return at <= start || url.IndexOf('.', at, slash - at) < 0;
    }

    // user@server:path, or with a port, [user@server:2222]:path.
    private static Remote? ParseScpForm(string text)
    {
        // With a slash before the colon, or a drive's letter, it is a local path.
        int colon = text.IndexOf(':');
        if (colon < 2 || text.IndexOfAny(['/', '\\'], 0, colon) >= 0)
        {
            return null;
        }

        int pathStart = text.SkipWhile(0, c => c != '/');
        string rest = text.Substring(text.LastIndexOf('@', pathStart - 1) + 1);
        int close = rest.IndexOf("]:", StringComparison.Ordinal);
        if (close > 0 && (text[0] == '[' || rest[0] == '['))
        {
            // More colons than one make it an IPv6 address, which keeps its brackets.
            string server = rest.Substring(0, close).TrimStart('[');
            if (server.Count(c => c == ':') <= 1)
            {
                return Split("ssh", server + "/" + rest.Substring(close + "]:".Length), mayHavePort: true);
            }
        }

        return Split("ssh", rest, mayHavePort: false);
    }

    private static Remote? Split(string scheme, string text, bool mayHavePort)
    {
        int serverEnd = text.At(0) == '['
            ? text.IndexOf(']') + 1
            : text.SkipWhile(0, c => Ascii.IsWord(c) || c is '.' or '-');
        if (serverEnd == 0 || text.At(serverEnd) is not (':' or '/'))
        {
            return null;
        }

        int portEnd = mayHavePort && text[serverEnd] == ':' ? text.SkipDigits(serverEnd + 1) : serverEnd;
        if (text.At(portEnd) is not (':' or '/'))
        {
            // npm writes git+ssh://git@server:path.
            portEnd = serverEnd;
        }

        // A query may hold a token.
        string path = text.Substring(portEnd + 1).Split('?', '#')[0].Trim('/');
        string server = text.Substring(0, serverEnd).ToLowerInvariant();
        return new(scheme, server, text.Substring(serverEnd, portEnd - serverEnd), path);
    }
}

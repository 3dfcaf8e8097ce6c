using Lorax.Text;

namespace Lorax.Classification;

/// <summary>
/// A footer of Conventional Commits, which git calls a trailer: <c>Token: value</c> or <c>Token #value</c>.
/// </summary>
internal sealed record Footer(string Token, string Value)
{
    private const string Breaking = "BREAKING CHANGE";

    public bool IsBreaking => Token == Breaking;

    /// <summary>
    /// Whether the token is one that no sentence starts with, so that it is a footer wherever it stands.
    /// </summary>
    public bool IsWellKnown =>
        Token.EndsWith("-by", StringComparison.OrdinalIgnoreCase)
        || Token.ToLowerInvariant() is "cc" or "change-id" or "changelog" or "git-svn-id" or "refs" or "ref"
            or "reviewed-on" or "pr-url" or "release-as";

    /// <summary>Whether the token is written as git's own are: <c>Test-Plan</c>.</summary>
    public bool IsHyphenated => char.IsUpper(Token[0]) && Token.IndexOf('-') > 0;

    /// <summary>
    /// The value of a commit's last footer with this token, in any letter case; null when it has none.
    /// </summary>
    public static string? ValueOf(Commit commit, string token)
    {
        if (!commit.Message.ContainsIgnoreCase(token))
        {
            return null;
        }

        string body = TitledMessage.Split(PlainText.Clean(commit.Message)).Body;
        return MessageBody.Parse(Bots.OwnWords(commit, body)).Footers.LastOrDefault(footer => footer.Is(token))?.Value;
    }

    /// <summary>The footer that a line has the form of, if any. The line comes without its indentation.</summary>
    public static Footer? Parse(string line)
    {
        if (BreakingNote(line) is { } note)
        {
            return new(Breaking, note);
        }

        int tokenEnd = TokenEnd(line);
        int separator = line.SkipSpaces(tokenEnd);
        bool hasSeparator = line.At(separator) switch
        {
            // Neither an address nor a name in C++ is a footer.
            ':' or '：' => line.At(separator + 1) is not ('/' or ':' or '\0'),
            '#' => separator == tokenEnd + 1 && ListsNumbers(line, separator),
            _ => false,
        };
        if (tokenEnd == 0 || !hasSeparator)
        {
            return null;
        }

        int value = line[separator] == '#' ? separator : separator + 1;
        return new(line.Substring(0, tokenEnd), line.Substring(value).Trim());
    }

    /// <summary>
    /// What follows the mark on a <c>BREAKING CHANGE</c> line, which may be nothing; null for any other.
    /// </summary>
    public static string? BreakingNote(string line)
    {
        if (line.At(0) != 'B' || !(line.StartsAt(Breaking) || line.StartsAt("BREAKING-CHANGE")))
        {
            return null;
        }

        int end = line.SkipSpaces(line.At(Breaking.Length) == 'S' ? Breaking.Length + 1 : Breaking.Length);
        if (end == line.Length)
        {
            return "";
        }

        return line[end] is ':' or '：' ? line.Substring(end + 1).Trim() : null;
    }

    public bool Is(string token) => Token.Equals(token, StringComparison.OrdinalIgnoreCase);

    private static int TokenEnd(string line)
    {
        int end = 0;
        while (Ascii.IsLetter(line.At(end)) || (end > 0 && (line.At(end) == '-' || Ascii.IsDigit(line.At(end)))))
        {
            end++;
        }

        return end;
    }

    // "Refs #1, #2" is a footer, and "See #1 for the reasons" is a sentence.
    private static bool ListsNumbers(string line, int at) =>
        Ascii.IsDigit(line.At(at + 1))
        && line.Substring(at).Split(' ').All(word => word is "and" or "&" or "" || word.IndexOf('#') >= 0);
}

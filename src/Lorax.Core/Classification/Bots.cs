using Lorax.Text;

namespace Lorax.Classification;

/// <summary>Recognises the commits that programs write, and the release notes that they quote.</summary>
internal static class Bots
{
    private const string QuoteEnd = "</details>";

    public static bool IsAuthorOf(Commit commit) => IsBot(commit.AuthorName, commit.AuthorEmail);

    public static bool IsBot(string name, string email) =>
        name.ContainsIgnoreCase("[bot]") || email.ContainsIgnoreCase("[bot]") || IsDependencyBot(name);

    /// <summary>A coding agent's changes are judged as a person's, but there is nobody to thank.</summary>
    public static bool IsNoPerson(string name, string email) =>
        IsBot(name, email)
        || email.ContainsIgnoreCase("+Copilot@users.noreply.")
        || email is "noreply@anthropic.com" or "cursoragent@cursor.com";

    /// <summary>
    /// Whether the body has a dependency's release notes, whose breaks and numbers are not this project's.
    /// </summary>
    public static bool QuotesAnotherProject(Commit commit) =>
        IsDependencyBot(commit.AuthorName) || Quote(commit.Message) is not null;

    /// <summary>
    /// The body without the release notes that it quotes. Of a dependency bot's description, that leaves only
    /// the footers that whoever merges it adds.
    /// </summary>
    public static string OwnWords(Commit commit, string body)
    {
        bool isBots = IsDependencyBot(commit.AuthorName);
        if (Quote(body) is not var (start, end))
        {
            return isBots ? "" : body;
        }

        string before = body.Substring(0, start);
        string after = body.Substring(end);
        if (!isBots && !before.Contains("This PR contains the following updates") && !before.Contains("Bumps ["))
        {
            return before + "\n" + after;
        }

        // A host cuts a long description short, which can leave a last quote open.
        return FooterParagraphs(after.Contains("<details>") ? before : before + "\n\n" + after);
    }

    /// <summary>
    /// Where the heading of release notes stands, as Dependabot and Renovate write it; -1 for nowhere.
    /// </summary>
    public static int NotesHeading(string text)
    {
        if (!text.Contains("<summary>"))
        {
            return -1;
        }

        string[] headings = ["<summary>Release notes", "<summary>Changelog", "### Release Notes\n\n<details>"];
        return headings
            .Select(heading => text.IndexOf(heading, StringComparison.Ordinal))
            .Where(index => index >= 0)
            .DefaultIfEmpty(-1)
            .Min();
    }

    private static (int Start, int End)? Quote(string text)
    {
        int heading = NotesHeading(text);
        int close = heading < 0 ? -1 : text.LastIndexOf(QuoteEnd, StringComparison.Ordinal);
        if (close <= heading)
        {
            return null;
        }

        int open = text.LastIndexOf("<details>", heading, StringComparison.Ordinal);
        bool opensQuote = open >= 0 && text.SkipWhile(open + "<details>".Length, char.IsWhiteSpace) == heading;
        return (opensQuote ? open : heading, close + QuoteEnd.Length);
    }

    // This leaves out the bot's tables, and its advice on how to command it.
    private static string FooterParagraphs(string text) => string.Join(
        "\n\n", text.Split(["\n\n"], StringSplitOptions.None).Where(paragraph => paragraph.Split('\n').Any(IsFooter)));

    private static bool IsFooter(string line) =>
        Footer.BreakingNote(line) is not null || MessageBody.IsBookkeeping(line);

    private static bool IsDependencyBot(string name) =>
        name.StartsAtIgnoreCase("dependabot") || name.StartsAtIgnoreCase("greenkeeper") || IsRenovate(name);

    // "Renovate Bot", "acme-renovate[bot]" and "renovatebot", but not a Mr Renovateur.
    private static bool IsRenovate(string name)
    {
        int start = name.IndexOf("renovate", StringComparison.OrdinalIgnoreCase);
        int end = start + "renovate".Length;
        return start >= 0 && (!char.IsLower(name.At(end)) || name.StartsAt("bot", end));
    }
}

using Lorax.Text;

namespace Lorax.Classification;

/// <summary>Recognises the commits that programs write, and the release notes that they quote.</summary>
internal static class Bots
{
    private const string QuoteEnd = "</details>";

    public static bool IsAuthorOf(Commit commit) =>
        commit.AuthorName.ContainsIgnoreCase("[bot]")
        || commit.AuthorEmail.ContainsIgnoreCase("[bot]")
        || IsDependencyBot(commit);

    /// <summary>
    /// Whether the body has a dependency's release notes, whose breaks and numbers are not this project's.
    /// </summary>
    public static bool QuotesAnotherProject(Commit commit) =>
        IsDependencyBot(commit) || Quote(commit.Message) is not null;

    /// <summary>
    /// The body without the release notes that it quotes. Of a dependency bot's body, that leaves only what follows
    /// the quote, which is where whoever merges it adds a footer.
    /// </summary>
    public static string OwnWords(Commit commit, string body)
    {
        bool isBots = IsDependencyBot(commit);
        if (Quote(body) is not var (start, end))
        {
            return isBots ? "" : body;
        }

        string after = body.Substring(end);
        if (!isBots)
        {
            return body.Substring(0, start) + "\n" + after;
        }

        // A host cuts a long description short, which can leave a last quote open.
        return after.Contains("<details>") ? "" : Footers(after);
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

    // The text from its first footer on, which leaves out the bot's advice on how to command it.
    private static string Footers(string text) =>
        string.Join("\n", text.Split('\n').SkipWhile(line => Footer.Parse(line) is null));

    private static bool IsDependencyBot(Commit commit) =>
        commit.AuthorName.StartsAtIgnoreCase("dependabot")
        || commit.AuthorName.StartsAtIgnoreCase("greenkeeper")
        || IsRenovate(commit.AuthorName);

    // "Renovate Bot", "acme-renovate[bot]" and "renovatebot", but not a Mr Renovateur.
    private static bool IsRenovate(string name)
    {
        int start = name.IndexOf("renovate", StringComparison.OrdinalIgnoreCase);
        int end = start + "renovate".Length;
        return start >= 0 && (!char.IsLower(name.At(end)) || name.StartsAt("bot", end));
    }
}

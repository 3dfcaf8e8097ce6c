using Lorax.Text;

namespace Lorax.Classification;

/// <summary>The title that <c>git revert</c> and the hosts quote.</summary>
internal static class RevertTitle
{
    // Each level copies the title, so a pathological one is left as it is.
    private const int MaxDepth = 20;

    /// <summary>
    /// The undone commit's title: one level of <c>Revert "…"</c> is taken off. Null for any other title.
    /// </summary>
    public static string? Undone(string title)
    {
        if (Quoted(title, "Reapply ") is { } original)
        {
            return $"Revert \"{original}\"";
        }

        return Quoted(title, "Revert ") ?? Quoted(title, "revert: ");
    }

    /// <summary>The first change's title, when this title undoes its revert; else null.</summary>
    public static string? Restored(string title)
    {
        int depth = 0;
        while (title.At(title.Length - 1) is '"' or '\'' or ')' or ']' && Undone(Bare(title)) is { } inner)
        {
            if (++depth > MaxDepth)
            {
                return null;
            }

            title = inner;
        }

        return depth > 0 && depth % 2 == 0 ? title : null;
    }

    /// <summary>The title without its lead-ins, and without the number that a host's squash adds.</summary>
    public static string Bare(string title)
    {
        string words = CiMarks.TrimEnd(title.Substring(LeadIns.Read(title).End));
        return words.StartsAtIgnoreCase("Re") ? TitledMessage.Parse(words).Title : words;
    }

    // Azure DevOps uses single quotes.
    private static string? Quoted(string title, string verb)
    {
        char quote = title.At(verb.Length);
        bool isQuoted = quote is '"' or '\'' && title.Length > verb.Length + 2 && title[title.Length - 1] == quote;
        return isQuoted && title.StartsAtIgnoreCase(verb)
            ? title.Substring(verb.Length + 1, title.Length - verb.Length - 2)
            : null;
    }
}

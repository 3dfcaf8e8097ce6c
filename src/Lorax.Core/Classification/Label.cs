using Lorax.Text;

namespace Lorax.Classification;

/// <summary>
/// A few words that an author sets in front of a title: <c>[parser] </c>, <c>parser: </c>, <c>Bug 12 - </c>.
/// </summary>
/// <param name="End">Where the rest of the title starts.</param>
/// <param name="IsPhrase">It could as well be the start of a sentence.</param>
internal sealed record Label(string Name, int End, bool IsPhrase, bool IsBreaking)
{
    private const int MaxLength = 60;
    private const int MaxWords = 3;

    /// <summary>Whether it is <c>[BREAKING]</c> or the like, and so names no part of the project.</summary>
    public bool SaysOnlyBreaking => IsBreakingMark(Name);

    public static Label? Read(string title, int at)
    {
        int close = LeadIns.BracketEnd(title, at);
        if (close > at + 2)
        {
            string name = title.Substring(at + 1, close - at - 2).Trim();
            return new(name, LeadIns.SkipSeparator(title, close), IsPhrase: false, IsBreakingMark(name));
        }

        // Without brackets, a label matters only in front of a prefix, which ends in a colon.
        int lastColon = Math.Max(title.LastIndexOf(':'), title.LastIndexOf('：'));
        int end = lastColon > at ? NameEnd(title, at) : at;
        if (end == at || end >= lastColon - 1)
        {
            return null;
        }

        string words = title.Substring(at, end - at);
        if (words.StartsAtIgnoreCase("Revert") || words.StartsAt("Merge "))
        {
            return null;
        }

        bool isBreaking = title[end] == '!';
        end += isBreaking ? 1 : 0;
        bool isScope = title[end] is ':' or '：' && words.IndexOf(' ') < 0;

        // "Bug 12 - " and "abc-12 " are tickets, where "217 tests: " and "pop3 tests: " start a sentence.
        bool hasSeparator = title[end] != ' ' || LeadIns.SkipSeparator(title, end) > end + 1;
        bool isTicket = Ascii.IsDigit(words[words.Length - 1]) && (hasSeparator || words.IndexOf('-') > 0);
        bool isPhrase = !isScope && !isTicket;
        return new(words, LeadIns.SkipSeparator(title, end), isPhrase, isBreaking);
    }

    private static bool IsBreakingMark(string name) =>
        name.StartsAtIgnoreCase("breaking")
        && name.Substring("breaking".Length).ToLowerInvariant() is "" or " change" or " changes" or "-change";

    // A name ends at a separator. One word with a number in it, such as "abc-12", needs only a space.
    private static int NameEnd(string title, int start)
    {
        int words = 1;
        int numberEnd = start;
        for (int i = start; i < Math.Min(title.Length, start + MaxLength) && words <= MaxWords; i++)
        {
            char c = title[i];
            bool isColon = c == '：' || title.StartsAt(": ", c == '!' ? i + 1 : i);
            bool isDash = c == ' ' && title.At(i + 1) is '|' or '-' or '–' or '—' && title.At(i + 2) == ' ';
            if (isColon || isDash || c is '|' or '｜')
            {
                return numberEnd > start && isColon ? numberEnd : i;
            }

            if (c == ' ')
            {
                numberEnd = words == 1 && Ascii.IsDigit(title.At(i - 1)) ? i : numberEnd;
                words++;
            }
            else if (!TypePrefix.IsNameCharacter(c) && c != '#')
            {
                break;
            }
        }

        return numberEnd;
    }
}

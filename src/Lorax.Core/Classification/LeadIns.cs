using Lorax.Text;

namespace Lorax.Classification;

/// <summary>What stands in front of a title's own words and says nothing of the change.</summary>
/// <param name="End">Where the title's own words start.</param>
/// <param name="Shown">The lead-ins that a list of commits shows: all but marks for CI and a leading gitmoji.</param>
/// <param name="Gitmoji">The first emoji that names a type.</param>
internal readonly record struct LeadIns(int End, string Shown, string? Gitmoji)
{
    /// <summary>Reads any number of emoji, tickets, backport marks and marks for CI, in any order.</summary>
    public static LeadIns Read(string title)
    {
        string shown = "";
        string? gitmoji = null;
        int at = 0;
        while (true)
        {
            int end = Classification.Gitmoji.Skip(title, at, out string? typed);
            bool isHidden = typed is not null && shown.Length == 0;
            gitmoji ??= typed;
            if (end == at)
            {
                end = MarkEnd(title, at, out isHidden);
            }

            // No real title has so many, and each one copies those before it.
            if (end == at || at > 500)
            {
                return new(at, shown, gitmoji);
            }

            shown += isHidden ? "" : title.Substring(at, end - at);
            at = end;
        }
    }

    /// <summary>The summary without the tickets, backport marks and marks for CI in front of it.</summary>
    public static string Strip(string summary)
    {
        int start = Classification.Gitmoji.Skip(summary, 0, out _);
        int at = start;
        while (!Tickets.NamesStandard(summary, at) && MarkEnd(summary, at, out _) is var end && end > at)
        {
            at = end;
        }

        return at == start || at == summary.Length ? summary : summary.Remove(start, at - start);
    }

    /// <summary>
    /// The index after the bracket that closes the one at <paramref name="open"/>; -1 if there is none.
    /// </summary>
    public static int BracketEnd(string title, int open)
    {
        char closer = title.At(open) switch
        {
            '[' => ']',
            '(' => ')',
            '（' => '）',
            '【' => '】',
            '［' => '］',
            _ => '\0',
        };
        int close = closer == '\0' ? -1 : title.IndexOf(closer, open, Math.Min(title.Length - open, 80));
        return close < 0 ? -1 : close + 1;
    }

    /// <summary>Passes what parts a lead-in from the next word, such as <c>: </c>, <c> - </c> or <c> | </c>.</summary>
    public static int SkipSeparator(string title, int at)
    {
        // Only a colon that touches the lead-in is its own. A later one may open a gitmoji's code.
        at += title.At(at) is ':' or '：' or '/' ? 1 : 0;
        while (IsSeparator(title, at))
        {
            at++;
        }

        return at;
    }

    // A dash that touches the next word belongs to it, as in "--force".
    private static bool IsSeparator(string title, int at) => title.At(at) switch
    {
        ' ' or '\t' or '\u00a0' or '\u3000' or ',' or '|' or '｜' or '–' or '—' or '：' => true,
        '-' => title.At(at - 1) != ' ' || title.At(title.SkipWhile(at, c => c == '-')) == ' ',
        ':' or '/' => title.At(at + 1) == ' ',
        _ => false,
    };

    // The index after the ticket or mark and its separator; the same index when there is none.
    private static int MarkEnd(string title, int at, out bool isForCi)
    {
        int end = CiMarks.End(title, at);
        isForCi = end > at;
        if (isForCi)
        {
            return SkipSeparator(title, end);
        }

        end = BracketEnd(title, at);
        if (end > 0)
        {
            string inside = title.Substring(at + 1, end - at - 2).Trim();
            bool isMark = Tickets.Fill(inside) || IsBackport(inside) || (title[at] == '[' && IsBranch(inside));
            return isMark ? SkipSeparator(title, end) : at;
        }

        end = Tickets.End(title, at);
        bool standsApart = title.At(end) is ' ' or ':' or '：' or '|' or ',' or '\u3000';
        return end > at && standsApart ? SkipSeparator(title, end) : at;
    }

    // "Backport", "backport to 1.x", "cherry-pick v2".
    private static bool IsBackport(string mark) =>
        mark.StartsAtIgnoreCase("backport")
        || mark.StartsAtIgnoreCase("cherry-pick")
        || mark.StartsAtIgnoreCase("cherry pick")
        || mark.EndsWith(" backport", StringComparison.OrdinalIgnoreCase);

    // "release/v2.4", "stable-2.9", "3.12", "v1.x", "7.2-stable".
    private static bool IsBranch(string mark)
    {
        int word = mark.SkipLetters(0);
        bool isNamed = mark.At(word) is '/' or '-' or '_'
            && mark.Substring(0, word).ToLowerInvariant()
                is "release" or "releases" or "rel" or "stable" or "branch" or "maint" or "maintenance" or "support";
        int number = isNamed ? word + 1 : 0;
        number += mark.At(number) is 'v' or 'V' ? 1 : 0;
        int end = mark.SkipDigits(number);
        return end > number && (isNamed || mark.At(end) == '.') && mark.IndexOf(' ') < 0;
    }
}

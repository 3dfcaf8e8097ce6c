using Lorax.Text;

namespace Lorax.Classification;

/// <summary>The marks that tell a CI service to skip a commit, such as <c>[skip ci]</c>.</summary>
internal static class CiMarks
{
    private const string AzureMark = "***NO_CI***";

    /// <summary>The index after the mark at <paramref name="at"/>; the same index when there is none.</summary>
    public static int End(string title, int at)
    {
        if (title.At(at) == '*' && title.StartsAt(AzureMark, at))
        {
            return at + AzureMark.Length;
        }

        int end = title.At(at) == '[' ? LeadIns.BracketEnd(title, at) : -1;
        return end > 0 && AsksToSkip(title.Substring(at + 1, end - at - 2)) ? end : at;
    }

    /// <summary>The text without the marks at its two ends, unless nothing else is left or it speaks of them.</summary>
    public static string Trim(string text)
    {
        int start = 0;
        while (End(text, start) is var after && after > start)
        {
            start = LeadIns.SkipSeparator(text, after);
        }

        return TrimEnd(start < text.Length ? text.Substring(start) : text);
    }

    public static string TrimEnd(string text)
    {
        int end = text.Length;
        while (StartOfLast(text, end) is > 0 and var start && !EndsMidPhrase(text, start))
        {
            end = start;
            while (end > 1 && text[end - 1] is ' ' or ',' or '-')
            {
                end--;
            }
        }

        return text.Substring(0, end);
    }

    private static int StartOfLast(string text, int end)
    {
        int start = text.At(end - 1) switch
        {
            ']' => text.LastIndexOf('[', end - 1),
            '*' => end - AzureMark.Length,
            _ => -1,
        };
        return start > 0 && End(text, start) == end ? start : -1;
    }

    // In "Add support for [skip ci]", the mark is what the sentence is about.
    private static bool EndsMidPhrase(string text, int mark)
    {
        int start = mark < 2 ? 0 : text.LastIndexOf(' ', mark - 2) + 1;
        string word = text.Substring(start, mark - start).TrimEnd().ToLowerInvariant();
        return word.At(word.Length - 1) == ':'
            || word is "a" or "the" or "for" or "of" or "on" or "to" or "with" or "without" or "and" or "or"
                or "add" or "use" or "remove" or "honor" or "honour" or "respect" or "ignore";
    }

    private static bool AsksToSkip(string mark) => mark.ToLowerInvariant().Split(' ', '-', '_') switch
    {
        ["skip" or "no", var service] => IsService(service),
        [var service, "skip"] => IsService(service),
        ["skipci" or "noci"] => true,
        _ => false,
    };

    private static bool IsService(string word) =>
        word is "ci" or "cd" or "actions" or "azp" or "azpipelines" or "azurepipelines" or "appveyor" or "travis"
            or "travisci" or "circle" or "circleci" or "cirrus" or "netlify" or "vercel";
}

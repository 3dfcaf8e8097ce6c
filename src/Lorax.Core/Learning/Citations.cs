using Lorax.Changelogs;
using Lorax.Text;

namespace Lorax.Learning;

/// <summary>Finds the pull requests, issues and commits that a line cites, however people write them.</summary>
internal static class Citations
{
    private const int LongestHash = 64;

    private static readonly string[] NumberMarks =
    [
        "#", "!", "GH-", "PR ",
        "/pull/", "/pulls/", "/issues/", "/merge_requests/", "/pullrequest/", "/pull-requests/",
    ];

    public static List<int> Numbers(string text)
    {
        List<int> numbers = [];
        for (int start = 1; start < text.Length; start++)
        {
            if (!Ascii.IsDigit(text[start]) || Ascii.IsDigit(text[start - 1]) || !FollowsMark(text, start))
            {
                continue;
            }

            int end = start;
            if (text.ReadNumber(ref end) is { } number)
            {
                numbers.Add(number);
            }
        }

        return [.. numbers.Distinct()];
    }

    public static List<string> Hashes(string text)
    {
        List<string> hashes = [];
        for (int start = 0; start < text.Length; start++)
        {
            int end = start;
            bool hasDigit = false;
            while (end < text.Length && Ascii.IsHex(text[end]))
            {
                hasDigit |= Ascii.IsDigit(text[end++]);
            }

            bool standsAlone = !Ascii.IsWord(text.At(start - 1)) && !Ascii.IsWord(text.At(end));
            if (end - start is >= HashIndex<string>.MinLength and <= LongestHash && hasDigit && standsAlone)
            {
                hashes.Add(text.Substring(start, end - start));
            }

            start = end;
        }

        return hashes;
    }

    private static bool FollowsMark(string text, int digit)
    {
        // "&#39;" is a character, and no citation.
        if (text.StartsAt("&#", digit - 2))
        {
            return false;
        }

        foreach (string mark in NumberMarks)
        {
            if (text.StartsAtIgnoreCase(mark, digit - mark.Length))
            {
                return true;
            }
        }

        return false;
    }
}

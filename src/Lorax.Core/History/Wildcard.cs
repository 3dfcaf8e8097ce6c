using Lorax.Text;

namespace Lorax.History;

/// <summary>
/// Matches paths and tags: <c>?</c> is one character, <c>*</c> any text, and <c>**/</c> any folders or none.
/// </summary>
internal static class Wildcard
{
    public static bool IsMatch(string pattern, string text)
    {
        // Only the last star ever has to take more text, which bounds the work by the product of the lengths.
        int p = 0, t = 0, afterStar = -1, starEnd = 0;
        bool wholeFolders = false;
        while (t < text.Length)
        {
            if (p < pattern.Length && pattern[p] == '*')
            {
                wholeFolders = (p == 0 || pattern[p - 1] == '/') && pattern.StartsAt("**/", p);
                p += wholeFolders ? 3 : 1;
                afterStar = p;
                starEnd = t;
            }
            else if (p < pattern.Length && (pattern[p] == '?' || pattern[p] == text[t]))
            {
                p++;
                t++;
            }
            else
            {
                // The last star takes one more character, or one more folder.
                starEnd = wholeFolders ? text.IndexOf('/', starEnd) + 1 : starEnd + 1;
                if (afterStar < 0 || starEnd == 0)
                {
                    return false;
                }

                p = afterStar;
                t = starEnd;
            }
        }

        while (p < pattern.Length && pattern[p] == '*')
        {
            p++;
        }

        return p == pattern.Length;
    }
}

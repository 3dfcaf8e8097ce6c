namespace Lorax.Classification.Inference;

/// <summary>
/// Turns words into numbers. Only ASCII letters change case, so no culture or Unicode version has a say.
/// </summary>
internal static class Stem
{
    private const uint Basis = 2166136261;
    private const uint Prime = 16777619;

    public static char Lower(char c) => c is >= 'A' and <= 'Z' ? (char)(c + 32) : c;

    /// <summary>The FNV-1a hash of a part of a text, in lower case.</summary>
    public static uint Exact(string text, int start, int end)
    {
        uint hash = Basis;
        for (int i = start; i < end; i++)
        {
            hash = (hash ^ Lower(text[i])) * Prime;
        }

        return hash;
    }

    /// <summary>One number for all forms of an English word: "drop", "Drops", "dropped" and "dropping".</summary>
    public static uint Of(string text, int start, int end)
    {
        // A plural's or a verb's "s", then "ing", "ed" or a silent "e".
        if (end - start > 3 && Lower(text[end - 1]) == 's' && Lower(text[end - 2]) != 's')
        {
            end--;
        }

        if (end - start > 5 && EndsWith(text, end, "ing"))
        {
            end -= 3;
        }
        else if (end - start > 4 && EndsWith(text, end, "ed"))
        {
            end -= 2;
        }
        else if (end - start > 3 && Lower(text[end - 1]) == 'e')
        {
            end--;
        }

        // The doubled letter of "dropped".
        char last = Lower(text[end - 1]);
        if (end - start > 3 && last == Lower(text[end - 2]) && last is >= 'a' and <= 'z')
        {
            end--;
        }

        // "Copy" ends as "copies" now does.
        return (Exact(text, start, end - 1) ^ (last == 'y' ? 'i' : last)) * Prime;
    }

    public static uint Of(string word) => Of(word, 0, word.Length);

    private static bool EndsWith(string text, int end, string ending)
    {
        for (int back = 1; back <= ending.Length; back++)
        {
            if (Lower(text[end - back]) != ending[ending.Length - back])
            {
                return false;
            }
        }

        return true;
    }
}

using Lorax.Classification.Inference;
using Lorax.Text;

namespace Lorax.Learning;

/// <summary>The words that a reader sees in a title or a changelog's line, in any language.</summary>
internal static class Words
{
    private const int MostWords = 60;

    // From here on, scripts mostly put no spaces between words, so each character counts as one.
    private const char FirstIdeograph = '\u2e80';

    /// <summary>The words in order and in lower case, without addresses, citations, tags and handles.</summary>
    public static List<string> Of(string text)
    {
        List<string> words = [];
        int at = 0;
        while (at < text.Length && words.Count < MostWords)
        {
            if (text.StartsAt("http", at) && (text.StartsAt("://", at + 4) || text.StartsAt("s://", at + 4)))
            {
                at = text.SkipWhile(at, c => c is not (' ' or ')' or '>'));
            }
            else if (text[at] is '@' or '#' || text.StartsAt("</", at))
            {
                at = text.SkipWhile(at + 2, c => Ascii.IsWord(c) || c == '-');
            }
            else if (char.IsLetterOrDigit(text[at]))
            {
                int end = text[at] >= FirstIdeograph ? at + 1 : text.SkipWhile(at, IsInWord);
                words.Add(text.Substring(at, end - at).ToLowerInvariant());
                at = end;
            }
            else
            {
                at++;
            }
        }

        return words;
    }

    /// <summary>One number for each different word, the same for all its English forms.</summary>
    public static HashSet<int> Stems(string text)
    {
        HashSet<int> stems = [];
        foreach (string word in Of(text))
        {
            if (!IsFiller(word))
            {
                stems.Add((int)Stem.Of(word));
            }
        }

        return stems;
    }

    public static bool IsFiller(string word) =>
        word is "a" or "an" or "the" or "to" or "of" or "in" or "on"
            or "for" or "by" or "with" or "from" or "and" or "thanks";

    private static bool IsInWord(char c) => c < FirstIdeograph && char.IsLetterOrDigit(c);
}

namespace Lorax.Text;

/// <summary>
/// Steps for scanning by hand. Code that runs for each commit uses them in place of regular expressions.
/// </summary>
internal static class Ascii
{
    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    public static bool IsLetter(char c) => (c | 0x20) is >= 'a' and <= 'z';

    public static bool IsHex(char c) => c is (>= '0' and <= '9') or (>= 'a' and <= 'f');

    public static bool IsWord(char c) => c == '_' || char.IsLetterOrDigit(c);

    /// <summary>The character, or NUL outside the text.</summary>
    public static char At(this string text, int index) => (uint)index < (uint)text.Length ? text[index] : '\0';

    public static bool StartsAt(this string text, string word, int index = 0) =>
        index >= 0
        && index + word.Length <= text.Length
        && string.CompareOrdinal(text, index, word, 0, word.Length) == 0;

    public static bool StartsAtIgnoreCase(this string text, string word, int index = 0) =>
        index >= 0
        && index + word.Length <= text.Length
        && string.Compare(text, index, word, 0, word.Length, StringComparison.OrdinalIgnoreCase) == 0;

    public static bool ContainsIgnoreCase(this string text, string word) =>
        text.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0;

    public static int SkipDigits(this string text, int index) => text.SkipWhile(index, IsDigit);

    public static int SkipLetters(this string text, int index) => text.SkipWhile(index, IsLetter);

    public static int SkipSpaces(this string text, int index) => text.SkipWhile(index, c => c is ' ' or '\t');

    /// <summary>The index after the character at <paramref name="index"/> and its repeats.</summary>
    public static int SkipRun(this string text, int index)
    {
        int end = index;
        while (end < text.Length && text[end] == text[index])
        {
            end++;
        }

        return end;
    }

    public static int SkipWhile(this string text, int index, Func<char, bool> matches)
    {
        while (index < text.Length && matches(text[index]))
        {
            index++;
        }

        return index;
    }

    /// <summary>The issue or pull request number at <paramref name="index"/>, which then moves past it.</summary>
    public static int? ReadNumber(this string text, ref int index)
    {
        int end = text.SkipDigits(index);
        if (end == index || end - index > 9 || text[index] == '0' || IsWord(text.At(end)))
        {
            return null;
        }

        int number = 0;
        while (index < end)
        {
            number = (number * 10) + (text[index++] - '0');
        }

        return number;
    }
}

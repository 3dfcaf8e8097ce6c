namespace Lorax.Classification.Inference;

/// <summary>
/// Cuts words out of a text, up to a limit. It asks no culture and no Unicode table, which may differ.
/// </summary>
internal readonly struct WordReader(string text, int limit)
{
    public bool StartsWord(int at) => IsLetter(text[at]) || IsDigit(text[at]);

    public Word Read(int start)
    {
        bool isNumeric = IsDigit(text[start]) || (text[start] is 'v' or 'V' && IsDigit(At(start + 1)));
        int end = EndOfWord(start, isNumeric);
        if (isNumeric)
        {
            return new Word(start, end, StemOfNumber(start, end), Sense.None);
        }

        if (At(end) == ':' && At(end + 1) == '/' && At(end + 2) == '/')
        {
            return new Word(start, EndOfAddress(end), Word.Address, Sense.None);
        }

        // A ticket: "ABC-123".
        if (At(end) == '-' && IsDigit(At(end + 1)) && IsDigit(At(end + 2)) && IsProjectKey(start, end))
        {
            return new Word(start, EndOfDigits(end + 1), Word.Issue, Sense.None);
        }

        uint stem = Stem.Of(text, start, end);
        return new Word(start, end, stem, Lexicon.Of(stem));
    }

    private static bool IsLetter(char c) =>
        c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '\u00C0' and < '\u2000') or (>= '\u3040' and < '\uD800');

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private char At(int index) => index < limit ? text[index] : '\0';

    // A word goes on over the dots of "1.2.3" and the apostrophe of "don't".
    private int EndOfWord(int start, bool isNumeric)
    {
        int end = start;
        while (end < limit)
        {
            char c = text[end];
            bool goesOn = IsLetter(c) || IsDigit(c) || c == '_'
                || (c == '.' && isNumeric && IsDigit(At(end + 1)))
                || (c == '\'' && At(end + 1) is 't' or 'T');
            if (!goesOn)
            {
                break;
            }

            end++;
        }

        return end;
    }

    private uint StemOfNumber(int start, int end)
    {
        if (text.IndexOf('.', start, end - start) >= 0)
        {
            return Word.Version;
        }

        return start > 0 && text[start - 1] == '#' ? Word.Issue : Word.Number;
    }

    private bool IsProjectKey(int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            if (text[i] > 'Z')
            {
                return false;
            }
        }

        return end - start > 1;
    }

    private int EndOfAddress(int at)
    {
        while (At(at) is > ' ' and <= '~')
        {
            at++;
        }

        return at;
    }

    private int EndOfDigits(int at)
    {
        while (IsDigit(At(at)))
        {
            at++;
        }

        return at;
    }
}

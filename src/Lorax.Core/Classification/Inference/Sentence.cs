namespace Lorax.Classification.Inference;

/// <summary>The first words of a text.</summary>
internal sealed class Sentence
{
    private const int CharactersPerWord = 24;
    private const int LabelWords = 4;
    private const int LongestQuotedWord = 40;

    public Sentence(string text, int maxWords)
    {
        Text = text;
        Words = new Word[Math.Min(maxWords, (text.Length + 1) / 2)];
        int limit = Math.Min(text.Length, maxWords * CharactersPerWord);
        var reader = new WordReader(text, limit);
        for (int at = 0; at < limit && Count < Words.Length; at++)
        {
            if (reader.StartsWord(at))
            {
                Words[Count] = reader.Read(at);
                at = Words[Count++].End;
            }
        }

        Lead = AfterLabel();
        while (Lead < Count && (Words[Lead].Sense == Sense.Filler || Words[Lead].IsPlaceholder))
        {
            Lead++;
        }
    }

    public string Text { get; }

    /// <summary>Only the first <see cref="Count"/> are words.</summary>
    public Word[] Words { get; }

    public int Count { get; }

    /// <summary>Where the verb is expected: after labels, references and words like "minor".</summary>
    public int Lead { get; }

    public Sense SenseAt(int index) => index >= 0 && index < Count ? Words[index].Sense : Sense.None;

    /// <summary>Whether the word is a form of the given one.</summary>
    public bool Is(int index, string word) => index >= 0 && index < Count && Words[index].Stem == Stem.Of(word);

    /// <summary>The index of the first form of a word, or -1.</summary>
    public int Find(string word, int from = 0)
    {
        uint stem = Stem.Of(word);
        for (int i = from; i < Count; i++)
        {
            if (Words[i].Stem == stem)
            {
                return i;
            }
        }

        return -1;
    }

    public bool Has(string word) => Find(word) >= 0;

    /// <summary>Whether the word belongs to a name in code or an option, like "--fix" or "Regex.test".</summary>
    public bool IsPartOfName(int index)
    {
        int start = Words[index].Start;
        if (start == 0)
        {
            return false;
        }

        // The hyphen of "non-test" only joins two words.
        char before = Text[start - 1];
        return before == '-' ? start == 1 || Text[start - 2] is '-' or ' ' : before is '`' or '.' or '@' or '$';
    }

    public bool EndsWith(int index, char letter) => Stem.Lower(Text[Words[index].End - 1]) == letter;

    /// <summary>Whether punctuation parts the word from the one before.</summary>
    public bool StartsClause(int index) =>
        index > 0 && (Text[Words[index - 1].End] is ',' or ':' or ';' || Text[Words[index].Start - 1] == '(');

    /// <summary>
    /// Where the last part of "NullPointerException" or "read_cache" starts. A plain word is one part.
    /// </summary>
    public int LastPart(int index)
    {
        int at = Words[index].End - 1;
        while (at > Words[index].Start && !StartsPart(at))
        {
            at--;
        }

        return at;
    }

    /// <summary>Words as the author wrote them, in quotation marks, without whatever stood between them.</summary>
    public string Quote(int first, int count = 1)
    {
        string words = Spelling(first);
        for (int i = first + 1; i < first + count; i++)
        {
            words += " " + Spelling(i);
        }

        return "\"" + words + "\"";
    }

    private string Spelling(int index)
    {
        Word word = Words[index];
        return Text.Substring(word.Start, Math.Min(word.End - word.Start, LongestQuotedWord));
    }

    private bool StartsPart(int at) =>
        Text[at - 1] == '_' || (Text[at] is >= 'A' and <= 'Z' && Text[at - 1] is >= 'a' and <= 'z');

    // Labels are such as "[vim] ", "[core][net] ", "Issue #12: " and "unix, win: ".
    private int AfterLabel()
    {
        int after = 0;
        for (int i = 0; i < Math.Min(Count - 1, LabelWords); i++)
        {
            // A label that holds a telling verb, like "[fix] ", is the lead itself.
            if (Words[i].Sense.IsVerb() && Words[i].Sense != Sense.OtherVerb)
            {
                break;
            }

            if (EndsLabel(i))
            {
                after = i + 1;
            }
        }

        return after;
    }

    private bool EndsLabel(int index)
    {
        int end = Words[index].End;
        return (Text[end] == ']' && Text[0] == '[')
            || (Text[end] == ':' && Text[end + 1] == ' ')
            || (index == 1 && Words[index].Stem <= Word.Issue && Is(0, "issue"));
    }
}

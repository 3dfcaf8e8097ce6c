using System.Collections;

namespace Lorax.Commands.Recovery;

/// <summary>
/// A command line's words. Each knows which values it came from, so that the words of a part of <c>$args</c> can be
/// found too.
/// </summary>
internal sealed class Words
{
    private const int MaxNesting = 64;

    private readonly List<Word> _words = [];

    /// <summary>
    /// What the values alone can tell. Numbers get their text, <c>-name:value</c> is joined, arrays are flattened,
    /// and nulls are dropped.
    /// </summary>
    public static Words FromValues(IList values)
    {
        var words = new Words();
        for (int i = 0; i < values.Count; i++)
        {
            words.Add(values[i], i, 1, joined: i > 0 && Values.AwaitsValue(values[i - 1]));
        }

        return words;
    }

    /// <summary>Adds what stands for a run of values, as a new word or joined to the last word.</summary>
    public void Add(object? value, int first, int count, bool joined = false) =>
        Add(value, first, first + count, joined, depth: 0);

    /// <summary>Adds the words of a splat, whose items are values of their own.</summary>
    public void AddSplatted(Words others, int offset)
    {
        foreach (Word word in others._words)
        {
            _words.Add(new Word(word.Item, word.First + offset, word.End + offset));
        }
    }

    /// <summary>Adds the words of an array that is one value.</summary>
    public void AddNested(Words others, int index)
    {
        foreach (Word word in others._words)
        {
            _words.Add(new Word(word.Item, index, index + 1));
        }
    }

    /// <summary>
    /// Adds options that stand for a run of values. They go before any <c>--</c>, which would make positionals of them.
    /// </summary>
    public void AddOptions(string[] options, int first, int count)
    {
        int dashes = _words.FindIndex(word => word.Item is "--");
        IEnumerable<Word> words = options.Select(option => new Word(option, first, first + count));
        _words.InsertRange(dashes < 0 ? _words.Count : dashes, words);
    }

    /// <summary>The words of the values from the first to before the end. Null if that cuts a word.</summary>
    public Words? Slice(int first, int end)
    {
        var slice = new Words();
        foreach (Word word in _words)
        {
            if (word.First >= first && word.End <= end)
            {
                slice._words.Add(new Word(word.Item, word.First - first, word.End - first));
            }
            else if (word.First < end && word.End > first)
            {
                return null;
            }
        }

        return slice;
    }

    /// <summary>Drops the words that begin at a value which is marked.</summary>
    public void Remove(bool[] marked) => _words.RemoveAll(word => word.End > word.First && marked[word.First]);

    public List<object> ToItems()
    {
        var items = new List<object>(_words.Count);
        foreach (Word word in _words)
        {
            items.Add(word.Item);
        }

        return items;
    }

    private void Add(object? value, int first, int end, bool joined, int depth)
    {
        if (joined && _words.Count > 0)
        {
            Word last = _words[_words.Count - 1];
            _words[_words.Count - 1] = new Word(Values.Text(last.Item) + Values.Text(value), last.First, end);
        }
        else if (Values.Unwrap(value) is IList list)
        {
            if (depth == MaxNesting)
            {
                throw Errors.ArgumentsNestedTooDeeply(MaxNesting);
            }

            for (int i = 0; i < list.Count; i++)
            {
                Add(list[i], first, end, i > 0 && Values.AwaitsValue(list[i - 1]), depth + 1);
            }
        }
        else if (value is not null && value != System.Management.Automation.Internal.AutomationNull.Value)
        {
            _words.Add(new Word(Values.Simplify(value), first, end));
        }
    }

    private sealed class Word(object item, int first, int end)
    {
        public readonly object Item = item;
        public readonly int First = first;
        public readonly int End = end;
    }
}

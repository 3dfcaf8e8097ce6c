namespace Lorax.Commands.Recovery;

/// <summary>
/// Reads the arguments of a script that was started by -File, -CommandWithArgs or a shebang, by lining the process's
/// command line up with the values that arrived.
/// </summary>
internal sealed class ProcessArguments(string[] line, object?[] values)
{
    private readonly Words _words = new();
    private int _nextWord;
    private int _nextValue;

    public static Words? Read(object?[] values) => ReadLine(Environment.GetCommandLineArgs(), values);

    /// <summary>
    /// The longest tail of a command line that PowerShell would have turned into these values, or null. That needs no
    /// knowledge of PowerShell's own switches.
    /// </summary>
    public static Words? ReadLine(string[] line, object?[] values)
    {
        for (int start = 1; start <= line.Length; start++)
        {
            if (new ProcessArguments(line, values).Match(start) is { } words)
            {
                return words;
            }
        }

        return null;
    }

    private Words? Match(int start)
    {
        _nextWord = start;
        while (_nextWord < line.Length)
        {
            if (!MatchWord(line[_nextWord++]))
            {
                return null;
            }
        }

        return _nextValue == values.Length ? _words : null;
    }

    private bool MatchWord(string word)
    {
        int first = _nextValue;

        // PowerShell 7 splits every dashed word at its colon. Windows PowerShell leaves --url=http://x whole.
        if (Take(word) || word == "--%")
        {
            _words.Add(word, first, _nextValue - first);
            return true;
        }

        bool isDashed = word.Length > 1 && word[0] is '-' or '\u2013' or '\u2014' or '\u2015';
        int colon = isDashed ? word.IndexOf(':') : -1;
        if (colon < 0)
        {
            return false;
        }

        if (colon == word.Length - 1)
        {
            return MatchOpenName(word);
        }

        _words.Add(word, first, 2);
        return Take(word.Substring(0, colon)) && TakeValue(word.Substring(colon + 1));
    }

    // A name that ends in a colon loses it, and the next word is its value whatever it looks like.
    // As the last word, it is dropped.
    private bool MatchOpenName(string name)
    {
        if (_nextWord == line.Length)
        {
            _words.Add(name, _nextValue, 0);
            return true;
        }

        string value = line[_nextWord++];
        _words.Add(name, _nextValue, 1);
        _words.Add(value, _nextValue + 1, 1);
        return Take(name.TrimEnd(':')) && Take(value);
    }

    private bool Take(object expected)
    {
        bool agrees = _nextValue < values.Length && expected.Equals(Values.Unwrap(values[_nextValue]));
        _nextValue += agrees ? 1 : 0;
        return agrees;
    }

    // After a colon, true and $false arrive as booleans.
    private bool TakeValue(string text) =>
        Take(text) || (bool.TryParse(text.TrimStart('$'), out bool truth) && Take(truth));
}

namespace Lorax.Classification.Inference;

/// <summary>
/// A few hundred words, each in one group. It costs far less to set up than a dictionary or a long switch, whose
/// compilation would show in a short run, and a look-up needs no substring.
/// </summary>
/// <param name="stemmed">Whether keys come from <see cref="Stem.Of(string)"/> or <see cref="Stem.Exact"/>.</param>
internal sealed class WordTable(bool stemmed)
{
    private const int Mask = 2047;

    private static readonly char[] Space = [' '];

    private readonly uint[] _keys = new uint[Mask + 1];
    private readonly byte[] _groups = new byte[Mask + 1];

    /// <summary>The word's group, or 0.</summary>
    public int this[uint key] => _groups[Slot(key)];

    /// <summary>Puts words in a group. A word that is given twice is in the later group.</summary>
    /// <param name="group">From 1 to 255.</param>
    /// <param name="words">With spaces between.</param>
    public WordTable Add(int group, string words)
    {
        foreach (string word in words.Split(Space))
        {
            uint key = stemmed ? Stem.Of(word) : Stem.Exact(word, 0, word.Length);
            int slot = Slot(key);
            _keys[slot] = key;
            _groups[slot] = (byte)group;
        }

        return this;
    }

    private int Slot(uint key)
    {
        int slot = (int)(key >> 8) & Mask;
        while (_groups[slot] != 0 && _keys[slot] != key)
        {
            slot = (slot + 1) & Mask;
        }

        return slot;
    }
}

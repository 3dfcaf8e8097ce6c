namespace Lorax.Classification.Inference;

/// <summary>A word's place in its text, its stem, and what the lexicon knows of it.</summary>
internal readonly struct Word(int start, int end, uint stem, Sense sense)
{
    // All numbers have one stem, and so have all versions, issue references and web addresses.
    public const uint Number = 1;
    public const uint Version = 2;
    public const uint Issue = 3;
    public const uint Address = 4;

    public readonly int Start = start;
    public readonly int End = end;
    public readonly uint Stem = stem;
    public readonly Sense Sense = sense;

    /// <summary>Whether it is a number, a version, an issue reference or a web address.</summary>
    public bool IsPlaceholder => Stem <= Address;
}

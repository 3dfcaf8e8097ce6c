namespace Lorax.Classification.Inference;

/// <summary>One of a model's inputs.</summary>
internal readonly struct Clue(uint key, int weight, int origin)
{
    /// <summary>The weight of a clue that counts once.</summary>
    public const int Whole = 16;

    /// <summary>How many words of a subject are read. Each is an origin of its own.</summary>
    public const int MaxWords = 24;

    public const int FromScope = MaxWords;
    public const int FromBody = MaxWords + 1;
    public const int FromFiles = MaxWords + 2;
    public const int FromInnerCommits = MaxWords + 3;
    public const int FromNothing = MaxWords + 4;
    public const int Origins = MaxWords + 5;

    public readonly uint Key = key;

    /// <summary>How much it counts, where <see cref="Whole"/> is once.</summary>
    public readonly short Weight = (short)weight;

    /// <summary>The index of the subject's word that it came from, or one of the constants here.</summary>
    public readonly short Origin = (short)origin;
}

/// <summary>What a clue is about. The numbers go into the keys, so a new kind goes at the end.</summary>
internal enum ClueKind : uint
{
    HasPaths,

    // The subject.
    Word,
    WordPair,
    Lead,
    LeadPair,
    LeadEnding,
    LastWord,
    Length,
    Sense,
    LeadSense,
    SensePair,
    AfterLead,
    WordStart,
    NamePart,
    NameAfterLead,

    // The rest of the message.
    Scope,
    ScopeSense,
    BodyWord,
    BodySense,
    BodyLength,
    Arrow,

    // The files.
    FileKinds,
    HasFileKind,
    SourceCount,
    TestCount,
    FileCount,
    FileKindsAndLead,
    Extension,
    FileName,
    Folder,

    // Only for the reader's model.
    TypeProbability,
    TypeAndEvidence,
    TypeAndStrength,
    HiddenUnit,
    ClosesIssue,
    ClosesIssueAndType,
    QuotesCode,
    BranchLead,
    BranchSense,
    InnerType,
    PathWord,
}

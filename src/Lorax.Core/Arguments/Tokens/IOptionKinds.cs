namespace Lorax.Arguments;

internal enum OptionKind
{
    Unknown,

    /// <summary>Declared, as an alias or an array, but given no type.</summary>
    Untyped,
    Boolean,
    String,
    Number,

    /// <summary>A flag that is counted. It takes a value only after an equals sign.</summary>
    Count,

    /// <summary>It takes a value only in its own word: <c>--color=always</c>, or <c>-calways</c>.</summary>
    Attached,
}

/// <summary>What the tokenizer must know of a name to tell whether a value belongs to it.</summary>
internal interface IOptionKinds
{
    OptionKind KindOf(string name);

    /// <summary>Whether a name of several letters is declared, in any of its spellings.</summary>
    bool IsLongName(string name);
}

internal static class OptionKinds
{
    public static bool WantsValue(this OptionKind kind) => kind is OptionKind.String or OptionKind.Number;
}

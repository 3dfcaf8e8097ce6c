namespace Lorax.Arguments;

internal enum OptionKind
{
    Unknown,

    /// <summary>Declared, as an alias or an array, but given no type.</summary>
    Untyped,
    Boolean,
    String,
    Number,
}

/// <summary>What the tokenizer must know of a name to tell whether a value belongs to it.</summary>
internal interface IOptionKinds
{
    OptionKind KindOf(string name);
}

internal static class OptionKinds
{
    public static bool WantsValue(this OptionKind kind) => kind is OptionKind.String or OptionKind.Number;
}

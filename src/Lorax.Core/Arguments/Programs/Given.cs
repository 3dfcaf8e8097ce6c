namespace Lorax.Arguments;

/// <summary>An option on a command line, or a positional when <see cref="Key"/> is null.</summary>
internal sealed class Given(string? key, Tokenizer token)
{
    public readonly string? Key = key;
    public readonly object Item = token.Item;
    public readonly int Index = token.Index;
    public readonly bool AfterDashes = token.AfterDashes;

    /// <summary>Text or a live object; true for an option without a value, and false for a negated one.</summary>
    public readonly object Value = key is null ? token.Item : token.Value;

    /// <summary>The declared option that takes it; null if none does.</summary>
    public ArgvOption? Option;

    /// <summary>For an option that lacks its value, the dashed word after it, which may be meant as that.</summary>
    public string? Follower;

    public bool IsHelp;
}

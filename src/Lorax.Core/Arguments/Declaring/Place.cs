namespace Lorax.Arguments;

/// <summary>Where a positional stands among a command's words.</summary>
internal sealed class Place(ArgvOption option, int position, bool takesMany, bool isRequired)
{
    public readonly ArgvOption Option = option;
    public readonly int Position = position;
    public readonly bool TakesMany = takesMany;
    public readonly bool IsRequired = isRequired;

    public Place AsRequired(bool required) => new(Option, Position, TakesMany, IsRequired || required);

    public static Place Of(ArgvOption option)
    {
        bool takesMany = option.List && option.Parameter is not { TakesOneWord: true };
        return new(option, option.Position!.Value, takesMany, option.Required);
    }
}

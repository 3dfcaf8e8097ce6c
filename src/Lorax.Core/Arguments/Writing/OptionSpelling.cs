namespace Lorax.Arguments;

/// <summary>How the default dialect spells one option, and joins a value to it.</summary>
/// <param name="name">The name for <c>--name=value</c> and <c>--no-name</c>, without dashes.</param>
/// <param name="alone">The option as a word of its own, with its dashes.</param>
/// <param name="takesValueApart">Whether its value is the next word, as a short option's is.</param>
internal sealed class OptionSpelling(string name, string alone, bool takesValueApart)
{
    public string Name => name;

    public string Alone => alone;

    /// <summary>The one or two words that give the option a value.</summary>
    public string[] With(string value, CliArgsStyle style, bool noEquals)
    {
        bool hasOneDash = alone[1] != '-';
        return (style & StyleTable.Joins) switch
        {
            CliArgsStyle.Attached when hasOneDash => [alone + value],
            CliArgsStyle.Attached or CliArgsStyle.Equals => [alone + "=" + value],
            CliArgsStyle.Separate => [alone, value],

            // Apart, the value would be taken for an option.
            _ when takesValueApart && alone.Length == 2 && LooksLikeOption(value) => [alone + value],
            _ when takesValueApart || noEquals => [alone, value],
            _ => ["--" + name + "=" + value],
        };
    }

    private static bool LooksLikeOption(string value) =>
        value.Length > 1 && value[0] == '-' && !Numbers.IsDecimal(value, anyCase: true);
}

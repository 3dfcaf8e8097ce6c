namespace Lorax.Arguments;

/// <summary>Finds the choice that a text names. Choices are compared as text, so '1' and 1 both accept --n=1.</summary>
internal static class ChoiceReader
{
    public static bool HasChoices(ArgvOption option) => option.Choices is not null || option.Type is { IsEnum: true };

    /// <summary>The declared choice, or the enum's value. Null if the text names none.</summary>
    public static object? Read(ArgvOption option, string text)
    {
        string[] choices = option.ChoiceNames();
        if (option.Type is not { IsEnum: true } type)
        {
            int index = IndexOf(option, choices, text);
            return index < 0 ? null : option.Choices![index];
        }

        string[] parts = type.IsDefined(typeof(FlagsAttribute), inherit: false) ? text.Split(',') : [text];
        bool areChoices = parts.All(part => IndexOf(option, choices, part.Trim()) >= 0);
        return areChoices ? Enum.Parse(type, text, ignoreCase: true) : null;
    }

    /// <summary>An enum's names match in any letter case, and so do most parameters' choices.</summary>
    public static int IndexOf(ArgvOption option, string[] choices, string text)
    {
        int exact = Array.IndexOf(choices, text);
        bool ignoresCase = option.Type is { IsEnum: true } || option.Parameter is { ChoicesIgnoreCase: true };
        return exact < 0 && ignoresCase
            ? Array.FindIndex(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))
            : exact;
    }
}

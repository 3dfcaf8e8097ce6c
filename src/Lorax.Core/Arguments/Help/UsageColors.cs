namespace Lorax.Arguments;

/// <summary>
/// How each part of the help is coloured: a function from its text to the text with escape sequences, or null for
/// the standard look.
/// </summary>
internal sealed class UsageColors
{
    public Func<string, string>? UsageHeading { get; init; }

    public Func<string, string>? UsageString { get; init; }

    public Func<string, string>? PositionalHelp { get; init; }

    /// <summary>The headings of the lists.</summary>
    public Func<string, string>? OptionsHeader { get; init; }

    /// <summary>The descriptions of options and commands.</summary>
    public Func<string, string>? Help { get; init; }

    /// <summary>The <c>[required]</c> note, and the causes of a refusal.</summary>
    public Func<string, string>? RequiredArg { get; init; }

    /// <summary>A function that puts text between an escape sequence and a reset.</summary>
    public static Func<string, string> Paint(string sequence) => text => sequence + text + "\e[0m";
}

using System.Collections;
using System.Management.Automation;
using Lorax.Arguments;

namespace Lorax.Commands.Arguments;

/// <summary>Reads <c>-Color</c>, whose values are colour names, escape sequences or script blocks.</summary>
internal static class ColorScheme
{
    private static readonly string[] Parts =
        ["UsageHeading", "UsageString", "PositionalHelp", "OptionsHeader", "Help", "RequiredArg"];

    // The terminal's code for each ConsoleColor.
    private static readonly int[] Codes = [30, 34, 32, 36, 31, 35, 33, 37, 90, 94, 92, 96, 91, 95, 93, 97];

    public static UsageColors Read(IDictionary scheme)
    {
        // nomnom's names for the parts end in Color.
        var table = new DeclarationTable("-Color", scheme, [.. Parts, .. Parts.Select(part => part + "Color")]);
        return new UsageColors
        {
            UsageHeading = Paint(table, nameof(UsageColors.UsageHeading)),
            UsageString = Paint(table, nameof(UsageColors.UsageString)),
            PositionalHelp = Paint(table, nameof(UsageColors.PositionalHelp)),
            OptionsHeader = Paint(table, nameof(UsageColors.OptionsHeader)),
            Help = Paint(table, nameof(UsageColors.Help)),
            RequiredArg = Paint(table, nameof(UsageColors.RequiredArg)),
        };
    }

    private static Func<string, string>? Paint(DeclarationTable table, string part)
    {
        string key = table[part] is null ? part + "Color" : part;
        return table[key] switch
        {
            null => null,
            ScriptBlock script => new ScriptHook(script).Paint,
            string sequence when sequence.Length == 0 || sequence[0] == '\e' => UsageColors.Paint(sequence),
            var name when SequenceOf(name) is { } sequence => UsageColors.Paint(sequence),
            _ => throw table.Mistyped(key, "a console colour, an escape sequence or a script block"),
        };
    }

    private static string? SequenceOf(object name) =>
        Enum.TryParse(name.ToString(), ignoreCase: true, out ConsoleColor color) && (uint)color < Codes.Length
            ? $"\e[{Codes[(int)color]}m"
            : null;
}

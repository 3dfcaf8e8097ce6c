namespace Lorax.Arguments;

/// <summary>The errors of reading, writing and declaring arguments.</summary>
internal static class Refusals
{
    public static LoraxException TooDeep(string name) => new(
        "NestingTooDeep",
        ErrorKind.LimitExceeded,
        $"{Names.Quote(name)} nests more than {Argv.MaxDepth} levels deep. Use fewer levels.",
        name);

    public static LoraxException MissingValue(string name) =>
        Invalid("MissingValue", $"{Names.Quote(Names.Dashed(name))} needs a value. Put one after it.", name);

    public static LoraxException NotANumber(string name, string text) => Invalid(
        "NotANumber",
        $"{Names.Quote(Names.Dashed(name))} needs a number, and {Names.Quote(text)} is not one.",
        text);

    public static LoraxException Unwritable(string name, string what, string wayOut) => Invalid(
        "UnsupportedValue",
        $"{Names.Quote(name)} is {what}, which cannot be written as an argument. {wayOut}",
        name);

    public static LoraxException InvalidName(string name) => Invalid(
        "InvalidOptionName",
        $"{Names.Quote(name)} cannot be written as an option: a name must not be empty or hold '='.",
        name);

    public static LoraxException InvalidStyle(string message, string target) =>
        Invalid("InvalidStyle", message, target);

    public static LoraxException Declaration(string message, string target) =>
        Invalid("InvalidDeclaration", message, target);

    private static LoraxException Invalid(string id, string message, string target) =>
        new(id, ErrorKind.InvalidArgument, message, target);
}

namespace Lorax.Arguments;

/// <summary>
/// Reads a command line that needs no declaration. An item that is not a string is never an option, and stays the
/// object it is.
/// </summary>
public static class Argv
{
    /// <summary>How deep dotted names, JSON values, dictionaries and commands may nest.</summary>
    internal const int MaxDepth = 64;

    public static ArgvResult Parse(IReadOnlyList<object> arguments, ArgvSettings? settings = null) =>
        new ArgvReader(arguments, settings ?? new ArgvSettings()).Read();

    /// <summary>
    /// The tokens, each made when it is asked for. Of the settings, only the dialect, the types and the aliases apply.
    /// </summary>
    public static IEnumerable<ArgvToken> Tokenize(IReadOnlyList<object> arguments, ArgvSettings? settings = null)
    {
        settings ??= new ArgvSettings();
        var known = new KnownOptions(settings);
        var tokens = new Tokenizer(arguments, Dialect.Of(settings.Dialect), known, settings.AllBoolean);
        while (tokens.MoveNext())
        {
            yield return new ArgvToken(tokens);
        }
    }
}

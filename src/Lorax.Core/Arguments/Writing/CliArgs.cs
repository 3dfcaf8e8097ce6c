using System.Collections;

namespace Lorax.Arguments;

/// <summary>Writes options as a command line.</summary>
public static class CliArgs
{
    /// <summary>
    /// One string for each argument. The positionals are under <c>_</c>, and what follows <c>--</c> is under <c>--</c>.
    /// </summary>
    public static string[] Write(IDictionary options, CliArgsSettings? settings = null)
    {
        settings ??= new CliArgsSettings();
        if (settings is { Styles.Count: > 0, Dialect: not CliArgsDialect.Default })
        {
            throw Refusals.InvalidStyle(
                $"The dialect {settings.Dialect} has spellings of its own. Give a dialect or styles, not both.",
                settings.Dialect.ToString());
        }

        CliArgsWriter writer = settings.Dialect switch
        {
            CliArgsDialect.Dargs => new DargsWriter(options, settings),
            CliArgsDialect.Fuz => new FuzWriter(options, settings),
            _ => new DefaultWriter(options, settings),
        };
        return writer.Write();
    }
}

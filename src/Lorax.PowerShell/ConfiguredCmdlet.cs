using System.Collections;
using System.Management.Automation;
using Lorax.Commands.Arguments;
using Lorax.Commands.Recovery;
using Lorax.Configuration;

namespace Lorax.Commands;

/// <summary>A cmdlet with the <c>-Config</c> parameter.</summary>
public abstract class ConfiguredCmdlet : LoraxCmdlet
{
    [Parameter]
    [ValidateNotNull]
    public object? Config { get; set; }

    private protected SettingsSource SettingsSource =>
        field ??= Config is null ? SettingsSource.Nearest : SourceOf(Unwrap(Config));

    // A custom object, such as ConvertFrom-Json gives, counts as a table of its properties.
    private static object Unwrap(object value) => value is PSObject { BaseObject: PSCustomObject } custom
        ? PlainValues.Properties(custom)
        : Values.Unwrap(value)!;

    private SettingsSource SourceOf(object? config) => config switch
    {
        null => SettingsSource.Nearest,
        Settings settings => SettingsSource.Of(settings),
        IDictionary table => SettingsSource.OfTable(table, Unwrap, "-Config"),
        FileSystemInfo file => SettingsSource.OfFile(file.FullName),
        string or PathInfo => SettingsSource.OfFile(ResolvePath(config.ToString())),
        _ => throw Errors.InvalidConfig(config),
    };
}

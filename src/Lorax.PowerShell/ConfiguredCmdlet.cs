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

    private protected SettingsSource SettingsSource => field ??= (Config is null ? null : Unwrap(Config)) switch
    {
        null => SettingsSource.Nearest,
        Settings settings => SettingsSource.Of(settings),
        IDictionary table => SettingsSource.OfTable(table, Unwrap, "-Config"),
        FileSystemInfo file => SettingsSource.OfFile(file.FullName),
        var path and (string or PathInfo) => SettingsSource.OfFile(ResolvePath(path.ToString())),
        var other => throw Errors.InvalidConfig(other),
    };

    private static object Unwrap(object value) => value is PSObject { BaseObject: PSCustomObject } custom ? PlainValues.Properties(custom) : Values.Unwrap(value)!;
}

using System.Globalization;
using System.Management.Automation;

namespace Lorax.Commands.Arguments;

/// <summary>PowerShell's conversions, for the types that Core has no rule of its own for.</summary>
internal sealed class TypeConversion(PathIntrinsics paths)
{
    public object? Convert(object value, Type type)
    {
        // .NET would resolve a relative path against the process's directory, which Set-Location does not move.
        // Nor does it know ~.
        if (value is string { Length: > 0 } path && typeof(FileSystemInfo).IsAssignableFrom(type))
        {
            value = Resolve(path);
        }

        return LanguagePrimitives.TryConvertTo(value, type, CultureInfo.InvariantCulture, out object? converted)
            ? converted
            : throw new FormatException();
    }

    private string Resolve(string path)
    {
        try
        {
            string resolved = paths.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return provider.Name == "FileSystem" ? resolved : throw new FormatException();
        }
        catch (SessionStateException)
        {
            // What looks like an unknown drive is a name such as notes:old.
            return Path.Combine(paths.CurrentFileSystemLocation.ProviderPath, path);
        }
    }
}

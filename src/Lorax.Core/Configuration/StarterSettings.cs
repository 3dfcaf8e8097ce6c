using Lorax.Files;
using Newtonsoft.Json.Linq;

namespace Lorax.Configuration;

/// <summary>A first <c>lorax.json</c>: the defaults, written out so that they can be edited.</summary>
internal static class StarterSettings
{
    /// <param name="approve">Asked just before the file is written.</param>
    /// <returns>Whether it was.</returns>
    public static bool Write(string path, bool replace, Func<bool> approve, CancellationToken cancellation)
    {
        if (!replace && File.Exists(path))
        {
            throw new LoraxException("ConfigExists", ErrorKind.WriteError, $"'{path}' already exists.", path) { Remedy = Remedy.ReplaceSettings };
        }

        if (!approve())
        {
            return false;
        }

        var starter = new JObject
        {
            ["display"] = SettingsJson.From(Settings.Default.Display, value => value),
            ["parse"] = new JObject(),
            ["links"] = new JObject(),
            ["overrides"] = new JObject(),
            ["includeBody"] = false,
            ["contributors"] = false,
        };
        using var file = AtomicFile.Hold(path, cancellation);
        file.Write(TextFile.New().Encode(starter.ToString().Replace("\r\n", "\n") + "\n"));
        return true;
    }
}

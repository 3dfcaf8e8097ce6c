using System.Collections;
using Lorax.Files;

namespace Lorax.Configuration;

/// <summary>Where the settings come from: what the caller gave, or else the nearest <c>lorax.json</c>.</summary>
internal sealed class SettingsSource
{
    public const string FileName = "lorax.json";
    public const int MaxBytes = 1 << 20;

    private readonly Func<Reporter, Settings>? _read;
    private Settings? _given;

    private SettingsSource(Func<Reporter, Settings>? read) => _read = read;

    /// <summary>Nothing was given: look for the file.</summary>
    public static SettingsSource Nearest { get; } = new(null);

    public static SettingsSource Of(Settings settings) => new(_ => settings);

    public static SettingsSource OfFile(string path) =>
        new(reporter => Read(Directory.Exists(path) ? Path.Combine(path, FileName) : path, reporter));

    public static SettingsSource OfTable(IDictionary table, Func<object, object> unwrap, string origin) =>
        new(reporter => new SettingsReader(origin, reporter).Read(SettingsJson.From(table, unwrap, origin)));

    /// <summary>What the caller gave, read once; null when it gave nothing.</summary>
    public Settings? Given(Reporter reporter) => _given ??= _read?.Invoke(reporter);

    /// <summary>
    /// The settings for a folder.
    /// With no <paramref name="root"/>, the search ends at the folder that holds <c>.git</c>.
    /// </summary>
    public Settings Load(string folder, string? root, Reporter reporter)
    {
        if (Given(reporter) is { } given)
        {
            return given;
        }

        List<string> folders = [];
        string? top = root?.TrimEnd('/', '\\');
        for (DirectoryInfo? current = new(folder); current is not null; current = current.Parent)
        {
            folders.Add(current.FullName);
            string marker = Path.Combine(current.FullName, ".git");
            if (current.FullName.TrimEnd('/', '\\') == top || Directory.Exists(marker) || File.Exists(marker))
            {
                return First(folders, reporter);
            }
        }

        // Outside a work tree, or in one that was reached through a symbolic link, the folders above are strangers'.
        return First(root is null ? [folder] : [folder, root], reporter);
    }

    private static Settings First(List<string> folders, Reporter reporter) =>
        folders.Select(folder => Path.Combine(folder, FileName)).FirstOrDefault(File.Exists) is { } path
            ? Read(path, reporter)
            : Settings.Default;

    private static Settings Read(string path, Reporter reporter)
    {
        string text = TextFile.ReadUnicode(path, "Config", MaxBytes);
        return new SettingsReader(path, reporter).Read(text) with { Path = path };
    }
}

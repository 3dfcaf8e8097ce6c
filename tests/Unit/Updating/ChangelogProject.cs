using System.Text.RegularExpressions;
using Lorax.Git;
using Lorax.Tests.Changelogs;
using Lorax.Tests.Git;

namespace Lorax.Tests.Updating;

/// <summary>A repository with the release v1.0.0, and a changelog in which <c>URL</c> stands for its address.</summary>
internal sealed class ChangelogProject : IDisposable
{
    public const string AsNotes = "{ notes: true, learn: false }";

    private const string Address = "https://github.com/acme/widget";

    public ChangelogProject() => Repository.Commit("feat: first", tag: "v1.0.0");

    public TestRepository Repository { get; } = new();

    public List<string> Warnings { get; } = [];

    public string Text
    {
        get => File.ReadAllText(Repository.Beside("CHANGELOG.md")).Replace(Address, "URL");
        set => File.WriteAllText(Repository.Beside("CHANGELOG.md"), value.Replace("URL", Address));
    }

    /// <summary>
    /// Updates the file twice, holds that the second run changes nothing, and returns the text without its hashes.
    /// </summary>
    public string Update(string json = null, string tag = null, HistoryQuery query = null)
    {
        string once = Repository.Export(query, tag, json: json, warnings: Warnings);
        Assert.Equal(once, Repository.Export(query, tag, json: json));
        return Regex.Replace(Text, @"\b[0-9a-f]{7,40}\b", hash => hash.Length == 40 ? "FULL" : $"HASH{hash.Length}");
    }

    /// <summary>Each release's name, with the first line of each of its bullets up to any citation.</summary>
    public static string Outline(string text) =>
        string.Join(" | ", ChangelogRelease.Parse(text, "", null).Select(release =>
        $"{release.Version}: " + string.Join(", ", release.Text.Split('\n')
            .Where(line => line.StartsWith("- ", StringComparison.Ordinal))
            .Select(line => line[2..].Split(" (")[0]))));

    public void Dispose() => Repository.Dispose();
}

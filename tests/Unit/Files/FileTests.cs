using System.Text;
using Lorax.Changelogs;
using Lorax.Exporting;
using Lorax.Git;
using Lorax.Tests.Changelogs;

namespace Lorax.Tests.Files;

public sealed class FileTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("lorax-").FullName;

    private string FilePath => Path.Combine(_folder, "CHANGELOG.md");

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Theory]
    [InlineData("utf-8", false, "\n")]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\r")]
    [InlineData("utf-32", true, "\n")]
    public void A_file_keeps_its_encoding_and_line_ends(string name, bool mark, string end)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] Bytes(string text) => [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text.Replace("\n", end))];
        File.WriteAllBytes(FilePath, Bytes("# 1.0\n\nDéjà\n"));
        Write("fix: naïve 😀");
        Assert.Equal(Bytes("# Unreleased\n\n## Bug Fixes\n\n- naïve 😀\n\n# 1.0\n\nDéjà\n"), File.ReadAllBytes(FilePath));
    }

    [Theory]
    [InlineData(false, "&#1103; &#233;")]
    [InlineData(true, "я &#233;")]
    public void A_legacy_file_keeps_its_bytes_and_gains_none_that_could_be_misread(bool named, string written)
    {
        Encoding cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251);
        File.WriteAllBytes(FilePath, cyrillic.GetBytes("# 1.0\n\nПривет…\n"));
        Assert.True(Write("fix: я é", encoding: named ? cyrillic : null));
        Assert.Equal(cyrillic.GetBytes($"# Unreleased\n\n## Bug Fixes\n\n- {written}\n\n# 1.0\n\nПривет…\n"), File.ReadAllBytes(FilePath));
        Assert.False(Write("fix: я é", encoding: named ? cyrillic : null));
    }

    [Fact]
    public void A_file_that_is_no_text_is_left_alone()
    {
        File.WriteAllBytes(FilePath, [80, 75, 3, 4, 0, 0]);
        Pipeline.Refused("ChangelogNotText", () => Write("fix: a"));
        Assert.Equal(6, new FileInfo(FilePath).Length);
    }

    [UnixFact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_link_stays_a_link_and_its_file_keeps_its_permissions()
    {
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherExecute;
        string real = Path.Combine(Directory.CreateDirectory(Path.Combine(_folder, "docs", "deep")).Parent.FullName, "real.md");
        Directory.CreateSymbolicLink(Path.Combine(_folder, "short"), "docs/deep");
        File.CreateSymbolicLink(Path.Combine(_folder, "short", "hop.md"), "../real.md");
        File.CreateSymbolicLink(FilePath, "short/hop.md");
        Write("fix: a");
        File.SetUnixFileMode(real, Mode);
        Write("fix: b");
        Assert.Equal(("short/hop.md", Mode), (new FileInfo(FilePath).LinkTarget, File.GetUnixFileMode(real)));
        Assert.EndsWith("- a\n- b\n", File.ReadAllText(real));
    }

    [Fact]
    public void A_failed_write_leaves_the_old_file_whole()
    {
        File.WriteAllText(FilePath, "# 1.0\n");
        Directory.CreateDirectory(Path.Combine(_folder, ".CHANGELOG.md.lorax-new"));
        Pipeline.Refused("WriteFailed", () => Write("fix: a"));
        Assert.Equal("# 1.0\n", File.ReadAllText(FilePath));
    }

    [Fact]
    public void What_a_killed_run_left_behind_is_cleared_away()
    {
        File.WriteAllText(Path.Combine(_folder, ".CHANGELOG.md.lorax-new"), "half");
        File.WriteAllText(Path.Combine(_folder, ".CHANGELOG.md.lorax-lock"), "");
        Write("fix: a");
        Assert.Equal([FilePath], Directory.GetFileSystemEntries(_folder));
    }

    [Fact]
    public async Task Runs_at_once_lose_nothing()
    {
        using var allHaveRead = new Barrier(6);
        await Task.WhenAll(Enumerable.Range(0, 6).Select(run => Task.Factory.StartNew(
            () => Write($"fix: run {run}", approve: () => allHaveRead.SignalAndWait(TimeSpan.FromMinutes(1))), TaskCreationOptions.LongRunning)));
        Assert.Equal(Enumerable.Range(0, 6).Select(run => $"- run {run}"), File.ReadAllLines(FilePath).Where(line => line.StartsWith('-')).Order());
    }

    private bool Write(string message, Encoding encoding = null, Func<bool> approve = null)
    {
        Projects projects = Pipeline.ProjectsFor("{}");
        var export = new ChangelogExport(new(projects) { Reporter = Heard.NoWarning }, RepositoryLookup.Open);
        return export.ToFile(projects.Classify(new(message)), new(FilePath) { Encoding = encoding }, approve ?? (() => true));
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs Unix permissions and links." : null;
    }
}

using System.Collections;
using System.Management.Automation.Language;
using System.Text;
using Lorax.Manifests;
using Lorax.Tests.Changelogs;
using Lorax.Text;

namespace Lorax.Tests.Manifests;

public class ModuleManifestTests
{
    [Theory]
    [InlineData("Prerelease = 'beta1'", "1.3.0-rc.2", "Prerelease = 'rc2'")]
    [InlineData("Prerelease = \"beta1\" # label", "1.3.0", "Prerelease = \"\" # label")]
    [InlineData("Prerelease = $null", "1.3.0-rc2", "Prerelease = 'rc2'")]
    [InlineData("Prerelease = $null", "1.3.0", "Prerelease = $null")]
    [InlineData("Prerelease = $env:LABEL", "1.3.0-rc2", "Prerelease = $env:LABEL")]
    [InlineData("# Prerelease string\n  # Prerelease = ''", "1.3.0-rc2", "# Prerelease string\n  Prerelease = 'rc2'")]
    [InlineData("# Prerelease = ''", "1.3.0", "# Prerelease = ''")]
    [InlineData("Tags = 'a' # Prerelease = ''", "1.3.0-rc2", "Prerelease = 'rc2'\n  Tags = 'a' # Prerelease = ''")]
    [InlineData(
        "Tags = 'a',\n  # Prerelease = ''\n  'b'", "1.3.0-rc2",
        "Prerelease = 'rc2'\n  Tags = 'a',\n  # Prerelease = ''\n  'b'")]
    public void The_label_is_set_or_cleared(string before, string version, string after) =>
        Assert.Equal(
            Manifest(after).Replace("1.2.0", "1.3.0"),
            ProjectFolder.Stamp("A.psd1", Manifest(before), version));

    [Theory]
    [InlineData("@{ModuleVersion='1.2.0'}")]
    [InlineData("@{\r\n\tModuleVersion = '1.2.0'\r\n}")]
    [InlineData("@{ ModuleVersion = '1.2.0'; PrivateData = @{} }")]
    [InlineData("@{ ModuleVersion = '1.2.0'; PrivateData = @{ # ours\n A = 1; PSData = @{\n } } }")]
    public void A_label_brings_the_tables_that_it_needs(string text) =>
        Assert.Equal("rc1", GalleryData(ProjectFolder.Stamp("A.psd1", text, "1.3.0-rc1"))["Prerelease"]);

    [Fact]
    public void Private_data_that_is_no_table_takes_no_label()
    {
        const string Text = "@{ ModuleVersion = '1.2.0'; PrivateData = 'x' }";
        Pipeline.Refused("VersionNotWritable", () => ProjectFolder.Stamp("A.psd1", Text, "1.3.0-rc1"));
        Assert.Equal(Text.Replace("1.2.0", "1.3.0"), ProjectFolder.Stamp("A.psd1", Text, "1.3.0"));
    }

    [Theory]
    [InlineData("ReleaseNotes = 'Old'", "ReleaseNotes = 'It''s $new'")]
    [InlineData("ReleaseNotes = @('Old', 'Older')", "ReleaseNotes = 'It''s $new'")]
    [InlineData("ReleaseNotes = @\"\nOld\n\"@", "ReleaseNotes = @'\nIt's $new\n'@")]
    [InlineData("ReleaseNotes = $env:NOTES", "ReleaseNotes = $env:NOTES")]
    [InlineData("# ReleaseNotes = ''", "# ReleaseNotes = ''")]
    public void The_notes_go_where_there_is_a_key_for_them(string before, string after) =>
        Assert.Equal(Manifest(after), ProjectFolder.Stamp("A.psd1", Manifest(before), "1.2.0", "It's $new"));

    [Theory]
    [InlineData("''", false)]
    [InlineData("''", true)]
    [InlineData("@'\nOld\n'@", true)]
    public void Any_notes_stay_text(string old, bool hasMark)
    {
        string[] pieces =
            ["'", "\"", "\u2018", "\u2019", "\u201b", "\u201c", "@", "\n", "$(exit)", "`", "}", ";", "#", "→", "🙂", "a", " "];
        byte[] bytes =
            [.. new UTF8Encoding(hasMark).GetPreamble(), .. Encoding.UTF8.GetBytes(Manifest($"ReleaseNotes = {old}"))];
        Encoding codePage = CodePagesEncodingProvider.Instance.GetEncoding(1252);
        Fuzz.Texts(400, 8, pieces, text =>
        {
            string notes = "-" + text;
            byte[] written = ProjectFolder.Stamp(ProjectFolder.Parse("A.psd1", bytes), "1.3.0", notes);
            string read = (string)GalleryData(Encoding.UTF8.GetString(written).TrimStart('\ufeff'))["ReleaseNotes"];
            if (hasMark)
            {
                Assert.Equal(notes, read);
                return;
            }

            // A line that would end a here-string gains a space. Windows PowerShell reads this file in a code page.
            Assert.Equal(notes.Replace(" ", ""), read.Replace(" ", ""));
            Assert.Single(GalleryData(codePage.GetString(written)));
        });
    }

    [Theory]
    [InlineData("- A change\n", 833, false)]
    [InlineData("- A change\n", 834, true)]
    [InlineData("🙂", 6000, true)]
    public void Long_notes_are_cut_to_the_Gallerys_limit(string piece, int count, bool isCut)
    {
        string notes = string.Concat(Enumerable.Repeat(piece, count));
        string text =
            ProjectFolder.Stamp("A.psd1", Manifest("ReleaseNotes = ''").ReplaceLineEndings("\r\n"), "1.3.0", notes);
        string read = (string)GalleryData(text)["ReleaseNotes"];
        Assert.InRange(read.Length, ManifestNotes.MaxLength - 20, ManifestNotes.MaxLength);
        Assert.Equal(
            isCut, read.EndsWith($"{piece.TrimEnd()}\r\n\r\nThe rest is in CHANGELOG.md.", StringComparison.Ordinal));
        Assert.Equal(read.Replace("\r", ""), PlainText.Clean(read));
    }

    [Fact]
    public void Words_that_are_keywords_elsewhere_do_no_harm()
    {
        string text = "@{ Description = 'For using a Configuration'; Configuration = 1; ModuleVersion = '1.2.0' }";
        Assert.Equal(text.Replace("1.2.0", "1.3.0"), ProjectFolder.Stamp("A.psd1", text, "1.3.0"));
    }

    private static string Manifest(string galleryData) =>
        $"@{{\nModuleVersion = '1.2.0'\nPrivateData = @{{ PSData = @{{\n  {galleryData}\n}} }}\n}}\n";

    // As Import-PowerShellDataFile does it.
    private static Hashtable GalleryData(string text)
    {
        ScriptBlockAst script = Parser.ParseInput(text, out _, out ParseError[] errors);
        Assert.Empty(errors);
        var manifest = (Hashtable)script.Find(ast => ast is HashtableAst, false).SafeGetValue();
        return (Hashtable)((Hashtable)manifest["PrivateData"])["PSData"];
    }
}

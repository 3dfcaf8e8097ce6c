using System.Runtime.InteropServices;
using System.Text;
using Lorax.Git.Objects;
using static Lorax.Tests.Git.Readers;

namespace Lorax.Tests.Git;

public sealed class EncodingTests : IDisposable
{
    private static readonly (int CodePage, string Text, string Names)[] Samples =
    [
        (932, "日本語", "Windows-31J MS932 CP932 SJIS SJIS-win SHIFT-JIS MS_KANJI csWindows31J"),
        (51932, "日本語", "EUC-JP eucJP-ms EUCJP-WIN UJIS"),
        (50220, "日本語", "ISO-2022-JP ISO2022JP"),
        (936, "中文", "GBK GB2312 EUC-CN MS936 WINDOWS-936 GB18030"),
        (950, "中文", "BIG5 BIG-FIVE BIG5-HKSCS CP950"),
        (949, "한국어", "EUC-KR UHC CP949 MSCP949"),
        (874, "ไทย", "TIS620 CP874 ISO-8859-11"),
        (20866, "Привет", "KOI8-R KOI8R"),
        (21866, "Привіт", "KOI8U"),
        (866, "Привет", "CP866 866 IBM866"),
        (1251, "Привет", "MS-CYRL CP1251//TRANSLIT"),
        (10007, "Привет", "MAC-CYRILLIC"),
        (28595, "Привет", "CYRILLIC ISO88595 8859_5 ISO-IR-144"),
        (28592, "Łódź", "LATIN2 L2 ISO_8859-2:1987 CP912"),
        (28605, "œuf €", "LATIN-9 ISO8859-15"),
        (850, "Søren", "CP850"),
        (10000, "Søren", "MAC MACINTOSH"),
    ];

    private readonly TestRepository _repo = new();

    public void Dispose() => _repo.Dispose();

    [Fact]
    public void The_names_that_iconv_knows_are_decoded_as_git_decodes_them()
    {
        (string Name, string Subject, int CodePage)[] commits =
        [
            .. from sample in Samples
               from name in sample.Names.Split(' ')
               select (name, $"{name} {sample.Text}", sample.CodePage),
        ];
        Import(commits.Select(commit => (commit.Name, CommitEncodings.Get(commit.CodePage).GetBytes(commit.Subject))));

        string[] subjects = [.. commits.Select(commit => commit.Subject).Reverse()];
        Assert.Equal(subjects, Both(_repo.Path).Commits.Select(commit => commit.Subject));

        // The names are those of GNU libc. Another iconv knows fewer, and git then leaves the bytes as they are.
        string[] asGit = _repo.Git("log", "--format=%s").Split('\n');
        IntPtr program = NativeLibrary.GetMainProgramHandle();
        bool hasGnuLibc = NativeLibrary.TryGetExport(program, "gnu_get_libc_version", out _);
        Assert.Equal(subjects.Where(subject => hasGnuLibc || asGit.Contains(subject)), asGit.Where(subjects.Contains));
    }

    [Theory]
    [InlineData("EUC-JP", "語 “a”")]
    [InlineData("US-ASCII", "Zoë")]
    [InlineData("CP0", "Zoë")]
    [InlineData("CP99999", "Zoë")]
    public void Utf8_under_a_name_that_cannot_be_true_stays_utf8(string name, string text)
    {
        Import((name, Encoding.UTF8.GetBytes(text)));
        Assert.Equal((text, text), (_repo.Git("log", "--format=%s"), Both(_repo.Path).Commits[0].Subject));
    }

    [Fact]
    public void Bytes_that_fit_the_name_are_read_by_it_even_if_they_are_also_utf8()
    {
        Import(("latin1", Encoding.UTF8.GetBytes("é")));
        Assert.Equal(("Ã©", "Ã©"), (_repo.Git("log", "--format=%s"), Both(_repo.Path).Commits[0].Subject));
    }

    private void Import(params IEnumerable<(string Encoding, byte[] Message)> commits)
    {
        List<byte> script = [];
        foreach ((string encoding, byte[] message) in commits)
        {
            string header = "commit refs/heads/main\ncommitter T <t@x> 1 +0000\n"
                + $"encoding {encoding}\ndata {message.Length}\n";
            script.AddRange([.. Encoding.ASCII.GetBytes(header), .. message, (byte)'\n']);
        }

        TestRepository.Run(_repo.Path, ["fast-import", "--quiet"], [.. script]);
    }
}

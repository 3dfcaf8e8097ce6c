using System.Text;
using CsCheck;
using Lorax.Git;
using Lorax.Git.Objects;
using static Lorax.Tests.Git.Readers;

namespace Lorax.Tests.Git;

public class MessageTests
{
    private const string Tree = "tree 4b825dc642cb6eb9a060e54bf8d69288fbee4904\n";

    [Theory]
    [InlineData("ISO-8859-1", 28591, "Zoë café")]
    [InlineData("latin-1", 28591, "Zoë café")]
    [InlineData("cp1251", 1251, "Привет")]
    [InlineData("eucJP", 51932, "日本語")]
    [InlineData("Shift_JIS", 932, "日本語")]
    [InlineData("GBK", 936, "中文")]
    [InlineData("no-such-encoding", 65001, "Zoë 日本語")]
    [InlineData(null, 1252, "Zoë “café”")]
    public void A_legacy_encoding_is_decoded(string? header, int codePage, string text)
    {
        using var repo = new TestRepository();
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        string raw = $"{Tree}author {text} <a@example.org> 1 +0000\ncommitter T <t@example.org> 1 +0000\n{(header is null ? "" : $"encoding {header}\n")}\n{text}\n";
        repo.Git("update-ref", "HEAD", TestRepository.Run(repo.Path, ["hash-object", "-t", "commit", "-w", "--stdin"], encoding.GetBytes(raw)));

        Commit commit = Assert.Single(Both(repo.Path).Commits);
        Assert.Equal((text, text), (commit.Message, commit.AuthorName));
    }

    [Fact]
    public void One_stray_byte_does_not_spoil_the_utf8_around_it() =>
        Assert.Equal("日本 é \uFFFD 😀", GitText.Decode([.. "日本 "u8, 0xE9, .. " \uFFFD 😀"u8]));

    [Fact]
    public void An_oversized_message_is_cut_between_characters_with_a_warning()
    {
        using var repo = new TestRepository();
        repo.Commit("small");
        repo.Commit("huge\n\n" + new string('語', ObjectParser.MessageLimit));

        Reading all = Both(repo.Path);
        Assert.Equal("new: huge small", all.Outline);
        Assert.Equal(new string('語', (ObjectParser.MessageLimit - 6) / 3), all["huge"].Body);
        Assert.Contains(all["huge"].ShortHash, Assert.Single(all.Warnings));
    }

    [Theory]
    [InlineData("A B <a@b> 86400 +0530", "A B", "1970-01-02T05:30+05:30")]
    [InlineData("A <a@b> 86400 +9999", "A", "1970-01-02T00:00+00:00")]
    [InlineData("A <a@b> 86400", "A", "1970-01-02T00:00+00:00")]
    [InlineData("<> 99999999999999999999999 +0000", "", "")]
    [InlineData("A <a@b> -5 +0000", "A", "")]
    [InlineData("nobody", "", "")]
    public void An_odd_author_line_costs_only_what_is_odd(string author, string name, string date)
    {
        string raw = $"{Tree}author {author}\ngpgsig -----\n \n parent 1\n -----\n\nsubject\n";
        var record = ObjectParser.ParseCommit("", Encoding.UTF8.GetBytes(raw));
        Assert.Equal((name, date, "subject", 0), (record.AuthorName, $"{record.AuthorDate:yyyy-MM-dd'T'HH':'mmzzz}", record.Message, record.Parents.Length));
    }

    [Fact]
    public void Authors_follow_the_mailmap_as_in_git()
    {
        using var repo = new TestRepository();
        Array.ForEach(["a <A@x>", "b <b@x>", "c <c@x>", "Dee <d@x>", "other <d@x>", "e <e@x>"], author => repo.Commit("a", author: author));
        File.WriteAllText(
            Path.Combine(repo.Path, ".mailmap"), "# Eve <e@x>\nAnn <a@x>\r\n<bob@y> <b@x>\nCy <cy@y> <c@x> # note\nDee Long <dee@y> dee <d@x>\n\nbroken <\n");

        List<string> authors = [.. Both(repo.Path).Commits.Select(commit => $"{commit.AuthorName} {commit.AuthorEmail}")];
        Assert.Equal(repo.Git("log", "--format=%aN %aE").Split('\n'), authors);
        Assert.Contains("Dee Long dee@y", authors);
    }

    [Fact]
    public void Garbled_objects_are_read_or_refused_and_never_crash()
    {
        Gen<byte[]> garbled = Gen.OneOf(
            Tree, "parent ", "author ", "committer ", "tagger ", "object 1\ntype commit\n", "encoding ", "utf-7", "cp125", "<", ">", " ", "\n", "\0", "ÿ", "ð",
            "253402128000", "0", " +1400", " -1400", "-").Array[0, 24].Select(parts => Encoding.Latin1.GetBytes(string.Concat(parts)));
        var random = new PCG(1, 1);
        for (int i = 0; i < 5000 * Fuzz.Factor; i++)
        {
            byte[] data = garbled.Generate(random, null, out _);
            Assert.Null(Record.Exception(() => ObjectParser.ParseCommit("", [.. Encoding.ASCII.GetBytes(Tree), .. data])));
            Assert.True(Record.Exception(() => ObjectParser.ParseTag("", data, out _, out _)) is null or InvalidDataException);
        }
    }

    [Theory]
    [InlineData("https://o/a", "remote.fork.url=https://f/a", "remote.upstream.url=https://u/a", "remote.origin.url=https://o/a")]
    [InlineData("https://u/a", "remote.fork.url=https://f/a", "remote.upstream.url=https://u/a")]
    [InlineData("https://f/a", "remote.fork.url=https://f/a", "remote.other.url=https://x/a")]
    [InlineData("git@github.com:acme/a", "remote.origin.url=gh:acme/a", "url.x.insteadof=g", "url.git@github.com:.insteadof=gh:")]
    [InlineData("https://github.com/acme/a", "remote.origin.url=https://github.com/acme/a", "url./mirror/.insteadof=https://github.com/")]
    [InlineData(null, "core.bare=false")]
    public void The_remote_is_origin_else_upstream_else_the_first(string? expected, params string[] settings) =>
        Assert.Equal(expected, RemoteAddress.Find(new([.. settings.Select(Setting)])));

    [Fact]
    public void Both_readers_expand_a_remotes_shorthand()
    {
        using var repo = new TestRepository("gh:Acme/widget");
        repo.Commit("a");
        repo.Git("config", "url.https://token@github.com/.insteadOf", "gh:");
        Assert.Equal("https://github.com/Acme/widget", Both(repo.Path).Context.WebUrl);
    }

    private static GitSetting Setting(string line) => new(line.Split('=')[0], line.Split('=')[1]);
}

using Lorax.Classification;
using Lorax.Tests.Git;
using Markdig;
using Markdig.Syntax;
using static Lorax.Tests.Changelogs.Pipeline;

namespace Lorax.Tests.Classification;

public class FooterTests
{
    private const string Quote = "<details>\n<summary>Changelog</summary>\n\nBREAKING CHANGE: theirs\n\nFixes #9\n</details>";

    [Theory]
    [InlineData("~~~\nBREAKING CHANGE: x\n~~~")]
    [InlineData("Write this:\n\n    BREAKING CHANGE: x")]
    [InlineData("Write this:\n\tBREAKING CHANGE: x")]
    [InlineData("````\n```\nBREAKING CHANGE: x\n```\n````")]
    [InlineData("```\n~~~\nBREAKING CHANGE: x\n```")]
    [InlineData("- Write this:\n\n  ```text\n  BREAKING CHANGE: x\n  ```")]
    [InlineData("> BREAKING CHANGE: x")]
    [InlineData("```\nBREAKING CHANGE: x")]
    public void A_sample_breaks_nothing(string body)
    {
        Entry entry = Entry("docs: a\n\n" + body);
        Assert.Equal(("doc", body), (entry.Type, entry.Body));
    }

    [Theory]
    [InlineData("~~~\ncode\n~~~\n\nBREAKING CHANGE: x")]
    [InlineData("~~~\n```\n~~~\nBREAKING CHANGE: x")]
    [InlineData("A heading\n~~~~~~~~~\nText.\n\nBREAKING CHANGE: x")]
    [InlineData("+ Get-Thing\n+ ~~~~~~~~~\n  BREAKING CHANGE: x")]
    [InlineData("    ```\n\nBREAKING CHANGE: x")]
    [InlineData(" BREAKING CHANGE: x")]
    [InlineData("BREAKING CHANGE：x")]
    [InlineData("BREAKING CHANGE: none\n\nBREAKING CHANGE: x")]
    [InlineData("Squashed commit of the following:\n\ncommit 1234567\nAuthor: A\n\n    b\n\n    BREAKING CHANGE: x\n\n"
        + "commit 7654321\nAuthor: A\n\n    c")]
    [InlineData("BREAKING CHANGE: x\nRefs #133")]
    [InlineData("BREAKING CHANGE: x\n\nTicket: ABC-1")]
    [InlineData("BREAKING CHANGE: x\nSee-also #1, #2")]
    [InlineData("<summary>Changelog</summary>\n\nBREAKING CHANGE: x")]
    [InlineData(Quote + "\n\nBREAKING CHANGE: x")]
    [InlineData("BREAKING CHANGE: x\n\nCloses #1\n\n" + Quote)]
    public void The_note_is_found_and_ends_at_the_next_footer(string body) =>
        Assert.Equal("x", Entry("feat: a\n\n" + body).BreakingNote);

    [Theory]
    [InlineData("x\n\nSee #12 for the reasons")]
    [InlineData("x\n\nBefore: a\nAfter: b")]
    [InlineData("x\n- an option\n  Default: off")]
    [InlineData("do the\nfollowing: this")]
    [InlineData("x\n\n```yaml\nRefs: a\n\n\nSigned-off-by: b\n```")]
    public void Advice_stays_in_the_note(string note) =>
        Assert.Equal(note, Entry($"feat: a\n\nBREAKING CHANGE: {note}\n\nRefs: #1").BreakingNote);

    [Theory]
    [InlineData("Tester", Quote, false)]
    [InlineData("dependabot[bot]", Quote, false)]
    [InlineData("dependabot[bot]", "BREAKING CHANGE: theirs", false)]
    [InlineData("renovate[bot]", Quote + "\n<details>\n\nBREAKING CHANGE: theirs, cut short", false)]
    [InlineData("dependabot[bot]", Quote + "\n\nBREAKING CHANGE: ours", true)]
    [InlineData("Jo Renovateur", "BREAKING CHANGE: ours", true)]
    public void Only_what_is_quoted_is_another_projects(string author, string body, bool breaks)
    {
        Entry entry = Assert.Single(Entries("chore: bump a\n\n" + body, author: author));
        Assert.Equal((breaks, 0), (entry.IsBreaking, entry.Issues.Count));
    }

    [Theory]
    [InlineData("Why I did it.", "Why I did it.\n\nAnd more.")]
    [InlineData("Bumps [a](https://example.org) from 1 to 2.", "")]
    public void A_persons_words_around_a_quote_are_kept(string before, string body)
    {
        Entry entry = Entry($"chore: a\n\n{before}\n\n{Quote}\n\nAnd more.\n\nCloses #3");
        Assert.Equal((body, 3), (entry.Body, Assert.Single(entry.Issues)));
    }

    [Theory]
    [InlineData("Changelog : skip", 0)]
    [InlineData("Changelog:skip", 0)]
    [InlineData("Changelog: skip the intro", 1)]
    [InlineData("~~~\nChangelog: skip\n~~~", 1)]
    [InlineData("Write:\n\n    Changelog: skip", 1)]
    public void The_skip_trailer_is_read_as_git_reads_it(string body, int entries) =>
        Assert.Equal(entries, Entries("feat: a\n\n" + body).Count);

    [Theory]
    [InlineData("Release-As: 1.0.0", "1.0.0")]
    [InlineData("Why.\nrelease-as : 1.0.0\n\nRELEASE-AS: 2.0.0\nSigned-off-by: A", "2.0.0")]
    [InlineData("* chore: b\n\nRelease-As: 1.0.0\n\n* fix: c", "1.0.0")]
    [InlineData("Write Release-As: 1.0.0", null)]
    [InlineData("```\nRelease-As: 1.0.0\n```", null)]
    public void A_value_is_found_by_its_token(string body, string? value) =>
        Assert.Equal(value, Footer.ValueOf(new("chore: a\n\n" + body), "Release-As"));

    [Fact]
    public void Code_is_what_Markdig_takes_for_code()
    {
        string[] blocks =
        [
            "text\n", "text\n", "\n", "\n", "    deep\n", "\tdeep\n", "  near\n", "      deeper\n", "- item\n", "  - item\n",
            "1. item\n", "7. item\n", "-   item\n", "# Heading\n", "***\n", "===\n", "```a``` b\n",
            "```\ncode\n~~~\n```\n", "~~~~ a\n~~~\n\ncode\n~~~~~\n", "  ```\n  code\n  ```\n", "- ```\n  code\n  ```\n",
            "````\n    ````\n```\n````\n", "    ```\n    code\n    ```\n",
        ];
        Fuzz.Texts(4000, 7, blocks, body =>
        {
            string[] lines = body.Split('\n');
            HashSet<int> code = [];
            foreach (CodeBlock block in Markdown.Parse(body).Descendants<CodeBlock>())
            {
                int fences = block is FencedCodeBlock fenced ? 1 + Math.Sign(fenced.ClosingFencedCharCount) : 0;
                code.UnionWith(Enumerable.Range(block.Line, block.Lines.Count + fences));
            }

            BodyLine[] read = BodyLines.Read(body);
            int[] filled = [.. Enumerable.Range(0, lines.Length).Where(i => lines[i].Length > 0)];
            Assert.Equal(filled.Where(code.Contains), filled.Where(i => read[i].IsCode));
        });
    }

    [Fact]
    public void Footers_are_what_git_takes_for_trailers()
    {
        string[] starts = ["", "Why it is so.\n\n", "```\nKey: a sample\n```\n\n", "Text\n\n    Acked-by: a sample\n\n"];
        string[] lines =
        [
            "Key: a", "Key : b", "key:c", "Test-Plan: d\n  folded", "X2: e\n\tOther: folded", "Signed-off-by: A <a@example.org>",
            "Changelog : skip", "Two words: f", "Plain prose.", "(cherry picked from commit 1234567)",
        ];
        var random = new Random(1);
        string[] bodies =
        [
            .. Enumerable.Range(0, 400)
                .Select(_ => random.GetItems(starts, 1)[0] + string.Join("\n", random.GetItems(lines, random.Next(1, 5)))),
        ];

        int agreed = 0;
        foreach ((string body, string[] trailers) in bodies.Zip(GitsTrailers(bodies)))
        {
            IReadOnlyList<Footer> footers = MessageBody.Parse(body).Footers;
            if (trailers.Length > 0)
            {
                Assert.Equal(trailers, footers.Select(footer => $"{footer.Token}: {footer.Value}"));
                agreed++;
            }
            else if (footers.Count > 0)
            {
                // Conventional Commits lets prose follow a footer, which git does not.
                Assert.True(footers[0].IsWellKnown || body.Split("\n\n")[^1].StartsWith(footers[0].Token, StringComparison.Ordinal), body);
            }
        }

        Assert.InRange(agreed, 200, 399);
    }

    // One run of git reads every message, with a marker after each.
    private static IEnumerable<string[]> GitsTrailers(string[] bodies)
    {
        using var repository = new TestRepository();
        File.WriteAllText(repository.Beside("end"), "Title\n\nEnd: end\n");
        List<string> arguments = ["interpret-trailers", "--parse"];
        for (int i = 0; i < bodies.Length; i++)
        {
            File.WriteAllText(repository.Beside($"m{i}"), $"Title\n\n{bodies[i]}\n");
            arguments.AddRange([$"m{i}", "end"]);
        }

        string output = TestRepository.Run(Path.GetDirectoryName(repository.Beside("end")), [.. arguments]);
        return output.Split("End: end").Select(trailers => trailers.Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }
}

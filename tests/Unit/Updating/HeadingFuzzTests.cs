using System.Globalization;
using System.Text;
using Lorax.Exporting;
using Lorax.Files;
using Lorax.Tests.Changelogs;
using Lorax.Tests.Git;
using Lorax.Updating;

namespace Lorax.Tests.Updating;

/// <summary>The readers of dates, headings and styles, on seeded texts.</summary>
public class HeadingFuzzTests
{
    private static readonly string[] DatePieces =
    [
        "2024", "1999", "0000", "12", "02", "31", "7", "00", "-", "-", "/", ".", " ", " ", ", ", "th", "st", " of ", "May", "Sept",
        "december", "Mon", "Friday", "年", "月", "日", "T10:00", "٣", "2024-02-30", "19.12.2026", "1/2/03",
    ];

    private static readonly string[] HeadingPieces =
    [
        "1.0.0", "1.0.0", "v1.0.0", "0.9", "pkg@1.0.0", "-rc.1", "+5", " ", " ", " - ", "[", "]", "(", ")", "**", "_", "\\", "`", "/",
        "](https://example.org/compare/v0.9...v1.0.0)", "][v1.0.0]", "<small>", "</small>", "&nbsp;", "&#49;", "\u00a0", "😀", ":tada:",
        "2024-01-19", "19.01.2024", "Jan 2024", "May 3rd, 2024", "Version ", "since ", "from ", "TBD", "Unreleased", "{name}", "{", "}", "#",
    ];

    private static readonly string[] BodyPieces =
    [
        "\n", "\n", "\n\n", "\n- ", "\n- ", "\n  * ", "\n\t+ ", "\n    ", "\n### Fixed", "\n#### Neu", "\n**Bugs:**", "\nNew:", "\n---",
        "\n<details>\n<summary>2 changes to internals</summary>\n", "\n</details>", "\n[#1]: https://example.org/pull/1", "Fix it", "Add it.",
        " (#1)", " [#1][]", " #2", "[#3](https://example.org/pull/3)", " by @bo", " in ", " (abc1234)", "[FIX] ", "**api:** ", "feat: ",
        "(", ")", "[", "]", ", ", ":", "{numbers}", "{date:%}", "$1", "\ue001", "Released 2024-01-19", "1.0.0", "<!-- x -->",
    ];

    [Fact]
    public void Each_format_of_a_date_writes_one_that_reads_the_same()
    {
        int dates = 0;
        Fuzz.Texts(20_000, 7, DatePieces, text =>
        {
            foreach (DateReading reading in WrittenDate.FindAll(text)
                .SelectMany(date => date.Readings)
                .Where(each => each.Date is not null))
            {
                string written = reading.Date.Value.ToString(reading.Format, CultureInfo.InvariantCulture);
                Assert.Contains(
                    WrittenDate.FindAll(written).SelectMany(date => date.Readings),
                    again => again.Date == reading.Date);
                dates++;
            }
        });
        Assert.True(dates > 1000);
    }

    [Fact]
    public void A_headings_name_and_date_stand_apart_within_it()
    {
        int named = 0;
        Fuzz.Texts(10_000, 8, HeadingPieces, text =>
        {
            if (ReleaseHeading.Parse(text, ["v1.0.0"]) is { IsUnreleased: false, NameSpan: var name } heading)
            {
                Assert.InRange(name.End, 1, text.Length);
                Assert.True(
                    heading.DateSpan is not { } date
                        || (date.End <= text.Length && (date.End <= name.Start || date.Start >= name.End)));
                named++;
            }
        });
        Assert.True(named > 1000);
    }

    [Theory]
    [InlineData(true, "{}")]
    [InlineData(false, "{}")]
    [InlineData(false, "{ notes: true }")]
    public void In_any_style_each_change_is_written_once_and_no_line_is_lost(bool variesHeading, string json)
    {
        using var repository = new TestRepository();
        repository.Commit("feat: first", tag: "v1.0.0");
        repository.Commit("feat(api): quokka (#7)", tag: "v1.1.0");
        repository.Commit("test: wombat (#8)");
        repository.Commit("fix: numbat");
        var projects = Pipeline.ProjectsFor(json);
        List<Entry> entries = [.. repository
            .Read(new() { Since = "v1.0.0" })
            .SelectMany(commit => projects.Classify(commit))];
        string Update(string text) => new MarkdownFile(new(projects), new("fuzz.md"))
            .NewText(entries, TextFile.Decode(Encoding.UTF8.GetBytes(text)), format: null);

        Fuzz.Texts(400, variesHeading ? 7 : 16, variesHeading ? HeadingPieces : BodyPieces, varied =>
        {
            string text = variesHeading ? $"## {varied}\n\n- One\n\n## 0.8\n" : $"## 1.0.0\n{varied}\n";
            string once = Update(text);
            Assert.Equal(once, Update(once));
            Assert.All(["uokka", "umbat"], word => Assert.Equal(2, once.Split(word).Length));
            Assert.Single(ChangelogRelease.Parse(once, "", "v1.1.0"));
            if (new ChangelogDocument(text, "").NamedReleases.Count == (variesHeading ? 2 : 1))
            {
                List<string> kept = [.. once.Split('\n')];
                Assert.All(text.Split('\n'), line => Assert.True(kept.Remove(line), line));
            }
        });
    }
}

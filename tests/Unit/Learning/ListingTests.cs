using Lorax.Learning;

namespace Lorax.Tests.Learning;

public class ListingTests
{
    private const string Hash = "9f2c41d7aa00000000000000000000000000beef";

    [Theory]
    [InlineData("- Read CSV (#12)", true)]
    [InlineData("- Read CSV ([12](https://github.com/acme/widget/pull/12))", true)]
    [InlineData("* Read CSV by @ann in https://gitlab.com/acme/widget/-/merge_requests/12", true)]
    [InlineData("- Read CSV,\n  at last ([#12])", true)]
    [InlineData("1. Read CSV (GH-12)", true)]
    [InlineData("<ul>\n<li>Read CSV (#12)</li>\n</ul>", true)]
    [InlineData("- Read CSV (9f2c41d7)", true)]
    [InlineData("- Read CSV (#7)", true)]
    [InlineData("- Added an option for exporting tables", true)]
    [InlineData("- Read CSV (#120)", false)]
    [InlineData("- Read CSV (9f2c41d8)", false)]
    [InlineData("- Read 12 files&#12;", false)]
    [InlineData("- Add an option to import mail", false)]
    [InlineData("```\n- Read CSV (#12)\n```", false)]
    [InlineData("- Read CSV\n\n[#12]: https://github.com/acme/widget/pull/12", false)]
    [InlineData("* @ann made their first contribution in #12", false)]
    public void A_line_is_tied_to_its_change(string markdown, bool isTied) =>
        Assert.Equal(isTied, LineOf(markdown) is not null);

    [Theory]
    [InlineData("### Added\n- x (#12)", "Added")]
    [InlineData("### Added\n#### Logs\n- x (#12)\n### Fixed\n- y\n- z", "Added")]
    [InlineData("### What's Changed\n#### Fixes\n- x (#12)", "Fixes")]
    [InlineData("Neue Funktionen:\n\n* x (#12)", "Neue Funktionen")]
    [InlineData("- y\n**Repaired**\n- x (#12)", "Repaired")]
    [InlineData("* Features\n  * x (#12)", "Features")]
    [InlineData("* Features\n  * y\n* x (#12)", null)]
    [InlineData("This release is small.\n\n- x (#12)", null)]
    [InlineData("### Highlights\n- x (#12)\n### Added\n- x (#12)", "Added")]
    public void A_line_knows_its_group(string markdown, string? heading) =>
        Assert.Equal(heading, LineOf(markdown).Heading);

    [Theory]
    [InlineData("<details>\n<summary>More</summary>\n\n- x (#12)\n\n</details>", true)]
    [InlineData("<details>\n\n- y\n\n</details>\n\n- x (#12)", false)]
    public void A_line_knows_that_it_is_folded(string markdown, bool isFolded) =>
        Assert.Equal(isFolded, LineOf(markdown).IsFolded);

    [Fact]
    public void A_line_may_cite_hundreds_of_pull_requests()
    {
        IEnumerable<string> links = Enumerable.Range(1, 300).Select(number => $"[#{number}](https://example.org/pull/{number})");
        Listing listing = Listing.Parse($"## 1.0.0\n\n- Update the API ({string.Join(", ", links)})\n", "CHANGELOG.md");
        Assert.Equal(Enumerable.Range(1, 300), listing.Releases[0].Lines[0].Numbers);
    }

    [Fact]
    public void A_citation_counts_in_any_release_and_words_only_in_their_own()
    {
        Assert.NotNull(LineOf("- y\n\n## 0.9.1\n\n- x (#12)"));
        Assert.Null(LineOf("- y\n\n## 0.9.1\n\n- Add an option to export tables"));
    }

    [Fact]
    public void A_line_that_cites_one_change_is_not_tied_to_another_by_its_words()
    {
        var listing = Listing.Parse("## 1.0.0\n\n- Speed up the parser (#1)\n", "CHANGELOG.md");
        ChangeKeys[] changes = [new("Parse faster", [1], [], []), new("Speed up the parser", [2], [], [])];
        ListedLine[] lines = listing.Match(listing.Releases[0], changes);
        Assert.Equal([true, false], lines.Select(line => line is not null));
    }

    private static ListedLine LineOf(string markdown)
    {
        var listing = Listing.Parse($"# Changelog\n\n## 1.0.0\n\n{markdown}\n", "CHANGELOG.md");
        return listing.Match(listing.Find("v1.0.0"), [new("Add an option to export tables", [12], [Hash], [7])])[0];
    }
}

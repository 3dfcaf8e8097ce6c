using System.Net;
using System.Text.RegularExpressions;
using Lorax.Rendering;
using Lorax.Tests.Changelogs;
using Lorax.Text;
using Markdig;
using Newtonsoft.Json.Linq;

namespace Lorax.Tests.Rendering;

public class InertTextTests
{
    private const string Command = @"(?im)^\s*::\w|##(vso|teamcity)?\[";

    [Theory]
    [InlineData("keep the @Input binding", "keep the `@Input` binding")]
    [InlineData("bump @acme/core@1.2.", "bump `@acme/core@1.2`.")]
    [InlineData("感谢@someone", "感谢`@someone`")]
    [InlineData("`a`@b", "`a`@&#8288;b")]
    [InlineData("mail a@example.org, `@kept`, @ noon and @(1)", "mail a@example.org, `@kept`, @ noon and @(1)")]
    [InlineData("see www.example.org/_a_/b.", @"see [www.example.org/\_a\_/b](http://www.example.org/_a_/b).")]
    [InlineData("see www.example.org/a_b_c.", "see www.example.org/a_b_c.")]
    [InlineData("see www.example.org[1]", @"see [www.example.org](http://www.example.org)\[1\]")]
    public void A_summary_is_as_typed_and_inert(string text, string markdown) =>
        Assert.Equal(markdown, MarkdownInline.Render(text, null, alone: true));

    [Theory]
    [InlineData("use `a\n<b>` and `c`", "use `a <b>` and `c`")]
    [InlineData("one ` mark\n\nand `another`", "one \\` mark\n\nand `another`")]
    [InlineData("- one ` mark\n- and `another`", "- one \\` mark\n- and `another`")]
    [InlineData("~~~js\n<a> @b\n~~~\nafter", "```js\n<a> @b\n```\nafter")]
    [InlineData("- item\n\n  ```\n  a\n    b\n  ```", "- item\n\n```\na\n  b\n```")]
    [InlineData("Text\n\n    a\n\n    b", "Text\n\n```\na\n\nb\n```")]
    [InlineData("Text\n\n    Use:\n\n    ```\n    a\n    ```", "Text\n\nUse:\n\n```\na\n```")]
    [InlineData("in `a'\nin `b'", "in \\`a'\nin \\`b'")]
    [InlineData("~~ not a fence", @"\~\~ not a fence")]
    public void Code_stays_code(string body, string markdown) =>
        Assert.Equal(markdown, string.Join("\n", MarkdownDetails.Render(body, null)));

    [Fact]
    public void No_text_mentions_anyone() => Fuzz.Texts(4000, 7,
        ["@", "@a", "a", " ", "`", "``", "\\", "/", ".", "_", "*", "#1", "é", "\n", "- ", "http://a.b/", "www.a.b/"],
        text =>
        {
            var links = new Lorax.Links.LinkBuilder(new("https://example.org/a/b", default), null, null, []);
            string html = Markdown.ToHtml(string.Join("\n", MarkdownDetails.Render(text, links)));
            string prose = Regex.Replace(html, @"(?s)<(code|a)\b.*?</\1>", " ");
            Assert.DoesNotMatch("(?<![A-Za-z0-9_])@[A-Za-z0-9_]", WebUtility.HtmlDecode(prose));
        });

    [Theory]
    [InlineData("::error::x", ": :error::x")]
    [InlineData("a\n  ::set-output name=a::b", "a\n  : :set-output name=a::b")]
    [InlineData("a ##vso[task.complete]b ###[error]c ##teamcity[d]", "a ## vso[task.complete]b ### [error]c ## teamcity[d]")]
    [InlineData("[Math]::Max, ::1 and a ::error:: line\n## [1.0]", "[Math]::Max, ::1 and a ::error:: line\n## [1.0]")]
    public void A_runners_marks_are_broken(string text, string inert) => Assert.Equal(inert, CiLog.Inert(text));

    [Fact]
    public void Where_the_host_wraps_any_word_may_start_a_line() =>
        Assert.Equal("a : :error::b std::c", CiLog.InertWhenWrapped("a ::error::b std::c"));

    [Fact]
    public void No_text_commands_a_runner() => Fuzz.Texts(4000, 7, [":", "::", "#", "##", "vso", "[", "a", " ", "\n"], text =>
    {
        Assert.DoesNotMatch(Command, CiLog.Inert(text));
        Assert.Equal(text, WebUtility.HtmlDecode(CiLog.InertHtml(text)));
        string json = CiLog.InertJson(new JArray(text).ToString());
        Assert.DoesNotMatch(Command, json);
        Assert.Equal(text, (string?)JArray.Parse(json)[0]);
    });

    [Theory]
    [InlineData(ChangelogFormat.Lorax)]
    [InlineData(ChangelogFormat.KeepAChangelog)]
    [InlineData(ChangelogFormat.Text)]
    [InlineData(ChangelogFormat.Html)]
    [InlineData(ChangelogFormat.Json)]
    public void No_format_commands_a_runner(ChangelogFormat format)
    {
        const string Message = "fix(##[a]): `##vso[b]` ##[c]\n\nText\n::error::d\n\n```\n::error::e\n##vso[f]\n```";
        Commit commit = new(Message) { AuthorName = "##vso[g]" };
        string text = Pipeline.Render([commit], format, "{ includeBody: true, contributors: true }");
        Assert.DoesNotMatch(Command, text);
        Assert.Contains("vso[f]", text);
    }

    [Fact]
    public void No_reason_commands_a_runner()
    {
        string reason = Pipeline.Entry("Mend it", "{ parse: { fix: '/Mend|##[a]/' } }").Reason;
        Assert.Equal("the rule /Mend|## [a]/ matches", reason);
    }
}

using Lorax.Tests.Changelogs;
using Lorax.Text;

namespace Lorax.Tests.Text;

public class PatternTests
{
    [Theory]
    [InlineData("/FIX/gi", "fix", "fax")]
    [InlineData("FIX", "FIX", "fix")]
    [InlineData("/^b$/m", "a\nb\nc", "ab")]
    [InlineData("/a$/", "a", "a\n")]
    [InlineData("/a.b/s", "a\nb", "ab")]
    [InlineData("/a.b/", "a-b", "a\rb")]
    [InlineData(@"/^\w\d$/", "a1", "é1")]
    [InlineData(@"/a\sb/", "a\u00a0b", "a-b")]
    [InlineData(@"/a\/\_\e[/]/", "a/_e/", "a")]
    [InlineData("/a[^]b|[]/", "a\nb", "c")]
    [InlineData("/^[a-c-[]$/", "[", "d")]
    [InlineData(@"/(?<=a)(?<x>b)\k<x>/", "abb", "bb")]
    [InlineData("/b/y", "b", "ab")]
    [InlineData(@"/^[\s-_]$/", "-", "A")]
    [InlineData(@"/^[a-\d]$/", "-", "b")]
    [InlineData(@"/^[^\S]$/", "\u00a0", "a")]
    [InlineData(@"/^(?<x>a)(b)\1\2$/", "abab", "abba")]
    [InlineData(@"/^\xZ\uZ\k$/", "xZuZk", "Z")]
    [InlineData(@"/^[🐛\u{1F680}-\u{1F6FF}a]+$/u", "🐛🚑a", "🐜")]
    [InlineData(@"/^.\p{Lu}$/u", "🐛É", "🐛é")]
    [InlineData("/^[^🐛]$/u", "🐜", "🐛")]
    public void Matches_as_JavaScript_does(string literal, string match, string other) =>
        Assert.Equal((true, false), (Pattern.Parse(literal).IsMatch(match), Pattern.Parse(literal).IsMatch(other)));

    [Theory]
    [InlineData("/a", "closing /")]
    [InlineData("/a/x", "flag")]
    [InlineData("/(a/", "Not enough )")]
    [InlineData("/[a/", "never closed")]
    [InlineData("/\bfix/", "backspace")]
    public void A_bad_one_gives_its_cause(string literal, string cause) => Assert.Contains(cause, Pipeline.Refused("InvalidPattern", () => Pattern.Parse(literal)).Message);

    [Fact]
    public void One_that_runs_away_is_stopped() => Pipeline.Refused("PatternTimedOut", () => Pattern.Parse(@"/^(\w+\s?)+\1$/").IsMatch(new string('a', 80) + "!"));

    [Fact]
    public void Any_literal_is_read_or_refused() => Fuzz.Texts(4000, 8,
        ["a", "/", "\\", "[", "]", "^", "-", "(", ")", "(?<", "{", "}", "1", "*", "+", "?", "$", ".", "|", "u", "p", "k", "\\u{", "d800", "1F41B", "🐛", "\ud83d"], source =>
        Assert.All([source, $"/{source}/", $"/{source}/iu"], literal =>
            Assert.True(Record.Exception(() => Pattern.Parse(literal).IsMatch("a🐛1")) is null or LoraxException { Id: "InvalidPattern" })));
}

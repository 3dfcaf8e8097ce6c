using Lorax.Rendering;

namespace Lorax.Tests.Rendering;

public class EarlierWordingTests
{
    private const string Link = "([aaaaaaaa](https://example.org/commit/aaaaaaaa))";

    // Each bullet is what c99feba writes for the message.
    [Theory]
    [InlineData("fix(api): keep @Input", "**api:** keep @Input {link}")]
    [InlineData("MT-231 | feat!: x", @"MT-231 \| feat!: x {link}")]
    [InlineData("[skip ci] Update <b>", @"\[skip ci\] Update &lt;b> (aaaaaaaa)")]
    [InlineData("docs: typo (#4) [ci skip]", @"typo ([#4](https://example.org/issues/4)) \[ci skip\] {link}")]
    [InlineData("fix: x (#12)", "x (aaaaaaaa, [!12](https://example.org/-/merge_requests/12))")]
    [InlineData("i18n(de): x", "**i18n(de):** x {link}")]
    [InlineData("parser: feat(api)!: x", "**parser:** feat(api)!: x {link}")]
    [InlineData("Merge pull request 'fix: x' (!12) from a into main", "Merge pull request 'fix: x' (!12) from a into main {link}")]
    [InlineData("fix: x\n\nBREAKING CHANGE: y\nRefs #133", "**Breaking:** x {link} y Refs [#133](https://example.org/133)")]
    [InlineData("docs: x\n\n~~~\nBREAKING CHANGE: y\n~~~", @"x {link} y \~\~\~")]
    [InlineData("fix: x\n\nBREAKING CHANGE: y\n\n    ref: z", "x {link} y")]
    [InlineData("fix: a title that is long enough to have been wrapped\nref #1", "a title that is long enough to have been wrapped ref #1 {link}")]
    [InlineData("feat: x\n\nBREAKING CHANGE：y", "x {link}")]
    [InlineData("Backport PR #4 on branch 5.x (feat!: x)", "Backport PR #4 on branch 5.x (feat!: x) {link}")]
    [InlineData("Backport(1.x): feat!: x", "**1.x:** feat!: x {link}")]
    [InlineData("Merge commit from fork\n\nfix: close the port", "Merge commit from fork {link}")]
    [InlineData("Merge #4\n\n4: feat: x r=ann a=bo", "Merge #4 {link}")]
    [InlineData("Work (#5)\n\n* feat: ask @me\n\n* fix: b", "ask @me (aaaaaaaa, #5)")]
    public void What_an_earlier_Lorax_wrote_is_its_own(string message, string bullet) => Assert.True(Matches(message, bullet));

    [Theory]
    [InlineData("fix(api): keep @Input", "**api:** Keep @Input {link}")]
    [InlineData("fix(api): keep @Input", "**api:** keep @Input. {link}")]
    [InlineData("fix(api): keep @Input", "**api:** @Input {link}")]
    [InlineData("fix(api): keep @Input", "keep @Input {link}")]
    [InlineData("fix(api): keep @Input", "**API:** keep @Input {link}")]
    [InlineData("fix(api): keep @Input", "**Breaking:** **api:** keep @Input {link}")]
    [InlineData("fix(api): keep @Input", "**api:** [keep](https://example.org) @Input {link}")]
    [InlineData("fix(api): keep @Input", "**api:** keep @Input {link} Thanks!")]
    [InlineData("fix(api): keep @Input", "**api:** keep @Input (aaaaaaaa, #77)")]
    [InlineData("fix: x\n\nBREAKING CHANGE: y\nand z", "x {link} y")]
    [InlineData("fix: x\n\nBREAKING CHANGE: y", "x {link}")]
    public void What_a_person_changed_is_not(string message, string bullet) => Assert.False(Matches(message, bullet));

    private static bool Matches(string message, string bullet) =>
        EarlierWording.Matches(bullet.Replace("{link}", Link), [new(message) { Hash = new('a', 40) }]);
}

namespace Lorax.History;

/// <summary>Where the range's end stands among the releases, which is what the next one builds on.</summary>
/// <param name="Latest">The newest release that it follows, on whichever branch. It may be a pre-release.</param>
/// <param name="Highest">The stable release that the next version has to be above.</param>
/// <param name="Line">
/// On a maintenance branch, the numbers that its releases start with: <c>1.4</c>, or <c>1</c> where the minor number
/// may still go up. Null on any other branch.
/// </param>
internal sealed record Standing(ReleaseTag? Latest, ReleaseTag? LatestStable, ReleaseTag? Highest, string? Line);
